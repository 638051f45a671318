import test from 'ava';
import { Dataset, Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { valuesOf } from '../helpers/graphs.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { quietly, slope, slopeOf } from './helpers.js';

const { dense } = tf.layers;

test('a line through six points takes one list, one fit and plain arrays', async (t) => {
  const optimizer = tf.optimizers.sgd({ learningRate: 0.1 });
  const model = Estimator.fromLayers([dense({ units: 1, inputShape: [1] })], {
    loss: 'mean_squared_error',
    optimizer,
    ...quietly,
  });
  const xs = [-1, 0, 1, 2, 3, 4];
  const history = await model.fit({ input: [xs, xs.map((x) => 2 * x - 1)], epochs: 60, checkpoints: false });
  t.deepEqual([history.length, history[59].epoch, model.checkpoints], [60, 60, []]);
  for (const batch of [[10, 20], [[10], [20]], tensor([10, 20]), [tensor([10]), tensor([20])]]) {
    const result = await model.predict(batch);
    t.deepEqual(result.shape, [2, 1]);
    assertClose(t, result, [19, 39], 0.02);
  }
  // Its first row alone would be a good batch.
  await t.throwsAsync(
    model.predict([
      [1, 2],
      [3, 4],
    ]),
    { code: 'SHAPE_MISMATCH' },
  );
});

test("'accuracy' follows the loss, and metrics know of logits", async (t) => {
  const cases = [
    [
      'sparseCategoricalCrossentropy',
      [
        [0.9, 0.1],
        [0.4, 0.6],
        [0.7, 0.3],
      ],
      [0, 1, 1],
    ],
    [
      'categorical_crossentropy',
      [
        [0.9, 0.1],
        [0.4, 0.6],
        [0.7, 0.3],
      ],
      [
        [1, 0],
        [0, 1],
        [0, 1],
      ],
    ],
    ['binaryCrossentropy', [[0.1], [0.6], [0.3]], [false, true, true]],
    [
      tf.losses.binaryCrossentropy({ fromLogits: true }),
      [0.1, 0.6, 0.3].map((p) => [Math.log(p / (1 - p))]),
      [0, 1, 1],
    ],
  ];
  for (const [loss, xs, ys] of cases) {
    const scale = (x) => x.mul(tf.getVariable('one', { initializer: tensor(1) }));
    const model = Estimator.fromLayers(scale, { loss, metrics: ['accuracy', tf.metrics.confusionMatrix], ...quietly });
    await model.setup({ spec: [xs, ys].map(tensorSpec) });
    const results = await model.evaluate([xs, ys]);
    assertClose(t, [results.loss, results.accuracy], [-Math.log(0.9 * 0.6 * 0.3) / 3, 2 / 3]);
    t.deepEqual(results.confusionMatrix, [
      [1, 0],
      [1, 1],
    ]);
  }
});

const tensorSpec = (values) => ({ dtype: tensor(values).dtype, shape: tensor(values).shape.slice(1) });

test('weights and penalties count in the loss, and an evaluation may leave the weights out', async (t) => {
  const model = slope({}, { kernelRegularizer: tf.regularizers.l2({ l2: 1 }) });
  t.deepEqual(
    await model.trainOnBatch([
      [1, 1],
      [1, 3],
      [3, 1],
    ]),
    { globalStep: 1, loss: 6 },
  );
  assertClose(t, await slopeOf(model), 0.6);
  assertClose(t, (await model.evaluate([[1], [1]])).loss, 0.4 ** 2 + 0.6 ** 2);
  assertClose(t, (await model.trainOnBatch([[1], [1]])).loss, 0.4 ** 2 + 0.6 ** 2);
  const unweighted = slope();
  await unweighted.trainOnBatch([[1], [1]]);
  await t.throwsAsync(unweighted.trainOnBatch([[1], [1], [2]]), { message: /built without any/ });
  const deaf = slope({ loss: ({ labels, predictions }) => tf.losses.huber({ labels, predictions }) });
  await t.throwsAsync(deaf.trainOnBatch([[1], [1], [2]]), { message: /does not use its "weights"/ });
});

test('the columns of a table are joined, and rows are predicted by name', async (t) => {
  const model = slope();
  await model.fit({ input: Dataset.fromRows([{ a: 1, b: 2, y: 5 }], { label: 'y' }), epochs: 1 });
  assertClose(
    t,
    await model.predict([
      { b: 1, a: 0 },
      { a: 1, b: 0 },
    ]),
    [2, 1],
  );
});

test('a summary lists the layers, on an estimator and on its loaded directory', async (t) => {
  const modelDir = temporaryDirectory();
  const block = tf.sequential([dense({ units: 4, trainable: false }), tf.layers.dropout({ rate: 0.5 })]);
  const layers = [tf.layers.timeDistributed({ layer: block }), tf.layers.gru({ units: 2, name: 'reader' })];
  const model = Estimator.fromLayers(layers, { loss: 'mae', modelDir, ...quietly });
  await model.setup({
    spec: [
      { dtype: 'float32', shape: [null, 3] },
      { dtype: 'float32', shape: [2] },
    ],
  });
  const summary = await model.summary();
  t.regex(
    summary,
    /timeDistributed +\[batch, any, 4\] +16\n.*\nreader +gru +\[batch, 2\] +48\n-+\n64 weights, 48 trainable\n/,
  );
  await model.saveCheckpoint();
  t.is(await (await loadModel(modelDir)).summary(), summary.replace(/\nTraining: .*/, ''));
});

test('a sequential layer shares its weights between calls, and passes "training" on', async (t) => {
  const { first, second, dropped, count } = await valuesOf(() => {
    const block = tf.sequential([dense({ units: 50 }), (x) => tf.abs(x), tf.layers.dropout({ rate: 0.5 })]);
    const [first, second, dropped] = [block([[1]]), block([[2]]), block([[1]], { training: true })];
    return { first, second, dropped, count: tf.constant(block.trainableWeights.length) };
  });
  assertClose(
    t,
    second,
    first[0].map((value) => 2 * value),
  );
  t.deepEqual([first[0].includes(0), dropped[0].includes(0), count], [false, true, 2]);
});

test("a mistake is explained in the user's terms, at the layer's line", async (t) => {
  const train = (layers, input, loss = 'mse') =>
    Estimator.fromLayers(layers, { loss, ...quietly }).fit({ input, epochs: 1 });
  const pair = [[[1, 2]], [3]];
  const line = String.raw`\n {4}at .*from-layers\.ts:\d+`;
  await t.throwsAsync(train([tf.layers.lstm({ units: 1 })], pair), {
    message: RegExp(String.raw`takes \[batch, steps, features\], but its input has shape \[batch, 2\].*${line}`),
  });
  await t.throwsAsync(train([dense({ units: 1, inputShape: [3] })], pair), { message: /inputShape for \[batch, 3\]/ });
  await t.throwsAsync(train([dense({ units: 1 })], [['a'], [1]]), { message: /textVectorization/ });
  await t.throwsAsync(train([dense({ units: 3, activation: 'softmax' })], pair, 'sparseCategoricalCrossentropy'), {
    message: /A label is 3, but the model has 3 outputs, for the classes 0 to 2/,
  });
  const fractions = [[[1, 2]], [0.5]];
  await t.throwsAsync(train([dense({ units: 2, activation: 'softmax' })], fractions, 'sparseCategoricalCrossentropy'), {
    message: /not a whole number/,
  });
  t.throws(() => slope({ loss: 'meanSquareError' }), {
    code: 'INVALID_OPTION',
    message: /Did you mean "meanSquaredError"/,
  });
});

test('what a user of TensorFlow.js types first says what to write', async (t) => {
  const habits = [
    [() => tf.tensor2d([[1]]), /tensor\(values, shape\)/],
    [() => tf.tidy(() => 1), /compute/],
    [() => tf.sequential(), /fromLayers/],
    [() => tf.sequential([dense({ units: 1 })]).add(dense({ units: 1 })), /fromLayers/],
    [() => slope().compile({}), /fromLayers/],
    [() => slope().fit([1], [1], { epochs: 1 }), /input: \[xs, ys\]/],
    [() => tf.train.adam(), /tf\.optimizers/],
    [() => tensor(1).dataSync(), /tensor\.data/],
    [() => tensor(1).dispose(), /garbage collector/],
  ];
  for (const [habit, message] of habits) await t.throwsAsync(async () => habit(), { code: 'TFJS_API', message });
});

test('several outputs train on the weighted sum of their losses, and each has its metrics', async (t) => {
  const line = (name) => dense({ units: 1, useBias: false, kernelInitializer: 'zeros', name });
  const network = (x) => ({ a: line('a')(x), b: line('b')(x) });
  const options = { loss: { a: 'mse', b: 'mae' }, lossWeights: { b: 3 }, metrics: { a: ['mae'] }, ...quietly };
  const model = Estimator.fromLayers(network, { ...options, optimizer: tf.optimizers.sgd({ learningRate: 0.1 }) });
  const input = [[[1], [1], [1]], { b: [4, 4, 1], a: [1, 2, 3] }];
  await model.fit({ input, epochs: 1, checkpoints: false });
  // The gradients at 0 are -2 * mean(a) and -3.
  const { a, b } = await model.predict([[1]]);
  assertClose(t, [a.item(), b.item()], [0.4, 0.3]);
  const { loss, a_loss, b_loss, a_mae } = await model.evaluate(Dataset.fromSlices(input).batch(2));
  const squares = (0.6 ** 2 + 1.6 ** 2 + 2.6 ** 2) / 3;
  assertClose(t, [loss, a_loss, b_loss, a_mae], [squares + 3 * 2.7, squares, 2.7, 1.6]);
  t.throws(() => Estimator.fromLayers(network, { ...options, lossWeights: { c: 1 } }), { message: /"c"/ });
  await t.throwsAsync(Estimator.fromLayers(network, options).fit({ input: [input[0], { a: [1, 2, 3] }], epochs: 1 }), {
    message: /a record of "a"/,
  });
});
