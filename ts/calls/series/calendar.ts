// Numbers the steps of a calendar, and gives the times of later ones.
import { secondsInDay } from '../../table/dates.js';
import type { Calendar } from './types.js';

export const secondsInWeek = 7 * secondsInDay;
export const secondsInYear = 365.2425 * secondsInDay;

export const modulo = (value: number, period: number): number => value - period * Math.floor(value / period);

const dateAt = (seconds: number): Date => new Date(1000 * seconds);

/** Since the year 0. */
function monthOf(seconds: number): number {
  const date = dateAt(seconds);
  return 12 * date.getUTCFullYear() + date.getUTCMonth();
}

const startOfMonth = (month: number): number => new Date(0).setUTCFullYear(0, month, 1) / 1000;

export const isMonthEnd = (seconds: number): boolean => dateAt(seconds + secondsInDay).getUTCDate() === 1;

/** Counts every step, those of a week that `slots` leaves out too. */
export const plainStepOf = (time: number, { unit, step, offset }: Calendar): number =>
  unit === 'month' ? Math.floor(monthOf(time) / step) : Math.round((time - offset) / step);

/** The number of a time's step, or NaN for one that `slots` leaves out. */
export function stepOf(time: number, calendar: Calendar): number {
  const { slots, step } = calendar;
  const plain = plainStepOf(time, calendar);
  if (!slots) return plain;
  const inWeek = secondsInWeek / step;
  const slot = slots.indexOf(modulo(plain, inWeek));
  return slot < 0 ? Number.NaN : Math.floor(plain / inWeek) * slots.length + slot;
}

/** Gives the time of any step, so that it falls as a series' own `times` do: on their weekday, or their day of the month. */
export function timesLike(times: readonly number[], calendar: Calendar): (number: number) => number {
  const { unit, step, slots } = calendar;
  const last = times.at(-1) as number;
  const lastStep = plainStepOf(last, calendar);
  if (unit !== 'month') {
    const plainOf = (number: number): number =>
      slots
        ? (Math.floor(number / slots.length) * secondsInWeek) / step + (slots[modulo(number, slots.length)] as number)
        : number;
    return (number) => last + (plainOf(number) - lastStep) * step;
  }
  const recent = times.slice(-3);
  // The 30th of each month is the 28th in February, so the latest day of a few is the one that is meant.
  const day = recent.every(isMonthEnd) ? 31 : Math.max(...recent.map((time) => dateAt(time).getUTCDate()));
  return (number) => {
    const month = monthOf(last) + (number - lastStep) * step;
    const start = Math.min(startOfMonth(month) + (day - 1) * secondsInDay, startOfMonth(month + 1) - secondsInDay);
    return start + modulo(last, secondsInDay);
  };
}

const unitsOfTime = { week: secondsInWeek, day: secondsInDay, hour: 3600, minute: 60, second: 1 };

/** Such as "a day" or "3 months". */
export function describeStep({ unit, step }: Calendar): string {
  const units = { second: unitsOfTime, month: { year: 12, month: 1 }, period: { period: 1 } }[unit];
  const [name, size] = Object.entries(units).find(([, size]) => step % size === 0) ?? [unit, 1];
  return step === size ? `${name === 'hour' ? 'an' : 'a'} ${name}` : `${step / size} ${name}s`;
}
