// From a table's columns and its keys to the basis of its splits.
import { firstEquals, groupsIn, type KeyColumn, keyColumn, timesIn } from '../../../data/split/columns.js';
import { membersOf, random, type SplitBasis, shuffled } from '../../../data/split/hold-out.js';

/** A table's features and labels. */
export interface LabelledTable extends Pick<SplitBasis, 'targets' | 'hasClasses'> {
  readonly columns: readonly KeyColumn[];
}

/** The columns that govern a split. */
export interface Keys {
  readonly timeKey?: string | undefined;
  /** Rows that agree in all of these are one group. */
  readonly groupKeys?: readonly string[] | undefined;
}

/** A name in lower case, with a space between its words. */
export const wordsOf = ({ name }: KeyColumn): string =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, ' ')
    .trim();

export const isWhole = ({ kind, values }: KeyColumn): boolean =>
  kind === 'number' && values.every((value) => Number.isInteger(Number(value)));

export const isUnique = ({ values, ranks }: KeyColumn): boolean => values.length === ranks.length;

/** For each row, the share of the rows that have its value. */
export function sharesOf({ values, ranks }: KeyColumn): Float64Array {
  const counts = new Int32Array(values.length + 1);
  for (const rank of ranks) counts[rank + 1] = (counts[rank + 1] as number) + 1;
  return Float64Array.from(ranks, (rank) => (counts[rank + 1] as number) / ranks.length);
}

const leastOriginals = 50;
const leastInClass = 5;
const leastExcess = 1.5;

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** How many of these rows differ, how often they occur, and how many times more would differ in shuffled columns. */
function repetitionIn(columns: readonly KeyColumn[], rows: readonly number[]) {
  const draw = random();
  const countsIn = (order: () => Int32Array): number[] => {
    const own = columns.map(({ ranks }) => ({ ranks: order().map((at) => ranks[rows[at] as number] as number) }));
    return membersOf({ targets: rows, groups: firstEquals(own, rows.length) }).map(({ length }) => length);
  };
  const counts = countsIn(() => Int32Array.from(rows.keys()));
  const distinct = counts.length;
  const excess = countsIn(() => shuffled(rows.length, draw)).length / distinct;
  return { distinct, times: rows.length / distinct, divisor: counts.reduce(commonDivisor), excess };
}

/** Whether a rare class was copied for balance: as a whole, or so that it recurs far more than the most varied class. */
function hasCopiedClass(columns: readonly KeyColumn[], targets: LabelledTable['targets']): boolean {
  const classes = membersOf({ targets, groups: targets }).map((rows) => repetitionIn(columns, rows));
  const usual = classes.reduce((most, one) => (one.distinct > most.distinct ? one : most));
  if (usual.divisor === 1 && classes.some(({ distinct, divisor }) => distinct >= 2 * leastInClass && divisor > 1))
    return true;
  // Columns that describe a category recur together in every class.
  if (usual.excess > 2) return false;
  return classes.some(
    ({ distinct, times, excess }) =>
      distinct >= leastInClass && times > leastExcess * usual.times && excess > leastExcess * usual.excess,
  );
}

/**
 * For each row, the first of which it is a copy, apart from ids and time stamps. Rows that are equal by chance, as in a
 * table of a few categories, are no copies: new rows will equal them too.
 */
function copiesIn({ columns, targets, hasClasses }: LabelledTable): Int32Array | undefined {
  const count = targets.length;
  const compared = columns.filter((column) => !isUnique(column) || (column.kind === 'number' && !isWhole(column)));
  const groups = firstEquals(compared, count);
  const equals = membersOf({ targets, groups });
  if (equals.length === count) return undefined;
  // The other classes' equal rows stay together too, or a row that training lacks would be known for the rare class.
  if (hasClasses && hasCopiedClass(compared, targets)) return groups;
  const expected = new Float64Array(count).fill(count);
  for (const column of compared) {
    for (const [row, share] of sharesOf(column).entries()) expected[row] = (expected[row] as number) * share;
  }
  const sets = equals.filter((rows) => rows.length - 1 > 10 * (expected[rows[0] as number] as number));
  const agreeing = sets.filter((rows) => rows.every((row) => targets[row] === targets[rows[0] as number]));
  // Sets whose labels differ, and a few large ones, are the values of a category with the columns that describe it.
  if (agreeing.length <= sets.length / 2 || equals.length < Math.min(count / 5, leastOriginals)) return undefined;
  const firsts = Int32Array.from({ length: count }, (_, row) => row);
  for (const rows of sets) for (const row of rows) firsts[row] = rows[0] as number;
  return firsts;
}

const knownCopies = new WeakMap<LabelledTable, Int32Array | undefined>();

export function basisOf(table: LabelledTable, { timeKey, groupKeys }: Keys = {}): SplitBasis {
  const { columns, targets, hasClasses } = table;
  const times = timeKey === undefined ? undefined : timesIn(keyColumn(columns, timeKey, 'timeKey'));
  if (!groupKeys) {
    if (!knownCopies.has(table)) knownCopies.set(table, copiesIn(table));
    return { targets, hasClasses, times, groups: knownCopies.get(table) };
  }
  const keys = groupKeys.map((key) => keyColumn(columns, key, 'groupKey'));
  return { targets, hasClasses, times, groups: groupsIn(keys, targets.length) };
}
