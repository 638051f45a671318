// Small tasks that each release since 0.2.0 has fitted and exported. The recorded results depend on them, so add new
// ones and leave these as they are.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type * as tensorhelm from 'tensorhelm';

const hub = (name: string) => fileURLToPath(new URL(`../fixtures/hub/${name}`, import.meta.url));
const range = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));
const wave = (index: number, rate: number) => (Math.sin(index * rate) + 1) / 2;

const words = ['late parcel', 'broken lid', 'great price', 'wrong size', 'kind staff', 'slow reply', 'fine'];
const customers = range(60, (index) => ({
  id: index + 1,
  age: index % 11 === 0 ? null : Math.round(20 + 50 * wave(index, 1.7)),
  weight: `${Math.round(50 + 40 * wave(index, 2.3))} kg`,
  joined: new Date(Date.UTC(2021, 0, 1 + ((index * 37) % 900))).toISOString().slice(0, 10),
  plan: ['basic', 'Plus', 'pro'][index % 3],
  tags: ['red|blue', 'blue', 'green|red', 'green'][index % 4],
  note: `${words[index % 7]} and ${words[(index * 3) % 5]} on day ${index}`,
  spent: Math.round(100 * (index % 3) + 80 * wave(index, 2.3)),
}));
const churning = customers.map(({ spent, ...row }) => ({ ...row, churn: spent > 140 ? 'yes' : 'no' }));
const newCustomers = [
  { age: 33, weight: '71 kg', joined: '2022-03-04', plan: 'plus', tags: 'blue|red', note: 'late parcel, kind staff' },
  { age: null, weight: '88 kg', joined: '2023-01-30', plan: 'gold', tags: 'green', note: 'never heard before' },
];

const letters = { early: 'abc', middle: 'lmn', late: 'xyz' };
const messages = range(45, (index) => {
  const [kind, own] = Object.entries(letters)[index % 3] as [string, string];
  return { message: range(4 + (index % 4), (at) => own[(index * 7 + at * at) % 3]).join(' '), kind };
});

function pictures({ Dataset, tensor }: typeof tensorhelm) {
  const pixel = (at: number) => Math.round(100 * wave(at, 0.9)) + (at % 3 === Math.floor(at / 192) % 2 ? 150 : 0);
  const labels = range(24, (index) => (index % 2 ? 'green' : 'red'));
  return Dataset.fromSlices([tensor(Uint8Array.from(range(24 * 192, pixel)), [24, 8, 8, 3]), tensor(labels)]);
}

/** `library` is the release that records, or today's package. `options` are for the first `fit` alone. */
export function tasksOf(library: typeof tensorhelm) {
  const { Dataset, ImageClassifier, TableClassifier, TableRegressor, TextClassifier } = library;
  const texts = { data: Dataset.fromRows(messages, { label: 'kind' }), question: ['a b c a', 'z y x', 'm n b'] };
  return {
    'table-classifier': {
      Task: TableClassifier,
      data: Dataset.fromRows(churning, { label: 'churn' }),
      question: newCustomers,
    },
    'table-regressor': {
      Task: TableRegressor,
      data: Dataset.fromRows(customers, { label: 'spent' }),
      question: newCustomers,
    },
    'text-classifier': { Task: TextClassifier, options: { pretrained: hub('bert') }, ...texts },
    'tuned-text-classifier': { Task: TextClassifier, options: { pretrained: hub('bert'), trainable: true }, ...texts },
    'image-classifier': {
      Task: ImageClassifier,
      options: { pretrained: hub('resnet') },
      data: pictures(library),
      question: [readFileSync(hub('wide.png')), readFileSync(hub('grey.png'))],
    },
  };
}

export const taskFit = { maxEpochs: 2, checkpoints: { maxToKeep: 1 } };

/** Results for rows, as one flat list for each output. */
export const byOutput = (results: Record<string, unknown>[]) =>
  Object.fromEntries(Object.keys(results[0] ?? {}).map((name) => [name, results.flatMap((result) => result[name])]));
