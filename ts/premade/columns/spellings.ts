// Node gives each category in the vocabulary's own spelling. A SavedModel has no Node before it, so the graph folds
// ASCII case and padding too.
import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';

type Text = GraphTensor<'string'>;

export const foldInGraph = (text: GraphTensor): Text => tf.strings.lower(tf.strings.strip(text as Text));

const asInGraph = (text: string): string =>
  text.replace(/^[\t-\r ]+|(?<![\t-\r ])[\t-\r ]+$/g, '').replace(/[A-Z]+/g, (word) => word.toLowerCase());

/** Whether the categories are words that the graph's folding keeps apart. */
export const canFold = (words: readonly unknown[]): words is readonly string[] =>
  words.every((word) => typeof word === 'string') && new Set(words.map(asInGraph)).size === words.length;

function lookUp(entries: Iterable<readonly [string, number]>, keys: Text): GraphTensor<'int64'> {
  const ids = new Map(entries);
  const table = { keys: [...ids.keys()], values: [...ids.values()], defaultValue: -1, dtype: 'int64' } as const;
  return tf.lookup.staticHashTable(table).lookup(keys);
}

/** The position of each text of `foldInGraph`, or -1. The words as they are let a warm start compare two models. */
export const foldedIds = (words: readonly string[], folded: Text): GraphTensor<'int64'> =>
  lookUp(
    [words.map(asInGraph), words].flatMap((keys) => keys.map((key, id) => [key, id] as const)),
    folded,
  );

/** `foldedIds` for `[batch, columns]`, through one table. */
export function foldedIdsOfAll(columns: readonly (readonly string[])[], folded: Text): GraphTensor<'int64'> {
  const prefixes = columns.map((_, position) => `${position} `);
  const entries = columns.flatMap((words, at) =>
    words.map((word, id) => [prefixes[at] + asInGraph(word), id] as const),
  );
  return lookUp(entries, tf.add(tf.constant(prefixes), folded));
}
