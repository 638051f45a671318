// The parts of dates and times, which arrive in seconds.
import type { GraphTensor } from '../../graph/nodes.js';
import { secondsInDay } from '../../table/dates.js';
import * as tf from '../../tf/index.js';
import { choose } from './encoded.js';
import type { Feature } from './feature.js';

type Numbers = GraphTensor<'float64'>;

const secondsOf = (feature: Feature): Numbers => tf.expandDims(feature.column() as Numbers, 1);

/** From 0 up to `size`, or -1 where the value is missing. */
const cycle = (values: Numbers, size: number): GraphTensor<'int64'> =>
  tf.cast(choose(tf.math.isFinite(values), tf.math.floormod(tf.floor(values), size), -1), 'int64');

/** Each is `[batch, 1]`. `days` are whole ones since 1970, and `hours` are since midnight. */
export function datesOf(feature: Feature) {
  const { floordiv, floormod } = tf.math;
  const seconds = secondsOf(feature);
  const days = floordiv(seconds, secondsInDay);
  const hours = floormod(seconds, secondsInDay).div(3600);
  // With years that start in March, the leap day comes last and the months' lengths follow a line.
  const inCentury = floordiv(floormod(days.add(719_468).mul(4).add(3), 146_097), 4);
  const dayOfYear = floordiv(floormod(inCentury.mul(4).add(3), 1461), 4);
  const fifths = dayOfYear.mul(5).add(2);
  return {
    days,
    hours,
    month: cycle(floordiv(fifths, 153).add(2), 12),
    day: cycle(floordiv(floormod(fifths, 153), 5), 31),
    weekday: cycle(days.add(3), 7),
    hour: cycle(hours, 24),
  };
}

/** Of times alone. The hours of a duration may pass 24. */
export function timesOf(feature: Feature) {
  const hours = secondsOf(feature).div(3600);
  return { hours, hour: cycle(hours, 24) };
}
