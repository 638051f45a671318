// Copied twice, as two test files that one worker runs in turn.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const library = require('tensorhelm');
const { Tensor } = require('tensorhelm/runtime');
const exercise = require('./exercise.cjs');

if (existsSync('sidecar.pid')) {
  test("the sidecar of the last file ends when this file's starts", async () => {
    await library.Sidecar.start();
    const pid = Number(readFileSync('sidecar.pid', 'utf8'));
    const isRunning = () =>
      Promise.resolve(pid)
        .then(() => process.kill(pid, 0))
        .catch(() => false);
    while (await isRunning()) await new Promise((resolve) => setTimeout(resolve, 50));
  }, 120_000);
} else {
  test('trains and predicts', async () => {
    writeFileSync('sidecar.pid', String(await exercise(library)));
    const doubled = await library.compute((x) => x.mul(2), [1.5]);
    expect(doubled).toBeInstanceOf(Tensor);
    expect(doubled.data).toStrictEqual(Float32Array.of(3));
  }, 120_000);
}
