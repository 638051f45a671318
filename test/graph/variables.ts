import test from 'ava';
import { Session, tensor, tf } from 'tensorhelm';
import { here, refuses, tensorsOf, valuesOf } from '../helpers/graphs.js';
import { assertClose } from '../helpers/values.js';

const namesOf = async (build) => (await Session.create(() => build() ?? {})).variableNames();
const scalar = (name, options?) => tf.getVariable(name, { shape: [], ...options });

test('a variable is float32 and Glorot uniform by default, or follows its tensor initializer', async (t) => {
  const { plain, other, ids, filled, count } = await tensorsOf(() => ({
    plain: tf.getVariable('plain', { shape: [100, 50] }),
    other: tf.getVariable('other', { shape: [100, 50] }),
    ids: tf.getVariable('ids', { initializer: tensor(Int32Array.of(1, 2)) }),
    filled: tf.getVariable('filled', {
      shape: [tf.ones([2]).dim(0)],
      initializer: tf.initializers.constant({ value: 4 }),
    }),
    count: tf.getVariable('count', { shape: [], dtype: 'int64' }),
  }));
  t.is(plain.dtype, 'float32');
  assertClose(t, [Math.min(...plain.data), Math.max(...plain.data)], [-0.2, 0.2], 0.001);
  t.notDeepEqual(plain.data, other.data);
  t.deepEqual([ids, filled, count], [tensor(Int32Array.of(1, 2)), tensor([4, 4]), tensor(0n)]);
});

test('assignments give the new value, and reads keep their place in the program', async (t) => {
  const values = await valuesOf(() => {
    const v = tf.getVariable('v', { initializer: 1 });
    const before = v.readValue();
    const [set, added, less] = [v.assign(10), v.assignAdd(5), v.assignSub(3)];
    return { before, set, added, less, after: v.readValue() };
  });
  t.deepEqual(values, { before: 1, set: 10, added: 15, less: 12, after: 12 });
});

test('an assignment runs only if a fetch depends on it', async (t) => {
  const session = await Session.create(() => {
    const v = tf.getVariable('v', { initializer: 1 });
    const bump = v.assignAdd(1);
    return { plain: v.readValue(), bumped: tf.controlDependencies([bump], () => v.readValue()) };
  });
  await session.initialize();
  t.is((await session.run('plain')).plain.item(), 1);
  t.is((await session.run('bumped')).bumped.item(), 2);
});

test('collections hold variables, the weights of layers and anything else', async (t) => {
  let found = {};
  await namesOf(() => {
    scalar('a');
    scalar('frozen', { trainable: false });
    scalar('local', { collections: ['local'] });
    scalar('mine', { collections: ['global', 'own'] });
    tf.variableScope('net', () => tf.layers.batchNormalization({ name: 'norm', center: false })(tf.ones([1, 2])));
    tf.addToCollection('own', { name: 'extra' });
    const list = (name, options?) => tf.getCollection(name, options).map((item) => item.name);
    found = {
      trainable: list('trainable'),
      local: list('local'),
      own: list('own'),
      net: list('global', { scope: 'net' }),
    };
  });
  t.deepEqual(found, {
    trainable: ['a', 'net/norm/gamma'],
    local: ['local'],
    own: ['mine', 'extra'],
    net: ['net/norm/gamma', 'net/norm/moving_mean', 'net/norm/moving_variance'],
  });
});

test('minimize trains what is trainable, or what it is given, and applies constraints', async (t) => {
  const values = await valuesOf(() => {
    const [a, b] = [scalar('a', { initializer: 1 }), scalar('b', { initializer: 1, trainable: false })];
    const c = scalar('c', { initializer: 1, constraint: tf.constraints.nonNeg() });
    const d = scalar('d', { initializer: 1 });
    const sgd = tf.optimizers.sgd({ learningRate: 3 });
    const steps = [sgd.minimize(tf.addN([a, b, c])), sgd.minimize(a.add(d), { variables: [d] })];
    return tf.controlDependencies(steps, () => ({ all: tf.stack([a, b, c, d]).add(10) }));
  });
  t.deepEqual(values.all, [8, 11, 10, 8]);
});

test('scopes nest, and reuse in each of the four ways', async (t) => {
  const names = await namesOf(() => {
    const [scope, v] = tf.variableScope('a', () => tf.variableScope('b', (inner) => [inner, scalar('v')]));
    t.is(
      tf.variableScope('a', { reuse: true }, () => tf.variableScope('b', () => tf.getVariable('v'))),
      v,
    );
    tf.variableScope('a/b', { reuse: 'auto' }, () => [t.is(scalar('v'), v), scalar('w')]);
    t.is(
      tf.variableScope('elsewhere', () => tf.variableScope(scope, { reuse: true }, () => scalar('v'))),
      v,
    );
    tf.variableScope('c', (own) => {
      const made = scalar('v');
      own.reuseVariables();
      t.is(scalar('v'), made);
    });
  });
  t.deepEqual(names, ['a/b/v', 'a/b/w', 'c/v']);
});

test('layers are named by kind and order, and follow the reuse of their scope', async (t) => {
  const dense = (x, units) => tf.layers.dense({ units, useBias: false })(x);
  const session = await Session.create(() => {
    const x = tf.ones([1, 2]);
    const first = tf.variableScope('net', () => dense(dense(x, 3), 1));
    const second = tf.variableScope('net', { reuse: true }, () => dense(dense(x, 3), 1));
    const kernel = tf.variableScope('net', { reuse: true }, () => tf.getVariable('dense/kernel'));
    return { first, second, kernel };
  });
  await session.initialize();
  t.deepEqual(await session.variableNames(), ['net/dense/kernel', 'net/dense_1/kernel']);
  const { first, second, kernel } = await session.run(['first', 'second', 'kernel']);
  t.deepEqual([first, kernel.shape], [second, [2, 3]]);
});

test('a name made twice, or reused before it exists, is an error that shows both lines', async (t) => {
  const lines = [here(2), here(3), here(6), here(7)];
  const twice = await refuses(t, 'DUPLICATE_NAME', /"v" is made twice/, () => {
    tf.getVariable('v', { shape: [] });
    return tf.getVariable('v', { shape: [] });
  });
  const missing = await refuses(t, 'UNKNOWN_VARIABLE', /"s\/v" does not exist/, () =>
    tf.variableScope('s', { reuse: true }, () => {
      return tf.getVariable('v', { shape: [] });
    }),
  );
  for (const line of lines) t.true((twice.message + missing.message).includes(line), line);
});

test('other mistakes with variables are explained', async (t) => {
  const again = (options) => () =>
    tf.variableScope('s', { reuse: 'auto' }, () => [scalar('v'), scalar('v', options)][1]);
  const x = (shape) => tf.placeholder('x', 'float32', shape);
  await refuses(t, 'SHAPE_MISMATCH', /\[\].*\[2\]/, again({ shape: [2] }));
  await refuses(t, 'DTYPE_MISMATCH', /float32, not int32/, again({ dtype: 'int32' }));
  await refuses(t, 'MISSING_OPTION', /shape/, () => tf.getVariable('v'));
  await refuses(t, 'UNKNOWN_OPTION', /Did you mean "shape"/, () => tf.getVariable('v', { shap: [] }));
  await refuses(t, 'SHAPE_MISMATCH', /assign got/, () => scalar('v').assign([1, 2]));
  await refuses(t, 'SHAPE_MISMATCH', /varies/, () => scalar('v', { shape: [x([null]).dim(0)] }));
  await refuses(t, 'BUILD_FAILED', /only on their sizes/, () => scalar('v', { initializer: x([]) }));
});

test('regularization sums each weight once, and the activity of each call', async (t) => {
  const values = await valuesOf(() => {
    const l1 = tf.regularizers.l1({ l1: 1 });
    const layer = tf.layers.dense({
      units: 1,
      kernelInitializer: 'ones',
      kernelRegularizer: l1,
      activityRegularizer: l1,
    });
    layer(tf.constant([[10, 20]]));
    layer(tf.constant([[100, 200]]));
    tf.variableScope('own', () => scalar('v', { initializer: -0.5, regularizer: l1 }));
    return { all: tf.losses.regularization(), own: tf.losses.regularization({ scope: 'own' }) };
  });
  t.deepEqual(values, { all: 332.5, own: 0.5 });
});

test('tf.device places variables and ops', async (t) => {
  const options = { session: { softPlacement: false, cpuDevices: 2 } };
  const on = (device) =>
    valuesOf(() => tf.device(device, () => ({ y: scalar('v', { initializer: 2 }).mul(2) })), {}, options);
  t.deepEqual(await on('/CPU:1'), { y: 4 });
  await t.throwsAsync(on('/CPU:7'), { message: /CPU:7/ });
});

test('an initializer of another dtype is converted if its values survive', async (t) => {
  const ids = (values) => () => ({ v: tf.getVariable('v', { dtype: 'int32', initializer: tf.constant(values) }) });
  t.deepEqual((await tensorsOf(ids([23, 42]))).v, tensor(Int32Array.of(23, 42)));
  await t.throwsAsync(tensorsOf(ids([1.5])), { code: 'DTYPE_MISMATCH', message: /"v" is int32/ });
});

test("run fetches a layer's weights by name, after its other fetches", async (t) => {
  const session = await Session.create(() => {
    const y = tf.layers.dense({ units: 1, name: 'line' })(tf.ones([1, 1]));
    return { step: tf.optimizers.sgd({ learningRate: 0.5 }).minimize(tf.reduceSum(y)) };
  });
  await t.throwsAsync(session.run('line/bias'), { code: 'UNINITIALIZED_VARIABLE' });
  await session.initialize();
  t.deepEqual(await session.run(['line/bias', 'step']), { 'line/bias': tensor([-0.5]) });
  await t.throwsAsync(session.run('line/bais'), { code: 'UNKNOWN_KEY', message: /Did you mean "line\/bias"/ });
});

test('initialize knows a variable by the key under which it is fetched', async (t) => {
  const session = await Session.create(() => ({ first: tf.variableScope('s', () => scalar('v')), w: scalar('w') }));
  await session.initialize(['first']);
  t.deepEqual(await session.uninitializedVariables(), ['w']);
});
