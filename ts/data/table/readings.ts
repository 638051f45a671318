// What a ready-made estimator finds in a column of its training data: dates, amounts, or lists of tags.
import { InputError } from '../../common/errors.js';
import { show } from '../../common/text.js';
import { isCurrency, isMeasure, isScale } from '../../table/amounts.js';
import { areSlips, DateEvidence, fewTexts } from '../../table/evidence.js';
import type { Reading } from '../../table/schema.js';
import type { ExpectedElements } from '../plan.js';
import { refuse, total } from './inference.js';
import type { ColumnType } from './options.js';
import { type Cell, optionFor } from './part.js';
import type { Profile } from './profile.js';
import type { ColumnSettings } from './readers.js';
import type { ScannedColumn } from './scan.js';

type Role = 'any' | 'number' | 'category';

interface Found {
  readonly dtype: ColumnType;
  readonly reading: Reading;
}

// A few numbers can look like 20240131 by chance.
const leastCompactDates = 5;
const fewUnits = 3;

/** What a model that has yet to be built wants of a column, if it reads values. */
export function roleOf(expected: ExpectedElements | undefined, key: string, isLabel: boolean): Role | undefined {
  if (!expected?.use) return undefined;
  const { label, declared = {}, infersNone } = expected.use;
  if (isLabel) return label === 'class' ? 'category' : 'number';
  return Object.hasOwn(declared, key) ? declared[key] : infersNone ? undefined : 'any';
}

const profilesOf = ({ occurrences }: ScannedColumn): Profile[] => occurrences.map(({ profile }) => profile);

const gapsOf = ({ missing, fallback }: ColumnSettings): Pick<Reading, 'missing' | 'fallback'> => ({
  missing,
  fallback: typeof fallback === 'bigint' ? String(fallback) : (fallback ?? undefined),
});

const slip = (column: ScannedColumn, kind: string, count: number) => (cell: Cell) =>
  `${show(cell)} is not a ${kind}, but ${count} of the column's ${total(column, ({ filled }) => filled)} values are. ` +
  `If it means "no value", list it in "missing". Otherwise mend it, or pass ${optionFor('types', column.name, '"string"')}.`;

export function findDates(column: ScannedColumn, settings: ColumnSettings): Reading | undefined {
  const profiles = profilesOf(column);
  if (profiles.some(({ shape }) => shape?.length)) return undefined;
  const all = profiles.map(({ dates }) => dates);
  const format = DateEvidence.formatOf(all, settings.order);
  const [written, numbers] = [
    total(column, ({ dates }) => dates.count),
    total(column, (each) => each.numbers + each.booleans),
  ];
  const compact = total(column, (each) => (each.hasOnlyCompactDates ? each.numbers : 0));
  const [count, strays] = [written + compact, total(column, ({ dates }) => dates.strays)];
  const isClean = strays === 0 && numbers === compact;
  if (format.forms.every((form) => form === 'compact') && all.every(({ times }) => times === 0)) {
    if (!isClean || count < leastCompactDates) return undefined;
  } else if (!isClean && (settings.declared || numbers - compact > count / 9 || !areSlips(all, count)))
    return undefined;
  const isTime = total(column, ({ dates }) => dates.times) > count / 2;
  refuse(column, 'INVALID_CELL', ({ dates }) => dates.firstStray, slip(column, isTime ? 'time' : 'date', count));
  const forms = compact > 0 ? [...new Set([...format.forms, 'compact' as const])] : format.forms;
  return isTime
    ? { kind: 'time', ...gapsOf(settings) }
    : { kind: 'date', ...format, forms, isMonthly: format.isMonthly && compact === 0, ...gapsOf(settings) };
}

/** With '' for none. */
const unitsOf = (column: ScannedColumn): string[] => [
  ...new Set(profilesOf(column).flatMap(({ units, amounts }) => [...units.keys(), ...amounts.units.keys()])),
];

/** The reading of a column in which there is nothing to find. */
export function plainReading(column: ScannedColumn, dtype: ColumnType, settings: ColumnSettings): Reading {
  if (dtype === 'string') return { kind: 'string', ...gapsOf(settings) };
  const proves = (mark: '.' | ','): boolean =>
    profilesOf(column).some(
      ({ readings, amounts }) => amounts.proofs[mark] ?? readings[mark === '.' ? ',' : '.'].misfit,
    );
  const decimal = settings.decimal ?? (proves(',') ? ',' : proves('.') ? '.' : undefined);
  return { kind: 'number', unit: unitsOf(column).find(Boolean), decimal, ...gapsOf(settings) };
}

function mixedUnits(column: ScannedColumn, units: readonly string[]): InputError {
  const examples = units.map(
    (unit) =>
      profilesOf(column)
        .map((each) => each.amounts.units.get(unit) ?? each.units.get(unit))
        .find(Boolean)?.cell,
  );
  return new InputError(
    'MIXED_COLUMN',
    `Column ${JSON.stringify(column.name)} has numbers in several units, such as ${examples.map(show).join(' and ')}. ` +
      `Convert them to one unit, or pass ${optionFor('types', column.name, '"string"')} to read them as text.`,
  );
}

/** The dtype of a column whose texts are numbers, or codes that are mixed with numbers. */
function findAmounts(column: ScannedColumn): ColumnType | undefined {
  const profiles = profilesOf(column);
  const all = profiles.map(({ amounts }) => amounts);
  const sum = (count: (profile: Profile) => number): number => total(column, count);
  const [numbers, strays] = [sum((each) => each.numbers), sum(({ amounts }) => amounts.strays)];
  const booleans = sum((each) => each.booleans + each.amounts.booleans);
  const amounts = sum((each) => each.amounts.count - each.amounts.booleans);
  if (sum(({ texts }) => texts) === 0) return undefined;
  if (booleans > 0 || numbers + amounts === 0)
    return booleans > 0 && numbers + amounts + strays === 0 ? 'float32' : undefined;
  const hasFractions = profiles.some((each) => each.amounts.hasFractions || !each.readings['.'].whole);
  if (!hasFractions && profiles.some((each) => each.hasLeadingZero || each.amounts.hasLeadingZero)) return 'string';
  if (all.some(({ largestRounded }) => largestRounded > Number.MAX_SAFE_INTEGER)) return 'string';

  const units = unitsOf(column);
  const [unit = '', otherUnit] = units.filter(Boolean);
  const withUnit = sum((each) => each.amounts.units.get(unit)?.count ?? 0);
  const isFew = new Set(all.flatMap(({ texts }) => [...texts])).size <= fewTexts;
  // Seats, sizes and networks: 12A, 34B, 5G.
  const looksLikeCodes = all.some((each) => [...each.units.values()].some(({ cell }) => /^\d+[A-JLN-Z]$/.test(cell)));
  const isOneUnit =
    otherUnit === undefined &&
    (isScale(unit) ? !units.includes('') : !unit || isCurrency(unit) || withUnit >= (numbers + amounts) / 2);
  if (isOneUnit && strays === 0 && !(looksLikeCodes && isFew)) {
    const isWide = profiles.some((each) => each.amounts.largestRounded > 0 || each.readings['.'].rounded);
    return isWide ? 'float64' : 'float32';
  }
  if (isFew || looksLikeCodes || !areSlips(all, numbers + amounts)) return undefined;
  if (isOneUnit)
    refuse(column, 'MIXED_COLUMN', (each) => each.amounts.firstStray, slip(column, 'number', numbers + amounts));
  // Words after a number are many in an address, and few where they are units.
  const areUnits = units.length <= fewUnits || units.every((unit) => !unit || isCurrency(unit) || isMeasure(unit));
  if (areUnits) throw mixedUnits(column, units);
  return amounts > numbers / 9 ? 'string' : undefined;
}

/** `undefined` where the column is what it is to any other reader. */
export function findReading(column: ScannedColumn, role: Role, settings: ColumnSettings): Found | undefined {
  const { declared } = settings;
  if (role === 'category' || (declared && declared !== 'string')) return undefined;
  const profiles = profilesOf(column);
  const isList =
    profiles.every((each) => each.hasOnlyLists && each.numbers === 0) && profiles.some(({ firstOdd }) => firstOdd);
  if (role === 'any' && isList)
    return { dtype: 'string', reading: { kind: 'tags', separator: '|', ...gapsOf(settings) } };
  const dates = role === 'any' ? findDates(column, settings) : undefined;
  if (dates) return { dtype: 'string', reading: dates };
  const dtype = declared ? undefined : findAmounts(column);
  return dtype && { dtype, reading: plainReading(column, dtype, settings) };
}
