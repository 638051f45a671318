// Numbers with a currency or a unit, such as "USD 12.50", "R$ 1.200,00" and "85kg".
import { type Decimal, toNumeral, unitOf } from '../common/numbers.js';

export interface Amount {
  /** As JavaScript writes it, for each decimal mark that the text can be read with. */
  readonly numerals: Readonly<Record<Decimal, string | undefined>>;
  /** In one spelling, or empty. */
  readonly unit: string;
}

// Any other letters before a number make it a code, such as "A12".
const currencyNames =
  'AED ARS AUD BDT BGN BRL CAD CHF CLP CNY COP CZK DKK EGP EUR GBP HKD HUF IDR ILS INR ISK JPY KES KRW MXN MYR NGN NOK ' +
  'NZD PHP PKR PLN RMB RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR Fr Kč kr RM Rp Rs zł';
const currency = `[A-Z]{0,3}\\p{Sc}|(?:${currencyNames.replaceAll(' ', '|')})\\.?`;
const unitWord = '[\\p{L}\\p{Sc}°/][\\p{L}\\p{M}\\p{Sc}°/.]{0,11}';
const amount = new RegExp(
  `^([-+−–(]?)(?:(${currency}) ?)?([-+−–(]?[.,]?\\d(?:[\\d.,'’ ]*\\d)?\\)?-?) ?(%|${unitWord}(?: ${unitWord})?[23]?)?(\\)?)$`,
  'u',
);
const accountantsZero = new RegExp(`^(?:(${currency}) ?[-–]|[-–] (${currency}))$`, 'u');
const isCurrencyName = new RegExp(`^(?:${currency})$`, 'iu');
const synonyms = new Map(
  ['$ usd us$ dollar', '€ eur euro', '£ gbp', '¥ jpy cny rmb 円 元', '₹ inr rs', 'r$ brl', '₩ krw 원', '฿ thb บาท']
    .map((group) => group.split(' '))
    .flatMap((names) => names.map((name) => [name, names[0] as string] as const)),
);

function inOneSpelling(unit: string): string {
  const plain = unit.toLowerCase().replace(/[ .]/g, '');
  const singular = plain.replace(/(?<=\p{L}{2})s$/u, '');
  return synonyms.get(singular) ?? singular;
}

function withUnit(digits: string, unit: string): Amount | undefined {
  const numerals = { '.': toNumeral(digits, '.'), ',': toNumeral(digits, ',') };
  return (numerals['.'] ?? numerals[',']) === undefined ? undefined : { numerals, unit };
}

/** `text` is trimmed. */
export function toAmount(text: string): Amount | undefined {
  if (text.length > 64) return withUnit(text, '');
  const plain = text.normalize('NFKC').replace(/\s+/g, ' ');
  const simple = withUnit(plain, unitOf(plain));
  if (simple) return simple;
  const zero = accountantsZero.exec(plain);
  if (zero) return withUnit('0', inOneSpelling(zero[1] ?? zero[2] ?? ''));
  const [, sign, before = '', digits, after = '', end] = amount.exec(plain) ?? [];
  if (digits === undefined) return undefined;
  if (after === '%') return before ? undefined : withUnit(`${sign}${digits}%${end}`, '%');
  const units = new Set([before, after].filter(Boolean).map(inOneSpelling));
  return withUnit(`${sign}${digits}${end}`, [...units].join(' '));
}

export const isCurrency = (unit: string): boolean => isCurrencyName.test(unit);

/** Whether the unit is a common one of mass, length, volume, time, data or power, or a scale. */
export const isMeasure = (unit: string): boolean =>
  /^(?:[μmcdkgt]?(?:g|m[23]?|l|b|wh?|hz)|t|lb|oz|in|ft|yd|mi|m?s|sec|min|h|hr|hour|day|week|month|year)$/.test(unit) ||
  isScale(unit);

/** Whether a number without the unit, among numbers with it, may be on another scale: 500 beside 1.2k, or beside 12%. */
export const isScale = (unit: string): boolean =>
  /(?:^| )(?:%|k|m|b|mn|mm|bn|mio|thousand|million|billion|lakh|crore|千|万|億|亿)$/.test(unit);
