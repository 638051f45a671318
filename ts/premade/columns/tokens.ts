// Free text and lists of tags as ids. This gives the tokens that ts/table gives.

import type { GraphTensor } from '../../graph/nodes.js';
import { tagPadding } from '../../table/categories.js';
import { graphPatterns } from '../../table/words.js';
import * as tf from '../../tf/index.js';
import type { Choice } from './chosen.js';
import { densify, type Feature } from './feature.js';
import { positionsIn } from './vocabulary.js';

type Text = GraphTensor<'string'>;
type Ids = GraphTensor<'int64'>;

const lowerCase = (feature: Feature): Text => tf.strings.lower(feature.column() as Text, { encoding: 'utf-8' });

/** As `[batch, any]`, padded with empty text. */
function split(text: Text, separator: string): Text {
  const { indices, values, shape } = tf.raw.stringSplitV2(text, separator);
  return densify({ indices, denseShape: shape }, values, '') as Text;
}

export function wordIds({ feature, vocabulary, hasPairs, breaks }: Choice<'text'>): Ids {
  let text = tf.strings.regexReplace(lowerCase(feature), breaks ?? graphPatterns.breaks, ' ');
  if (!breaks) text = tf.strings.regexReplace(text, graphPatterns.character, ' \\0 ');
  const words = split(text, '');
  const pairs = hasPairs ? [words.at(':', ':-1').add(' ').add(words.at(':', '1:'))] : [];
  return positionsIn(vocabulary, hasPairs ? tf.concat([words, ...pairs], 1) : words, feature);
}

export function tagIds({ feature, vocabulary, separator }: Choice<'tags'>): Ids {
  const padding = `${tagPadding}*`;
  const text = tf.strings.regexReplace(
    feature.stored.format?.keepsCase ? (feature.column() as Text) : lowerCase(feature),
    `^${padding}|${padding}[${separator}]${padding}|${padding}$`,
    separator,
  );
  return positionsIn(vocabulary, split(text, separator), feature);
}
