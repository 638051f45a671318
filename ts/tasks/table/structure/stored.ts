// What a table's model keeps of its table's structure, how that changes its columns, and what `fit` says of it.
import { warn } from '../../../common/errors.js';
import { mean } from '../../../common/numbers.js';
import { quoteAll } from '../../../common/text.js';
import { readExamplesOnce } from '../../../data/examples-once.js';
import { ColumnCollector, type KeyColumn, keyColumn } from '../../../data/split/columns.js';
import { findName } from '../../../data/table/names.js';
import { askOfData, modelQuestions, type TrainingData } from '../../../estimator/definition/learned.js';
import type { Feature } from '../../../premade/columns/feature.js';
import type { Label } from '../../../premade/heads.js';
import { Vocabulary } from '../../../table/categories.js';
import type { Column } from '../../../table/schema.js';
import { minRows } from '../../../table/survey/disclosure.js';
import { commonest, storable } from '../../../table/survey/tally.js';
import type { AnyTensor } from '../../../tensor/tensor.js';
import { formatFigure } from '../../report/findings.js';
import type { Scores } from '../../scores.js';
import { otherModel, type Tracing } from '../../task.js';
import { type Baseline, baselineIn } from './baseline.js';
import { findLookUps, findRowNumbers, findStructure, type SplitKeys, type Structure } from './find.js';
import { basisOf, type LabelledTable } from './keys.js';
import { partsOfDate } from './time.js';

export interface StoredStructure extends Structure {
  /** The columns and the parts of dates that would only look up a row's neighbours. */
  readonly leftOut: readonly string[];
  /** The id by which the model tells known entities from new ones. */
  readonly entityKey?: string | undefined;
  /** Whether the model's scores are `entities.otherScores`, since those are the more careful ones. */
  readonly expectsOther?: boolean | undefined;
  readonly baseline?: Baseline | undefined;
  /** With a `weightKey`: the weighted mean label, or the weighted share of each class. */
  readonly weighted?: readonly number[] | undefined;
}

const maxEntities = 20_000;

async function readColumns({ dataset, opened }: TrainingData, features: readonly Feature[], timeKey?: string | null) {
  const dense = features.map(({ key, index = 0 }) => ({
    index,
    collector: new ColumnCollector(key, opened.layout.schema?.[index]?.format),
  }));
  for await (const leaves of readExamplesOnce(dataset.recipe, opened)) {
    for (const { index, collector } of dense) collector.addBatch(leaves[index] as AnyTensor);
  }
  return dense.map(({ collector }) => collector.finish(timeKey));
}

function targetsOf({ values, ranks }: KeyColumn, classes: readonly Label[] | undefined): number[] {
  const names = classes?.map((label) => String(typeof label === 'boolean' ? Number(label) : label));
  const vocabulary = new Vocabulary(names ?? []);
  const idOf = (text: string): number => Number(names?.indexOf(vocabulary.find(text) ?? text));
  const targets = values.map((value, rank) => (names ? (idOf(String(value)) + 1 || rank + 1) - 1 : Number(value)));
  return Array.from(ranks, (rank) => targets[rank] ?? 0);
}

/** An id as a category, whose new values are no cause for a warning. Absent if most rows would not be known by it. */
function asEntityId({ format, encoding, position }: Column, { values, ranks }: KeyColumn): Column | undefined {
  if (encoding?.kind !== 'category' && encoding?.kind !== 'number') return undefined;
  const counts = new Map(values.map((value) => [value, 0]));
  for (const value of Array.from(ranks).flatMap((rank) => values[rank] ?? []))
    counts.set(value, Number(counts.get(value)) + 1);
  const known = commonest(counts, minRows, maxEntities);
  if (known.reduce((sum: number, value) => sum + Number(counts.get(value)), 0) < ranks.length / 2) return undefined;
  return {
    format: format && { ...format, usual: undefined, range: undefined },
    encoding: encoding.kind === 'category' ? encoding : { kind: 'category', vocabulary: known.map(storable) },
    position,
  };
}

/** Changes `schema`, which has the features' inferred columns. */
async function learn(
  table: LabelledTable,
  asked: SplitKeys,
  classCount: number,
  indexes: number[],
  schema: Column[],
  hasEncoder: boolean,
) {
  const found = await findStructure(table, asked);
  // The quick trees read no text, so their estimates can't be the scores of a model that has an encoder.
  const structure =
    hasEncoder && found.openDate ? { ...found, timeKey: found.openDate.key, openDate: undefined } : found;
  const { timeKey, groupKeys, entities } = structure;
  const indexOf = (name: string): number =>
    indexes[table.columns.findIndex((column) => column.name === name)] as number;
  const isUsed = (index: number): boolean => schema[index]?.encoding?.kind !== 'ignored';
  /** The last feature stays, since a model needs one. */
  const ignore = (index: number, reason: string): void => {
    const { format, position } = schema[index] ?? {};
    if (!isUsed(index) || indexes.filter(isUsed).length === 1) return;
    schema[index] = {
      format: format && { ...format, usual: undefined },
      encoding: { kind: 'ignored', reason },
      position,
    };
  };
  for (const { name } of findRowNumbers(table, asked))
    ignore(indexOf(name), 'it numbers rows that are sorted by their label; { timeKey: null } keeps it');
  const [id] = (entities ? entities.isId && entities.keys : asked.groupKey && groupKeys) || [];
  const known = entities && id && asEntityId(schema[indexOf(id)] as Column, keyColumn(table.columns, id, 'groupKey'));
  if (id && known) schema[indexOf(id)] = known;
  else if (id && groupKeys) ignore(indexOf(id), 'it names the groups that are held out');

  const lookUps = await findLookUps(table, structure);
  const leftOut = table.columns.flatMap((column) => {
    const index = indexOf(column.name);
    const all = [column.name, ...(column.kind === 'date' ? partsOfDate(column).map(({ name }) => name) : [])];
    const names = isUsed(index) ? all.filter((name) => lookUps.includes(name)) : [];
    if (names.length < all.length) return names;
    ignore(index, 'it only looks up neighbouring rows, and is of no use on later ones');
    return isUsed(index) ? [] : column.name;
  });
  const time = timeKey === undefined ? undefined : keyColumn(table.columns, timeKey, 'timeKey');
  return {
    ...structure,
    leftOut,
    entityKey: known ? id : undefined,
    expectsOther: entities && !groupKeys && !asked.timeKey && !hasEncoder,
    baseline: time && baselineIn(basisOf(table, structure), time, classCount),
  };
}

/** The features' columns must have been inferred. A model that was stored without a structure has none. */
export function structureOf(
  { stored }: Tracing,
  asked: SplitKeys,
  features: readonly Feature[],
  { label, weight }: { label: Feature; weight: Feature | undefined },
  classes: readonly Label[] | undefined,
): StoredStructure | undefined {
  const { data, schema } = modelQuestions(stored.name).context;
  const find = async (training: TrainingData): Promise<void> => {
    const columns = await readColumns(training, [...features, label, ...(weight ? [weight] : [])], asked.timeKey);
    const weights = weight && targetsOf(columns.pop() as KeyColumn, undefined);
    const table = { targets: targetsOf(columns.pop() as KeyColumn, classes), hasClasses: Boolean(classes), columns };
    const indexes = features.map(({ index = 0 }) => index);
    const found = await learn(table, asked, classes?.length ?? 0, indexes, schema, stored.encoder !== undefined);
    const shareOf = (_: unknown, id: number) =>
      mean(
        table.targets.map((target) => Number(target === id)),
        weights,
      );
    stored.structure = { ...found, weighted: weights && (classes?.map(shareOf) ?? [mean(table.targets, weights)]) };
  };
  if (data && !stored.structure) askOfData('structure', find, stored.name);
  const structure = stored.structure as StoredStructure | undefined;
  const { timeKey, groupKeys = [], entities, openDate } = structure ?? {};
  const keys = { timeKey: timeKey === undefined ? [] : [timeKey], groupKey: groupKeys };
  for (const option of ['timeKey', 'groupKey'] as const) {
    const key = asked[option];
    const isSame = key ? findName(key, keys[option]) === 0 : keys[option].length === 0;
    const isOpen = key === null && (option === 'groupKey' ? entities : openDate);
    if (key !== undefined && (!isSame || isOpen)) throw otherModel(`was trained with another "${option}"`);
  }
  return structure;
}

/** Absent for rows that are held out at random. */
export function describeSplit({ timeKey, groupKeys }: Structure): string | undefined {
  const groups = groupKeys && `whole groups of ${quoteAll(groupKeys)}`;
  if (timeKey === undefined) return groups;
  return `${groups ? `${groups}, ` : ''}the latest by ${JSON.stringify(timeKey)}`;
}

const figureOf = ({ rmse, auc, accuracy }: Scores): string =>
  Object.entries({ RMSE: rmse, AUC: auc, accuracy })
    .flatMap(([title, value]) => (value === undefined ? [] : `${title} ${formatFigure(value)}`))
    .join(', ');

/** `scores` are those of the validation. */
export function warnOfDate({ openDate }: StoredStructure, scores: Scores): void {
  if (!openDate) return;
  const key = JSON.stringify(openDate.key);
  warn(
    'LATER_OR_SIMILAR_ROWS',
    `If ${key} tells when a row came about, expect about ${figureOf(openDate.laterScores)} on later rows. ` +
      `If it describes the row, as a date of birth does, expect ${figureOf(scores)}. ` +
      `The model is made for the second case, and its scores are the first. ` +
      `To settle it, pass { timeKey: ${key} } for later rows, or { timeKey: null } for dates like the known ones.`,
  );
}

/** `scores` are those of the validation. */
export function warnOfEntities(
  { entities, entityKey, groupKeys, timeKey, expectsOther }: StoredStructure,
  scores: Scores,
  hasEncoder: boolean,
): void {
  if (!entities) return;
  const { keys, isId, otherScores } = entities;
  // Only by an id can one model serve both uses.
  const whose = entityKey === undefined ? ', but only from a new model that is fitted for those' : '';
  const figures = [figureOf(scores), `about ${figureOf(otherScores)}${hasEncoder ? ' without the texts' : ''}${whose}`];
  const [onNew, onKnown] = groupKeys ? figures : figures.reverse();
  const forNew = isId ? `{ groupKey: ${JSON.stringify(keys[0])} }` : 'a column that names them in "groupKey"';
  warn(
    'NEW_OR_KNOWN_GROUPS',
    `Rows that agree in ${quoteAll(keys)} belong together. On new such groups expect ${onNew}. ` +
      `On ${groupKeys || timeKey === undefined ? 'more' : 'later'} rows of the same ones expect ${onKnown}. ` +
      `The model's scores are the ${groupKeys || expectsOther ? 'first' : 'second'}. ` +
      `To settle it, pass ${forNew} for new groups, or { groupKey: null } for the same ones.`,
  );
}

/** A threshold is chosen on the rows of the model's own splits, which stand for one use of it. */
export function warnOfThreshold({ entities, groupKeys, openDate }: StoredStructure): void {
  const advice = (option: string) => `To settle which you need, pass "${option}" to a new model.`;
  if (entities) {
    const [own, other] = groupKeys ? ['new', 'known'] : ['known', 'new'];
    const holds = `The threshold gives these figures on ${own} groups of ${quoteAll(entities.keys)}, and others on ${other} ones.`;
    warn('NEW_OR_KNOWN_GROUPS', `${holds} ${advice('groupKey')}`);
  }
  if (!openDate) return;
  const holds = `The threshold gives these figures where ${JSON.stringify(openDate.key)} is like the known dates, and others on later rows.`;
  warn('LATER_OR_SIMILAR_ROWS', `${holds} ${advice('timeKey')}`);
}
