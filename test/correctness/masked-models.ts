import test from 'ava';
import { Dataset, Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { refuses, valuesOf } from '../helpers/graphs.js';
import { assertClose } from '../helpers/values.js';
import { kerasFiles } from './keras-files.js';

const idsOf = (ids) => tf.constant([ids], { dtype: 'int32' });

test('a mask passes out of one pretrained layer and into the next', async (t) => {
  const { at } = await kerasFiles();
  const { bare, after, before } = await valuesOf(() => {
    const encode = tf.layers.pretrained(at('tagger'), { output: 'steps', name: 'encoder' });
    const read = tf.layers.pretrained(at('reader'), { name: 'reader', trainable: true });
    const run = (ids) => read(encode(idsOf(ids)));
    return { bare: run([3, 1, 4]), after: run([3, 1, 4, 0, 0]), before: run([0, 0, 3, 1, 4]) };
  });
  assertClose(t, after, bare);
  assertClose(t, before, bare);
});

test('a loaded transformer keeps its mask around the attention', async (t) => {
  const model = await loadModel((await kerasFiles()).at('transformer'));
  const run = async (ids) => Object.values(await model.predict([ids]))[0];
  assertClose(t, await run([3, 1, 4, 0, 0]), await run([3, 1, 4]));
});

test('a pretrained layer that cannot use a mask is refused', async (t) => {
  const { at } = await kerasFiles();
  const embedded = () => tf.layers.embedding({ inputDim: 2, outputDim: 4, maskZero: true })(idsOf([1, 0]));
  await refuses(t, 'MASK_DROPPED', /pretrained/, () => tf.layers.pretrained(at('flat'))(embedded()));
});

test("a Keras model's loss and metrics count each real step once, however it is batched", async (t) => {
  const { at } = await kerasFiles();
  const estimator = await Estimator.fromKeras(at('tagger'), { progress: false });
  const [ids, labels] = [
    [
      [1, 2, 0, 0],
      [3, 4, 5, 1],
    ],
    [
      [1, 0, 0, 0],
      [0, 1, 1, 1],
    ],
  ];
  const chances = Object.values(await estimator.predict(ids))[0]
    .toArray()
    .flat(2);
  const real = [0, 1, 4, 5, 6, 7].map((step) => (labels.flat()[step] ? chances[step] : 1 - chances[step]));
  const expected = [
    real.reduce((sum, chance) => sum - Math.log(chance), 0) / 6,
    real.filter((chance) => chance > 0.5).length / 6,
    2,
  ];
  for (const size of [1, 2]) {
    const input = Dataset.fromSlices([tensor(ids), tensor(labels.flat(), [2, 4, 1])]).batch(size);
    const { loss, accuracy, alarms } = await estimator.evaluate(input);
    assertClose(t, [loss, accuracy, alarms], expected);
  }
});

test('a gradient between two outputs of one pretrained layer is that of GradientTape', async (t) => {
  const { at, gradients } = await kerasFiles();
  const image = tensor(
    Float32Array.from({ length: 16 }, (_, index) => -1 + (2 * index) / 15),
    [1, 4, 4, 1],
  );
  const outputs = () => tf.layers.pretrained(at('nested'), { output: ['base/conv', 'rows', 'score'] })(image);
  const found = await valuesOf(() => {
    const { 'base/conv': inner, rows, score } = outputs();
    const [ofInner, ofRows] = tf.gradients(score, [inner, rows]);
    // A second path, outside the layer, adds to the first.
    return { ofInner, ofRows, both: tf.gradients([score, rows], rows).sub(1) };
  });
  assertClose(t, [found.ofInner, found.ofRows, found.both], [...gradients, gradients[1]]);
  await refuses(t, 'NO_GRADIENTS', /not computed from it/, () => {
    const { rows, score } = outputs();
    return tf.gradients(rows, score);
  });
});
