import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, tf } from 'tensorhelm';
import { assertClose } from '../helpers/values.js';
import { fromKeras, keras, quietly, twin, xs, ys } from './helpers.js';

const kinds = { fromKeras, fromLayers: twin, compiled: () => twin({ config: { xla: true } }) };

for (const [kind, make] of Object.entries(kinds)) {
  test(`the training metrics of a ${kind} model are those of Keras's fit`, async (t) => {
    const model = await make();
    const history = await model.fit({ input: Dataset.fromSlices([xs, ys]).batch(3), epochs: 2 });
    for (const name of ['accuracy', 'precision', 'auc']) {
      const values = history.map(({ metrics }) => metrics[name]);
      assertClose(t, values, (await keras).history[name], 1e-5, name);
    }
  });
}

test('a hook gets the metrics of its own steps, the log has them, and a refused step is in none', async (t) => {
  const model = new Estimator({
    modelFn(x) {
      const loss = tf.reduceMean(x.mul(tf.getVariable('w', { initializer: 1 })));
      const trainOp = tf.optimizers.sgd().minimize(loss);
      return { train: { loss, trainOp, metrics: { total: tf.metrics.sum({ values: x }), middle: x } } };
    },
    ...quietly,
  });
  const seen = [];
  const hooks = [{ everySteps: 2, afterSteps: ({ metrics }) => seen.push(metrics) }];
  await t.throwsAsync(model.train({ input: Dataset.fromSlices([Number.NaN]).batch(1) }), { code: 'NONFINITE_DATA' });
  const { metrics } = await model.train({ input: Dataset.fromSlices([1, 2, 3, 4, 5, 6, 7]).batch(2), hooks });
  t.deepEqual(seen, [
    { total: 10, middle: 2.5 },
    { total: 18, middle: 6 },
  ]);
  t.deepEqual(metrics, { total: 28, middle: 4 });
  const folder = join(model.modelDir, 'train');
  t.true(readFileSync(join(folder, readdirSync(folder)[0])).includes('middle'));
});
