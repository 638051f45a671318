// A sidecar that starts among the user's own Keras settings, and gets all its first calls at once.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { valuesOf } from '../helpers/graphs.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, collect } from '../helpers/values.js';

const folder = temporaryDirectory();
const settings = { floatx: 'float16', epsilon: 0.25, image_data_format: 'channels_first', nnx_enabled: true };
writeFileSync(join(folder, 'keras.json'), JSON.stringify({ ...settings, backend: 'jax' }));
Object.assign(process.env, { KERAS_HOME: folder, KERAS_BACKEND: 'torch', KERAS_NNX_ENABLED: 'true' });

const file = join(folder, 'slow.py');
writeFileSync(
  file,
  `import time
import tensorflow.compat.v1 as tf
tf.disable_v2_behavior()
time.sleep(0.3)

def input_fn():
    return tf.data.Dataset.range(tf.zeros([3]).shape[0].value)

def model_fn(features, mode):
    return tf.estimator.EstimatorSpec(mode, predictions=features * features.shape[1].value)
`,
);

test.serial('first calls of every kind can come at once', async (t) => {
  const numbers = async (dataset) => (await collect(dataset)).map((value) => Number(value.item()));
  const predict = async (estimator) => {
    await estimator.setup({ train: Dataset.fromSlices(tensor([[1, 2]])).batch(1) });
    return (await estimator.predict([[1, 2]])).toArray();
  };
  const doubling = (x) => ({ predict: { output: tf.layers.rescaling({ scale: 2 })(x) } });
  const calls = () => [
    numbers(Dataset.fromPython({ file, inputFn: 'input_fn' })),
    numbers(Dataset.fromSlices(Int32Array.of(1, 2)).map((value) => value.add(1))),
    valuesOf(() => ({ sum: tf.add(1, 2) })),
    predict(new Estimator({ modelFn: doubling })),
    Estimator.fromPython({ file, modelFn: 'model_fn' }).then(predict),
  ];
  const expected = [[0, 1, 2], [2, 3], { sum: 3 }, [[2, 4]], [[2, 4]]];
  t.deepEqual(await Promise.all([...calls(), ...calls(), ...calls()]), [...expected, ...expected, ...expected]);
});

test.serial('keras.json changes nothing that a model computes', async (t) => {
  const values = await valuesOf(() => ({
    pooled: tf.layers.globalMaxPooling1d()(tensor([1, 2, 3, 4097], [1, 2, 2])),
    loss: tf.losses.binaryCrossentropy({ labels: [1], predictions: [0.01] }),
  }));
  t.deepEqual(values.pooled, [[3, 4097]]);
  assertClose(t, values.loss, -Math.log(0.01), 1e-4);
});

test.serial('tf-keras ignores it too, and downloads still go where the user said', async (t) => {
  const sidecar = chooseSidecar();
  const legacy = await (await sidecar.python('tensorflow')).compat.v1.keras.backend;
  t.deepEqual(
    [await legacy.floatx(), await legacy.epsilon(), await legacy.image_data_format()],
    ['float32', 1e-7, 'channels_last'],
  );
  t.is(await (await sidecar.python('keras.src.backend.config')).keras_home(), folder);
});
