// The model function of TextEmbedder: one encoder for queries and answers, trained to tell a batch's answers apart.
import { modelFacts } from '../../estimator/definition/learned.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { StoredInput } from '../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';
import { traceEncoder, widthOf } from '../pretrained/encoders.js';
import { type Encoder, embeddingTensor, schedule } from '../pretrained/model.js';
import type { Tracing } from '../task.js';

type Floats = GraphTensor<'float32'>;
type Texts = GraphTensor<'string'>;
type Ids = GraphTensor<'int32'>;

/** Cosines are multiplied by this before a softmax, as in sentence-transformers. */
export const sharpness = 20;

/** `[{ text: query }, answer]`, and for training the rows of `textIds`. */
export const embedderInput: StoredInput = {
  structure: [{ text: 0 }, 1, 2],
  specs: [
    { dtype: 'string', shape: [null] },
    { dtype: 'string', shape: [null] },
    { dtype: 'int32', shape: [null, null] },
  ],
};

/** `[queries, answers]`: whether a query may be pushed away from the answer of a pair. */
function areNegatives(ids: Ids): GraphTensor<'bool'> {
  const isKnown = tf.reduceAny(tf.equal(tf.expandDims(ids, 2), ids.at(':', 1)), { axis: 1 });
  return tf.logicalNot(tf.logicalOr(isKnown, tf.equal(ids.at(':', '0:1'), ids.at(':', 0))));
}

function contrastiveLoss(queries: Floats, answers: Floats, ids: Ids): Floats {
  const own = tf.range(queries.dim(0));
  const counts = tf.logicalOr(areNegatives(ids), tf.equal(tf.expandDims(own, 1), own));
  const logits = tf.where(counts, { x: tf.matmul(queries, answers, { transposeB: true }).mul(sharpness), y: -1e4 });
  return tf.reduceMean(tf.nn.sparseSoftmaxCrossEntropyWithLogits(own, logits));
}

export function embedderModel({ model, column = 'text' }: Encoder, { element, isTraining, mode }: Tracing): ModelSpecs {
  const [{ text }, answer, ids] = element as [{ text: Texts }, Texts, Ids];
  const facts = modelFacts('TextEmbedder');
  facts.call = { ...facts.call, items: 'text', column };
  const network = traceEncoder(model, true, false);
  const embed = (texts: Texts): Floats =>
    tf.math.l2Normalize(network.embed(network.preprocess(texts), isTraining), { axis: 1 });
  const embedding = embed(text);
  if (mode === 'predict')
    return { predict: { output: { embedding: tf.identity(embedding, { name: embeddingTensor }) } } };
  // The scores are computed in Node. This loss only tells an evaluation which inputs to read.
  if (mode === 'evaluate') return { evaluation: { loss: tf.reduceMean(tf.square(embedding.sub(embed(answer)))) } };
  const loss = contrastiveLoss(embedding, embed(answer), ids);
  // The table of tokens is half of a small encoder or more, and a token that no pair has would be left behind.
  const variables = network.variables().filter(({ name, trainable }) => trainable && !name.includes('word_embeddings'));
  const optimizer = tf.optimizers.adamW({ learningRate: schedule(0.1).mul(0.04 / widthOf(model)), weightDecay: 0.01 });
  return { train: { loss, trainOp: optimizer.minimize(loss, { variables }) } };
}
