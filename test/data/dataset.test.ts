import { setTimeout as delay } from 'node:timers/promises';
import test from 'ava';
import fc from 'fast-check';
import { Dataset, sparseTensor, tensor, tf } from 'tensorhelm';
import { waitUntil } from '../helpers/processes.js';
import { assertClose, collect } from '../helpers/values.js';
import { opened, passOf, plain, reopened, valuesOf } from './helpers.js';
import './media.js';

const upTo = (count) => [...Array(count).keys()];
const range = (count) => Dataset.fromSlices(Int32Array.from(upTo(count)));
const generated = (count) => Dataset.fromGenerator(() => upTo(count), { spec: { dtype: 'int32', shape: [] } });
const sorted = (values) => values.toSorted((a, b) => a - b);
const addNoise = (x) => tf.cast(x, 'float32').add(tf.random.uniform([]));

test('fromSlices keeps records, tuples, dtypes and shapes', async (t) => {
  const features = { pixels: tensor([1, 2, 3, 4], [2, 2], 'uint8'), name: ['a', 'é'] };
  const elements = await collect(Dataset.fromSlices([features, BigInt64Array.of(5n, 6n)]));
  t.deepEqual(elements.map(plain), [
    [{ pixels: [1, 2], name: 'a' }, 5],
    [{ pixels: [3, 4], name: 'é' }, 6],
  ]);
  t.deepEqual([elements[0][0].pixels.dtype, elements[0][1].dtype], ['uint8', 'int64']);
});

test('fromSlices copies its data, and refuses unequal rows', async (t) => {
  const values = Float32Array.of(1, 2);
  const dataset = Dataset.fromSlices(values);
  values[0] = 9;
  t.deepEqual(await valuesOf(dataset), [1, 2]);
  t.throws(() => Dataset.fromSlices({ a: [1, 2], b: [1] }), {
    code: 'SHAPE_MISMATCH',
    message: /"a" has 2 and "b" has 1/,
  });
});

test('sparse rows are sliced and batched', async (t) => {
  const words = sparseTensor({
    indices: [
      [2, 1],
      [0, 0],
    ],
    values: ['z', 'a'],
    denseShape: [3, 2],
  });
  const batches = await collect(Dataset.fromSlices({ words }).batch(2));
  t.deepEqual(
    batches.map(({ words }) => [words.indices.toArray(), words.values.toArray()]),
    [
      [[[0, 0]], ['a']],
      [[[0, 1]], ['z']],
    ],
  );
});

for (const [kind, source] of Object.entries({ arrays: range, 'a generator': generated })) {
  test(`the simple stages give the expected elements of ${kind}`, async (t) => {
    t.deepEqual(await valuesOf(source(5).batch(2)), [[0, 1], [2, 3], [4]]);
    t.deepEqual(await valuesOf(source(5).batch(2, { dropRemainder: true }).unbatch()), [0, 1, 2, 3]);
    t.deepEqual(await valuesOf(source(2).repeat(2).prefetch()), [0, 1, 0, 1]);
    t.deepEqual(await valuesOf(source(3).repeat().skip(2).take(3)), [2, 0, 1]);
    t.deepEqual(await valuesOf(source(8).shard(3, 1)), [1, 4, 7]);
    t.deepEqual(await valuesOf(source(0).shuffle(4).batch(2)), []);
    t.deepEqual(sorted(await valuesOf(source(9).shuffle(1e12))), upTo(9));
    const odd = source(5).filter((x) => tf.equal(tf.math.floormod(x, 2), 1));
    t.deepEqual(await valuesOf(odd.map((x) => ({ x, twice: x.mul(2) }))), [
      { x: 1, twice: 2 },
      { x: 3, twice: 6 },
    ]);
  });

  test(`a pass over ${kind} depends on its seed and number alone, and can be resumed`, async (t) => {
    const dataset = source(30)
      .map(addNoise)
      .cache()
      .shuffle(10)
      .filter(() => tf.less(tf.random.uniform([]), 0.8))
      .map(addNoise)
      .repeat(2)
      .batch(4)
      .prefetch();
    const open = await opened(dataset);
    const first = await passOf(open, { seed: 1, passNumber: 0 });
    const second = await passOf(open, { seed: 1, passNumber: 1 });
    t.notDeepEqual(second, first);
    t.notDeepEqual(await passOf(open, { seed: 2, passNumber: 0 }), first);
    t.deepEqual(await passOf(open, { seed: 1, passNumber: 0 }), first);
    t.deepEqual(await passOf(await reopened(dataset), { seed: 1, passNumber: 1, skip: 8 }), second.slice(8));
    t.is(new Set(first.flat()).size, first.flat().length, 'the second round draws anew');
  });

  test(`the parts of a split of ${kind} never share an element, whatever stands around it`, async (t) => {
    const [most, rest] = source(4096 + 4096)
      .shuffle(100)
      .split(0.75, { seed: 3 });
    const held = (await valuesOf(rest.batch(9000))).flat();
    t.is(held.length, 2048);
    const [once, again] = await valuesOf(most.repeat(2).batch(6144));
    t.deepEqual(sorted([...once, ...held]), upTo(8192));
    t.deepEqual(again, once);
    t.deepEqual((await valuesOf(rest.batch(9000))).flat(), held);
  });
}

test('batches that are cut from blocks equal those that are made one by one', async (t) => {
  const orders = [(rows) => rows, (rows) => rows.skip(3), (rows) => rows.shuffle(50, { seed: 1 }).repeat(2)];
  const cases = fc.tuple(fc.nat(300), fc.integer({ min: 1, max: 9 }), fc.boolean(), fc.constantFrom(...orders));
  const property = fc.asyncProperty(cases, async ([length, size, dropRemainder, order]) => {
    const rows = order(
      Dataset.fromSlices({
        triples: tensor(upTo(3 * length), [length, 3], 'int32'),
        words: tensor(upTo(length).map(String), [length], 'string'),
        nothing: tensor([], [length, 0]),
      }),
    );
    // After a prefetch, rows are no longer known to be in memory.
    const [cut, plain] = await Promise.all(
      [rows, rows.prefetch(1)].map((each) => opened(each.batch(size, { dropRemainder }))),
    );
    t.deepEqual([cut.specs, cut.length], [plain.specs, plain.length]);
    t.deepEqual(await passOf(cut), await passOf(plain));
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
  t.true((await opened(range(5).repeat().batch(2))).endless);
});

test('a split has an exact and known length, keeps the order, and follows its seed', async (t) => {
  const [most, rest] = range(150).split(0.8);
  t.deepEqual([(await opened(most)).length, (await opened(rest)).length], [120, 30]);
  const held = await valuesOf(rest);
  t.deepEqual(held, sorted(held));
  t.true(held[0] < 50 && held.at(-1) >= 100);
  t.notDeepEqual(await valuesOf(range(150).split(0.8, { seed: 1 })[1]), held);
  const three = range(3);
  for (const repeated of [three.repeat(), three.concatenate(range(2).repeat(2)).shuffle(9), three.concatenate(three)]) {
    await t.throwsAsync(collect(repeated.split(0.5)[0]), { message: /Split before repeat/ });
  }
  t.is((await collect(range(4).repeat(1).zip(range(1).repeat()).split(0.5)[0])).length, 2);
  t.throws(() => range(3).split(80), { message: /above 0 and below 1/ });
});

test('shuffle gives each pass and each round another order, and its own seed overrides the run', async (t) => {
  const open = await opened(range(20).shuffle(20, { seed: 7 }).repeat(2).batch(20));
  const [one, two] = await passOf(open, { seed: 1, passNumber: 0 });
  t.deepEqual(sorted(one), upTo(20));
  t.notDeepEqual(one, two);
  t.deepEqual(await passOf(open, { seed: 2, passNumber: 0 }), [one, two]);
  t.notDeepEqual(await passOf(open, { seed: 1, passNumber: 1 }), [one, two]);
});

test('the length and the identity of a plan are known before it is read', async (t) => {
  const [finite, endless] = [await opened(range(10).batch(3).repeat(2)), await opened(range(10).repeat())];
  t.deepEqual([finite.length, finite.endless, endless.length, endless.endless], [8, false, undefined, true]);
  t.is((await opened(range(10).batch(3).repeat(2))).fingerprint, finite.fingerprint);
  t.not((await opened(range(11).batch(3).repeat(2))).fingerprint, finite.fingerprint);
});

test('a generator gives its spec by its first element, and may reuse its buffer', async (t) => {
  const buffer = new Int16Array(2);
  const dataset = Dataset.fromGenerator(async function* () {
    for (const index of upTo(3)) yield { pair: buffer.fill(index), name: `n${index}` };
  });
  const [batch] = await collect(dataset.batch(3));
  t.is(batch.pair.dtype, 'int16');
  t.deepEqual(plain(batch), {
    pair: [
      [0, 0],
      [1, 1],
      [2, 2],
    ],
    name: ['n0', 'n1', 'n2'],
  });
  t.is((await collect(dataset)).length, 3);
});

test('a generator is read only a little ahead, and is closed when the loop is left', async (t) => {
  const state = { made: 0, closed: false };
  const endless = Dataset.fromGenerator(function* () {
    try {
      for (;;) yield state.made++;
    } finally {
      state.closed = true;
    }
  });
  for await (const batch of endless.batch(4).prefetch()) {
    t.deepEqual(batch.toArray(), [0, 1, 2, 3]);
    // The sidecar's requests are only heard while some call is pending.
    for (const _ of upTo(5)) await collect(range(1));
    await delay(100);
    break;
  }
  await waitUntil(() => state.closed, 20);
  t.true(state.made < 2000, `${state.made} elements were made`);
});

test("a generator's exception reaches the caller, after the elements before it", async (t) => {
  const failure = new RangeError('no more');
  const seen = [];
  const dataset = Dataset.fromGenerator(function* () {
    yield* [1, 2, 3];
    throw failure;
  });
  await t.throwsAsync(
    async () => {
      for await (const x of dataset) seen.push(x.item());
    },
    { is: failure },
  );
  t.deepEqual(seen, [1, 2, 3]);
  await t.throwsAsync(
    collect(
      dataset
        .map((x) => x.add(1))
        .shuffle(9)
        .batch(2)
        .prefetch(),
    ),
    { is: failure },
  );
});

test('elements that differ from the first are named', async (t) => {
  const from = (...elements) => collect(Dataset.fromGenerator(() => elements).batch(2));
  await t.throwsAsync(from({ x: [1] }, { x: [1, 2] }), {
    code: 'SHAPE_MISMATCH',
    message: /"x" of element 1.*paddedBatch/,
  });
  await t.throwsAsync(from({ x: 1 }, { y: 1 }), { code: 'INVALID_DATASET', message: /Element 1/ });
  await t.throwsAsync(from([{ x: 1 }, 2], [{ x: 1, y: 3 }, 2]), { code: 'INVALID_DATASET', message: /Element 1/ });
  await t.throwsAsync(from(), { code: 'EMPTY_DATASET' });
});

test('a signal ends the wait for a generator that hangs', async (t) => {
  const stuck = Dataset.fromGenerator(async function* () {
    yield 1;
    await new Promise(() => {});
  });
  const control = new AbortController();
  const elements = stuck.elements({ signal: control.signal });
  t.is((await elements.next()).value.item(), 1);
  const waiting = elements.next();
  control.abort();
  await t.throwsAsync(waiting, { code: 'ABORTED' });
});

test('cache reads its source once, but not if a pass is abandoned', async (t) => {
  let starts = 0;
  const cached = Dataset.fromGenerator(() => {
    starts++;
    return upTo(5000);
  }).cache();
  for await (const _ of cached) break;
  for (const _ of upTo(2)) t.is((await collect(cached)).length, 5000);
  t.is(starts, 2);
  await t.throwsAsync(collect(range(2).repeat().cache()), { message: /Cache before repeat/ });
});

test('datasets that are built on one cache share it', async (t) => {
  let starts = 0;
  const cached = Dataset.fromGenerator(() => {
    starts++;
    return upTo(4);
  }).cache();
  t.deepEqual(await valuesOf(cached.batch(4)), [upTo(4)]);
  t.deepEqual(await valuesOf(cached.take(2)), [0, 1]);
  t.is(starts, 1);
});

test('paddedBatch pads to the longest or to a given shape', async (t) => {
  const ragged = Dataset.fromGenerator(() => [
    { ids: Int32Array.of(1), words: ['a', 'b'] },
    { ids: Int32Array.of(2, 3), words: ['c'] },
  ]);
  t.deepEqual(await valuesOf(ragged.paddedBatch(2, { padValue: -1 })), [
    {
      ids: [
        [1, -1],
        [2, 3],
      ],
      words: [
        ['a', 'b'],
        ['c', ''],
      ],
    },
  ]);
  t.deepEqual(await valuesOf(ragged.paddedBatch(2, { shapes: { ids: [3] }, padValue: { words: '_' } })), [
    {
      ids: [
        [1, 0, 0],
        [2, 3, 0],
      ],
      words: [
        ['a', 'b'],
        ['c', '_'],
      ],
    },
  ]);
  await t.throwsAsync(collect(ragged.paddedBatch(2, { padValue: 0.5 })), { message: /"ids" is int32/ });
  await t.throwsAsync(collect(ragged.paddedBatch(2, { shapes: { id: [3] } })), { message: /"id" of "shapes"/ });
});

test('zip and concatenate join datasets, matching records by key', async (t) => {
  const letters = Dataset.fromSlices({ letter: ['a', 'b'] });
  t.deepEqual(await valuesOf(Dataset.zip({ n: range(3), more: letters })), [
    { n: 0, more: { letter: 'a' } },
    { n: 1, more: { letter: 'b' } },
  ]);
  t.deepEqual(await valuesOf(letters.zip(generated(1))), [[{ letter: 'a' }, 0]]);
  const first = Dataset.fromSlices({ a: [1], b: [2] });
  t.deepEqual(await valuesOf(first.concatenate(Dataset.fromSlices({ b: [4], a: [3] }))), [
    { a: 1, b: 2 },
    { a: 3, b: 4 },
  ]);
  t.throws(() => first.concatenate(letters), { message: /\{ a, b \} and another has \{ letter \}/ });
  await t.throwsAsync(collect(first.concatenate(Dataset.fromSlices({ a: [1], b: ['x'] }))), {
    message: /"b" is float32.*string/,
  });
});

test("a mistake in a stage points at the user's line", async (t) => {
  const here = /dataset\.test\.ts:\d+/;
  await t.throwsAsync(collect(range(2).map((x) => tf.matmul(x, x))), { message: here });
  await t.throwsAsync(
    collect(
      range(4)
        .batch(2)
        .filter((x) => tf.greater(x, 0)),
    ),
    { message: /one bool.*dataset\.test\.ts/s },
  );
  await t.throwsAsync(collect(range(2).unbatch()), { message: here });
  t.throws(() => range(2).filter((x) => x !== 1), { message: /JavaScript boolean/ });
  t.throws(() => range(2).batch(0), { code: 'INVALID_OPTION' });
  t.throws(() => range(2).shard(2, 2), { code: 'INVALID_OPTION' });
});

test('flatMap gives the rows of each result, and is not split', async (t) => {
  const rows = range(4).flatMap((n) => ({ i: tf.range(n), n: tf.fill([n], n) }));
  t.deepEqual(
    (await rows.toArray()).map(({ i, n }) => 10 * n.item() + i.item()),
    [10, 20, 21, 30, 31, 32],
  );
  await t.throwsAsync(rows.split(0.5)[0].toArray(), { message: /Split before flatMap/ });
  await t.throwsAsync(
    range(2)
      .flatMap((n) => [tf.range(n), n])
      .toArray(),
    { message: /flatMap.*tf\.fill/ },
  );
});

test('bucketByLength batches elements of similar lengths', async (t) => {
  const sequences = Dataset.fromSlices(Int32Array.of(1, 3, 2, 4, 1)).map((n) => [tf.fill([n], n), tf.ones([9])]);
  const batches = await valuesOf(sequences.bucketByLength({ boundaries: [3], batchSize: 2, padValue: -1 }));
  t.deepEqual(
    batches.map(([ids]) => ids.join(' ')),
    ['1,-1 2,2', '3,3,3,-1 4,4,4,4', '1'],
  );
  t.throws(() => sequences.bucketByLength({ boundaries: [3, 2], batchSize: 2 }), { message: /rising/ });
  await t.throwsAsync(
    sequences
      .repeat()
      .bucketByLength({ boundaries: [3], batchSize: [2, 1] })
      .toArray(),
    { message: /endless/ },
  );
});

test('sample follows its weights, gives each element once, and can be replayed', async (t) => {
  const parts = [
    { a: [0], b: [5] },
    { b: [5], a: [1] },
    { a: [9], b: [5] },
  ].map((part) => Dataset.fromSlices(part).repeat());
  const endless = Dataset.sample(parts, { weights: [3, 1, 0] });
  const [{ a }] = await valuesOf(endless.batch(2000).take(1));
  assertClose(t, a.reduce((sum, value) => sum + value) / 2000, 0.25, 0.07);
  await t.throwsAsync(endless.toArray(), { message: /endless/ });

  const mixed = Dataset.sample([range(30).take(10), range(30).skip(10)]);
  const open = await opened(mixed);
  const first = await passOf(open);
  t.deepEqual([open.length, sorted(first)], [30, upTo(30)]);
  t.notDeepEqual(await passOf(open, { seed: 0, passNumber: 1 }), first);
  t.deepEqual(await passOf(await reopened(mixed), { seed: 0, passNumber: 0, skip: 7 }), first.slice(7));
  const [one, other] = mixed.split(0.5);
  t.deepEqual(sorted([...(await valuesOf(one)), ...(await valuesOf(other))]), upTo(30));
  t.throws(() => [mixed.take(20), mixed.skip(20)], { code: 'SHUFFLE_LEAK' });
});
