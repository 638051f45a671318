import test from 'ava';
import { columns, Dataset, LinearRegressor, tf } from 'tensorhelm';
import { assertSame, batchesDuring, predictor, ship } from './helpers.js';

const count = 5000;
const x = Array.from({ length: count }, (_, row) => (row * 7919) % count);
const rows = x.map((value) => ({ x: value }));
const number = { x: { dtype: 'float32', shape: [] } };

const shipped = async (spec, output) => (await ship(await predictor(spec, output))).shipped;

test('a call is not cut where its rows depend on each other, be it only in a large batch', async (t) => {
  // No batch of 1,024 rows reaches the limit.
  const limit = 1e7;
  const model = await shipped(number, (row) =>
    tf.stack([row.x.mul(1e5), tf.cast(tf.greater(tf.cumsum(row.x), limit), 'float32')], { axis: 1 }),
  );
  let sum = 0;
  const expected = x.map((value) => {
    sum += value;
    return Number(sum > limit);
  });
  t.deepEqual(
    (await model.predict({ x })).toArray().map(([, isOver]) => isOver),
    expected,
  );
});

test('a large call gives way to other work, owns its rows, and stops at a signal', async (t) => {
  const model = await shipped(number, (row) => ({ twice: row.x.mul(2) }));
  const own = structuredClone(rows);
  const call = model.predict(own, { keys: ['twice'] });
  own[count - 1].x = -1;
  t.deepEqual(
    await call,
    x.map((value) => ({ twice: 2 * value })),
  );

  // The last batch would fail, so the call has stopped before it.
  const controller = new AbortController();
  setImmediate(() => controller.abort());
  const broken = rows.with(4000, { x: 'many' });
  await t.throwsAsync(model.predict(broken, { signal: controller.signal }), { code: 'ABORTED' });
  await t.throwsAsync(model.predict(rows.with(4000, { text: '' })), { message: /^Row 4000 has no "x"/ });
});

test.serial('layers and ready-made estimators run in batches, unless a function of the user mixes rows', async (t) => {
  const layers = await predictor({ x: { dtype: 'float32', shape: [4] } }, (row) => {
    const filtered = tf.layers.conv1d({ filters: 2, kernelSize: 2 })(tf.expandDims(row.x, 2));
    const flat = tf.layers.flatten()(tf.layers.batchNormalization()(filtered));
    return { y: tf.layers.dense({ units: 2, activation: 'softmax' })(flat) };
  });
  const premade = async (featureColumns) => {
    const model = new LinearRegressor({ featureColumns, progress: false });
    await model.fit({
      input: Dataset.fromRows(
        rows.slice(0, 40).map((row) => ({ ...row, y: row.x })),
        { label: 'y' },
      ),
      maxEpochs: 1,
    });
    return model;
  };
  const centered = columns.numeric('x', { normalizerFn: (values) => values.sub(tf.reduceMean(values)) });
  const cases = [
    [layers, x.map((value) => ({ x: [value % 3, 1, value % 5, 0] })), 1024],
    [await premade(undefined), rows, 1024],
    [await premade([centered]), rows, count],
  ];
  for (const [model, given, largest] of cases) {
    const [exported, expected] = [(await ship(model)).shipped, await model.predict(given)];
    const sizes = await batchesDuring(async () =>
      assertSame(t, (await exported.predict(given)).slice(-3), expected.slice(-3)),
    );
    t.is(Math.max(...sizes), largest);
  }
});
