// The clock of a time zone. Seasons follow that clock, and summer time moves it against UTC.
import { secondsInDay } from '../../table/dates.js';

const formats = new Map<string, Intl.DateTimeFormat>();

/** The seconds by which the zone's clock is ahead of UTC at that moment. */
export function offsetAt(time: number, timeZone: string): number {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([-+])(\d+):(\d+)/.exec(format.format(1000 * time)) ?? [];
  return Number(`${sign}60`) * (60 * Number(hours) + Number(minutes));
}

/** What the zone's clock shows at each of these moments. */
export function clockTimes(times: readonly number[], timeZone: string): number[] {
  const offsets = new Map<number, number>();
  const ofDay = (day: number): number =>
    offsets.get(day) ?? (offsets.set(day, offsetAt(day * secondsInDay, timeZone)).get(day) as number);
  return times.map((time) => {
    const day = Math.floor(time / secondsInDay);
    return time + (ofDay(day) === ofDay(day + 1) ? ofDay(day) : offsetAt(time, timeZone));
  });
}

/** The moment at which the zone's clock shows this, or NaN for the hour that summer time skips. */
export function momentOf(clock: number, timeZone: string): number {
  const moments = [-1, 1].map((days) => clock - offsetAt(clock + days * secondsInDay, timeZone));
  return moments.find((moment) => moment + offsetAt(moment, timeZone) === clock) ?? Number.NaN;
}

/** Whether clocks may show this twice: summer time ends in the small hours of a Sunday, in spring or autumn. */
export function mayRepeat(clock: number): boolean {
  const date = new Date(1000 * clock);
  return date.getUTCDay() === 0 && [2, 3, 9, 10].includes(date.getUTCMonth()) && [1, 2, 3].includes(date.getUTCHours());
}
