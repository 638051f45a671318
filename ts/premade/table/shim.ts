import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';
import { readDates } from '../columns/dates.js';
import { numbersOf } from '../columns/encode.js';
import type { Categories } from '../columns/encoded.js';
import { type Feature, FeatureSet } from '../columns/feature.js';
import { describe, type InferredColumn } from '../columns/inference.js';
import { encodeChoices, inferChoices } from '../columns/inferred.js';

export interface NumberSurvey {
  sample: ArrayLike<number>;
  filled: number;
  missing: number;
  range: [number, number];
}
export interface Table {
  columns: InferredColumn[];
  numbers?:
    | { values: GraphTensor<'float64'>; columns: unknown[]; learn<T>(topic: string, f: (s: NumberSurvey) => T): T[] }
    | undefined;
  categories?: { ids: GraphTensor<'int64'>; columns: { size: number; cycle?: string }[] } | undefined;
  bags: { size: number; ids: GraphTensor<'int64'> }[];
}
export const startReading = (): void => {};
export function readTable(features: Feature[]): Table {
  const choices = inferChoices(features);
  const set = new FeatureSet({}, '');
  for (const f of features) set.all.set(f.key, f);
  const nums: { v: GraphTensor<'float64'>; learn<T>(t: string, f: (s: NumberSurvey) => T): T }[] = [];
  const cats: { ids: GraphTensor<'int64'>; size: number; cycle?: string }[] = [];
  const bags: Table['bags'] = [];
  for (const c of choices) {
    const f = set.get(c.key);
    if (c.kind === 'number' || c.kind === 'date') {
      const d = c.kind === 'date' ? readDates(f.rows() as never, c.order) : undefined;
      if (d) cats.push({ ids: d.cycles.month, size: 12, cycle: 'm' }, { ids: d.cycles.weekday, size: 7, cycle: 'w' });
      if (d && c.kind === 'date' && c.hasHours) cats.push({ ids: d.cycles.hour, size: 24, cycle: 'h' });
      nums.push({
        v: d?.days ?? numbersOf(f),
        learn: (t, g) =>
          f.learn(t, (s) => {
            const sample = Float64Array.from(
              [...s.tally.counts].flatMap(([v, n]) =>
                Array(n).fill(d ? Math.floor(Date.parse(v as string) / 864e5) : Number(v)),
              ),
            ).sort();
            return g({
              sample,
              filled: s.filled,
              missing: s.missing,
              range: [sample[0] as number, sample.at(-1) as number],
            });
          }),
      });
    } else if (c.kind !== 'ignored') (c.kind === 'text' ? bags : cats).push(encodeChoices([c], set)[0] as Categories);
  }
  return {
    columns: choices.map((c) => describe(c, false)),
    numbers: nums.length
      ? {
          values: tf.concat(
            nums.map((n) => n.v),
            1,
          ),
          columns: nums,
          learn: (t, f) => nums.map((n) => n.learn(t, f)),
        }
      : undefined,
    categories: cats.length
      ? {
          ids: tf.concat(
            cats.map((c) => c.ids),
            1,
          ),
          columns: cats,
        }
      : undefined,
    bags,
  };
}
