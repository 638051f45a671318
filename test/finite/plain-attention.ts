// Without oneDNN, large attention is compiled. The checks around it must hold all the same.
import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { randomNumbers } from '../helpers/values.js';

const steps = 46;
const batchOf = (values) => Dataset.fromSlices([tensor(values, [9, steps, 2]), new Float32Array(9)]).batch(9);

function modelOf(config) {
  const layers = (x) => {
    const attention = tf.layers.multiHeadAttention({ numHeads: 2, keyDim: 2, dropout: 0.3 });
    return tf.layers.dense({ units: 1 })(tf.layers.flatten()(attention(x, x, { useCausalMask: true })));
  };
  return Estimator.fromLayers(layers, { loss: 'meanSquaredError', optimizer: 'sgd', progress: false, config });
}

test('compiled attention trains as the plain ops do, and refuses NaN', async (t) => {
  const values = randomNumbers(9 * steps * 2);
  const [compiled, plain] = [modelOf({ seed: 1 }), modelOf({ seed: 1, xla: false })];
  const input = batchOf(values).repeat(3);
  const [found, expected] = [await compiled.train({ input }), await plain.train({ input })];
  t.regex(await compiled.summary(), /attention compiled with XLA/);
  t.notRegex(await plain.summary(), /XLA/);
  t.true(Math.abs(found.loss / expected.loss - 1) < 1e-4);
  await t.throwsAsync(compiled.train({ input: batchOf(values.with(5, Number.NaN)) }), {
    message: /NaN or infinity in "xs"/,
  });
});
