// The fast paths that only a CPU without oneDNN takes.
import test from 'ava';
import { generate } from './generator/model.js';
import { times } from './generator/random.js';
import { runSeed } from './run.js';
import { Trial } from './trial.js';

// The sidecar starts with the first test, and inherits this.
process.env.TF_ENABLE_ONEDNN_OPTS = '0';

const attending = (isCausal) =>
  times(5000, (seed) => seed).find((seed) => {
    const { input, isRandom, layers } = generate(seed).model;
    const attention = layers.find(({ layer }) => layer.kind === 'layers.multiHeadAttention');
    return !input.isMasked && !isRandom && attention?.shape[0] > 1 && isCausal === 'useCausalMask' in attention.call;
  });

for (const seed of [attending(false), attending(true)]) {
  test.serial(`seed ${seed} is right with compiled attention`, async (t) => {
    const trial = new Trial(seed);
    t.teardown(() => trial.close());
    const estimator = await trial.newEstimator();
    // The generator's sequences are too short to be compiled unasked.
    const { setattr } = await estimator.sidecar.python('builtins');
    await setattr(await estimator.sidecar.python('tensorhelm.graph.speed.attention'), 'LEAST_COMPILED_SCORES', 1);
    t.regex(await estimator.summary(), /attention compiled with XLA/);
    t.like(await runSeed(seed, { only: 'estimator' }), { ran: ['estimator'], failures: [] });
  });
}
