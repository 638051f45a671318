import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { refuses, valuesOf } from '../helpers/graphs.js';
import { weightsOf } from '../helpers/models.js';
import { assertClose } from '../helpers/values.js';

const { layers } = tf;
const embedding = () => layers.embedding({ inputDim: 8, outputDim: 4, maskZero: true });
const steps = { units: 4, returnSequences: true };
const residual = (join) => {
  const attention = layers.multiHeadAttention({ numHeads: 2, keyDim: 3 });
  return (x) => join(x, attention(x, x));
};
const conv = (options) => layers.conv1d({ filters: 4, kernelSize: 2, biasInitializer: 'ones', ...options });

const middles = {
  lstm: () => layers.lstm(steps),
  backwards: () => layers.gru({ ...steps, goBackwards: true }),
  bidirectional: () => layers.bidirectional({ layer: layers.simpleRnn(steps) }),
  initialState: () => {
    const gru = layers.gru(steps);
    return (x) => gru(x, { initialState: [tf.ones([1, 4])] });
  },
  timeDistributed: () => layers.timeDistributed({ layer: layers.dense({ units: 4, biasInitializer: 'ones' }) }),
  statisticsOfAllSteps: () => {
    const layer = layers.timeDistributed({ layer: layers.batchNormalization() });
    return (x) => layer(x, { training: true });
  },
  residualLayer: () => residual((x, y) => layers.add()([x, y])),
  residualFunction: () => residual((x, y) => tf.nn.gelu(x.add(y)).mul(2)),
  unmaskedSummand: () => (x) => layers.add()([x, tf.onesLike(x)]),
  unmaskedFeatures: () => (x) => layers.concatenate()([x, tf.onesLike(x)]),
  same: () => conv({ padding: 'same', kernelSize: 3 }),
  causal: () => conv({ padding: 'causal', dilationRate: 2 }),
  valid: () => conv({}),
  strided: () => conv({ strides: 2 }),
  maxPooling: () => layers.maxPooling1d({ poolSize: 2 }),
  averagePooling: () => layers.averagePooling1d({ poolSize: 3, strides: 1, padding: 'same' }),
  upSampling: () => layers.upSampling1d(),
  groupNormalization: () => layers.groupNormalization({ groups: 2 }),
  rmsNormalization: () => layers.rmsNormalization(),
  softmax: () => layers.softmax(),
  softmaxOverSteps: () => layers.softmax({ axis: 1 }),
  einsum: () => layers.einsumDense({ equation: 'abc,cd->abd', outputShape: [null, 4] }),
  subscript: () => (x) => x.at('...', ':2'),
};

test('padding on either side changes nothing, whatever layer lies between the mask and its use', async (t) => {
  const values = await valuesOf(() => {
    const entries = Object.entries(middles).map(([name, make]) => {
      const [embed, middle] = [embedding(), make()];
      const ends = [layers.globalAveragePooling1d(), layers.globalMaxPooling1d()];
      const run = (ids) => {
        const x = middle(embed(tf.constant([ids], { dtype: 'int32' })));
        return tf.concat(
          ends.map((end) => end(x)),
          1,
        );
      };
      const ids = [6, 4, 1, 3, 7];
      return [name, tf.stack([run(ids), run([...ids, 0, 0, 0]), run([0, 0, 0, ...ids])])];
    });
    return Object.fromEntries(entries);
  });
  for (const [name, [bare, after, before]] of Object.entries(values)) {
    assertClose(t, after, bare, 1e-5, `${name}, padded at the end`);
    assertClose(t, before, bare, 1e-5, `${name}, padded at the start`);
  }
});

test('a sequence that is empty pools to zeros, and one shorter than a window still counts', async (t) => {
  const { mean, max, short } = await valuesOf(() => {
    const x = embedding()(
      tf.constant(
        [
          [0, 0, 0, 0],
          [0, 0, 0, 5],
          [5, 0, 0, 0],
        ],
        { dtype: 'int32' },
      ),
    );
    const [mean, max] = [layers.globalAveragePooling1d(), layers.globalMaxPooling1d()];
    return { mean: mean(x), max: max(x), short: max(conv({ kernelSize: 3 })(x)) };
  });
  t.deepEqual([mean[0], max[0], short[0]], Array(3).fill([0, 0, 0, 0]));
  assertClose(t, max[1], mean[2]);
  assertClose(t, short[1], short[2]);
  t.true(short[1].every((value) => value > 0.5));
});

test('a layer that must drop a mask is refused, unless the mask is taken off', async (t) => {
  const embedded = () => embedding()(tf.constant([[1, 0]], { dtype: 'int32' }));
  await refuses(t, 'MASK_DROPPED', /"flatten".*tf\.raw\.identity/, () => layers.flatten()(embedded()));
  const { flat } = await valuesOf(() => ({ flat: layers.flatten()(tf.raw.identity(embedded())) }));
  t.is(flat[0].length, 8);
});

const sentences = [[1, 2], [3, 4, 5, 1, 6], [7], [2, 2, 6]];
const tags = [[1, 0], [0, 1, 1, 0, 1], [1], [0, 0, 1]];

/** Batches of these rows, each padded to `length` or to its longest. */
function batches(groups, length?) {
  const spec = { dtype: 'int32', shape: [null, null] };
  const batch = (rows) => {
    const size = length ?? Math.max(...rows.map((row) => tags[row].length));
    const pad = (all, filler) => rows.map((row) => [...all[row], ...Array(size - all[row].length).fill(filler)]);
    return { ids: pad(sentences, 0), labels: pad(tags, -1) };
  };
  return Dataset.fromGenerator(() => groups.map(batch), { spec: { ids: spec, labels: spec } });
}

function tagger({ ids, labels }) {
  const hidden = layers.bidirectional({ layer: layers.gru(steps) })(embedding()(ids));
  const logits = layers.dense({ units: 2, kernelRegularizer: tf.regularizers.l2({ l2: 0.1 }) })(hidden);
  const entropy = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
  const loss = entropy.mul(2).add(tf.losses.regularization());
  const chance = tf.nn.softmax(logits).at('...', 1);
  const metrics = {
    entropy,
    chance,
    accuracy: tf.metrics.accuracy({ labels, predictions: tf.argmax(logits, { axis: -1 }) }),
    sparseAccuracy: tf.metrics.sparseCategoricalAccuracy({ labels, predictions: logits }),
    hits: tf.metrics.truePositives({ labels, predictions: chance, thresholds: 0.01 }),
    falseAlarms: tf.metrics.falsePositives({ labels, predictions: chance, thresholds: 0.01 }),
    rmse: tf.metrics.rootMeanSquaredError({ labels, predictions: chance }),
  };
  const trainOp = tf.optimizers.sgd({ learningRate: 0.5 }).minimize(loss);
  return { train: { loss, trainOp }, evaluation: { loss, metrics }, predict: { output: chance } };
}

test('the loss, the metrics and the update of a tagger are those of its real steps, however it is batched', async (t) => {
  const make = () => new Estimator({ modelFn: tagger, progress: false, config: { seed: 3 } });
  const [estimator, longer] = [make(), make()];
  await estimator.train({ input: batches([[0, 1, 2, 3]]) });
  await longer.train({ input: batches([[3, 2, 1, 0]], 9) });
  const weights = await weightsOf(estimator);
  assertClose(t, Object.values(await weightsOf(longer)), Object.values(weights));

  const each = await Promise.all(sentences.map((ids) => estimator.predict({ ids: [ids] })));
  const [chances, labels] = [each.flatMap((row) => row.toArray()[0]), tags.flat()];
  const mean = (of) => labels.reduce((sum, label, at) => sum + of(chances[at], label), 0) / labels.length;
  const entropy = mean((chance, label) => -Math.log(label ? chance : 1 - chance));
  const accuracy = mean((chance, label) => Number(chance > 0.5 === (label === 1)));
  const expected = {
    loss: 2 * entropy + 0.1 * weights['dense/kernel'].flat().reduce((sum, weight) => sum + weight ** 2, 0),
    entropy,
    chance: mean((chance) => chance),
    accuracy,
    sparseAccuracy: accuracy,
    hits: 6,
    falseAlarms: 5,
    rmse: Math.sqrt(mean((chance, label) => (chance - label) ** 2)),
  };
  for (const input of [batches([[0, 1, 2, 3]], 7), batches([[0], [1, 2], [3]])]) {
    const results = await estimator.evaluate(input);
    for (const [name, value] of Object.entries(expected)) assertClose(t, results[name], value, 1e-5, name);
  }
});

test('padding changes no loss of whole sequences, and no activity penalty', async (t) => {
  const { bare, padded } = await valuesOf(() => {
    const [embed, dense] = [embedding(), layers.dense({ units: 3, biasInitializer: 'ones' })];
    const run = (ids, name) => {
      const x = embed(tf.constant([ids], { dtype: 'int32' }));
      const predictions = dense(x);
      layers.activityRegularization({ l1: 1, name })(predictions);
      const penalized = layers.dense({
        units: 1,
        kernelInitializer: 'ones',
        activityRegularizer: 'l2',
        name: `${name}/step`,
      });
      layers.timeDistributed({ layer: penalized, name: `${name}/steps` })(predictions);
      return tf.stack([
        tf.losses.ctc({ labels: tensor([[1, 2]]), predictions }),
        tf.losses.dice({ labels: tf.onesLike(predictions), predictions }),
        tf.losses.regularization({ scope: name }),
      ]);
    };
    return { bare: run([1, 2, 3], 'bare'), padded: run([1, 2, 3, 0, 0], 'padded') };
  });
  assertClose(t, padded, bare);
});
