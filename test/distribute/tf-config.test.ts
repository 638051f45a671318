import { existsSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Estimator } from 'tensorhelm';
import { root, temporaryDirectory } from '../helpers/processes.js';
import { assertSameWeights, data, estimatorWith, weightsOf } from './model.js';

async function freeAddress() {
  const server = createServer();
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return `127.0.0.1:${port}`;
}

function runTask(strategy, modelDir, cluster, type, env = {}) {
  const TF_CONFIG = JSON.stringify({ cluster, task: { type, index: 0 } });
  const args = ['--import=tsx', join(root, 'test/distribute/task.ts'), strategy, modelDir];
  return execa(process.execPath, args, { cwd: root, env: { TF_CONFIG, ...env } });
}

test("two tasks resume from the chief's checkpoint, end on the single-process weights, and only the chief writes", async (t) => {
  const [modelDir, unused, TMPDIR] = [temporaryDirectory(), join(temporaryDirectory(), 'model'), temporaryDirectory()];
  const single = estimatorWith(undefined, { modelDir });
  await single.train({ input: data, steps: 3 });
  await single.saveCheckpoint();
  await single.train().train().train();
  const expected = await weightsOf(single);
  await single.close();

  const cluster = { chief: [await freeAddress()], worker: [await freeAddress()] };
  const tasks = [
    runTask('multiWorker', modelDir, cluster, 'chief'),
    runTask('multiWorker', unused, cluster, 'worker', { TMPDIR }),
  ];
  t.teardown(() => tasks.map((task) => task.kill()));
  for (const { stdout } of await Promise.all(tasks)) assertSameWeights(t, JSON.parse(stdout), expected);
  t.false(existsSync(unused));
  t.deepEqual(
    readdirSync(TMPDIR).filter((name) => name.startsWith('tensorhelm')),
    [],
  );
  assertSameWeights(t, await weightsOf(await Estimator.fromDisk(modelDir)), expected);
});
