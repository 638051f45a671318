// The inferred columns, and the ids of those that are categories. Like columns go through the same few ops.
import type { GraphTensor } from '../../graph/nodes.js';
import type { Encoding } from '../../table/schema.js';
import * as tf from '../../tf/index.js';
import { hashed, idsOf } from './encode.js';
import { fewColumns } from './encoded.js';
import { columnError, type Feature } from './feature.js';
import { inferSchema } from './reading.js';
import { canFold, exactIds, foldedIds, foldedIdsOfAll, foldInGraph } from './spellings.js';
import { positionsIn } from './vocabulary.js';

/** A feature with the encoding that was inferred for it. */
export type Choice<Kind = Encoding['kind']> = Encoding & { readonly kind: Kind; readonly feature: Feature };
type Text = GraphTensor<'string'>;
type Ids = GraphTensor<'int64'>;

/** In the order of the model's first build, which is that of its weights. */
export function inferChoices(features: readonly Feature[]): Choice[] {
  const computed = features.find(({ index }) => index === undefined);
  if (computed)
    throw columnError(`No column can be inferred for ${computed.name}, which modelFn computes. List the columns.`);
  const lacking = features.filter(({ stored }) => !stored.encoding);
  if (lacking.length > 0) inferSchema(lacking, 'any');
  const choices = features
    .toSorted((a, b) => (a.stored.position ?? 0) - (b.stored.position ?? 0))
    .map((feature) => ({ ...(feature.stored.encoding as Encoding), feature }));
  const reasons = choices.flatMap((choice) =>
    choice.kind === 'ignored' ? `${choice.feature.name} is left out, as ${choice.reason}. ` : [],
  );
  if (reasons.length < choices.length) return choices;
  throw columnError(
    `There is no feature to learn from. ${reasons.slice(0, 10).join('')}Declare columns to use one anyway.`,
  );
}

/** The ids of one column, which may have several values in an example, as `[batch, any]`. */
export function listIds(choice: Choice<'category' | 'hashed'>): { size: number; ids: Ids } {
  const { feature } = choice;
  if (choice.kind === 'hashed') {
    return { size: choice.buckets, ids: idsOf(feature, (values) => hashed(values, feature, choice.buckets)) };
  }
  const { vocabulary } = choice;
  const { dtype, stored } = feature;
  const ids = idsOf(feature, (values) => {
    if (dtype === 'string' && canFold(vocabulary)) return foldedIds(vocabulary, foldInGraph(values), stored);
    if (dtype === 'string' && stored.profile) return exactIds(vocabulary.map(String), values as Text, stored);
    return positionsIn(vocabulary, values, feature);
  });
  return { size: vocabulary.length, ids };
}

/**
 * The `columns` that have one text in each example, whose case the graph can fold. `each` has their ids as `[batch, 1]`,
 * if they are few, and `matrix` gives them as `[batch, columns]`.
 */
export function categoryIds(choices: readonly Choice[]) {
  const columns = choices.filter((choice): choice is Choice<'category'> & { vocabulary: string[] } => {
    const { dtype, width, stored } = choice.feature;
    return (
      choice.kind === 'category' && dtype === 'string' && width === 1 && !stored.verbatim && canFold(choice.vocabulary)
    );
  });
  const vocabularies = columns.map(({ vocabulary }) => vocabulary);
  const stored = columns.map(({ feature }) => feature.stored);
  const folded = (): Text =>
    foldInGraph(
      tf.stack(
        columns.map(({ feature }) => feature.column()),
        { axis: 1 },
      ),
    );
  if (columns.length > fewColumns)
    return { columns, each: [], matrix: () => foldedIdsOfAll(vocabularies, folded(), stored) };
  const texts: readonly Text[] = columns.length === 0 ? [] : tf.split(folded(), columns.length, { axis: 1 });
  const each = vocabularies.map((words, place) => foldedIds(words, texts[place] as Text, stored[place]));
  return { columns, each, matrix: (): Ids => tf.concat(each, 1) };
}
