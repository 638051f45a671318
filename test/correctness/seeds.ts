import test from 'ava';
import { compute, Estimator, tf } from 'tensorhelm';
import { weightsOf } from '../helpers/models.js';

test('a seeded model starts the same while compute is being called', async (t) => {
  const initialWeights = async () => {
    const layers = Array.from({ length: 8 }, () => tf.layers.dense({ units: 2 }));
    const model = Estimator.fromLayers(layers, { loss: 'meanSquaredError', progress: false, config: { seed: 3 } });
    const pairs = { dtype: 'float32', shape: [null, 2] };
    await model.setup({ spec: [pairs, pairs] });
    return weightsOf(model);
  };
  const alone = await initialWeights();
  let isBuilding = true;
  const building = initialWeights().finally(() => {
    isBuilding = false;
  });
  const negate = (x) => tf.negative(x);
  while (isBuilding) await compute(negate, [1]);
  t.deepEqual(await building, alone);
});
