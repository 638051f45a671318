import test from 'ava';
import { BaselineClassifier, Dataset, Estimator, loadModel, tf } from 'tensorhelm';
import { kerasFiles } from '../correctness/keras-files.js';
import { weightsOf } from '../helpers/models.js';
import { runNode, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { quietly, slope, slopeOf } from './helpers.js';

test('bad arrays are refused before any weight changes', async (t) => {
  const model = slope();
  const refusals = [
    [
      {
        input: [
          [1, 2, 3],
          [1, 2],
        ],
      },
      'SHAPE_MISMATCH',
      /xs of "input" has 3 examples, but ys of "input" has 2/,
    ],
    [
      {
        input: [
          [[1, 2], [3]],
          [1, 2],
        ],
      },
      'RAGGED_ARRAY',
      /xs of "input"/,
    ],
    [
      {
        input: [
          [
            [1, 2],
            [3, Number.NaN],
          ],
          [1, 2],
        ],
      },
      'NONFINITE_DATA',
      /NaN in example 1/,
    ],
    [{ input: [[], []] }, 'EMPTY_DATASET', /no examples/],
    [
      {
        input: [
          [1, 2],
          [1, 2],
        ],
        validationSplit: 0.1,
      },
      'EMPTY_DATASET',
      /no example for validation/,
    ],
    [
      {
        input: [
          [1, 2],
          [1, 2],
        ],
        validationSplit: 0.9,
      },
      'EMPTY_DATASET',
      /no example for training/,
    ],
    [
      { input: Dataset.fromSlices([Float32Array.of(1), Float32Array.of(1)]).batch(1), batchSize: 1 },
      'INVALID_OPTION',
      /batch\(\)/,
    ],
    [{ input: [[1], [1]], maxEpochs: 1 }, 'INVALID_OPTION', /not both/],
  ];
  for (const [options, code, message] of refusals)
    await t.throwsAsync(model.fit({ epochs: 1, ...options }), { code, message });
  await t.throwsAsync(model.trainOnBatch([[1, 2], [1]]), { code: 'SHAPE_MISMATCH' });
  t.is(model.globalStep, 0);
});

test('many calls of trainOnBatch follow the arithmetic, with any size and past a refused step', async (t) => {
  const model = slope({ config: { saveSummarySteps: 7 } });
  let weight = 0;
  for (let step = 1; step <= 30; step++) {
    const ones = Array(5 - (step % 4)).fill(1);
    if (step === 20) {
      await t.throwsAsync(model.trainOnBatch([[1e30], [1]]), { code: 'NONFINITE_LOSS', message: /at step 20/ });
    }
    const { globalStep, loss } = await model.trainOnBatch([ones, ones]);
    assertClose(t, [globalStep, loss], [step, (1 - weight) ** 2]);
    weight += 0.2 * (1 - weight);
  }
  assertClose(t, await slopeOf(model), weight);
});

test('a split of sorted data holds out some of each class, and the same examples in every run', async (t) => {
  const xs = Array.from({ length: 100 }, (_, index) => index);
  const metrics = {
    share: ({ labels }) => tf.reduceMean(labels),
    sum: ({ predictions }) => tf.metrics.sum({ values: predictions }),
  };
  const run = async (seed) => {
    const optimizer = tf.optimizers.sgd({ learningRate: 0 });
    const model = slope({ metrics, optimizer, config: { seed } }, { kernelInitializer: 'ones' });
    const input = [xs, xs.map((x) => Number(x >= 50))];
    const [{ steps, validation }] = await model.fit({ input, validationSplit: 0.2, batchSize: 8, epochs: 1 });
    return [steps, validation.share, validation.sum];
  };
  const [steps, share, sum] = await run(1);
  t.is(steps, 10);
  t.true(share > 0.2 && share < 0.8);
  t.deepEqual(await run(2), [steps, share, sum]);
});

test('classWeight multiplies the training loss of each class, on any kind of estimator', async (t) => {
  const sigmoid = slope({ loss: 'binaryCrossentropy' }, { activation: 'sigmoid' });
  const input = [
    [1, 1],
    [0, 1],
  ];
  const [{ loss, validation }] = await sigmoid.fit({ input, validation: input, classWeight: { 1: 5 }, epochs: 1 });
  assertClose(t, [loss, await slopeOf(sigmoid)], [3 * Math.LN2, 0.1]);
  assertClose(t, validation.loss, (Math.log1p(Math.exp(0.1)) + Math.log1p(Math.exp(-0.1))) / 2);
  await t.throwsAsync(sigmoid.fit({ classWeight: { 2: 1 }, epochs: 1 }), { message: /has the class 2/ });

  const premade = new BaselineClassifier(quietly);
  const rows = [
    [{ a: 1 }, { a: 2 }],
    ['no', 'yes'],
  ];
  assertClose(t, (await premade.fit({ input: rows, classWeight: { yes: 5 }, epochs: 1 }))[0].loss, 3 * Math.LN2);
  await t.throwsAsync(premade.fit({ classWeight: { yess: 5 }, epochs: 1 }), { message: /Did you mean "yes"/ });

  const keras = await Estimator.fromKeras((await kerasFiles()).at('tagger'), quietly);
  const tagged = [[[1, 2]], [[[1], [1]]]];
  const before = await keras.evaluate(tagged);
  assertClose(t, (await keras.fit({ input: tagged, classWeight: [1, 3], epochs: 1 }))[0].loss, 3 * before.loss);
  t.regex(await keras.summary(), /steps +GRU +\[batch, any, 4\] +120\n/);
});

test('a loaded Keras model has a summary, and a state that can be reset', async (t) => {
  const counter = await loadModel((await kerasFiles()).at('counter'));
  t.regex(await counter.summary(), /SimpleRNN +\[1, 1\] +2\n/);
  const add = async () => Object.values(await counter.predict([[[2]]]))[0].item();
  t.deepEqual([await add(), await add(), await counter.resetState().then(add)], [2, 4, 2]);
});

// Training pulls the slope to 2 and validation wants 1, so the validation loss falls and then rises.
const xs = [...randomNumbers(12)];
const overshooting = {
  input: [xs, xs.map((x) => 2 * x)],
  validation: [xs, xs],
  batchSize: 4,
  maxEpochs: 20,
  earlyStopping: { patience: 4 },
  reduceLearningRate: { patience: 2, factor: 0.5 },
  checkpoints: { maxToKeep: 1 },
};

test('with maxEpochs, a run that is broken off anywhere ends where an unbroken one does', async (t) => {
  const unbroken = slope();
  const history = await unbroken.fit(overshooting);
  const best = history.reduce((a, b) => (b.validation.loss < a.validation.loss ? b : a));
  t.deepEqual([history.length, unbroken.globalStep], [best.epoch + 4, best.globalStep]);

  const [modelDir, records] = [temporaryDirectory(), []];
  const open = () => slope({ modelDir, config: { seed: 1, saveCheckpointsSteps: 1 } });
  // In an epoch, on its last step, and while the patience runs.
  for (const step of [2, 6, best.globalStep + 7]) {
    const afterSteps = ({ globalStep }) => globalStep === step && Promise.reject(new Error('Killed'));
    const broken = open();
    await t.throwsAsync(broken.fit({ ...overshooting, hooks: [{ afterSteps }] }), { message: 'Killed' });
    await broken.close();
  }
  const resumed = open();
  records.push(...(await resumed.fit(overshooting)));
  t.deepEqual(records.at(-1), history.at(-1));
  t.deepEqual(await weightsOf(resumed), await weightsOf(unbroken));
  t.deepEqual(await resumed.fit(overshooting), []);
  t.deepEqual(await weightsOf(resumed), await weightsOf(unbroken));

  const unsaved = slope();
  await unsaved.fit({ ...overshooting, checkpoints: false });
  t.deepEqual([unsaved.checkpoints, await weightsOf(unsaved)], [[], await weightsOf(unbroken)]);
});

test('a second run on a directory says that it resumes, and shows a line for each epoch', async (t) => {
  const modelDir = temporaryDirectory();
  const { stderr } = await runNode(`
    import { Estimator, tf } from 'tensorhelm';
    for (const maxEpochs of [2, 3]) {
      const model = Estimator.fromLayers([tf.layers.dense({ units: 1 })], { loss: 'mse', modelDir: ${JSON.stringify(modelDir)} });
      await model.fit({ input: [[1, 2], [1, 2]], batchSize: 1, maxEpochs });
      await model.close();
    }`);
  t.regex(
    stderr,
    /Training \(1\).*\nTraining \(2\).*\nResuming ".*" from step 4, after epoch 2\nTraining \(3\) 2\/2 steps/,
  );
});

test('fit shuffles endless examples without reading far ahead', async (t) => {
  const sorted = Dataset.fromSlices(Array.from({ length: 64 }, (_, index) => index));
  const [pairs, numbers] = [sorted.map((x) => [x, x]), sorted.repeat()];
  const batchSums = async (input) => {
    const model = new Estimator({
      modelFn([x]) {
        const loss = tf.reduceSum(x).add(tf.getVariable('idle', { initializer: 0 }).mul(0));
        return { train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) } };
      },
      progress: false,
    });
    const history = await model.fit({ input, batchSize: 32, stepsPerEpoch: 1, epochs: 2 });
    return history.map(({ loss }) => loss);
  };
  // The numbers below 32 add up to 496, and those below 64 to 2016.
  const [first, second] = await batchSums(pairs.repeat().filter(([x]) => tf.greaterEqual(x, 0)));
  t.deepEqual([first > 496, first + second], [true, 2016]);
  for (const input of [Dataset.sample([pairs.repeat(), pairs.repeat()]), Dataset.zip([numbers, numbers])])
    t.true((await batchSums(input))[0] > 496);
});
