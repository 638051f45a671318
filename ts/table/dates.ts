// Dates and times as people, programs and spreadsheets write them.
// The patterns match lower case.

export const dateOrders = ['day-month-year', 'month-day-year', 'year-month-day'] as const;
/** The order in which a date's day, month and year are written. */
export type DateOrder = (typeof dateOrders)[number];

/** What the dates of one column have in common. */
export interface DateStyle {
  /** That of dates such as 01/02/24, if there were any. */
  readonly order?: DateOrder | undefined;
  /** The earliest year that two digits can mean. */
  readonly firstYear: number;
  /** What the training data lacked is dropped from later dates too. */
  readonly hasHours: boolean;
  readonly hasSeconds?: boolean | undefined;
  /** Whether all are on the first of a month. */
  readonly isMonthly?: boolean | undefined;
  /** Whether a time in UTC stands for the nearest day, as the midnight of some other zone does. */
  readonly takesNearestDay?: boolean | undefined;
  /** Whether times came with a zone. Then all are converted to UTC. */
  readonly hasZones: boolean;
}

export const secondsInDay = 86_400;
const millisecondsInDay = 1000 * secondsInDay;

const monthNames = [
  'january januar jänner janvier enero janeiro gennaio januari',
  'february februar février fevrier febrero fevereiro febbraio februari',
  'march märz mrz mars marzo março maart mrt',
  'april avril abril aprile',
  'may mai mayo maio maggio mei maj',
  'june juni juin junio junho giugno',
  'july juli juillet julio julho luglio',
  'august août aout agosto augustus',
  'september septembre septiembre setembro settembre',
  'october oktober octobre octubre outubro ottobre',
  'november novembre noviembre novembro',
  'december dezember décembre decembre diciembre dezembro dicembre',
];

/** From 1: by number, by name, by each start of a name that has three letters or more, and by the quarter that it starts. */
const months = new Map<string, number>(
  monthNames.flatMap((names, index) => {
    const starts = names.split(' ').flatMap((name) => [...name.slice(2)].map((_, at) => name.slice(0, at + 3)));
    const keys = [`${index + 1}`, `${index + 1}`.padStart(2, '0'), ...starts];
    if (index % 3 === 0) keys.push(`q${index / 3 + 1}`);
    // That could be June or July in French.
    return keys.filter((key) => key !== 'jui').map((key) => [key, index + 1] as const);
  }),
);

const name = '([a-zà-ü]{3,10})\\.?';
const day = '(\\d\\d?)(?:st|nd|rd|th|er|º|\\.)?';
const year = "'?(\\d{4}|\\d\\d)";
const weekday =
  '(?:(?:mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son|lun|mar|mer|jeu|ven|dim|mié|jue|vie|sáb|dom)[a-z]*\\.?,? )?';
const withTime = (date: string): string => `^${weekday}${date}(?:(?:t|_|,? (?:at |um |à |- )?)(\\d.*))?$`;

/** `fields` has a letter for each group: year, month, day or time. Where it is absent, the column's order gives it. */
const dateForms = {
  iso: { pattern: withTime('(\\d{4})[-/.年] ?(\\d\\d?)[-/.月] ?(\\d\\d?)[日.]?'), fields: 'ymdt' },
  numeric: { pattern: withTime('(\\d\\d?)[-/.] ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)'), fields: undefined },
  dayAndName: { pattern: withTime(`${day}[-/ ]?(?:de |of )?${name}[-/, ]*(?:de )?${year}`), fields: 'dmyt' },
  nameAndDay: { pattern: withTime(`${name}[-/ ]?${day}[-/, ]+${year}`), fields: 'mdyt' },
  yearAndName: { pattern: withTime(`(\\d{4})[-/ ]${name}[-/ ](\\d\\d?)`), fields: 'ymdt' },
  compact: { pattern: withTime('((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)'), fields: 'ymdt' },
  yearLast: { pattern: `^${weekday}${name} (\\d\\d?) (\\d\\d?:.*) (\\d{4})$`, fields: 'mdty' },
  yearAndMonth: { pattern: '^([12]\\d{3})(?:[-/]|年)(\\d\\d?)月?$', fields: 'ym' },
  monthAndYear: { pattern: '^(\\d\\d?)[-/]((?:19|20)\\d\\d)$', fields: 'my' },
  yearAndQuarter: { pattern: '^([12]\\d{3})[-/ ]?(q[1-4])$', fields: 'ym' },
  quarterAndYear: { pattern: '^(q[1-4])[-/ ]?([12]\\d{3})$', fields: 'my' },
  nameAndYear: { pattern: `^${name},?[-/ ](?:de )?(\\d{4})$`, fields: 'my' },
  nameAndShortYear: { pattern: `^${name}(?:-| ')(\\d\\d)$`, fields: 'my' },
} as const;
type FormName = keyof typeof dateForms;

const fieldsIn = (order: DateOrder): string => `${order.replace(/(\w)\w+-?/g, '$1')}t`;

/** Its groups are the hour, the minute, the second, an "a" or a "p", and the sign, hours and minutes of a zone. */
const timePattern =
  '(\\d{1,3})(?::(\\d\\d?)(?::(\\d\\d?(?:[.,]\\d+)?)(?::\\d+)?)?)? ?(?:([ap])\\.? ?m?\\.?)? ?(?:z|utc|gmt|uhr|[a-z]{1,3}t)?' +
  '(?: ?([-+])(\\d\\d?):?(\\d\\d)?)?(?: [a-z]{3,5}| ?\\(.*\\)|\\[.*\\]| [a-z]+/[a-z_/]+)?';

const compiled = Object.entries(dateForms).map(([form, { pattern, fields }]) => ({
  form: form as FormName,
  pattern: new RegExp(pattern, 'u'),
  fields,
}));
const time = new RegExp(`^${timePattern}$`, 'u');

const simplified = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');

export interface Time {
  /** Since midnight. It passes a day for a duration. */
  readonly seconds: number;
  /** In minutes east of UTC. */
  readonly zone: number | undefined;
}

function readTime(text: string): Time | undefined {
  const [, hours, minutes, second = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = time.exec(text) ?? [];
  const seconds = Number(second.replace(',', '.'));
  if (hours === undefined || (minutes === undefined && !/[ap]\.? ?m/.test(text))) return undefined;
  if (Number(minutes) > 59 || seconds >= 61 || (sign && Number(zoneHours) > 14)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return {
    seconds: hour * 3600 + Number(minutes ?? 0) * 60 + seconds,
    zone: sign || /z|utc|gmt/.test(text) ? offset : undefined,
  };
}

/** A time with no date. Its minutes have two digits, unlike a score or a ratio. */
export const toTime = (text: string): Time | undefined =>
  text.length <= 64 && /^\d+(?::\d\d|\s?[ap])/i.test(text) ? readTime(simplified(text)) : undefined;

export interface Day {
  /** Below 100 if it had two digits. */
  readonly year: number;
  readonly hasShortYear: boolean;
  readonly month: number;
  readonly day: number;
}

export interface WrittenDate {
  readonly form: FormName;
  /** The one day that it can be, or for the form `numeric` those of the orders that give a day. */
  readonly days: readonly (Day & { readonly order: DateOrder | undefined })[];
  readonly time: Time | undefined;
}

const monthLengths = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function dayIn(match: RegExpExecArray, fields: string, order?: DateOrder): WrittenDate['days'] {
  const field = (letter: string): string => match[fields.indexOf(letter) + 1] as string;
  const [digits, month] = [field('y'), months.get(field('m')) ?? 0];
  const [year, day] = [Number(digits), fields.includes('d') ? Number(field('d')) : 1];
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const length = month === 2 && !isLeap ? 28 : (monthLengths[month - 1] ?? 0);
  return digits.length > 1 && day >= 1 && day <= length
    ? [{ year, month, day, hasShortYear: digits.length === 2, order }]
    : [];
}

/** `text` is trimmed. */
export function toDate(text: string): WrittenDate | undefined {
  if (text.length > 100) return undefined;
  const plain = simplified(text);
  for (const { form, pattern, fields } of compiled) {
    const match = pattern.exec(plain);
    if (!match) continue;
    const days = fields ? dayIn(match, fields) : dateOrders.flatMap((order) => dayIn(match, fieldsIn(order), order));
    const position = (fields ?? 'dmyt').indexOf('t');
    const rest = position < 0 ? undefined : match[position + 1];
    const time = rest === undefined ? undefined : readTime(rest);
    if (days.length > 0 && (rest === undefined || (time && time.seconds <= 86_400))) return { form, days, time };
  }
  return undefined;
}

export function daysSince1970({ year, hasShortYear, month, day }: Day, firstYear: number): number {
  const fullYear = hasShortYear ? firstYear + ((year + 10_000 - firstYear) % 100) : year;
  // Date.UTC would move the years below 100.
  return new Date(0).setUTCFullYear(fullYear, month - 1, day) / millisecondsInDay;
}

/**
 * The day that a time stands for, if it is a midnight. Database drivers give a day as a Date at the local midnight,
 * which in UTC can fall on the day before.
 */
export function dayOfMidnight(days: number, time: Time | undefined): number | undefined {
  if (!time || time.seconds === 0) return days;
  if (time.zone !== 0) return undefined;
  const moment = new Date(days * millisecondsInDay + time.seconds * 1000);
  const local = moment.getTime() / millisecondsInDay - moment.getTimezoneOffset() / 1440;
  return Math.abs(local - Math.round(local)) < 1e-6 ? Math.round(local) : undefined;
}

/** Seconds since 1970. */
export function secondsOf(day: Day, time: Time | undefined, style: DateStyle): number {
  const days = daysSince1970(day, style.firstYear);
  const whole = style.hasHours ? undefined : dayOfMidnight(days, time);
  if (whole !== undefined || !time) return (whole ?? days) * secondsInDay;
  if (style.takesNearestDay && time.zone === 0) return (days + Math.round(time.seconds / secondsInDay)) * secondsInDay;
  return truncated(days * secondsInDay + time.seconds - (style.hasZones ? 60 * (time.zone ?? 0) : 0), style);
}

export function truncated(seconds: number, { hasHours, hasSeconds }: DateStyle): number {
  const step = hasHours ? 60 : secondsInDay;
  return hasHours && hasSeconds ? seconds : step * Math.floor(seconds / step);
}

/** As in 2024-01-31T16:30, or with the day's fields in another `order`. */
export function dateText(seconds: number, { hasHours, hasSeconds }: DateStyle, order?: DateOrder): string {
  const iso = new Date(Math.round(1000 * seconds)).toISOString().replace(/(?:\.000)?Z$/, '');
  const text = hasHours && hasSeconds ? iso : iso.slice(0, hasHours ? 16 : 10);
  const fields = order?.replace('year', '$$1').replace('month', '$$2').replace('day', '$$3');
  return fields ? text.replace(/^(\d+)-(\d+)-(\d+)/, fields) : text;
}

/** As in 16:30:00. The hours of a duration may pass 24. */
export const timeText = (seconds: number): string =>
  [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => `${Math.floor(part)}`.padStart(2, '0')).join(':');

/** Whether a number is a date such as 20240131. */
export const isCompactDate = (value: number): boolean =>
  value > 19_000_000 && value < 21_000_000 && toDate(String(value)) !== undefined;
