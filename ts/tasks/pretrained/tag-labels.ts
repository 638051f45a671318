// Reads the tags in labels: lists of texts or ids, rows of 0 and 1, or texts such as "a|b".
import { InputError } from '../../common/errors.js';
import { quoteAll, show } from '../../common/text.js';
import type { StoredTags } from '../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Label } from '../../premade/heads.js';
import { tagSeparators, tagsOf } from '../../table/categories.js';
import { ascending } from '../../table/survey/tally.js';
import { findTagSeparator } from '../../table/words.js';
import type { DType } from '../../tensor/dtypes.js';
import { listPadding } from '../../tensor/lists.js';
import * as tf from '../../tf/index.js';

/** What each label of a dataset is: one text or number, or a list of those. */
export type LabelForm = 'text' | 'number' | 'texts' | 'numbers';

/** No tag has this control character in it. */
const joiner = '\x1f';

/** A label as one text, since lists of unequal length make no batch. */
export function joinLabel(label: GraphTensor, dtype: DType): GraphTensor {
  const items = dtype === 'string' ? label : tf.asString(tf.cast(label, 'float64'));
  return tf.strings.reduceJoin(tf.reshape(items as GraphTensor<'string'>, [-1]), { separator: joiner });
}

const badLabels = (problem: string): InputError => new InputError('INVALID_LABEL', problem);

function numbersIn(label: string): number[] {
  const numbers = label ? label.split(joiner).map(Number) : [];
  const odd = numbers.find((number) => !Number.isSafeInteger(number) || number < listPadding.int64);
  if (odd === undefined) return numbers;
  throw badLabels(`A label has the number ${odd}, but tags are texts, ids from 0, or a row of 0 and 1.`);
}

type Reading = Pick<StoredTags, 'separator' | 'isMultiHot'> & { readonly names: readonly Label[] };

/** Gives the function that finds the tags in what `joinLabel` has made. */
export function tagReader(form: LabelForm, { names, separator, isMultiHot }: Reading): (label: string) => string[] {
  const known = new Set(names.map(String));
  const read = (label: string): string[] => {
    if (form === 'texts') return label.split(joiner).map((tag) => (known.has(tag) ? tag : tag.trim()));
    if (form === 'text') {
      // Other data than the training data may have another separator.
      const readings = [separator, ...tagSeparators].map((each) => tagsOf(label, each, true));
      if (known.has(label)) return [label];
      return readings.find((tags) => tags.every((tag) => known.has(tag))) ?? (readings[0] as string[]);
    }
    const numbers = numbersIn(label);
    if (!isMultiHot) return numbers.filter((id) => id !== listPadding.int64).map(String);
    if (numbers.length === names.length && numbers.every(isFlag))
      return names.filter((_, id) => numbers[id]).map(String);
    throw badLabels(`The label ${show(numbers)} must have a 0 or a 1 for each of the model's ${names.length} tags.`);
  };
  return (label) => [...new Set(read(label))].filter(Boolean);
}

const isFlag = (number: number): boolean => number === 0 || number === 1;

/** The width of labels that are all rows of 0 and 1. A list of ids has padding, or other numbers. */
function multiHotWidth(labels: readonly string[], isAsked: boolean): number | undefined {
  const rows = labels.map(numbersIn);
  const width = rows[0]?.length ?? 0;
  if (width < 2 || !rows.every((row) => row.length === width && row.every(isFlag))) return undefined;
  if (isAsked || rows.some((row) => row.filter(Boolean).length !== 1)) return width;
  throw badLabels(
    'Each label is a one-hot row. For one class of each example, map the rows with tf.argmax. ' +
      'For tags, pass { multiLabel: true }.',
  );
}

export function separatorIn(labels: readonly string[]): string {
  const found = findTagSeparator(new Map(labels.map((label) => [label, 1])));
  return found ?? tagSeparators.find((separator) => labels.some((label) => label.includes(separator))) ?? '|';
}

/** The tags of a new model, from its training data. `given` is the constructor's `classes`. */
export function learnTags(
  labels: readonly string[],
  form: LabelForm,
  given: readonly Label[] | undefined,
  isAsked: boolean,
): StoredTags {
  const width = form === 'numbers' ? multiHotWidth(labels, isAsked) : undefined;
  const listed = given ?? (width === undefined ? undefined : [...Array(width).keys()]);
  const reading = { separator: form === 'text' ? separatorIn(labels) : '|', isMultiHot: width !== undefined };
  const counts = new Map<string, number>();
  for (const tag of labels.flatMap(tagReader(form, { ...reading, names: listed ?? [] }))) {
    counts.set(tag, (counts.get(tag) ?? 0) + 1);
  }
  if (counts.size === 0) throw badLabels('No training example has a tag, so there is nothing to learn.');
  const areIds = form.startsWith('number') && (listed ?? []).every((name) => Number.isSafeInteger(Number(name)));
  const typed = (name: Label): string | number => (areIds ? Number(name) : String(name));
  const names = listed?.map(typed) ?? [...counts.keys()].map(typed).sort(ascending);
  const known = new Set(names.map(String));
  const stranger = [...counts.keys()].find((tag) => !known.has(tag));
  if (stranger !== undefined) {
    const message = `The training data has the tag ${show(stranger)}, which "classes" lacks: ${quoteAll(known)}.`;
    throw new InputError('UNKNOWN_LABEL', message);
  }
  return { ...reading, names, shares: names.map((name) => (counts.get(String(name)) ?? 0) / labels.length) };
}
