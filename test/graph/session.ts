import test from 'ava';
import { Session, tf } from 'tensorhelm';
import { here, refuses, valuesOf } from '../helpers/graphs.js';

const chain = () =>
  Session.create(() => {
    const v = tf.getVariable('v', { initializer: [1, 2] });
    const w = tf.getVariable('w', { initializer: v.initializedValue().mul(3) });
    return { sum: v.add(w), set: v.assign([7, 7]), dense: tf.layers.dense({ units: 1 })(tf.ones([1, 1])) };
  });

test('variables start uninitialized, and reading one too early names it', async (t) => {
  const session = await chain();
  t.deepEqual(await session.uninitializedVariables(), ['v', 'w', 'dense/kernel', 'dense/bias']);
  const code = 'UNINITIALIZED_VARIABLE';
  await t.throwsAsync(session.run('sum'), { code, message: /"v"[\s\S]*session\.ts/ });
  await t.throwsAsync(session.run('dense'), { code, message: /"dense\/kernel"/ });
  await t.throwsAsync(session.variableValue('w'), { code, message: /"w"/ });
  await session.initialize('v');
  await t.throwsAsync(session.run('sum'), { code, message: /"w"/ });
  await session.initialize();
  t.deepEqual(await session.uninitializedVariables(), []);
  t.deepEqual((await session.run('sum')).sum.toArray(), [4, 8]);
});

test('initializedValue initializes first, and an assignment counts as initializing', async (t) => {
  const [first, second] = [await chain(), await chain()];
  await first.initialize(['w']);
  t.deepEqual(await first.uninitializedVariables(), ['dense/kernel', 'dense/bias']);
  await second.run('set');
  await second.initialize('w');
  t.deepEqual((await second.variableValue('w')).toArray(), [21, 21]);
  await t.throwsAsync(second.initialize('vv'), { code: 'UNKNOWN_VARIABLE' });
});

test('feeds go to placeholders and named tensors, and only those needed are asked for', async (t) => {
  const session = await Session.create(() => {
    const doubled = tf.identity(tf.placeholder('x', 'int32', [null]).mul(2), { name: 'doubled' });
    return { y: doubled.add(1), other: tf.placeholder('unused', 'string') };
  });
  t.deepEqual((await session.run('y', { x: [1, 2] })).y.toArray(), [3, 5]);
  t.deepEqual((await session.run('y', { doubled: [10] })).y.toArray(), [11]);
  await t.throwsAsync(session.run('y'), { code: 'MISSING_INPUT', message: /"x"/ });
  await t.throwsAsync(session.run('y', { x: [[1]] }), { code: 'SHAPE_MISMATCH' });
  await t.throwsAsync(session.run('y', { x: [1.5] }), { message: /"x"/ });
  await t.throwsAsync(session.run('dubled'), { code: 'UNKNOWN_KEY', message: /Did you mean "doubled"/ });
  await session.close();
  await t.throwsAsync(session.run('y', { x: [1] }), { code: 'CLOSED' });
});

test('two runs draw different numbers, and sessions of one seed the same ones', async (t) => {
  const sample = async (seed) => {
    const session = await Session.create(() => ({ a: tf.random.normal([2]), b: tf.random.normal([2]) }), { seed });
    return [await session.run(['a', 'b']), await session.run(['a', 'b'])];
  };
  const [first, second] = await sample(5);
  t.notDeepEqual(first.a, first.b);
  t.notDeepEqual(first.a, second.a);
  t.deepEqual(await sample(5), [first, second]);
});

test('a metric accumulates over runs', async (t) => {
  const session = await Session.create(() => ({
    mean: tf.metrics.mean({ values: tf.placeholder('x', 'float32', [null]) }),
  }));
  await session.run('mean', { x: [1, 2, 3] });
  t.is((await session.run('mean', { x: [10] })).mean.item(), 4);
});

test('sizes are resolved when the graph is built, or at run time if they vary', async (t) => {
  const build = () => {
    const x = tf.placeholder('x', 'float32', [null, 6]);
    const narrow = tf.shape(tf.layers.dense({ units: x.dim(-1).floorDiv(2).add(1) })(x));
    return { narrow, flat: tf.shape(tf.reshape(x, [x.dim(0).mul(2), 3])), share: tf.reduceSum(x).div(x.dim(0)) };
  };
  const x = [Array(6).fill(1), Array(6).fill(0.25)];
  t.deepEqual(await valuesOf(build, { x }), { narrow: [2, 4], flat: [4, 3], share: 3.75 });
});

test("errors of building and of running point at the user's line", async (t) => {
  const lines = [here(2), here(5), here(9)];
  const built = await refuses(t, 'BUILD_FAILED', /^tf\.matmul: .*3 and 2/, () => {
    return tf.matmul(tf.ones([2, 3]), tf.ones([2, 3]));
  });
  const failsToRun = () => {
    const wrong = tf.reshape(tf.placeholder('x', 'float32', [null]), [2, 2]);
    return wrong.add(1);
  };
  const failsInLayer = () => {
    const activation = (x) => x.add(tf.ones([5]));
    return tf.layers.dense({ units: 2, activation })(tf.ones([1, 2]));
  };
  const ran = await refuses(t, 'RUN_FAILED', /3 values/, failsToRun, { x: [1, 2, 3] });
  const inner = await refuses(t, 'BUILD_FAILED', /^tf\.add: /, failsInLayer);
  for (const [index, { message }] of [built, ran, inner].entries()) {
    t.true(message.includes(lines[index]), message);
    t.notRegex(message, /\.py\b/);
  }
});

test('graph values are refused outside their trace, and in JavaScript arithmetic', async (t) => {
  t.throws(() => tf.ones([1]), { code: 'OUTSIDE_TRACE' });
  const kept = [];
  await Session.create(() => kept.push(tf.ones([])) && {});
  await refuses(t, 'OUTSIDE_TRACE', /outside the trace/, () => kept[0].add(1));
  await refuses(t, 'INVALID_ARGUMENT', /operators/, () => tf.ones([]) * 2);
  await t.throwsAsync(
    Session.create(async () => ({})),
    { code: 'ASYNC_FUNCTION' },
  );
});
