import test from 'ava';
import { Dataset, Estimator, loadModel, TableRegressor, tf } from 'tensorhelm';
import { weightsOf } from '../helpers/models.js';
import { assertClose } from '../helpers/values.js';
import { fromKeras, keras, kerasFile, quietly, twin, xs, ys } from './helpers.js';

async function reopened() {
  const model = await twin();
  await model.saveCheckpoint();
  return loadModel(model.modelDir);
}

const loaded = () => keras.then(() => loadModel(kerasFile));

for (const [kind, make] of Object.entries({ fromKeras, fromLayers: twin, loaded, reopened })) {
  test(`the activations of a ${kind} model are those of Keras's layers`, async (t) => {
    const model = await make();
    const found = await model.activations(xs);
    for (const [name, expected] of Object.entries((await keras).activations)) {
      assertClose(t, (found[name] ?? found.deep).toArray(), expected, 1e-5, name);
    }
    t.deepEqual(await model.activations(xs, ['head', 'hidden']), { head: found.head, hidden: found.hidden });
    await t.throwsAsync(model.activations(xs, ['hiden']), { code: 'UNKNOWN_LAYER', message: /mean "hidden"/ });
  });
}

for (const [kind, make] of Object.entries({ fromKeras, fromLayers: twin })) {
  test(`the gradients of a ${kind} model are those of a GradientTape, and change no variable`, async (t) => {
    const model = await make();
    const before = await weightsOf(model);
    const found = Object.values(await model.gradients([xs, ys])).map((gradient) => gradient.toArray());
    assertClose(t, found, (await keras).gradients, 1e-5);
    t.deepEqual(await weightsOf(model), before);
  });
}

test('each variable has the gradient that its own optimizer gets', async (t) => {
  const model = new Estimator({
    modelFn(x) {
      const [a, b] = ['a', 'b', 'idle'].map((name) => tf.getVariable(name, { initializer: 2 }));
      const loss = tf.reduceSum(x.mul(a).mul(b));
      const other = tf.optimizers.sgd({ name: 'other' }).minimize(loss.mul(-3), { variables: [b] });
      return { train: { loss, trainOp: tf.group([tf.optimizers.sgd().minimize(loss, { variables: [a] }), other]) } };
    },
    ...quietly,
  });
  await model.setup({ spec: { dtype: 'float32', shape: [] } });
  const { a, b, idle } = await model.gradients([1, 4]);
  t.deepEqual([a.item(), b.item(), idle.item()], [10, -30, 0]);
});

test("a table estimator's gradients are a mean over the examples, and it shows its named tensors", async (t) => {
  const rows = xs.map(([a, b]) => ({ a, b, y: a + b }));
  const examples = (chosen) => Dataset.fromRows(chosen, { label: 'y' });
  const model = new TableRegressor(quietly);
  await model.fit({ input: examples(rows), epochs: 2 });
  const biasOf = async (chosen) => [...(await model.gradients(examples(chosen)))['networks/layer_0/bias'].data];
  const [all, first, second] = [await biasOf(rows), await biasOf(rows.slice(0, 4)), await biasOf(rows.slice(4))];
  t.true(all.some((value) => value !== 0));
  assertClose(
    t,
    all,
    first.map((value, at) => (value + second[at]) / 2),
    1e-5,
  );
  t.true(Object.values(await model.activations(rows)).some(({ shape }) => `${shape}` === '8,2'));
});

test('an rnn with a function as its cell goes by its name', async (t) => {
  const sum = tf.layers.rnn({ name: 'sum', stateSize: 1, cell: (x, [state]) => [state.add(x).mul(2), [state.add(x)]] });
  const options = { loss: 'meanSquaredError', ...quietly };
  const steps = [[[1], [2]]];
  const model = Estimator.fromLayers([sum, tf.layers.dense({ units: 1, name: 'head' })], options);
  await model.trainOnBatch([steps, [1]]);
  const found = await model.activations(steps);
  t.deepEqual([Object.keys(found), found.sum.toArray()], [['sum', 'head'], [[6]]]);
  t.regex(String(await model.summary()), /sum\W+rnn/);
  await model.saveCheckpoint();
  const base = tf.layers.pretrained(model.modelDir, { output: 'sum', name: 'base' });
  const cut = Estimator.fromLayers([base, tf.layers.dense({ units: 1 })], options);
  await cut.trainOnBatch([steps, [1]]);
  t.deepEqual((await cut.activations(steps)).base.toArray(), [[6]]);
});
