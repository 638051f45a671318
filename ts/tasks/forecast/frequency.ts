// Finds the calendar and the seasons of the training series.
import { isMonthEnd, modulo, plainStepOf, secondsInWeek, secondsInYear } from '../../calls/series/calendar.js';
import type { SeriesRows } from '../../calls/series/history.js';
import { meanOfKnown } from '../../calls/series/seasons.js';
import type { Calendar, Series } from '../../calls/series/types.js';
import { groupBy } from '../../common/groups.js';
import { secondsInDay } from '../../table/dates.js';

// A weekday or an hour that has had no row in this many weeks is taken to have none ever.
const weeksToSeeClosed = 3;
const longestSearchedSeason = 60;
const leastCorrelation = 0.35;

/** Of equals, the least. */
export function mostCommon(values: readonly number[]): number {
  const groups = [...groupBy(values, (value) => value)];
  return groups.sort(([one, ones], [other, others]) => others.length - ones.length || one - other)[0]?.[0] as number;
}

const gapsOf = (all: readonly SeriesRows[], placeOf = (time: number): number => time): number[] =>
  all.flatMap(({ times }) => times.slice(1).map((time, at) => placeOf(time) - placeOf(times[at] as number)));

/** The commonest gap, or a frequent one that divides it, since sparse series skip many steps. */
function stepAmong(gaps: readonly number[]): number {
  const usual = mostCommon(gaps);
  const parts = gaps.filter((gap) => gap > 0 && gap < usual && usual % gap === 0);
  return parts.length > gaps.length / 20 ? stepAmong(parts) : usual;
}

/** Steps of exactly 28 or 30 days move through the month, and a month's own do not. */
function isByMonths(all: readonly SeriesRows[], gaps: readonly number[], step: number): boolean {
  const dayOf = (time: number): number => (isMonthEnd(time) ? 31 : new Date(1000 * time).getUTCDate());
  const keepsDay = all.every(({ times }) => new Set(times.map(dayOf)).size === 1);
  return step >= 28 * secondsInDay && (keepsDay || gaps.some((gap) => gap % step !== 0 && gap % secondsInWeek !== 0));
}

/** The steps of a week on the weekdays and at the times of day that have rows. */
function slotsOf(all: readonly SeriesRows[], calendar: Calendar): number[] | undefined {
  const inDay = secondsInDay / calendar.step;
  if (!Number.isInteger(inDay) || inDay > 1440) return undefined;
  const steps = all.flatMap(({ times }) => times.map((time) => plainStepOf(time, calendar)));
  const days = new Set(steps.map((step) => Math.floor(step / inDay)));
  const weekdays = new Set([...days].map((day) => modulo(day, 7)));
  const hours = new Set(steps.map((step) => modulo(step, inDay)));
  const seesWeekdays = days.size >= weeksToSeeClosed * weekdays.size && weekdays.size > 1;
  const slots = [...Array(7 * inDay).keys()].filter(
    (slot) =>
      (!seesWeekdays || weekdays.has(Math.floor(slot / inDay))) &&
      (days.size < 2 * weeksToSeeClosed || hours.has(slot % inDay)),
  );
  return slots.length < 7 * inDay ? slots : undefined;
}

/** Some series must have two times. */
export function findCalendar(all: readonly SeriesRows[], hasDates: boolean): Calendar {
  const gaps = gapsOf(all);
  const usual = stepAmong(hasDates ? gaps.map(roundedGap) : gaps.map((gap) => Number(gap.toPrecision(6))));
  if (hasDates && isByMonths(all, gaps, usual)) {
    const monthly = { unit: 'month', step: 1, offset: 0 } as const;
    return { ...monthly, step: Math.max(stepAmong(gapsOf(all, (time) => plainStepOf(time, monthly))), 1) };
  }
  const offset = mostCommon(all.flatMap(({ times }) => times.slice(-100).map((time) => modulo(time, usual))));
  if (!hasDates) return { unit: 'period', step: usual, offset };
  const calendar = { unit: 'second', step: usual, offset } as const;
  return { ...calendar, slots: slotsOf(all, calendar) };
}

/** A logger's clock is seldom on the second, and a day is an hour off when summer time starts. */
function roundedGap(gap: number): number {
  const units = [secondsInDay, 3600, 900, 300, 60, 1];
  const unit = units.find((each) => gap > each / 2 && Math.abs(gap - each * Math.round(gap / each)) <= each / 20);
  return unit ? unit * Math.round(gap / unit) : gap;
}

/** Plain numbers say nothing of seasons, so this takes the lag at which the series' changes are most alike. */
function searchSeason(all: readonly Series[]): number[] {
  const changes = all.slice(0, 200).map(({ values }) => {
    const recent = values.slice(-1000);
    const steps = recent.subarray(1).map((value, at) => value - (recent[at] as number));
    const center = meanOfKnown(steps);
    return steps.map((step) => step - center);
  });
  const correlationAt = (lag: number): number =>
    meanOfKnown(
      Float64Array.from(changes, (steps) => {
        const products = steps.subarray(lag).map((step, at) => step * (steps[at] as number));
        const isLongEnough = steps.length >= Math.max(2.5 * lag, 20);
        return isLongEnough ? meanOfKnown(products) / meanOfKnown(steps.map((step) => step ** 2)) : Number.NaN;
      }),
    ) || 0;
  const correlations = Array.from({ length: longestSearchedSeason - 1 }, (_, at) => correlationAt(at + 2));
  const best = Math.max(...correlations);
  // A smooth season's changes are alike at short lags too, so only a peak counts. Its multiples are peaks as well.
  const isPeak = (correlation: number, at: number): boolean =>
    correlation > 0.7 * best &&
    correlation >= Math.max(correlations[at - 1] ?? correlationAt(1), correlations[at + 1] ?? 0);
  const peak = correlations.findIndex(isPeak);
  return best > leastCorrelation && peak >= 0 ? [peak + 2] : [];
}

export const longestOf = (all: readonly Series[]): number =>
  all.reduce((most, { values }) => Math.max(most, values.length), 0);

/** The day, the week and the year, where they are longer than a step and the history is long enough to show them. */
export function findSeasons(all: readonly Series[], { unit, step, slots }: Calendar): number[] {
  if (unit === 'period') return searchSeason(all);
  const longest = longestOf(all);
  const inWeek = slots?.length ?? secondsInWeek / step;
  const weekdays = slots ? new Set(slots.map((slot) => Math.floor((slot * step) / secondsInDay))).size : 7;
  const years = step >= secondsInDay ? [(inWeek * secondsInYear) / secondsInWeek] : [];
  const periods =
    unit === 'month'
      ? [12 / step].filter(Number.isInteger)
      : [...[inWeek / weekdays, inWeek].filter(Number.isInteger), ...years];
  return [...new Set(periods)].filter((period) => period >= 2 && longest > 1.5 * period);
}
