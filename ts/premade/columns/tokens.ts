// Free text and lists of tags as ids. This gives the tokens that ts/table gives.

import type { GraphTensor } from '../../graph/nodes.js';
import { tagPadding } from '../../table/categories.js';
import { graphPatterns } from '../../table/words.js';
import * as tf from '../../tf/index.js';
import type { Choice } from './chosen.js';
import { densify } from './feature.js';
import { positionsIn } from './vocabulary.js';

type Text = GraphTensor<'string'>;
type Ids = GraphTensor<'int64'>;

const lowerCase = (text: GraphTensor): Text => tf.strings.lower(text as Text, { encoding: 'utf-8' });

/** What `compute` gives for each text, with the work done once for equal ones. `explain` repeats a text many times. */
export function forDistinct<T extends GraphTensor>(texts: GraphTensor, compute: (distinct: Text) => T): T {
  const { y: distinct, idx: places } = tf.unique(texts as Text);
  return tf.gather(compute(distinct), places) as T;
}

/** As `[batch, any]`, padded with empty text. */
function split(text: Text, separator: string): Text {
  const { indices, values, shape } = tf.raw.stringSplitV2(text, separator);
  return densify({ indices, denseShape: shape }, values, '') as Text;
}

/** How many tokens of a text a table's model reads. */
export const longestBag = 256;

/** Each row has its words and then its pairs, with no padding between, so that a cut does not depend on other rows. */
function withPairs(words: Text, idsOf: (tokens: Text) => Ids): Ids {
  const ids = idsOf(tf.concat([words, words.at(':', ':-1').add(' ').add(words.at(':', '1:'))], 1));
  const counts = tf.reduceSum(tf.cast(tf.notEqual(words, ''), 'int32'), { axis: 1, keepdims: true });
  const length = tf.cast(tf.shape(words), 'int32').at(1);
  const width = tf.cast(tf.shape(ids), 'int32').at(1);
  const places = tf.expandDims(tf.range(width), 0);
  const skipped = tf.cast(tf.greaterEqual(places, counts), 'int32').mul(length.sub(counts));
  return tf.gather(ids, tf.minimum(skipped.add(places), width.sub(1)), { batchDims: 1 });
}

/** A batch is padded to its longest text. So texts are cut first, or else padded as ids, which take less memory. */
export function wordIds(choice: Choice<'text'>, isCut = true): Ids {
  const texts = choice.feature.column() as Text;
  return isCut
    ? forDistinct(texts, (distinct) => idsOfWords(choice, distinct, true))
    : idsOfWords(choice, texts, false);
}

function idsOfWords({ feature, vocabulary, hasPairs, breaks }: Choice<'text'>, texts: Text, isCut: boolean): Ids {
  let text = tf.strings.regexReplace(lowerCase(texts), breaks ?? graphPatterns.breaks, ' ');
  if (!breaks) text = tf.strings.regexReplace(text, graphPatterns.character, ' \\0 ');
  if (isCut) text = tf.strings.regexReplace(text, `^( *(?:[^ ]+ +){${longestBag}}).*`, '\\1');
  if (hasPairs) return withPairs(split(text, ''), (tokens) => positionsIn(vocabulary, tokens, feature));
  const { indices, values, shape } = tf.raw.stringSplitV2(text, '');
  return densify({ indices, denseShape: shape }, positionsIn(vocabulary, values, feature), -1) as Ids;
}

export function tagIds({ feature, vocabulary, separator }: Choice<'tags'>): Ids {
  const padding = `${tagPadding}*`;
  const text = tf.strings.regexReplace(
    feature.stored.format?.keepsCase ? (feature.column() as Text) : lowerCase(feature.column()),
    `^${padding}|${padding}[${separator}]${padding}|${padding}$`,
    separator,
  );
  return positionsIn(vocabulary, split(text, separator), feature);
}
