// The values of the inferred columns, before any model weighs them. Like columns go through the same few ops.

import type { GraphTensor } from '../../graph/nodes.js';
import type { DateFormat } from '../../table/dates.js';
import type { Reading } from '../../table/schema.js';
import type { TensorSpec } from '../../tensor/spec.js';
import * as tf from '../../tf/index.js';
import type { LeafSurvey } from '../survey/survey.js';
import { numeralPattern } from '../survey/texts.js';
import { checkedText, type DateParts, marked, readDates, readTimes, type Strictness } from './dates.js';
import { describe } from './description.js';
import { hashed, idsOf, stackNumbers } from './encode.js';
import { choose, columnsAt, fewColumns } from './encoded.js';
import { columnError, type Feature, type FeatureSet, learnFromSurvey } from './feature.js';
import { type Choice, chooseFor } from './inference.js';
import { canFold, foldedIds, foldedIdsOfAll, foldInGraph, type SpeltVocabulary, speltIds } from './spellings.js';
import { positionsIn } from './vocabulary.js';

export type Of<Kind> = Choice & { kind: Kind };
type Features = Pick<FeatureSet, 'get'>;
type Text = GraphTensor<'string'>;
type Ids = GraphTensor<'int64'>;

/** Release 0.1.0 knew only dates in figures, and ignored zones. */
export function formatOf({
  order,
  hasHours,
  isMonthly,
  forms,
  firstYear = 1969,
  hasZones = false,
}: Of<'date'>): DateFormat {
  return {
    order,
    hasHours,
    isMonthly,
    firstYear,
    hasZones,
    forms: forms ?? (order === 'year-month-day' ? [] : ['numeric']),
  };
}

function readingOf(choice: Choice): Reading | undefined {
  const { gaps } = choice;
  switch (choice.kind) {
    case 'number':
      return { kind: 'number', range: choice.scaling.range, ...gaps };
    case 'array':
      return { kind: 'number', ...gaps };
    case 'category':
      return choice.spellings && { kind: 'category', vocabulary: choice.vocabulary as string[], ...gaps };
    case 'hashed':
      return { kind: 'category', ...gaps };
    case 'text':
      return { kind: 'text', vocabulary: choice.vocabulary, ...gaps };
    case 'tags':
      return { kind: 'tags', vocabulary: choice.vocabulary, separator: choice.separator, ...gaps };
    case 'date':
      return { kind: 'date', ...formatOf(choice), range: choice.scaling.range, ...gaps };
    case 'time':
      return { kind: 'time', ...gaps };
    case 'ignored':
      return undefined;
  }
}

export function inferChoices(features: readonly Feature[]): readonly Choice[] {
  const computed = features.find(({ index }) => index === undefined);
  if (computed)
    throw columnError(`No column can be inferred for ${computed.name}, which modelFn computes. List the columns.`);
  const keys = features.map(({ key }) => key).sort();
  const known = features.map(({ key, index, spec, found, isRead }) => ({ key, index, spec, found, isRead }));
  const choices = learnFromSurvey(`columns for ${JSON.stringify(keys)}`, (surveys) =>
    known.map(({ key, index, spec, found, isRead }) =>
      chooseFor(key, surveys[index as number] as LeafSurvey, spec as TensorSpec, found, isRead),
    ),
  );
  const byKey = new Map(features.map((feature) => [feature.key, feature]));
  for (const choice of choices) {
    const reading = readingOf(choice);
    if (reading) byKey.get(choice.key)?.readAs(reading);
  }
  if (choices.some(({ kind }) => kind !== 'ignored')) return choices;
  const reasons = choices.map(
    (choice) => `${JSON.stringify(choice.key)} is left out, as ${describe(choice, false).description}. `,
  );
  throw columnError(
    `There is no feature to learn from. ${reasons.slice(0, 10).join('')}Declare columns to use one anyway.`,
  );
}

const strictnessOf = ({ key, isRead, found }: Feature): Strictness | undefined =>
  isRead ? { key, missing: found?.missing } : undefined;

export const datesOf = (choice: Of<'date'>, feature: Feature): DateParts =>
  readDates(feature.column() as Text, formatOf(choice), strictnessOf(feature));

export const timesOf = (feature: Feature): ReturnType<typeof readTimes> =>
  readTimes(feature.column() as Text, strictnessOf(feature));

/** As `[batch, 1]`. */
function numeralsOf(feature: Feature): GraphTensor<'float64'> {
  const text = tf.strings.strip(feature.column() as Text);
  const isRead = tf.strings.regexFullMatch(text, marked('numeral', numeralPattern));
  const values = tf.strings.toNumber(choose(isRead, text, 'nan'), { outType: 'float64' });
  return tf.expandDims(checkedText(values, { text, isRead }, strictnessOf(feature), 'a number as in 1234.5'), 1);
}

/** As `[batch, numbers]`, with NaN for a missing one. */
export function numberMatrix(numbers: readonly Of<'number'>[], features: Features): GraphTensor<'float64'> {
  const all = numbers.map(({ key }) => features.get(key));
  const written = all.filter(({ dtype }) => dtype === 'string');
  if (written.length === 0) return stackNumbers(all);
  const plain = all.filter(({ dtype }) => dtype !== 'string');
  const joined = tf.concat([...written.map(numeralsOf), ...(plain.length > 0 ? [stackNumbers(plain)] : [])], 1);
  const places = new Map([...written, ...plain].map((feature, place) => [feature, place]));
  return columnsAt(
    joined,
    all.map((feature) => places.get(feature) as number),
  );
}

/** The ids of one column, which may have several values in an example, as `[batch, any]`. */
export function listIds(choice: Of<'category' | 'hashed'>, feature: Feature): { size: number; ids: Ids } {
  if (choice.kind === 'hashed') {
    return { size: choice.buckets, ids: idsOf(feature, (values) => hashed(values, feature, choice.buckets)) };
  }
  const { vocabulary, spellings } = choice;
  const ids = idsOf(feature, (values) =>
    spellings ? speltIds(choice as SpeltVocabulary, values) : positionsIn(vocabulary, values, feature),
  );
  return { size: vocabulary.length, ids };
}

interface CategoryIds {
  /** Those with one text in each example, whose case the graph can fold. */
  readonly columns: readonly Of<'category'>[];
  /** Each as `[batch, 1]`, if they are few. */
  readonly each: readonly Ids[];
  /** As `[batch, columns]`. */
  matrix(): Ids;
}

export function categoryIds(choices: readonly Choice[], features: Features): CategoryIds {
  const columns = choices.filter(
    (choice): choice is Of<'category'> & SpeltVocabulary =>
      choice.kind === 'category' &&
      choice.spellings !== undefined &&
      canFold(choice.vocabulary as string[]) &&
      features.get(choice.key).width === 1,
  );
  const folded = (): Text =>
    foldInGraph(
      tf.stack(
        columns.map(({ key }) => features.get(key).column()),
        { axis: 1 },
      ),
    );
  if (columns.length > fewColumns) return { columns, each: [], matrix: () => foldedIdsOfAll(columns, folded()) };
  const texts: readonly Text[] = columns.length === 0 ? [] : tf.split(folded(), columns.length, { axis: 1 });
  const each = columns.map((words, place) => foldedIds(words, texts[place] as Text));
  return { columns, each, matrix: () => tf.concat(each, 1) };
}
