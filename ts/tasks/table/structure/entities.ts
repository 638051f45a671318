// Finds columns whose equal values may mark the rows of one patient, customer or shop.
import { firstEquals, groupsIn, type KeyColumn } from '../../../data/split/columns.js';
import { membersOf, random, shuffled } from '../../../data/split/hold-out.js';
import { isWhole, type LabelledTable, sharesOf, wordsOf } from './keys.js';
import { isCalendarPart, moveTogether, runsIn } from './time.js';

export interface Candidate {
  readonly columns: readonly KeyColumn[];
  /** Whether its one column only names the entity, and measures nothing. */
  readonly isId: boolean;
  /** How many times the loss on new entities must be that on known ones. The weaker the signs, the more. */
  readonly leastGap: number;
}

// A figure from fewer entities says little about the next one.
const leastEntities = 10;
const mostCompared = 40;
const mostSeeds = 12;
const leastNamed = 3;
const entityWords =
  'patient|subject|participant|person|customer|client|user|member|account|employee|student|household|' +
  'player|speaker|author|driver|device|machine|sensor|session|shop|store|firm';
const entityName = new RegExp(`(?:id|uuid|\\bnr|${entityWords})(?: (?:name|number|no|code|key))?$`);
// With few values, a name such as plan_id is that of a category.
const plainName = new RegExp(
  `^id$|(?:${entityWords}) ?(?:id|uuid|nr|name|number|no|code|key)$|^(?:patient|subject|participant)$`,
);
const otherName =
  /\b(?:category|type|status|class|kind|region|country|state|level|per|of|num|n)\b|(?:pa|ac|val|qu|hum|l[iu]p|[^r]r|br)id$/;

/** Whether the rows fall into enough groups, and many share theirs. */
function repeats(members: readonly number[][], count: number, isPlain = false): boolean {
  const [least, largest] = isPlain ? [leastNamed, count / 2] : [leastEntities, count / 4];
  return members.length >= least && members.length <= count / 1.3 && members.every((rows) => rows.length < largest);
}

/** The number of different pairs of a group and a value. `order` pairs the rows with those of others. */
function pairCount(members: readonly number[][], { ranks, values }: KeyColumn, order?: Int32Array): number {
  const lastGroup = new Int32Array(values.length + 1).fill(-1);
  let count = 0;
  for (const [group, rows] of members.entries()) {
    for (const row of rows) {
      const value = (ranks[order?.[row] ?? row] as number) + 1;
      if (lastGroup[value] !== group) count++;
      lastGroup[value] = group;
    }
  }
  return count;
}

class Search {
  readonly #table: LabelledTable;
  readonly #time: KeyColumn | undefined;
  readonly #count: number;
  readonly #mixed: Int32Array;
  readonly #others: readonly KeyColumn[];

  constructor(table: LabelledTable, time: KeyColumn | undefined) {
    this.#table = table;
    this.#time = time;
    this.#count = table.targets.length;
    this.#mixed = shuffled(this.#count, random());
    this.#others = table.columns.filter((column) => column !== time && !isCalendarPart(column)).slice(0, mostCompared);
  }

  members(columns: readonly KeyColumn[]): number[][] {
    return membersOf({ targets: this.#table.targets, groups: groupsIn(columns, this.#count) });
  }

  /** How many new groups `other` makes, over those that it would make by chance. It is 0 if it is constant in each. */
  #spread(members: readonly number[][], other: KeyColumn): number {
    const byChance = pairCount(members, other, this.#mixed) - members.length;
    return byChance < members.length / 4 ? 1 : (pairCount(members, other) - members.length) / byChance;
  }

  /** Columns that are constant within the groups, and no mere recoding of `column`. */
  #attributes(column: KeyColumn, members: readonly number[][]): KeyColumn[] {
    return this.#others.filter(
      (other) =>
        other !== column &&
        this.#spread(members, other) < 0.03 &&
        !moveTogether(column, other) &&
        (other.values.length !== column.values.length || other.values.length > 3 * leastEntities),
    );
  }

  /** A category has a long tail of rare values, while entities were each followed for a while. */
  #hasTail(members: readonly number[][]): boolean {
    return members.filter((rows) => rows.length === 1).length > members.length / 4;
  }

  #isContiguous(columns: readonly KeyColumn[], members: readonly number[][]): boolean {
    return runsIn(firstEquals(columns, this.#count)) < Math.min(2 * members.length, this.#count / 2);
  }

  /** The signs that one column is an id. Two are enough. */
  signsOfId(column: KeyColumn): number {
    const isText = column.kind === 'text';
    const isNamed = entityName.test(wordsOf(column)) && !otherName.test(wordsOf(column));
    if (!isText && !(isNamed && isWhole(column))) return 0;
    const members = this.members([column]);
    if (!repeats(members, this.#count, isNamed && plainName.test(wordsOf(column)))) return 0;
    if (isNamed) return 5;
    if (this.#hasTail(members)) return 0;
    const isPanel = this.#time && pairCount(members, this.#time) > 0.98 * this.#count && !this.#isFine(this.#time);
    return (
      Math.min(this.#attributes(column, members).length, 2) +
      Number(this.#isContiguous([column], members)) +
      Number(isPanel ?? 0)
    );
  }

  #isFine({ values }: KeyColumn): boolean {
    return values.length > this.#count / leastEntities;
  }

  /** The sets of columns whose values recur together far more often than by chance, the plainest first. */
  sets(): Candidate[] {
    const seeds = this.#others
      .filter((column) => column.values.length <= this.#count / 1.3 && column.values.length >= leastEntities)
      .filter((column) => sharesOf(column).every((share) => share < 0.5))
      .sort((a, b) => b.values.length - a.values.length);
    return seeds
      .slice(0, mostSeeds)
      .flatMap((seed) => this.#grow(seed) ?? [])
      .sort((a, b) => a.leastGap - b.leastGap);
  }

  #grow(seed: KeyColumn): Candidate | undefined {
    const columns = [seed];
    let members = this.members(columns);
    for (;;) {
      const spreads = this.#others.map((other) => {
        const spread = columns.includes(other) ? 1 : this.#spread(members, other);
        return spread < 0.5 && !moveTogether(seed, other) && pairCount(members, other) > members.length ? spread : 1;
      });
      const next = this.#others[spreads.indexOf(Math.min(...spreads))] as KeyColumn;
      if (Math.min(...spreads) === 1) break;
      columns.push(next);
      members = this.members(columns);
    }
    if (!repeats(members, this.#count) || members.length > this.#count / 2) return undefined;
    const attributes = this.#attributes(seed, members).filter((other) => !columns.includes(other));
    const signs = Math.min(attributes.length, 2) + Number(this.#isContiguous(columns, members));
    if (signs === 0 && columns.length === 1) return undefined;
    return { columns, isId: false, leastGap: signs >= 2 && !this.#hasTail(members) ? 1.1 : 2 };
  }
}

/** At most two ids, or else one set of values. `time` is the column that may order the rows. */
export function entityCandidates(table: LabelledTable, time: KeyColumn | undefined): Candidate[] {
  const search = new Search(table, time);
  const ids = table.columns
    .map((column) => ({ column, signs: column === time || isCalendarPart(column) ? 0 : search.signsOfId(column) }))
    .filter(({ signs }) => signs >= 2)
    .sort((a, b) => b.signs - a.signs)
    .map(({ column }) => ({ columns: [column], isId: true, leastGap: 1.04 }));
  return ids.length > 0 ? ids.slice(0, 2) : search.sets().slice(0, 1);
}
