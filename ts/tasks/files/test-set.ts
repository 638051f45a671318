// Labelled files to score models on, and what a model's predictions for them come to.
import { resolve } from 'node:path';
import { InputError, warn } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import type { Paths } from '../../data/files/locate.js';
import { findImages } from '../../data/readers/image-files.js';
import { type Column, chooseSchema } from '../../data/table/schema.js';
import type { CallDescription } from '../../runtime/model.js';
import { Vocabulary } from '../../table/categories.js';
import { formatCount } from '../report/findings.js';
import type { Outcomes } from '../scores.js';
import { tagsInLabel } from '../tags.js';
import { columnNamed, type Label, readLabels } from './labels.js';
import { type Batch, imageBatches, tableBatches } from './predict.js';
import { namesOf, openTable, refuseOptions } from './table.js';
import { withTagLists } from './tag-lists.js';
import type { ReadOptions } from './types.js';

/** The columns that are read beside the features. */
export type TestKeys = Readonly<Partial<Record<'label' | 'weightKey' | 'groupKey', string | undefined>>>;

export interface TestSet {
  /** For each row of the files, whether it has a label. The other members are of those that do. */
  readonly isLabelled: readonly boolean[];
  readonly labels: readonly Label[];
  readonly weights?: readonly number[] | undefined;
  readonly groups?: readonly number[] | undefined;
  batchesFor(call: CallDescription): AsyncIterable<Batch>;
}

export async function readImageSet(paths: Paths, options: ReadOptions & TestKeys, call: string): Promise<TestSet> {
  refuseOptions(options, [], 'a model of images');
  const folders = namesOf(paths, call).map((name) => findImages({ path: resolve(name), name }));
  const images = (await Promise.all(folders)).flat();
  const labels = images.map(({ className }) => className);
  return { isLabelled: images.map(() => true), labels, batchesFor: () => imageBatches(images) };
}

export async function readTableSet(
  paths: Paths,
  options: ReadOptions,
  keys: TestKeys,
  hasTags: boolean,
): Promise<TestSet> {
  const { table } = await openTable(paths, options);
  const read = async (option: keyof TestKeys) => {
    const key = keys[option];
    if (key === undefined) return undefined;
    const label = columnNamed(table, key, option);
    const own = hasTags && option === 'label' ? await withTagLists(table, label, options) : table;
    return readLabels(own, chooseSchema(own, { ...options, label }).label as Column, options);
  };
  const all = (await read('label')) ?? [];
  const isLabelled = all.map((label) => label !== undefined);
  const kept = <T>(values: readonly T[]): T[] => values.filter((_, row) => isLabelled[row]);
  const labels = kept(all) as Label[];
  if (labels.length === 0) throw new InputError('EMPTY_DATASET', `${table.name} has no row with a label.`);
  if (labels.length < all.length) {
    warn(
      'ROWS_SKIPPED',
      `${table.name}: left out the rows with no label, ${formatCount(all.length - labels.length)} in all.`,
    );
  }
  const weights = await read('weightKey').then((values) => values && kept(values).map(Number));
  if (weights?.some((weight) => !(weight >= 0))) {
    throw new InputError('INVALID_WEIGHT', `A weight in "${keys.weightKey}" of ${table.name} is missing or negative.`);
  }
  const names = await read('groupKey').then((values) => values && kept(values));
  const ids = new Map(names?.map((name, row) => [name, row]));
  const groups = names?.map((name, row) => (name === undefined ? row : (ids.get(name) as number)));
  return { isLabelled, labels, weights, groups, batchesFor: (call) => tableBatches(call, paths, options) };
}

/** What a classifier or a regressor gives for one row. */
export type Result = Partial<
  Record<'probabilities' | 'classIds' | 'predictions' | 'lower' | 'upper', number | number[]>
>;

const numbersIn = (...values: (number | number[] | undefined)[]): number[] =>
  values.flatMap((value) => value ?? []).map(Number);

/** Gives the function that finds a label among `classes` in any spelling, or else adds it to `unseen`. */
function classReader(classes: readonly string[], unseen: string[]) {
  const vocabulary = new Vocabulary(classes);
  return (label: Label): number => {
    const name = vocabulary.find(String(label)) ?? String(label);
    const asNumber = (each: string): boolean => ({ true: 1, false: 0 })[each] === label || Number(each) === label;
    const id = classes.includes(name) ? classes.indexOf(name) : classes.findIndex(asNumber);
    if (id < 0 && !unseen.includes(name)) unseen.push(name);
    return id < 0 ? classes.length + unseen.indexOf(name) : id;
  };
}

export function outcomesOf(
  { classes, multiLabel }: CallDescription,
  results: Result[],
  { labels, weights }: TestSet,
): Outcomes {
  if (!classes) {
    const text = labels.find((label) => typeof label !== 'number');
    if (text !== undefined)
      throw new InputError('INVALID_LABEL', `The model predicts numbers, but a label is "${text}".`);
    const outputs = results.map(({ predictions, lower, upper }) => numbersIn(predictions, lower, upper));
    return { truths: labels as number[], outputs, weights, hasRanges: outputs[0]?.length === 3 };
  }
  const unseen: string[] = [];
  const idOf = classReader(classes, unseen);
  const outputs = results.map(({ probabilities }) => numbersIn(probabilities));
  const chosen = results.map(({ classIds }) => numbersIn(classIds));
  if (multiLabel) {
    const sets = labels.map((label) => tagsInLabel(label).map(idOf));
    // The least probability of a chosen tag parts the tags as the model's own threshold does.
    const threshold = chosen
      .flatMap((ids, row) => ids.map((id) => Number(outputs[row]?.[id])))
      .reduce((a, b) => Math.min(a, b), 2);
    return { classes, unseen, truths: [...sets.keys()], outputs, tagging: { sets, threshold } };
  }
  const truths = labels.map(idOf);
  if (truths.every((truth) => truth >= classes.length)) {
    const message = `The labels are ${quoteAll(unseen, 5)}, but the model's classes are ${quoteAll(classes, 5)}.`;
    throw new InputError('UNKNOWN_LABEL', message);
  }
  return { classes, unseen, truths, outputs, weights, predicted: chosen.flat() };
}
