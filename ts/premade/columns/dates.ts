// Dates as text. The model takes them apart itself, so that an export is given raw values too.
import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';
import { Moments, type Scaling } from '../survey/moments.js';
import type { Tally } from '../survey/tally.js';
import { choose } from './encoded.js';

export type DateOrder = 'year-month-day' | 'day-month-year' | 'month-day-year';

export interface DateFormat {
  readonly order: DateOrder;
  readonly hasHours: boolean;
  /** Of the days since 1970. */
  readonly scaling: Scaling;
}

const fields = { year: '(\\d{4})', month: '(0?[1-9]|1[0-2])', day: '(0?[1-9]|[12]\\d|3[01])' };
type Field = keyof typeof fields;
const millisecondsInDay = 86_400_000;
// A few slips don't make a column of dates something else.
const leastShare = 0.95;

const fieldsOf = (order: DateOrder): Field[] => order.split('-') as Field[];

/** JavaScript and TensorFlow read this alike. The fourth group is the hour, and the fifth is an A or P after it. */
const patternOf = (order: DateOrder): string =>
  `^${fieldsOf(order)
    .map((field) => fields[field])
    .join('[-/.]')}(?:[T ]([01]?\\d|2[0-3]):[\\d:.]+ ?([AaPp]?).*)?$`;

/** The one format that the values are in. 01/02/2024 alone has none. */
export function findDateFormat({ counts }: Tally): DateFormat | undefined {
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const readings = (['year-month-day', 'day-month-year', 'month-day-year'] as const).map((order) => {
    const pattern = new RegExp(patternOf(order));
    const [year, month, day] = (['year', 'month', 'day'] as const).map((field) => fieldsOf(order).indexOf(field) + 1);
    const [days, hours] = [new Moments(), new Set<string | undefined>()];
    for (const [text, count] of counts) {
      const match = pattern.exec(text as string);
      if (!match) continue;
      const part = (group = 0): number => Number(match[group]);
      days.add(Date.UTC(part(year), part(month) - 1, part(day)) / millisecondsInDay, count);
      hours.add(match[4]);
    }
    return { count: days.count, format: { order, hasHours: hours.size > 1, scaling: days.scaling } };
  });
  const [best, next] = readings.sort((a, b) => b.count - a.count);
  return best && best.count >= leastShare * total && best.count !== next?.count ? best.format : undefined;
}

export interface DateParts {
  /** Since 1970, or NaN. */
  readonly days: GraphTensor<'float64'>;
  /** Each counts from 0, and is -1 where the text is no date. */
  readonly cycles: Readonly<Record<'month' | 'weekday' | 'hour', GraphTensor<'int64'>>>;
}

export function readDates(text: GraphTensor<'string'>, order: DateOrder): DateParts {
  const pattern = patternOf(order);
  const isDate = tf.strings.regexFullMatch(text, pattern);
  const group = (index: number): GraphTensor<'string'> =>
    choose(isDate, tf.strings.regexReplace(text, pattern, `\\${index}`), '');
  const number = (index: number): GraphTensor<'int64'> =>
    tf.strings.toNumber(tf.add('0', group(index)), { outType: 'int64' });
  const field = (name: Field): GraphTensor<'int64'> => number(fieldsOf(order).indexOf(name) + 1);
  const { floordiv, floormod } = tf.math;
  const month = field('month');
  // With years that start in March, the leap day comes last and the months' lengths follow a line.
  const year = field('year').sub(tf.cast(tf.lessEqual(month, 2), 'int64'));
  const leapDays = floordiv(year, 4).sub(floordiv(year, 100)).add(floordiv(year, 400));
  const dayOfYear = floordiv(floormod(month.add(9), 12).mul(153).add(2), 5).add(field('day'));
  const days = year.mul(365).add(leapDays).add(dayOfYear).sub(719_469);
  const half = tf.strings.lower(group(5));
  const written = number(4);
  const hour = choose(
    tf.equal(half, ''),
    written,
    floormod(written, 12).add(tf.cast(tf.equal(half, 'p'), 'int64').mul(12)),
  );
  const ifDate = (ids: GraphTensor<'int64'>): GraphTensor<'int64'> => choose(isDate, ids, -1);
  return {
    days: choose(isDate, tf.cast(days, 'float64'), Number.NaN),
    cycles: { month: ifDate(month.sub(1)), weekday: ifDate(floormod(days.add(3), 7)), hour: ifDate(hour) },
  };
}
