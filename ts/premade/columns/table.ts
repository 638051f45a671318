// All the features of a table as a matrix of numbers, a matrix of ids, and bags of tokens.

import type { GraphTensor } from '../../graph/nodes.js';
import type { Range } from '../../table/schema.js';
import { type ColumnSurvey, daysIn, hoursIn } from '../../table/survey/column.js';
import type { Scaling } from '../../table/survey/moments.js';
import type { NumberSurvey } from '../../table/survey/numbers.js';
import * as tf from '../../tf/index.js';
import { type Choice, categoryIds, inferChoices, listIds } from './chosen.js';
import { datesOf, timesOf } from './dates.js';
import { describe, type InferredColumn } from './description.js';
import { numbersOf, stackNumbers } from './encode.js';
import type { Feature } from './feature.js';
import { learnFromSurvey } from './reading.js';
import { tagIds, wordIds } from './tokens.js';

export type { NumberSurvey };

type Ids = GraphTensor<'int64'>;
type Cycle = 'month' | 'day' | 'date' | 'weekday' | 'hour';

/** A feature may give several columns. `name` is the column's own, and `key` the feature's. */
interface Named {
  readonly name: string;
  readonly key: string;
}

export interface TableNumbers {
  /** `[batch, columns]`, unscaled, with NaN for a missing value. A date is in days since 1970, and a time in hours. */
  readonly values: GraphTensor<'float64'>;
  readonly columns: readonly (Named & { readonly scaling: Scaling; readonly range: Range; readonly missing: number })[];
  /** What `compute` makes of each column's training values. It is stored with the model under `topic`. */
  learn<T>(topic: string, compute: (column: NumberSurvey) => T): T[];
}

export interface TableCategories {
  /** `[batch, columns]`, each from 0 up to its column's size, or -1 for an unknown value. */
  readonly ids: Ids;
  readonly columns: readonly (Named & { readonly size: number; readonly cycle?: Cycle })[];
}

export interface Bag extends Named {
  readonly kind: 'text' | 'tags' | 'list';
  readonly size: number;
  /** `[batch, any]`, with -1 for padding and for unknown tokens. */
  readonly ids: Ids;
}

export interface Table {
  readonly columns: readonly InferredColumn[];
  readonly numbers: TableNumbers | undefined;
  readonly categories: TableCategories | undefined;
  readonly bags: readonly Bag[];
}

type NumberSource = Named & { readonly index: number; readonly survey: (leaf: ColumnSurvey) => NumberSurvey };

function tableNumbers(values: readonly GraphTensor<'float64'>[], sources: readonly NumberSource[]): TableNumbers {
  const learn = <T>(topic: string, compute: (column: NumberSurvey) => T): T[] =>
    learnFromSurvey(`numbers.${topic}`, (surveys) =>
      sources.map(({ index, survey }) => compute(survey(surveys[index] as ColumnSurvey))),
    );
  const summaries = learn('summaries', ({ scaling, range, missing }) => ({ scaling, range, missing }));
  const columns = summaries.map((summary, at) => {
    const { name, key } = sources[at] as NumberSource;
    return { name, key, ...summary };
  });
  return { values: tf.concat(values, 1), columns, learn };
}

const cycleSizes: Readonly<Record<Cycle, number>> = { month: 12, day: 31, date: 12 * 31, weekday: 7, hour: 24 };

const partNames = {
  '': 'time',
  _month: 'month',
  _day: 'day of the month',
  _date: 'day of the year',
  _weekday: 'weekday',
  _hour: 'hour',
};

/** Names the parts of a date that are left out. */
function describeParts(choice: Choice, leftOut: readonly string[]): InferredColumn {
  const column = describe(choice.feature, false);
  if (choice.kind !== 'date') return column;
  const parts = Object.entries(partNames).filter(([suffix]) => choice.hasHours || suffix !== '_hour');
  const named = (isLeftOut: boolean): string =>
    parts.flatMap(([suffix, name]) => (leftOut.includes(column.key + suffix) === isLeftOut ? name : [])).join(', ');
  if (!named(true)) return column;
  const format = column.description.slice(0, column.description.indexOf('as '));
  return {
    ...column,
    description: `${format}as ${named(false) || 'nothing'}; left out, as of no use on later rows: ${named(true)}`,
  };
}

/** The model function must have called `startReading`. `leftOut` names parts of dates. */
export function readTable(list: readonly Feature[], leftOut: readonly string[] = []): Table {
  const choices = inferChoices(list);
  const sourceOf = ({ key, index = 0 }: Feature, name: string, survey: NumberSource['survey']) => ({
    key,
    index,
    name,
    survey,
  });

  const plain = choices.filter((choice) => choice.kind === 'number');
  const values = plain.length > 0 ? [stackNumbers(plain.map(({ feature }) => feature))] : [];
  const sources = plain.map(({ feature }) => sourceOf(feature, feature.key, (leaf) => leaf.numbers));
  const grouped = categoryIds(choices);
  const ids = grouped.columns.length > 0 ? [grouped.matrix()] : [];
  const columns: TableCategories['columns'][number][] = grouped.columns.map(({ feature: { key }, vocabulary }) => ({
    name: key,
    key,
    size: vocabulary.length,
  }));
  const bags: Bag[] = [];

  const done = new Set<unknown>([...plain, ...grouped.columns]);
  for (const choice of choices.filter((each) => !done.has(each))) {
    const { feature } = choice;
    const { key } = feature;
    const addNumber = (name: string, column: GraphTensor<'float64'>, survey: NumberSource['survey']): void => {
      if (choice.kind === 'date' && leftOut.includes(name.replace(`${key}_time`, `${key}_hour`))) return;
      values.push(column);
      sources.push(sourceOf(feature, name, survey));
    };
    const addCycle = (cycle: Cycle, column: Ids): void => {
      if (leftOut.includes(`${key}_${cycle}`)) return;
      ids.push(column);
      columns.push({ name: `${key}_${cycle}`, key, size: cycleSizes[cycle], cycle });
    };
    if (choice.kind === 'array') {
      values.push(numbersOf(feature));
      for (let at = 0; at < (feature.width ?? 0); at++)
        sources.push(sourceOf(feature, `${key}_${at}`, (leaf) => leaf.numbersAt(at)));
    } else if (choice.kind === 'date') {
      const { days, hours, ...cycles } = datesOf(feature);
      addNumber(key, days, daysIn);
      addCycle('month', cycles.month);
      addCycle('day', cycles.day);
      // Holidays fall on the same date each year.
      addCycle('date', tf.maximum(cycles.month.mul(31).add(cycles.day), -1));
      addCycle('weekday', cycles.weekday);
      if (!choice.hasHours) continue;
      addNumber(`${key}_time`, hours, (leaf) => hoursIn(leaf, 'date'));
      addCycle('hour', cycles.hour);
    } else if (choice.kind === 'time') {
      const { hours, hour } = timesOf(feature);
      addNumber(key, hours, (leaf) => hoursIn(leaf, 'time'));
      addCycle('hour', hour);
    } else if (choice.kind === 'text' || choice.kind === 'tags') {
      const tokens = choice.kind === 'text' ? wordIds(choice) : tagIds(choice);
      bags.push({ name: key, key, kind: choice.kind, size: choice.vocabulary.length, ids: tokens });
    } else if (choice.kind === 'category' || choice.kind === 'hashed') {
      const listed = listIds(choice);
      if (feature.width !== 1) bags.push({ name: key, key, kind: 'list', ...listed });
      else {
        ids.push(listed.ids);
        columns.push({ name: key, key, size: listed.size });
      }
    }
  }
  return {
    columns: choices.map((choice) => describeParts(choice, leftOut)),
    numbers: sources.length > 0 ? tableNumbers(values, sources) : undefined,
    categories: columns.length > 0 ? { ids: tf.concat(ids, 1), columns } : undefined,
    bags,
  };
}
