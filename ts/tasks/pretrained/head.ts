// Logistic regression on embeddings, which are centered and scaled so that one set of defaults suits every encoder.
import { foldScope, type StoredTags } from '../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Variable } from '../../graph/variable.js';
import type { Head } from '../../premade/heads.js';
import { listPadding } from '../../tensor/lists.js';
import * as tf from '../../tf/index.js';
import { thresholdVariable } from '../tags.js';
import { type Embedded, peakShare, poolWindows } from './windows.js';

type Floats = GraphTensor<'float32'>;

/** The inverse of the weights' penalty, as scikit-learn's `C`. */
const leniency = 30;

export const headScope = 'head';

const zeros = (name: string, shape: number[], trainable: boolean): Variable<'float32'> =>
  tf.getVariable(name, { shape, initializer: 0, trainable });

/** `isInParts` says that the embedding's parts each have their own scale. */
export function standardized({ embeddings, ofFolds, windows }: Embedded, width: number, isInParts: boolean): Embedded {
  const mean = zeros(`${headScope}/mean`, [width], false);
  const scale = zeros(`${headScope}/scale`, isInParts ? [width] : [], false);
  return { windows, embeddings: embeddings.sub(mean).mul(scale), ofFolds: ofFolds?.sub(mean).mul(scale) };
}

interface HeadSettings {
  readonly width: number;
  readonly examples: number;
  readonly learnsPeaks: boolean | undefined;
}

/** Each fold's embeddings times that fold's columns of the kernel. */
function productByFold(ofFolds: Floats, kernel: Floats): Floats {
  const blocks = tf.reshape(kernel, [kernel.dim(0), ofFolds.dim(1), -1]);
  return tf.reshape(tf.einsum('rfw,wfu->rfu', [ofFolds, blocks]), [-1, kernel.dim(1)]);
}

export function linearHead(scope: string, embedded: Embedded, units: number, settings: HeadSettings) {
  const { embeddings, ofFolds, windows } = embedded;
  const times = (weights: Floats): Floats =>
    ofFolds && scope === foldScope ? productByFold(ofFolds, weights) : tf.matmul(embeddings, weights);
  const { width, examples, learnsPeaks } = settings;
  const kernel = zeros(`${scope}/kernel`, [width, units], true);
  const peaks = learnsPeaks ? zeros(`${scope}/peaks`, [width, units], true) : undefined;
  const bias = zeros(`${scope}/bias`, [units], true);
  const kernels = peaks ? [kernel, peaks] : [kernel];
  const squares = kernels.map((each) => tf.reduceSum(tf.square(each))).reduce((sum, each) => sum.add(each));
  let logits = times(kernel);
  if (windows) logits = poolWindows(logits, peaks ? times(peaks) : logits.mul(peakShare), windows);
  return { logits: logits.add(bias), penalty: squares.div(2 * leniency * examples), variables: [...kernels, bias] };
}

/** Says yes or no to each tag. `targets` has a 1 for each tag of an example. */
export function tagHead({ names, shares }: StoredTags, targets: Floats): Head {
  const dtype = typeof names[0] === 'number' ? 'int64' : 'string';
  return {
    classes: names,
    baseline: shares,
    prior: shares.map((share) => Math.log(share / (1 - share))),
    judge(logits) {
      const each = tf.nn.sigmoidCrossEntropyWithLogits(targets, logits);
      const probabilities = tf.sigmoid(logits);
      const threshold = tf.getVariable(thresholdVariable, { initializer: 0.5, trainable: false });
      const places = tf.constant(
        names.map((_, id) => id + 1),
        { dtype: 'int64' },
      );
      const chosen = tf.cast(tf.greaterEqual(probabilities, threshold), 'int64').mul(places);
      const classes = tf.gather(tf.constant([listPadding[dtype], ...names] as string[], { dtype }), chosen);
      return {
        losses: tf.reduceMean(each, { axis: 1 }),
        objective: tf.reduceSum(each, { axis: 1 }),
        targets,
        metrics: {},
        output: { classes, classIds: chosen.sub(1), probabilities, logits },
      };
    },
  };
}
