import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { tf } from 'tensorhelm';
import { refuses, valuesOf } from '../helpers/graphs.js';
import { temporaryDirectory } from '../helpers/processes.js';

test('a hash table maps strings or integers of any shape, dense or sparse', async (t) => {
  const prices = tf.lookup.staticHashTable({ keys: ['tea', 'café', ''], values: [1.5, 2, 3], defaultValue: -1 });
  const names = tf.lookup.staticHashTable({ keys: [2 ** 40, -3, 7], values: ['a', 'b', 'c'], defaultValue: '?' });
  const values = await valuesOf(() => ({
    prices: prices.lookup([
      ['café', 'milk'],
      ['', 'tea'],
    ]),
    one: names.lookup(2 ** 40),
    names: names.lookup(Int32Array.of(-4, -3, 7, 8)),
    sparse: prices.lookup(tf.sparse.fromDense(tf.constant(['', 'tea']))).values,
    looped: tf.mapFn((key) => prices.lookup(key), ['tea']),
  }));
  t.deepEqual(values, {
    prices: [
      [2, -1],
      [3, 1.5],
    ],
    one: 'a',
    names: ['?', 'b', 'c', '?'],
    sparse: [1.5],
    looped: [1.5],
  });
  await refuses(t, 'DTYPE_MISMATCH', /strings, but lookup got float32/, () => prices.lookup(tf.ones([])));
});

test('a vocabulary comes from a file, and other words are hashed as TensorFlow hashes them', async (t) => {
  const file = join(temporaryDirectory(), 'words.txt');
  writeFileSync(file, '\uFEFFemerson\r\nlake\npalmer\n');
  const vocabulary = tf.lookup.readVocabulary(file);
  const table = tf.lookup.staticVocabularyTable({ vocabulary, numOovBuckets: 5 });
  const { ids, hashed, missing } = await valuesOf(() => ({
    ids: table.lookup(['palmer', 'emerson', 'king']),
    hashed: tf.strings.toHashBucketFast('king', 5),
    missing: tf.lookup.staticVocabularyTable({ vocabulary }).lookup('king'),
  }));
  t.deepEqual([ids, missing, table.size], [[2, 0, 3 + hashed], -1, 8]);
  t.throws(() => tf.lookup.readVocabulary(`${file}x`), { code: 'NOT_FOUND' });
});

test('a table with a repeated key, no key or too few values is refused', (t) => {
  t.throws(() => tf.lookup.staticVocabularyTable({ vocabulary: ['a', 'b', 'a'] }), { message: /'a' twice/ });
  t.throws(() => tf.lookup.staticVocabularyTable({ vocabulary: [] }), { message: /not empty/ });
  t.throws(() => tf.lookup.staticHashTable({ keys: [1, 2], values: [1], defaultValue: 0 }), { message: /2 keys/ });
});

test("Keras's lookup layers number their words as Keras does", async (t) => {
  const vocabulary = ['a', 'b'];
  const values = await valuesOf(() => ({
    ids: tf.layers.stringLookup({ vocabulary, maskToken: '' })(['b', 'z', '', 'a']),
    words: tf.layers.stringLookup({ vocabulary, invert: true })(Int32Array.of(2, 0)),
    numbers: tf.layers.integerLookup({ vocabulary: [30, 10] })([10, 20]),
    text: tf.layers.textVectorization({ vocabulary, outputSequenceLength: 4 })(['B, a z!']),
    weighted: tf.layers.textVectorization({ vocabulary, outputMode: 'tf_idf', idfWeights: [0.5, 2] })(['b b a']),
  }));
  t.deepEqual(values, {
    ids: [3, 1, 0, 2],
    words: ['b', '[UNK]'],
    numbers: [2, 0],
    text: [[3, 2, 1, 0]],
    weighted: [[0, 0.5, 4]],
  });
});
