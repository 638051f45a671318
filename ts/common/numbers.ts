// Arithmetic on lists, and numbers and booleans as people and spreadsheets write them.

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export const mean = (values: readonly number[], weights?: readonly number[]): number =>
  weights ? dot(values, weights) / sum(weights) : sum(values) / values.length;

export function dot(one: ArrayLike<number>, other: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < one.length; at++) total += (one[at] as number) * (other[at] as number);
  return total;
}

export const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

export type Decimal = '.' | ',';

export const isDigits = (text: string): boolean => /^-?\d+$/.test(text);

const plain = {
  '.': /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/,
  ',': /^[+-]?(?:\d+(?:,\d*)?|,\d+)(?:[eE][+-]?\d+)?$/,
};
// Groups have three digits, or two before the last one as in India.
const grouped = {
  '.': /^[+-]?[1-9](?:\d{0,2}([,'’\s])\d{3}(?:\1\d{3})*|\d?(?:,\d\d)+,\d{3})(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([.'’\s])\d{3}(?:\1\d{3})*(?:,\d+)?$/,
};
const separators = { '.': /[,'’\s]/g, ',': /[.'’\s]/g };
const unit = /[\p{Sc}%]/u;
const decorated = /^([+-]?)(?:\p{Sc}\s?(.+)|(.*\d)\s?(\p{Sc}|%))$/u;

function bare(text: string, decimal: Decimal): string | undefined {
  if (plain[decimal].test(text)) return decimal === '.' ? text : text.replace(',', '.');
  return grouped[decimal].test(text) ? text.replace(separators[decimal], '').replace(',', '.') : undefined;
}

/** The number as JavaScript writes it, with all of its digits, or `undefined` if the text is not one. */
export function toNumeral(text: string, decimal: Decimal): string | undefined {
  const simple = bare(text, decimal);
  if (simple !== undefined || text.length > 64) return simple;
  if (/^[－．，０-９]+$/.test(text)) return bare(text.normalize('NFKC'), decimal);
  if (/^[+-]?inf(?:inity)?$/i.test(text)) return text.startsWith('-') ? '-Infinity' : 'Infinity';
  // Typesetters have their own minus, and accountants two more.
  const signed = text.replace(/^[−–](.+)$|^\((.+)\)$|^(.*\d)-$/, '-$1$2$3');
  const [, sign = '', after, before, suffix] = decorated.exec(signed) ?? [];
  const numeral = bare(sign + (after ?? before ?? signed), decimal);
  if (suffix !== '%' || numeral === undefined) return numeral;
  return /e/i.test(numeral) ? undefined : `${numeral}e-2`;
}

/** A quick test that spares most words the patterns above. */
export function mayBeNumber(text: string): boolean {
  const first = text.charCodeAt(0) | 0x20;
  return first < 0x61 || first > 0x7a || /^inf/i.test(text);
}

/** The currency or percent sign of a number, or nothing. */
export const unitOf = (text: string): string => unit.exec(text)?.[0] ?? '';

export function toBoolean(text: string): boolean | undefined {
  if (text.length !== 4 && text.length !== 5) return undefined;
  const word = text.toLowerCase();
  return word === 'true' ? true : word === 'false' ? false : undefined;
}

/** Whether float32 would change the digits of a whole number. */
export const isRounded = (whole: number): boolean => Math.fround(whole) !== whole || !Number.isSafeInteger(whole);
