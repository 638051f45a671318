import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { refuses, tensorsOf } from '../helpers/graphs.js';
import { temporaryDirectory } from '../helpers/processes.js';

const variable = (name, options = {}) => tf.getVariable(name, { initializer: [1.5, 2.5], ...options });
const lossBehind = (f, inner = variable('inner')) => tf.reduceSum(f(inner).mul(variable('outer')));
const minimize = (loss, options?) => tf.optimizers.sgd().minimize(loss, options);
const straightThrough = tf.customGradient((x) => ({ value: tf.round(x), gradient: (upstream) => [upstream] }));
const inLoop = (f) => (w) => tf.mapFn((row) => f(w).mul(row), tf.ones([3]));
const input = Dataset.fromSlices([tensor([[1]]), tensor([[0]])]).batch(1);

test('a weight that no gradient reaches is refused by name', async (t) => {
  const using = (w) =>
    tf.customGradient((x) => ({ value: x.mul(w), gradient: (upstream) => [upstream] }))(tf.ones([2]));
  for (const f of [
    (w) => tf.round(w),
    (w) => tf.sign(w),
    (w) => tf.cast(tf.argmax(w), 'float32'),
    (w) => tf.cast(tf.cast(w, 'int32'), 'float32'),
    (w) =>
      tf.cond(
        tf.constant(true),
        () => tf.floor(w),
        () => tf.ones([2]),
      ),
    inLoop((w) => tf.round(w)),
    using,
  ]) {
    await refuses(t, 'NO_GRADIENTS', /depends on "inner", but/, () => minimize(lossBehind(f)));
  }
  const layers = [tf.layers.dense({ units: 2, name: 'inner' }), (x) => tf.round(x), tf.layers.dense({ units: 1 })];
  const model = Estimator.fromLayers(layers, { loss: 'mse', progress: false });
  await t.throwsAsync(model.fit({ input, epochs: 1 }), { code: 'NO_GRADIENTS', message: /"inner\/kernel"/ });
  await model.close();
});

test('a weight that is frozen, left out or trained in another way is not', async (t) => {
  const round = (w) => tf.round(w);
  for (const build of [
    () => minimize(lossBehind(round, variable('inner', { trainable: false }))),
    () => minimize(lossBehind((w) => tf.round(tf.stopGradient(w)))),
    () => minimize(lossBehind((w) => tf.stopGradient(tf.round(w)))),
    () => minimize(lossBehind((w) => tf.onesLike(w))),
    () => minimize(lossBehind((w) => w.add(tf.stopGradient(tf.round(w).sub(w))))),
    () => minimize(lossBehind((w) => straightThrough(w.mul(2)))),
    () => minimize(lossBehind(inLoop((w) => tf.square(w)))),
    () => minimize(lossBehind(inLoop((w) => tf.stopGradient(w)))),
    (outer = variable('chosen')) =>
      minimize(
        lossBehind((w) => tf.round(w).mul(outer)),
        { variables: [outer] },
      ),
    (inner = variable('inner')) => tf.group([minimize(lossBehind(round, inner)), minimize(tf.reduceSum(inner))]),
    (inner = variable('inner')) => tf.group([minimize(lossBehind(round, inner)), inner.assign([0, 1])]),
  ]) {
    await t.notThrowsAsync(
      tensorsOf(() => ({ step: build() })),
      String(build),
    );
  }
});

async function kerasModel(name) {
  const { run_path } = await chooseSidecar().python('runpy');
  const builtins = await chooseSidecar().python('builtins');
  const make = await builtins.eval('lambda run, name: run("test/mistakes/models.py")["keras_model"](name)', {});
  return make(await run_path, name);
}

test.serial('a Keras model keeps its custom gradients, also from disk', async (t) => {
  // The gradient of the kernel, 1.75, is -1 where it is reversed, and otherwise 1.75 * round(1.75).
  for (const [name, expected] of Object.entries({ reversed: 2.75, rounded: -1.75, nested: -1.75, branch: -1.75 })) {
    const modelDir = temporaryDirectory();
    const first = await Estimator.fromKeras(await kerasModel(name), { modelDir, progress: false });
    await first.setup({ train: input });
    await first.saveCheckpoint();
    await first.close();
    const reopened = await Estimator.fromDisk(modelDir, { progress: false });
    await reopened.train({ input });
    t.is((await reopened.variableValue('inner/kernel')).item(), expected, name);
    await reopened.exportSavedModel(`${temporaryDirectory()}/export`);
    await reopened.close();
  }
});

test.serial('a frozen pretrained layer passes its custom gradient on', async (t) => {
  const model = await kerasModel('reversed');
  const { slope } = await tensorsOf(() => {
    const x = tf.ones([1, 1]);
    return { slope: tf.gradients(tf.layers.pretrained(model)(x), x) };
  });
  t.is(slope.item(), -1.75);
});

test.serial('a Keras model whose gradient is missing or runs Python is refused', async (t) => {
  for (const [name, code, message] of [
    ['round', 'NO_GRADIENTS', /"inner\/kernel"/],
    ['python', 'UNSUPPORTED_MODEL', /custom gradient/],
  ] as const) {
    const estimator = await Estimator.fromKeras(await kerasModel(name), { progress: false });
    await t.throwsAsync(estimator.train({ input }), { code, message });
    await estimator.close();
  }
});
