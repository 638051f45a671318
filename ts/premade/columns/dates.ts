// Dates and times as text. Node gives those of tables and rows as 2024-01-31T16:30. For other data and a SavedModel,
// the graph also reads the forms that the training data had.
import { usualMarkers } from '../../common/missing.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { type DateFormat, dateForms, fieldsIn, months, timePattern } from '../../table/dates.js';
import * as tf from '../../tf/index.js';
import { checked } from './checked.js';
import { choose } from './encoded.js';
import { foldInGraph } from './spellings.js';

type Text = GraphTensor<'string'>;
type Numbers = GraphTensor<'float64'>;

/** Makes an error, which names the column, of text that can't be read and is not missing. */
export interface Strictness {
  readonly key: string;
  readonly missing: readonly string[] | undefined;
}

const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** `result`, if each text is read or missing. */
export function checkedText<T extends GraphTensor>(
  result: T,
  { text, isRead }: { text: Text; isRead: GraphTensor<'bool'> },
  strictness: Strictness | undefined,
  expected: string,
): T {
  if (!strictness) return result;
  const { anywhere, amongNumbers } = usualMarkers;
  const markers = [...anywhere, ...amongNumbers, ...(strictness.missing ?? [])].map((marker) =>
    literal(marker.trim().toLowerCase()),
  );
  const isMissing = tf.strings.regexFullMatch(foldInGraph(text), [...new Set(markers), '0000-00-00.*'].join('|'));
  const column = JSON.stringify(strictness.key).replaceAll('{}', '{ }');
  const problem = `Column ${column}: "{}" is not ${expected}. If it means "no value", leave it empty.`;
  return checked(result, tf.logicalOr(isRead, isMissing), text, ['INVALID_CELL', problem]);
}

/** The same pattern, with a word that tells an export what to verify itself on: see py/tensorhelm/shipping/examples.py. */
export const marked = (kind: 'date' | 'numeral', pattern: string): string => `(?:written_${kind}){0}${pattern}`;

const simplified = (text: Text): Text =>
  tf.strings.strip(tf.strings.regexReplace(tf.strings.lower(text), marked('date', '[\\s\\p{Z}]+'), ' '));

/** Rewrites the groups of `timePattern`, which start at `first`, as six fields. A 0 makes a number of an empty one. */
const timeFields = (first: number): string => {
  const [hour, minute, second, half, sign, zoneHours, zoneMinutes] = Array.from(
    { length: 7 },
    (_, at) => `\\${first + at}`,
  );
  return `0${hour}|0${minute}|0${second}|${half}|${sign}0${zoneHours}|${sign}0${zoneMinutes}`;
};

function fieldsOf(text: Text, isRead: GraphTensor<'bool'>, blank: string): Text[] {
  const count = blank.split('|').length;
  const { values } = tf.raw.stringSplitV2(choose(isRead, text, blank), '|');
  return tf.unstack(tf.reshape(values, [-1, count]), count, { axis: 1 });
}

const toNumber = (text: Text | undefined): Numbers => tf.strings.toNumber(text as Text, { outType: 'float64' });
const asNumber = (flag: GraphTensor<'bool'>): Numbers => tf.cast(flag, 'float64');

/** From the fields of `timeFields`. */
function minutesIn([hour, minute, , half]: readonly Text[]): Numbers {
  const written = toNumber(hour);
  const afternoon = asNumber(tf.equal(half as Text, 'p')).mul(12);
  const hours = choose(tf.equal(half as Text, ''), written, tf.math.floormod(written, 12).add(afternoon));
  return hours.mul(60).add(toNumber(minute));
}

export interface DateParts {
  /** Whole days since 1970, and hours since midnight. Both are NaN where there is no date. All are `[batch, 1]`. */
  readonly days: Numbers;
  readonly hours: Numbers;
  /** Each counts from 0, and is -1 where there is no date. */
  readonly cycles: Readonly<Record<'month' | 'day' | 'weekday' | 'hour', GraphTensor<'int64'>>>;
}

function partsOf(isRead: GraphTensor<'bool'>) {
  const column = <D extends 'float64' | 'int64'>(values: GraphTensor<D>, otherwise: number): GraphTensor<D> =>
    tf.expandDims(choose(isRead, values, otherwise), 1);
  return {
    number: (values: Numbers): Numbers => column(values, Number.NaN),
    cycle: (values: Numbers, size: number) => column(tf.cast(tf.math.floormod(tf.floor(values), size), 'int64'), -1),
  };
}

function daysOf(year: Numbers, month: Numbers, day: Numbers): Numbers {
  const { floordiv, floormod } = tf.math;
  // With years that start in March, the leap day comes last and the months' lengths follow a line.
  const years = year.sub(asNumber(tf.lessEqual(month, 2)));
  const leapDays = floordiv(years, 4).sub(floordiv(years, 100)).add(floordiv(years, 400));
  const dayOfYear = floordiv(floormod(month.add(9), 12).mul(153).add(2), 5).add(day);
  return years.mul(365).add(leapDays).add(dayOfYear).sub(719_469);
}

/** The month, and the day within it, both from 0: the reverse of `daysOf`. */
function placeInYear(days: Numbers): { month: Numbers; day: Numbers } {
  const { floordiv, floormod } = tf.math;
  const inCentury = floordiv(floormod(days.add(719_468).mul(4).add(3), 146_097), 4);
  const dayOfYear = floordiv(floormod(inCentury.mul(4).add(3), 1461), 4);
  const fifths = dayOfYear.mul(5).add(2);
  return { month: floordiv(fifths, 153).add(2), day: floordiv(floormod(fifths, 153), 5) };
}

/** `given` is `[batch]`. */
export function readDates(given: Text, format: DateFormat, strictness: Strictness | undefined): DateParts {
  let text = simplified(given);
  for (const form of new Set(['iso', ...format.forms] as const)) {
    const { pattern, fields = fieldsIn(format.order ?? 'month-day-year') } = dateForms[form];
    const group = (letter: string, otherwise = ''): string =>
      fields.includes(letter) ? `\\${fields.indexOf(letter) + 1}` : otherwise;
    text = tf.strings.regexReplace(text, pattern, `${group('y')}|${group('m')}|${group('d', '1')}|${group('t')}`);
  }
  const whole = `^(\\d+\\|[^|]+\\|(?:0?[1-9]|[12]\\d|3[01]))\\|(?:${timePattern})?$`;
  const hasFields = tf.strings.regexFullMatch(text, whole);
  const fields = tf.strings.regexReplace(text, whole, `\\1|${timeFields(2)}`);
  const [yearText, monthText, dayText, ...time] = fieldsOf(fields, hasFields, '0||0|0|0|0||0|0');
  const names = tf.lookup.staticHashTable({
    keys: [...months.keys()],
    values: [...months.values()],
    defaultValue: 0,
    dtype: 'float64',
  });
  const month = names.lookup(monthText as Text);
  const isRead = tf.greater(month, 0);

  const [written, { firstYear }] = [toNumber(yearText), format];
  const isShort = tf.less(tf.strings.length(yearText as Text), 4);
  const year = choose(isShort, tf.math.floormod(written.sub(firstYear), 100).add(firstYear), written);
  let minutes = minutesIn(time);
  if (format.hasZones && format.hasHours) minutes = minutes.sub(toNumber(time[4]).mul(60)).sub(toNumber(time[5]));
  const day = daysOf(year, month, toNumber(dayText)).add(tf.math.floordiv(minutes, 1440));
  const days = checkedText(
    day,
    { text: given, isRead },
    strictness,
    'a date as in the training data, or as in 2024-01-31',
  );
  const hours = tf.math.floormod(minutes, 1440).div(60);
  const [{ number, cycle }, place] = [partsOf(isRead), placeInYear(days)];
  return {
    days: number(days),
    hours: number(hours),
    cycles: {
      month: cycle(place.month, 12),
      day: cycle(place.day, 31),
      weekday: cycle(days.add(3), 7),
      hour: cycle(hours, 24),
    },
  };
}

/** Times alone, from `[batch]`. The hours of a duration may pass 24. */
export function readTimes(
  given: Text,
  strictness: Strictness | undefined,
): { hours: Numbers; hour: GraphTensor<'int64'> } {
  const text = simplified(given);
  const whole = `^(?:\\d{4}-\\d\\d-\\d\\d[t ])?${timePattern}$`;
  const isRead = tf.logicalAnd(tf.strings.regexFullMatch(text, whole), tf.strings.regexFullMatch(text, '.*[:m].*'));
  const time = fieldsOf(tf.strings.regexReplace(text, whole, timeFields(1)), isRead, '0|0|0||0|0');
  const seconds = minutesIn(time).mul(60).add(toNumber(time[2]));
  const hours = checkedText(seconds.div(3600), { text: given, isRead }, strictness, 'a time as in 16:30');
  const { number, cycle } = partsOf(isRead);
  return { hours: number(hours), hour: cycle(hours, 24) };
}
