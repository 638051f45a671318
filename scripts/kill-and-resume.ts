// Kills Python or Node at random moments of a run that saves often. After each kill the directory must open at the
// last completed save, and the resumed run must end on the weights of one that was never interrupted.
//
//   node --import tsx scripts/kill-and-resume.ts [--rounds 100] [--seed 1]
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { execaNode } from 'execa';
import { Dataset, Estimator, type Features, tensor, tf } from 'tensorhelm';

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    victim: { type: 'string' },
  },
});
const totalSteps = 150;

function model({ x, y }: Features<{ x: 'float32'; y: 'float32' }>) {
  const hidden = tf.layers.batchNormalization()(tf.layers.dense({ units: 64, activation: 'tanh' })(x));
  const predictions = tf.layers.dense({ units: 1 })(tf.layers.dropout({ rate: 0.2 })(hidden));
  const loss = tf.losses.meanSquaredError({ labels: y, predictions });
  return { train: { loss, trainOp: tf.optimizers.adam().minimize(loss) }, predict: { output: predictions } };
}

const waves = (count: number): Float32Array => Float32Array.from({ length: count }, (_, at) => Math.sin(at * at));
const data = Dataset.fromSlices({ x: tensor(waves(200 * 16), [200, 16]), y: tensor(waves(200), [200, 1]) })
  .shuffle(50)
  .map(({ x, y }) => ({ x: x.add(tf.random.normal([16], { stddev: 0.1 })), y }))
  .batch(12);

/** Runs or resumes to the end, and gives every variable. `onSave` hears of each save once it is complete. */
async function finish(modelDir: string, onSave?: (step: number, pid?: number) => void): Promise<unknown[]> {
  const config = { seed: 7, saveCheckpointsSteps: 2 };
  const estimator = new Estimator({ modelFn: model, modelDir, config, progress: false });
  await estimator.setup({ train: data, checkpoints: { maxToKeep: 2 } });
  const hooks = [{ everySteps: 2, afterSteps: () => onSave?.(estimator.globalStep, estimator.sidecar.pid) }];
  while (estimator.globalStep < totalSteps) await estimator.train({ maxSteps: totalSteps, hooks });
  const values = await Promise.all((await estimator.variableNames()).map((name) => estimator.variableValue(name)));
  await estimator.close();
  return values;
}

/** Gives the last step that the victim reported as saved. */
async function interrupt(modelDir: string, target: string, atStep: number, pause: number): Promise<number> {
  const victim = execaNode(fileURLToPath(import.meta.url), ['--victim', modelDir], { reject: false });
  let report = { step: 0, pid: 0 };
  victim.on('message', (message: typeof report) => {
    report = message;
  });
  const failure = victim.then(({ stderr }) => assert.fail(`The run ended before its kill: ${stderr}`));
  failure.catch(() => {});
  while (report.step < atStep) await Promise.race([once(victim, 'message'), failure]);
  await delay(pause);
  process.kill(target === 'Node' ? (victim.pid as number) : report.pid, 'SIGKILL');
  await victim;
  return report.step;
}

async function main(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'kill-and-resume-'));
  const expected = await finish(join(folder, 'uninterrupted'));
  let state = Number(flags.seed);
  const random = (): number => {
    state = (state * 48_271 + 11) % 2_147_483_647;
    return (state % 10_007) / 10_007;
  };
  for (let round = 1; round <= Number(flags.rounds); round++) {
    const [modelDir, target] = [join(folder, `round-${round}`), round % 2 === 0 ? 'Node' : 'Python'];
    const saved = await interrupt(modelDir, target, 1 + random() * (totalSteps - 50), random() * 20);
    const reopened = await Estimator.fromDisk(modelDir);
    const { globalStep } = reopened;
    await reopened.close();
    assert(globalStep >= saved, `Step ${saved} was saved, but the directory opened at ${globalStep}.`);
    assert.deepEqual(await finish(modelDir), expected);
    console.log(`Round ${round}: killed ${target}, opened at step ${globalStep}, and ended on the same weights`);
    rmSync(modelDir, { recursive: true });
  }
  rmSync(folder, { recursive: true });
}

if (flags.victim === undefined) await main();
else {
  await finish(flags.victim, (step, pid) => process.send?.({ step, pid }));
  // A kill that comes late must still find both processes.
  await delay(5000);
}
