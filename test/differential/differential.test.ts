// The quick run. long-run.ts goes through thousands of seeds, and replays one that fails here.
import test from 'ava';
import { tf } from 'tensorhelm';
import { differenceOf } from './compare.js';
import { generate } from './generator/model.js';
import { lossKinds } from './generator/objectives.js';
import { optimizerKinds } from './generator/optimizers.js';
import { times } from './generator/random.js';
import { checks, runSeed } from './run.js';

// Enough for each loss and each optimizer to come up.
const seeds = times(Math.max(lossKinds.length, optimizerKinds.length), (seed) => seed);
const kindsOf = (seed) => generate(seed).model.layers.map(({ layer }) => layer.kind.split('.')[1]);

const firstSeed = (fits) =>
  times(5000, (seed) => seed).find((seed) => {
    const { model } = generate(seed);
    return model.isMeanOverExamples && !model.isRandom && model.layers.length <= 3 && fits(model, kindsOf(seed));
  });

// Whatever the first seeds give, some models take a mask through these layers to the loss, and one repeats ids.
const [thorough, ...masked] = ['timeDistributed', 'simpleRnn', 'bidirectional'].map((kind) =>
  firstSeed(({ input, labelsSteps }, kinds) => input.isMasked && labelsSteps && kinds[1] === kind),
);
// A regularizer or accumulation would make the gradient dense, and a frozen table has none.
const repeating = firstSeed(
  (model, kinds) =>
    `${kinds}` === 'embedding,dense' &&
    model.optimizer.kind === 'optimizers.adam' &&
    !/Regularizer|Accumulation|trainable/.test(JSON.stringify(model)),
);
const normalizing = times(5000, (seed) => seed).find(
  (seed) => `${kindsOf(seed).slice(0, 2)}` === 'conv2d,batchNormalization',
);

for (const seed of new Set([...seeds, repeating, ...masked, thorough])) {
  const { loss, optimizer } = generate(seed).model;
  test.serial(`seed ${seed} is right: ${kindsOf(seed).join(', ')}; ${loss.kind}; ${optimizer.kind}`, async (t) => {
    const { ran, failures } = await runSeed(seed, { everyCheck: seed === thorough });
    t.deepEqual(failures, [], `Replay it with: npm run differential -- --seed ${seed}`);
    if (seed === thorough) t.is(ran.length, checks.length);
  });
}

test.serial(`seed ${normalizing} is right with the fused batch normalization`, async (t) => {
  t.like(await runSeed(normalizing, { only: 'estimator' }), { ran: ['estimator'], failures: [] });
});

test('the generator knows every loss and every optimizer', (t) => {
  const namesOf = (module, helper) => Object.keys(module).filter((name) => name !== helper);
  t.deepEqual(lossKinds.toSorted(), namesOf(tf.losses, 'regularization'));
  t.deepEqual(optimizerKinds.toSorted(), namesOf(tf.optimizers, 'schedules'));
});

test('a value that is off, missing or not a number is a difference', (t) => {
  const expected = { weights: { kernel: [[1, 2]] } };
  const differs = (kernel) => differenceOf({ weights: { kernel } }, expected) !== undefined;
  t.deepEqual([[1, 2.00001], [1, 2.001], [1], [1, Number.NaN]].map(differs), [false, true, true, true]);
});
