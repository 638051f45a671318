import { loadModel, type SparseTensor, sparseTensor, type Tensor, tensor } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';

type Shop = {
  serving_default: { inputs: { x: 'float32'; scale?: 'float32' }; outputs: { y: 'float32' } };
  pair: { inputs: { ids: 'int64'; words: 'sparse string' }; outputs: { hits: 'sparse int32'; 'name:0': 'string' } };
  reset: { inputs: Record<never, never>; outputs: { count: 'int64' } };
  parse: {
    inputs: { examples: 'string' };
    features: { fare: 'float32'; hour?: 'int64'; kind?: 'string' };
    outputs: { score: 'float32' };
  };
};

const shop = await loadModel<Shop>('shop');

(await shop.predict({ x: [[1]] })).y satisfies Tensor<'float32'>;
await shop.predict([[1]]);
await shop.predict(tensor([1]));
await shop.predict({ x: new Float32Array(1), scale: 2 });
(await shop.predict({}, { signature: 'reset' })).count satisfies Tensor<'int64'>;
const words = sparseTensor({ indices: [[0]], values: ['a'], denseShape: [1] });
const pair = await shop.predict({ ids: [1, 2n], words }, { signature: 'pair' });
pair.hits satisfies SparseTensor<'int32'>;
pair['name:0'].item() satisfies string;
await shop.predictExamples([{ fare: 12 }, { fare: [1.5], hour: null, kind: 'Cash' }], { signature: 'parse' });
shop.signatures.pair.stateful satisfies boolean;

// @ts-expect-error: no such signature
await shop.predict({ x: [[1]] }, { signature: 'serving' });
// @ts-expect-error: no such input
await shop.predict({ z: [[1]] });
// @ts-expect-error: an input too many
await shop.predict({ x: [[1]], z: 1 });
// @ts-expect-error: an input is missing
await shop.predict({ ids: [1] }, { signature: 'pair' });
// @ts-expect-error: the inputs of another signature
await shop.predict({ ids: [1], words });
// @ts-expect-error: a bare value for two inputs
await shop.predict([1], { signature: 'pair' });
// @ts-expect-error: an input where there is none
await shop.predict({ x: 1 }, { signature: 'reset' });
// @ts-expect-error: a tensor of the wrong dtype
await shop.predict({ x: tensor([1], [1], 'int32') });
// @ts-expect-error: a typed array of the wrong dtype
await shop.predict(new Int32Array(1));
// @ts-expect-error: strings for floats
await shop.predict({ x: ['1'] });
// @ts-expect-error: dense for sparse
await shop.predict({ ids: [1], words: ['a'] }, { signature: 'pair' });
// @ts-expect-error: no such output
(await shop.predict([[1]])).z;
// @ts-expect-error: the output has another dtype
(await shop.predict([[1]])).y satisfies Tensor<'int32'>;
// @ts-expect-error: this signature parses no records
await shop.predictExamples([{ fare: 12 }]);
// @ts-expect-error: a required feature is missing
await shop.predictExamples([{ hour: 1 }], { signature: 'parse' });
// @ts-expect-error: a feature of the wrong type
await shop.predictExamples([{ fare: 'cheap' }], { signature: 'parse' });

const single = await loadModel<{ score: Shop['serving_default'] }>('single');
(await single.predict([1])).y satisfies Tensor<'float32'>;

const undecided = await loadModel<Pick<Shop, 'pair' | 'reset'>>('undecided');
// @ts-expect-error: there is no default signature
await undecided.predict({});

const untyped = await loadModel('anything', { inputs: ['X:0'], batching: { maxBatchSize: 8 } });
(await untyped.predict({ 'X:0': [1], words }, { signature: 'any' })) satisfies Record<string, Tensor>;
await untyped.predict(tensor([1n]));
await untyped.predictExamples([{ fare: 12 }]);
// @ts-expect-error: no such option
await loadModel('anything', { tag: 'serve' });

(await untyped.predict({ text: ['Berlin'] })).entities?.[0]?.[0]?.label satisfies string | undefined;
(await untyped.predict([{ question: 'Where?', context: 'Berlin' }]))[0]?.answers?.start satisfies number | undefined;
(await untyped.predict([{ text: 'Berlin' }]))[0]?.entities?.map(({ label }) => label) satisfies string[] | undefined;
(await untyped.predict({ text: 'Where?', textPair: ['Berlin'] })).scores.data satisfies Float32Array;
(await untyped.predict<{ scores: number }>([{ text: 'a', textPair: 'b' }]))[0]?.scores satisfies number | undefined;
// @ts-expect-error: another model's scores may have any dtype
(await untyped.predict({ x: [1] })).scores?.data satisfies Float32Array | undefined;
for (const batch of [{ text: ['a'] }, { question: 'a', context: 'b' }])
  (await untyped.predict(batch)) satisfies { logits?: Tensor };
(await untyped.predict(JSON.parse('{}'))) satisfies { y?: Tensor };
(await untyped.predict([{ x: 1 }])) satisfies { y?: unknown }[];

const shipped = await openModel('anything');
(await shipped.predict({ text: 'Where?', textPair: ['Berlin'] })).scores.data satisfies Float32Array;
(await shipped.predict([{ question: 'Where?', context: 'Berlin' }]))[0]?.answers?.text satisfies string | undefined;
(await shipped.predict([{ x: 1 }])) satisfies { y?: unknown }[];

type Reader = { inputs: { question: 'string'; context: 'string' }; outputs: { answers: 'answers' } };
const reader = await loadModel<{ serving_default: Reader }>('reader');
const found = await reader.predict({ question: 'Where?', context: ['Berlin'] });
found.answers[0]?.text satisfies string | undefined;
// @ts-expect-error: it finds no entities
found.entities;
