// What a tiny classifier has in place of an encoder: a vector for each token, which are summed over a text.
import type { Mode } from '../../estimator/definition/specs.js';
import { foldScope } from '../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Variable } from '../../graph/variable.js';
import type { Tokens } from '../../tf/hub/architectures/parts.js';
import type { HubModel } from '../../tf/hub/model.js';
import { Network } from '../../tf/hub/network.js';
import * as tf from '../../tf/index.js';
import { windowing } from './windows.js';

type Floats = GraphTensor<'float32'>;
type Integers = GraphTensor<'int32'>;

export const wordScope = 'words';

/** With BERT's 30,522 tokens the table then has 2 MB. */
const mostWidth = 64;
/** Training changes the vectors of so many of the commonest tokens. The others stay as the encoder has them. */
const mostTuned = 4096;
const dropoutRate = 0.2;
const changePenalty = 0.15;
const largestInteger = 127;

export function wordSizes(model: HubModel) {
  const [count = 0, width = 0] = new Network(model, 'unsaved').tokenTableShape;
  return { count, width: Math.min(width, mostWidth), tuned: Math.min(count, mostTuned) };
}

/** Without windows, a text of any length is one row. */
export const tokenizeWords = (model: HubModel, texts: GraphTensor, inWindows: boolean) =>
  new Network(model, 'unsaved').tokenize(texts as GraphTensor<'string'>, {
    extras: ['rows'],
    ...(inWindows ? { ...windowing, maxLength: 2 * windowing.window } : { keepsAll: true }),
  });

/** Vectors in 8 bits. `scales` is `[count, 1]`. */
interface Table {
  readonly integers: GraphTensor<'int8'>;
  readonly scales: Floats;
}

export function roundVectors(vectors: Floats): Table {
  const scales = tf.maximum(tf.reduceMax(tf.abs(vectors), { axis: 1, keepdims: true }), 1e-12).div(largestInteger);
  return { integers: tf.cast(tf.round(vectors.div(scales)), 'int8'), scales };
}

const lookUp = ({ integers, scales }: Table, ids: Integers): Floats =>
  tf.cast(tf.gather(integers, ids), 'float32').mul(tf.gather(scales, ids));

/** All that it does depends on variables alone, so an export holds just the one table that results. */
function withChanges(table: Table, tokens: Integers, changes: Floats): Table {
  const changed = roundVectors(lookUp(table, tokens).add(changes));
  const places = tf.expandDims(tokens, 1);
  return {
    integers: tf.tensorScatterNdUpdate(table.integers, places, changed.integers),
    scales: tf.tensorScatterNdUpdate(table.scales, places, changed.scales),
  };
}

interface WordSettings {
  readonly mode: Mode;
  readonly isTraining: boolean;
  /** How many heads of cross-validation there are. Each has changes of its own. */
  readonly folds: number;
  readonly examples: number;
}

interface EmbeddedWords {
  /** A row for each row of the tokens. */
  readonly embeddings: Floats;
  /** `[rows, folds, width]`. */
  readonly ofFolds?: Floats | undefined;
  readonly variables: Variable[];
  readonly penalty: Floats;
}

export function embedWords(model: HubModel, { ids, mask }: Tokens, settings: WordSettings): EmbeddedWords {
  const { mode, isTraining, folds, examples } = settings;
  const { count, width, tuned } = wordSizes(model);
  const table = {
    integers: tf.getVariable(`${wordScope}/integers`, { shape: [count, width], dtype: 'int8' }),
    scales: tf.getVariable(`${wordScope}/scales`, { shape: [count, 1], initializer: 0, trainable: false }),
  };
  const tunedTokens = tf.getVariable(`${wordScope}/tuned_tokens`, { shape: [tuned], dtype: 'int32' });
  const changes = tf.getVariable(`${wordScope}/changes`, { shape: [tuned, width], initializer: 0 });
  const penaltyOf = (weights: Floats): Floats => tf.reduceSum(tf.square(weights)).mul(changePenalty / examples);
  const stored = withChanges(table, tunedTokens, changes);
  const normalized = (sums: Floats): Floats => tf.math.l2Normalize(sums, { axis: -1 });
  if (mode === 'predict') {
    const vectors = lookUp(stored, ids).mul(tf.expandDims(tf.cast(mask, 'float32'), 2));
    const embeddings = normalized(tf.reduceSum(vectors, { axis: 1 }));
    return { embeddings, variables: [changes], penalty: penaltyOf(changes) };
  }

  // These batches are not sorted by length, so their padding is dropped.
  const places = tf.where(mask);
  const tokens = tf.gatherNd(ids, places);
  const dropped = (values: Floats): Floats => (isTraining ? tf.nn.dropout(values, dropoutRate) : values);
  const kept = dropped(tf.onesLike(tf.gather(table.scales, tokens)));
  const sum = (vectors: Floats): Floats => tf.math.unsortedSegmentSum(vectors.mul(kept), places.at(':', 0), ids.dim(0));
  const initial = sum(lookUp(table, tokens));
  // A token that is not tuned has slot 0, whose change is none.
  const slots = tf.scatterNd(tf.expandDims(tunedTokens, 1), tf.range(1, tuned + 1), [count]);
  const sumChanges = (all: Floats): Floats =>
    sum(tf.gather(tf.concat([tf.zerosLike(all.at(':1')), all], 0), tf.gather(slots, tokens)));
  const own = mode === 'train' ? initial.add(sumChanges(changes)) : sum(lookUp(stored, tokens));
  const ofFolds = tf.getVariable(`${foldScope}/changes`, { shape: [tuned, folds * width], initializer: 0 });
  const foldSums = tf.reshape(sumChanges(ofFolds), [-1, folds, width]).add(tf.expandDims(initial, 1));
  return {
    embeddings: dropped(normalized(own)),
    ofFolds: dropped(normalized(foldSums)),
    variables: [changes, ofFolds],
    penalty: penaltyOf(changes).add(penaltyOf(ofFolds)),
  };
}
