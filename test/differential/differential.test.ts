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

/** The first seed whose model takes a mask through a layer of that kind and on to the loss. */
function maskedThrough(kind) {
  const fits = ({ input, isRandom, isMeanOverExamples, labelsSteps, layers }) =>
    input.isMasked && labelsSteps && isMeanOverExamples && !isRandom && layers.length === 3;
  return times(5000, (seed) => seed).find((seed) => fits(generate(seed).model) && kindsOf(seed)[1] === kind);
}

const thorough = maskedThrough('timeDistributed');

for (const seed of new Set([...seeds, maskedThrough('bidirectional'), maskedThrough('simpleRnn'), thorough])) {
  const { loss, optimizer } = generate(seed).model;
  test.serial(`seed ${seed} is right: ${kindsOf(seed).join(', ')}; ${loss.kind}; ${optimizer.kind}`, async (t) => {
    const { ran, failures } = await runSeed(seed, { everyCheck: seed === thorough });
    t.deepEqual(failures, [], `Replay it with: npm run differential -- --seed ${seed}`);
    if (seed === thorough) t.is(ran.length, checks.length);
  });
}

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
