// Decides what governs a table's splits, and which columns would only look up a row's neighbours.

import { mean } from '../../../common/numbers.js';
import { is } from '../../../common/options.js';
import { type KeyColumn, keyColumn } from '../../../data/split/columns.js';
import { holdOut, type SplitBasis } from '../../../data/split/hold-out.js';
import type { Scores } from '../../scores.js';
import { type Candidate, entityCandidates } from './entities.js';
import { basisOf, isUnique, type Keys, type LabelledTable, wordsOf } from './keys.js';
import { improves, type Part, Probe, type Trial } from './probe.js';
import { moveTogether, partsOfDate, ranksLabel, timeCandidate } from './time.js';

/** How the rows of a table are held out. By default both keys are found from the data. */
export interface SplitKeys {
  /** The column that orders the rows. The latest are held out. `null` says that there is none. */
  timeKey?: string | null | undefined;
  /** The column whose groups are held out whole, since the model is for new ones. `null` says that there is none. */
  groupKey?: string | null | undefined;
}

const isKey = (value: unknown, name: string) => value === null || is.name(value, name);
export const keyChecks = { timeKey: isKey, groupKey: isKey };

/** Entities that were found unasked. The model may be meant for new ones, or for these again. */
export interface Entities {
  readonly keys: readonly string[];
  readonly isId: boolean;
  /** An estimate for the use that the splits do not stand for. */
  readonly otherScores: Scores;
}

export interface Structure extends Keys {
  readonly entities?: Entities | undefined;
  /** A date that may order the rows or describe them. It is a feature, and `laterScores` are for the first case. */
  readonly openDate?: { readonly key: string; readonly laterScores: Scores } | undefined;
}

// Below this, no trial tells a leak from chance.
const leastRows = 60;
const leastTimeGap = 1.05;
const leastPanelGap = 1.1;
// The latest rows must include some that come a whole cycle after the first.
const leastRounds = 1.25;
// The months of so many years are no look-up of any one.
const provenYears = 3;

function featuresOf({ columns }: LabelledTable): Part[] {
  return columns.flatMap((column): Part[] => {
    const { name, kind, values, ranks } = column;
    const isRowId =
      kind === 'text' ? values.length > 0.9 * ranks.length : isUnique(column) && /\bid$/.test(wordsOf(column));
    if (isRowId || kind === 'list' || values.length < 2) return [];
    if (kind === 'date') return [{ name, ranks }, ...partsOfDate(column)];
    return [{ name, ranks, size: kind === 'text' ? values.length : undefined }];
  });
}

const without = (parts: readonly Part[], names: readonly string[]): Part[] =>
  parts.filter(({ name }) => !names.includes(name));

/** The candidate whose rows give most away about each other, with its trials on new entities and on known ones. */
async function findEntities(table: LabelledTable, parts: readonly Part[], candidates: readonly Candidate[]) {
  let best: (Candidate & { keys: string[]; probe: Probe; onNew: Trial; onKnown: Trial; gap: number }) | undefined;
  for (const candidate of candidates) {
    const keys = candidate.columns.map(({ name }) => name);
    const basis = basisOf(table, { groupKeys: keys });
    const probe = new Probe(table, basis.groups);
    const onNew = await probe.run(without(parts, candidate.isId ? keys : []), basis);
    const onKnown = await probe.run(parts, basisOf(table));
    const gap = probe.gap(onNew, onKnown);
    if (gap > Math.max(candidate.leastGap, best?.gap ?? 1)) best = { ...candidate, keys, probe, onNew, onKnown, gap };
  }
  return best;
}

/** Whether most of the latest rows belong to groups that earlier rows have too. */
function recur(table: LabelledTable, timeKey: string, groupKeys: readonly string[]): boolean {
  const { groups = [] } = basisOf(table, { groupKeys });
  const { training, heldOut } = holdOut(basisOf(table, { timeKey }), 0.2);
  const known = new Set(training.map((row) => groups[row]));
  return mean(heldOut.map((row) => Number(known.has(groups[row])))) > 0.5;
}

/** The latest rows can judge a classifier only if they have several classes, and the earlier ones have too. */
function canJudge(basis: SplitBasis): boolean {
  const { training, heldOut } = holdOut(basis, 0.3);
  const varies = (rows: number[]): boolean => new Set(rows.map((row) => basis.targets[row])).size > 1;
  return varies(training) && varies(heldOut);
}

/** The columns that number rows which were sorted by their label. `timeKey: null` puts new rows between those. */
export function findRowNumbers(table: LabelledTable, { timeKey }: SplitKeys): KeyColumn[] {
  if (timeKey === null || table.targets.length < leastRows) return [];
  const time = timeKey && keyColumn(table.columns, timeKey, 'timeKey');
  return table.columns.filter((column) => column !== time && ranksLabel(column, table));
}

export async function findStructure(table: LabelledTable, asked: SplitKeys): Promise<Structure> {
  const named = (option: keyof SplitKeys): KeyColumn | undefined =>
    asked[option] ? keyColumn(table.columns, asked[option], option) : undefined;
  const time = named('timeKey');
  const group = named('groupKey');
  const given = { timeKey: time?.name, groupKeys: group && [group.name] };
  if (table.targets.length < leastRows) return given;
  const rowNumbers = findRowNumbers(table, asked).map(({ name }) => name);
  const parts = without(featuresOf(table), [...rowNumbers, ...(given.groupKeys ?? [])]);
  const found = asked.timeKey === undefined ? timeCandidate(table) : undefined;
  const clock = time ?? (found && canJudge(basisOf(table, { timeKey: found.column.name })) ? found.column : undefined);
  const entity = await findEntities(table, parts, asked.groupKey === undefined ? entityCandidates(table, clock) : []);
  const groupKeys = given.groupKeys ?? entity?.keys;
  const entitiesWith = ({ scores }: Trial) => entity && { keys: entity.keys, isId: entity.isId, otherScores: scores };
  const byGroups = { groupKeys, entities: entity && entitiesWith(entity.onKnown) };
  if (!clock || clock === group) return { ...given, ...byGroups };

  const timeKey = clock.name;
  if (groupKeys && recur(table, timeKey, groupKeys)) {
    if (!entity || (!time && found?.isCounter)) return { ...given, ...byGroups };
    const gap = entity.probe.gap(entity.onNew, await entity.probe.run(parts, basisOf(table, { timeKey })));
    if (gap < (entity.isId ? leastPanelGap : 1.5)) return { timeKey };
    // Without an id the model can't tell a new entity from a known one, so it must suit new ones.
    return entity.isId || time ? { timeKey, entities: entitiesWith(entity.onNew) } : byGroups;
  }
  // Values that change with time, such as a day's weather, are kept together by the time alone.
  const byTime = { ...(entity && !entity.isId && !found?.isCounter ? {} : byGroups), timeKey };
  if (time || found?.isPlain) return byTime;
  const mixed = basisOf(table, { groupKeys: 'groupKeys' in byTime ? groupKeys : undefined });
  const probe = new Probe(table, mixed.groups);
  const used = without(parts, entity?.isId ? entity.keys : []);
  const onLater = await probe.run(used, basisOf(table, byTime));
  if (probe.gap(onLater, await probe.run(used, mixed)) <= leastTimeGap) return byGroups;
  return found?.isOpen ? { ...byGroups, openDate: { key: timeKey, laterScores: onLater.scores } } : byTime;
}

/** The names of the columns and the parts of dates that are of no use on later rows. */
export async function findLookUps(table: LabelledTable, structure: Structure): Promise<string[]> {
  if (structure.timeKey === undefined) return [];
  const time = keyColumn(table.columns, structure.timeKey, 'timeKey');
  const clocks = table.columns.filter((column) => column === time || moveTogether(time, column));
  const cycles = clocks.flatMap((column) => (column.kind === 'date' ? partsOfDate(column) : []));
  let leftOut = cycles.flatMap(({ name, rounds }) => (rounds < leastRounds ? name : []));
  if (table.targets.length < leastRows) return leftOut;
  const partsIn = (wanted: string): string[] =>
    cycles.flatMap(({ name, cycle, rounds }) => (cycle === wanted && rounds >= leastRounds ? name : []));
  // A flag that was set once, such as for a new price list, is no clock.
  const trend = clocks.flatMap(({ name, values }) => (values.length > 2 ? name : []));
  const months = cycles.some(({ cycle, rounds }) => cycle === 'month' && rounds > provenYears) ? [] : partsIn('month');
  const suspects = [months, trend, partsIn('date'), partsIn('day')].filter((names) => names.length > 0);
  const basis = basisOf(table, structure);
  const probe = new Probe(table, basis.groups);
  const parts = without(featuresOf(table), structure.groupKeys?.length === 1 ? structure.groupKeys : []);
  const tryWithout = (names: string[]): Promise<Trial> => probe.run(without(parts, names), basis);
  leftOut = [...leftOut, ...suspects.flat()];
  let best = await tryWithout(leftOut);
  // A season may show only once the trend is there, so what failed before a success gets another turn.
  for (let failures = 0; failures < suspects.length; ) {
    const names = suspects.shift() as string[];
    const others = leftOut.filter((name) => !names.includes(name));
    const trial = await tryWithout(others);
    failures = improves(trial, best) ? 0 : failures + 1;
    if (failures > 0) suspects.push(names);
    else [best, leftOut] = [trial, others];
  }
  return leftOut;
}
