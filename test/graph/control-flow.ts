import test from 'ava';
import { Session, tf } from 'tensorhelm';
import { refuses, valuesOf } from '../helpers/graphs.js';

const int = (value) => tf.constant(value, { dtype: 'int32' });

test('cond runs one branch only, and a number takes the dtype of the other', async (t) => {
  const session = await Session.create(() => {
    const choice = tf.placeholder('choice', 'bool', []);
    const count = tf.getVariable('count', { initializer: 0, dtype: 'int64' });
    return tf.cond(
      choice,
      () => ({ a: -1, b: tf.constant([1, 2]) }),
      () => ({ b: tf.constant([3]), a: count.assignAdd(5) }),
    );
  });
  await session.initialize();
  const yes = await session.run(['a', 'b'], { choice: true });
  t.deepEqual([yes.a.dtype, yes.a.item(), yes.b.toArray()], ['int64', -1, [1, 2]]);
  t.is((await session.variableValue('count')).item(), 0);
  const no = await session.run(['a', 'b'], { choice: false });
  t.deepEqual([no.a.item(), no.b.toArray()], [5, [3]]);
});

test('a train op in a branch trains only when that branch is taken', async (t) => {
  const session = await Session.create(() => {
    const loss = tf.square(tf.getVariable('w', { initializer: 3 }));
    const train = () => tf.optimizers.sgd({ learningRate: 0.25, momentum: 0.5 }).minimize(loss);
    return { step: tf.cond(tf.placeholder('go', 'bool', []), train, () => tf.group([])) };
  });
  await session.initialize();
  t.deepEqual(await session.run('step', { go: false }), {});
  t.is((await session.variableValue('w')).item(), 3);
  await session.run('step', { go: true });
  t.is((await session.variableValue('w')).item(), 1.5);
});

test('switchCase takes the last branch for an index out of range', async (t) => {
  const pick = (index) => tf.switchCase(int(index), [() => 10, () => tf.constant(20), () => 30]);
  t.deepEqual(await valuesOf(() => ({ a: pick(0), b: pick(1), c: pick(7) })), { a: 10, b: 20, c: 30 });
});

test('whileLoop carries structures, stops at its limit and lets shapes grow', async (t) => {
  const values = await valuesOf(() => {
    const [, { a }] = tf.whileLoop(
      (i) => tf.less(i, 10),
      (i, { a, b }) => [i.add(1), { b: a.add(b), a: b }],
      [0, { a: 0, b: 1 }],
    );
    const [limited] = tf.whileLoop(
      () => true,
      (x) => [x.mul(2)],
      [1],
      { maximumIterations: 5 },
    );
    const [grown] = tf.whileLoop(
      (list) => tf.less(tf.size(list), 4),
      (list) => [tf.concat([list, list.at('-1:').add(1)], 0)],
      [int([7])],
      { shapeInvariants: [[null]] },
    );
    return { a, limited, grown };
  });
  t.deepEqual(values, { a: 55, limited: 32, grown: [7, 8, 9, 10] });
});

test('a layer that is first called in a loop has one set of weights, and gradients reach them', async (t) => {
  const values = await valuesOf(() => {
    const layer = tf.layers.dense({
      units: 1,
      useBias: false,
      kernelInitializer: tf.initializers.constant({ value: 2 }),
    });
    const [, y] = tf.whileLoop(
      (i) => tf.less(i, 3),
      (i, x) => [i.add(1), layer(x)],
      [0, tf.ones([1, 1])],
    );
    return { y, slope: tf.gradients(y, layer.weights[0]) };
  });
  t.deepEqual(values, { y: [[8]], slope: [[12]] });
});

test('layers and variables that are made in a loop can use its sizes, and be regularized', async (t) => {
  const values = await valuesOf(() => {
    const regularizer = tf.regularizers.l1({ l1: 1 });
    const rows = tf.mapFn(
      (row) => {
        const scale = tf.getVariable('scale', {
          shape: [row.dim(1)],
          initializer: tf.initializers.ones(),
          regularizer,
        });
        const options = { units: row.dim(1), kernelInitializer: 'ones', kernelRegularizer: regularizer };
        return tf.layers.timeDistributed({ layer: tf.layers.dense(options) })(row.mul(scale).at('newaxis'));
      },
      tf.ones([3, 1, 2]),
    );
    return { total: tf.reduceSum(rows), penalty: tf.losses.regularization() };
  });
  t.deepEqual(values, { total: 12, penalty: 6 });
  const initializedInside = () => tf.mapFn((row) => tf.getVariable('v', { initializer: row }), [1]);
  await refuses(t, 'OUTSIDE_TRACE', /Make the variable before/, initializedInside);
});

test('mapFn, scan and the folds walk the first axis', async (t) => {
  const build = () => {
    const x = tf.placeholder('x', 'float32', [null, 2]);
    const digits = (number, digit) => number.mul(10).add(digit);
    const mapped = tf.mapFn(
      ([row, scale]) => ({ best: tf.argmax(row), scaled: row.mul(scale) }),
      [x, tf.constant([1, 10])],
    );
    return {
      ...mapped,
      slope: tf.gradients(mapped.scaled, x),
      sums: tf.scan((sum, row) => sum.add(row), x, { initializer: tf.zeros([2]) }),
      backwards: tf.scan(digits, [1, 2, 3], { initializer: 0, reverse: true }),
      left: tf.foldl(digits, [1, 2, 3], { initializer: 0 }),
      right: tf.foldr(digits, [1, 2, 3], { initializer: 0 }),
    };
  };
  t.deepEqual(
    await valuesOf(build, {
      x: [
        [1, 2],
        [4, 3],
      ],
    }),
    {
      best: [1, 0],
      scaled: [
        [1, 2],
        [40, 30],
      ],
      slope: [
        [1, 1],
        [10, 10],
      ],
      sums: [
        [1, 2],
        [5, 5],
      ],
      backwards: [321, 32, 3],
      left: 123,
      right: 321,
    },
  );
});

test('each iteration draws other random numbers, and the seed repeats them', async (t) => {
  const build = () => ({ draws: tf.mapFn(() => tf.mapFn(() => tf.random.uniform([]), tf.zeros([3])), tf.zeros([3])) });
  const { draws } = await valuesOf(build);
  t.is(new Set(draws.flat()).size, 9);
  t.deepEqual((await valuesOf(build)).draws, draws);
  t.notDeepEqual((await valuesOf(build, {}, { seed: 2 })).draws, draws);
});

test('mistakes in branches and loops are explained', async (t) => {
  await refuses(t, 'INVALID_ARGUMENT', /one bool.*tf\.where/, () =>
    tf.cond(
      tf.constant([true, false]),
      () => 1,
      () => 2,
    ),
  );
  await refuses(t, 'DTYPE_MISMATCH', /int32.*float32/, () =>
    tf.cond(
      true,
      () => int(1),
      () => tf.constant(2),
    ),
  );
  await refuses(t, 'INVALID_RESULT', /one form/, () =>
    tf.cond(
      true,
      () => ({ a: int(1) }),
      () => ({ b: int(1) }),
    ),
  );
  await refuses(t, 'INVALID_RESULT', /undefined/, () =>
    tf.cond(
      true,
      () => {},
      () => {},
    ),
  );
  await refuses(
    t,
    'SHAPE_MISMATCH',
    /shapeInvariants/,
    () =>
      tf.whileLoop(
        () => true,
        (x) => [tf.concat([x, x], 0)],
        [tf.ones([1])],
      )[0],
  );
  const uneven = () => tf.mapFn(([a]) => a, [tf.placeholder('a', 'float32', [null]), tf.ones([2])]);
  await refuses(t, 'RUN_FAILED', /number of rows/, uneven, { a: [1] });
  await refuses(t, 'OUTSIDE_TRACE', /outside the branch/, () => {
    const leaked = [];
    tf.cond(
      true,
      () => leaked.push(tf.ones([])),
      () => 0,
    );
    return leaked[0].add(1);
  });
});

test('a cell that is a function skips masked steps, on either side and in either direction', async (t) => {
  const horner = { cell: (x, [sum]) => [sum.mul(10).add(x), [sum.mul(10).add(x)]], stateSize: 1 };
  const values = await valuesOf(() => {
    const raw = tf.reshape(tf.constant([1, 2, 0, 0, 3, 4]), [2, 3, 1]);
    const x = tf.layers.masking()(raw);
    const [steps, state] = tf.layers.rnn({ ...horner, returnSequences: true, returnState: true })(x);
    const last = tf.layers.rnn(horner)(x);
    const results = {
      steps,
      state,
      last,
      unmasked: tf.layers.rnn(horner)(raw),
      started: tf.layers.rnn(horner)(x, { initialState: tf.ones([2, 1]) }),
      back: tf.layers.rnn({ ...horner, goBackwards: true, returnSequences: true, zeroOutputForMask: true })(x),
      pooled: tf.layers.globalAveragePooling1d()(steps),
      gradient: tf.gradients(last, raw),
    };
    return Object.fromEntries(Object.entries(results).map(([name, value]) => [name, tf.reshape(value, [-1])]));
  });
  t.deepEqual(values, {
    steps: [1, 12, 12, 0, 3, 34],
    state: [12, 34],
    last: [12, 34],
    unmasked: [120, 34],
    started: [112, 134],
    back: [0, 2, 21, 4, 43, 0],
    pooled: [6.5, 18.5],
    gradient: [10, 1, 0, 0, 10, 1],
  });
  const x = () => tf.ones([2, 3, 1]);
  await refuses(t, 'INVALID_RESULT', /\[output, states\]/, () => tf.layers.rnn({ ...horner, cell: (x) => x })(x()));
  const wide = (x) => [x, [tf.layers.dense({ units: 2 })(x)]];
  await refuses(t, 'SHAPE_MISMATCH', /stateSize/, () => tf.layers.rnn({ cell: wide, stateSize: 3 })(x()));
  const twice = tf.layers.rnn({ cell: wide, stateSize: 2 });
  await refuses(t, 'AMBIGUOUS_LAYER', /outside the cell/, () => twice(x()).add(twice(x())));
});

test('a cell that is called on a token of padding keeps its state', async (t) => {
  const { state } = await valuesOf(() => {
    const x = tf.layers.embedding({ inputDim: 2, outputDim: 1, maskZero: true, embeddingsInitializer: 'ones' })(
      int([0, 1]),
    );
    const cell = tf.layers.simpleRnnCell({
      units: 1,
      activation: 'relu',
      kernelInitializer: 'ones',
      recurrentInitializer: 'ones',
    });
    return { state: cell(x, [tf.fill([2, 1], 5)])[1][0] };
  });
  t.deepEqual(state, [[5], [6]]);
});
