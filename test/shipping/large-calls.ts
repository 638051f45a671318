import { join } from 'node:path';
import test from 'ava';
import { tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { root } from '../helpers/processes.js';
import { assertSame, predictor, ship } from './helpers.js';

const count = 5000;
const x = Array.from({ length: count }, (_, row) => (row * 7919) % count);
// The long text comes last, so only its own batch is padded to its length.
const text = x.map((_, row) => (row === count - 1 ? 'a b c d e' : 'a'));
const rows = x.map((value, row) => ({ x: value, text: text[row] }));
let made;

function shipped() {
  const spec = { x: { dtype: 'float32', shape: [] }, text: { dtype: 'string', shape: [] } };
  made ??= predictor(spec, (row) => ({
    twice: row.x.mul(2),
    centred: row.x.sub(tf.reduceMean(row.x)),
    isHigh: tf.greater(row.x, tf.reduceMean(row.x)),
    largest: tf.reduceMax(row.x),
    padding: tf.reduceSum(tf.cast(tf.equal(words(row.text), 0), 'float32'), { axis: 1 }),
  })).then(async (model) => (await ship(model)).shipped);
  return made;
}

const words = (texts) => tf.layers.textVectorization({ vocabulary: ['a', 'b'] })(texts);

test('a large call keeps its order, and one whose rows depend on each other is not cut', async (t) => {
  const model = await shipped();
  const expected = {
    twice: x.map((value) => 2 * value),
    centred: x.map((value) => value - 2499.5),
    isHigh: x.map((value) => value > 2499.5),
    largest: count - 1,
    padding: text.map((each) => (each === 'a' ? 4 : 0)),
  };
  for (const [key, values] of Object.entries(expected))
    t.deepEqual((await model.predict({ x, text }, { keys: [key] }))[key].toArray(), values, key);
});

test('a large call gives way to other work, owns its rows, and stops at a signal', async (t) => {
  const model = await shipped();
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
  const broken = rows.with(4000, { x: 'many', text: '' });
  await t.throwsAsync(model.predict(broken, { signal: controller.signal }), { code: 'ABORTED' });
  await t.throwsAsync(model.predict(rows.with(4000, { text: '' })), { message: /^Row 4000 has no "x"/ });
});

test.serial('a table that release 0.2.0 exported is cut into batches too', async (t) => {
  const model = await openModel(join(root, 'test/fixtures/release-0.2.0/exports/table-regressor'));
  const others = { age: 33, joined: '2022-03-04', plan: 'pro', tags: 'blue', note: 'late and kind on day 1' };
  const few = [60, 70, 80].map((weight) => ({ ...others, weight }));
  const { InferenceSession } = await import('onnxruntime-node');
  const expected = await model.predict(few);
  const { run } = InferenceSession.prototype;
  const sizes = [];
  InferenceSession.prototype.run = async function (feeds) {
    const results = await run.call(this, feeds);
    sizes.push(...Object.values(results).map(({ dims }) => dims[0] ?? 0));
    return results;
  };
  const found = await model.predict(Array(700).fill(few).flat()).finally(() => {
    InferenceSession.prototype.run = run;
  });
  assertSame(t, found.slice(-3), expected);
  t.is(Math.max(...sizes), 1024);
});
