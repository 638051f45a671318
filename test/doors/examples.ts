// Seeded examples. Each has the `rows` that `predict` takes, their `labels`, a `dataset` of both, and a `file`.
// Texts and images also come bare, as `items`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Dataset } from 'tensorhelm';
import { toImageFile } from '../../dist/calls/pixels.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { randomNumbers } from '../helpers/values.js';

/** `make` gives an example's features and label, from numbers between -1 and 1. */
const table = (make) => (count, seed) => {
  const draws = randomNumbers(count * 8, seed);
  const examples = Array.from({ length: count }, (_, at) => make([...draws.subarray(at * 8, at * 8 + 8)], at));
  const labelled = examples.map(([row, label]) => ({ ...row, label }));
  const file = join(temporaryDirectory(), 'table.csv');
  const lines = [Object.keys(labelled[0]), ...labelled.map(Object.values)].map((cells) => cells.join());
  writeFileSync(file, lines.join('\n'));
  const dataset = Dataset.fromCsv(file, { label: 'label' });
  return { rows: examples.map(([row]) => row), labels: examples.map(([, label]) => label), dataset, file };
};

const pick = (choices, draw) => choices[Math.floor(((draw + 1) / 2) * choices.length)];

export const numbers = table(([age, score, noise]) => [{ age, score }, 2 * age - score + noise / 4]);

/** A number with gaps, an amount, a category in several spellings, a date and a time. */
const customers = (toLabel) =>
  table(([age, weight, plan, day, noise, hour], at) => [
    {
      age: at % 9 === 4 ? null : Math.round(45 + 25 * age),
      weight: `${Math.round(75 + 20 * weight)} kg`,
      plan: pick(['basic', 'Basic', 'plus', 'PLUS'], plan),
      joined: new Date(Date.UTC(2022, 0, Math.round(400 * day))).toISOString().slice(0, 10),
      called: `${Math.round(15 + 5 * hour)}:${10 + (at % 50)}`,
    },
    toLabel(age + weight + Math.sign(plan) / 2 + noise),
  ]);

/** "NA" is too rare for a table to take it as a word by itself. */
export const regions = table(([age, region], at) => [
  { age, region: at === 4 ? 'NA' : pick(['north', 'south'], region), unused: 'a|b' },
  age + region,
]);

export const spending = customers((value) => Math.round(1000 + 300 * value) / 10);
export const churn = customers((value) => (value > 0.3 ? 'yes' : 'no'));
export const grades = customers((value) => (value > 0.5 ? 30 : value > -0.5 ? 20 : 5));

/** The rarer class sorts first, and the rows have weights. */
export const payments = table(([amount, hour, noise], at) => [
  { amount, hour, copies: 1 + (at % 3) },
  amount + noise > 0.3 ? 'fraud' : 'ok',
]);
export const weightedNumbers = table(([age, score, noise], at) => [
  { age, score, copies: at % 3 },
  age + noise * score,
]);

/** Each class has letters of its own, which even a random encoder tells apart. */
function message(draws, at) {
  const [label, letters] = Object.entries({ early: 'abcl', middle: 'lmnx', late: 'xyza' })[at % 3];
  const words = draws.slice(at % 4).map((draw) => pick(letters, draw));
  return [{ message: words.join(' ') }, label];
}

/** Two texts, one with gaps, beside a number that matters too. */
export const tickets = table((draws, at) => {
  const [{ message: subject }, label] = message(draws, at);
  const [{ message: note }] = message(draws.toReversed(), at >> 1);
  return [{ subject: at % 9 === 4 ? null : subject, note, age: draws[0] }, draws[0] > 0.6 ? 'late' : label];
});

export function messages(count, seed) {
  const examples = table(message)(count, seed);
  return { ...examples, items: examples.rows.map(({ message }) => message) };
}

export const spam = table((draws, at) => {
  const [row, label] = message(draws, at);
  return [row, label === 'early' ? 'junk' : 'mail'];
});

/** Each has from none to three tags, which the file has as `a|b`. Some begin with more than a window of filler. */
export function taggedMessages(count, seed) {
  const letters = { early: 'abc', late: 'xyz', middle: 'lmn' };
  const { rows, labels, file } = table((draws, at) => {
    const tags = Object.keys(letters).filter((_, id) => draws[id] > 0);
    const words = tags.flatMap((tag) => draws.slice(4).map((draw) => pick(letters[tag], draw)));
    return [{ message: `${'q '.repeat(at % 7 === 0 ? 310 : 1)}${words.join(' ')}`.trim() }, tags.join('|')];
  })(count, seed);
  const lists = labels.map((label) => label.split('|').filter(Boolean));
  const labelled = rows.map((row, at) => ({ ...row, label: lists[at] }));
  const dataset = Dataset.fromRows(labelled, { label: 'label' });
  return { rows, items: rows.map(({ message }) => message), labels: lists, dataset, file };
}

/** Noise of several sizes, with more red or more green. They are in the order of their files. */
export function photos(count, seed) {
  const file = temporaryDirectory();
  const labels = Array.from({ length: count }, (_, at) => (at < count / 2 ? 'green' : 'red'));
  const rows = labels.map((label, at) => {
    const [width, height] = [8 + (at % 3), 8];
    const tint = (place) => (place % 3 === Number(label === 'green') ? 40 : 0);
    const noise = randomNumbers(width * height * 3, seed * count + at);
    const data = Uint8Array.from(noise, (draw, place) => 100 + 100 * draw + tint(place));
    const image = toImageFile({ data, width, height }, label);
    mkdirSync(join(file, label), { recursive: true });
    writeFileSync(join(file, label, `${100 + at}.bmp`), image);
    return { image };
  });
  return { rows, items: rows.map(({ image }) => image), labels, dataset: Dataset.fromImageFolder(file), file };
}
