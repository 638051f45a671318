// The steps that exist both in TensorFlow and in the runtime must agree on any input.
import test from 'ava';
import fc from 'fast-check';
import { tf } from 'tensorhelm';
import { numberText } from '../../dist/tasks/report/csv.js';
import { manifestOf, predictor, ship } from './helpers.js';

async function assertAgree(t, spec, outputs, batches) {
  const estimator = await predictor(spec, outputs);
  const { shipped, folder } = await ship(estimator);
  const plain = (results) => Object.entries(results).map(([key, value]) => [key, value.shape, value.data]);
  const agrees = async (batch) => {
    const [found, expected] = [plain(await shipped.predict(batch)), plain(await estimator.predict(batch))];
    for (const [index, entry] of expected.entries()) t.deepEqual(found[index], entry, fc.stringify(batch));
  };
  await fc.assert(fc.asyncProperty(batches, agrees), { seed: 1, numRuns: 40 });
  const { before, after } = manifestOf(folder).program;
  return new Set([...before, ...after].map(({ op }) => op));
}

const tricky = fc.constantFrom(..."aAbZ09 \t\n\v.,-_'!\0ΣσİıßẞǅÅé́\u00a0\u2028\ufeff東カ😀𐐀Ɤ\u{10d50}");
const text = fc.oneof(
  fc.string({ unit: tricky, maxLength: 12 }),
  fc.string({ unit: 'binary', maxLength: 60, size: 'max' }),
  fc.string({ unit: 'grapheme', maxLength: 10 }),
  fc.string({ maxLength: 200, size: 'max' }),
);
const batchOf = (item) => fc.array(item, { minLength: 1, maxLength: 30, size: 'max' });

function pieces({ indices, values, shape }) {
  return tf.sparse.toDense(tf.sparseTensor({ indices, values, denseShape: shape }), { defaultValue: '<none>' });
}

test('hashing, cases, patterns, splitting and tables agree with TensorFlow on any text', async (t) => {
  const { strings, raw, layers } = tf;
  const vocabulary = ['a', 'b', 'σ', '東', 'a b', '0'];
  const outputs = (x) => ({
    fast: strings.toHashBucketFast(x, Number.MAX_SAFE_INTEGER),
    salted: layers.hashing({ numBins: 1_000_003, salt: [133, 137] })(x),
    crossed: layers.hashedCrossing({ numBins: 1_000_003 })([x, strings.upper(x)]),
    lower: strings.lower(x, { encoding: 'utf-8' }),
    upper: strings.upper(x, { encoding: 'utf-8' }),
    asciiLower: strings.lower(x),
    words: strings.regexReplace(x, '[^\\p{L}\\p{N}]+', ' '),
    marked: strings.regexReplace(x, '(?i)(a|ß|σ)(\\s|[[:punct:]])?|\\p{Han}\\p{M}*', '<\\2\\0\\\\\\1>'),
    empty: strings.regexReplace(x, '(?m)b*|^.$', '-'),
    first: strings.regexReplace(x, '\\Q.\\E|\\d{2,}|\\w\\b', '#', { replaceGlobal: false }),
    matches: strings.regexFullMatch(x, '\\PL*.\\S*'),
    stripped: strings.strip(x),
    length: strings.length(x, { unit: 'UTF8_CHAR' }),
    start: strings.substr(x, 0, 3, { unit: 'UTF8_CHAR' }),
    joined: strings.join([x, strings.reduceJoin(x)], { separator: 'é' }),
    split: pieces(raw.stringSplitV2(x, '')),
    splitTwice: pieces(raw.stringSplitV2(x, '', { maxsplit: 2 })),
    splitAtDots: pieces(raw.stringSplitV2(x, '.', { maxsplit: 2 })),
    splitAtAny: pieces(raw.stringSplit(x, ' ,', { skipEmpty: false })),
    ids: tf.lookup.staticVocabularyTable({ vocabulary, numOovBuckets: 1000 }).lookup(x),
    tokens: layers.textVectorization({ vocabulary, outputSequenceLength: 5 })(x),
    counts: layers.textVectorization({ vocabulary, ngrams: 2, outputMode: 'count' })(x),
    characters: layers.textVectorization({ vocabulary, split: 'character', standardize: 'lower' })(x),
  });
  const ops = await assertAgree(t, { dtype: 'string', shape: [] }, outputs, batchOf(text));
  for (const op of ['StringToHashBucketFast', 'StringLower', 'StringSplitV2', 'Lookup', 'StringNGrams'])
    t.true(ops.has(op), op);
});

test('steps on numbers agree with TensorFlow, on NaN, infinities and ties too', async (t) => {
  const outputs = (x) => {
    const safe = tf.where(tf.less(tf.abs(x), 1e15), { x, y: 0 });
    const [whole, first] = [tf.cast(safe, 'int64'), safe.at(':', 0)];
    const cuts = tf.constant([[-1, 0, 0.5, 7]], { dtype: 'float64' });
    const results = {
      text: tf.asString(x),
      short: tf.asString(tf.cast(safe, 'float32'), { precision: 1, width: 8, fill: '0' }),
      parsed: tf.strings.toNumber(tf.asString(whole), { outType: 'int64' }),
      bits: tf.bitcast(safe, 'int64'),
      quotient: tf.math.floordiv(whole, -7),
      rest: tf.math.floormod(whole, -7),
      fraction: tf.math.floormod(safe, 2.5),
      narrow: tf.cast(whole.mul(whole), 'int32'),
      rounded: tf.round(safe),
      below: tf.searchsorted(cuts, tf.reshape(x, [1, -1])).at(0, '::3'),
      upTo: tf.searchsorted(cuts, tf.reshape(x, [1, -1]), { side: 'right' }).at(0, '1::3'),
      reversed: x.at(':', '::-1'),
      sums: tf.cumsum(whole, { axis: 1, exclusive: true, reverse: true }),
      largest: tf.reduceMax(whole, { axis: 1, keepdims: true }),
      padded: tf.pad(whole, [
        [0, 0],
        [1, 2],
      ]),
      tiled: tf.tile(tf.stack([first, tf.abs(first)], { axis: 1 }), [1, 2]),
      gathered: tf.gather(safe, tf.math.floormod(whole, 3), { batchDims: 1, axis: 1 }),
      parts: tf.concat(tf.unstack(tf.expandDims(safe, 2), 3, { axis: 1 }).reverse(), 1),
    };
    // What leads to text is a step, and not left to ONNX.
    return Object.fromEntries(Object.entries(results).map(([key, value]) => [key, tf.asString(value)]));
  };
  const number = fc.oneof(
    // TensorFlow takes a subnormal number for zero.
    fc.double().map((x) => (Math.abs(x) < 1e-30 ? 0 : x)),
    fc.integer().map((n) => n / 128),
    fc.constantFrom(-1, 0, 0.5, 2.5, 7, 0.25),
  );
  await assertAgree(t, { dtype: 'float64', shape: [3] }, outputs, batchOf(fc.tuple(number, number, number)));
});

test('a float32 is written with the fewest digits that give it back', (t) => {
  const agrees = (value) => {
    const spellings = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
    const expected = Number.isInteger(value) ? value : spellings.find((short) => Math.fround(short) === value);
    return numberText(value) === String(expected);
  };
  const floats = fc.oneof(
    fc.float({ noNaN: true }),
    fc.integer().map((whole) => Math.fround(whole / 1e7)),
  );
  t.notThrows(() => fc.assert(fc.property(floats, agrees), { seed: 1, numRuns: 20_000 }));
});
