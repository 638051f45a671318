import * as summary from '../graph/summary.js';
import * as bitwise from './generated/bitwise.js';
import * as constraints from './generated/constraints.js';
import * as image from './generated/image.js';
import * as initializers from './generated/initializers.js';
import * as linalg from './generated/linalg.js';
import * as math from './generated/math.js';
import * as nn from './generated/nn.js';
import * as random from './generated/random.js';
import * as raw from './generated/raw.js';
import * as regularizers from './generated/regularizers.js';
import * as schedules from './generated/schedules.js';
import * as signal from './generated/signal.js';
import * as sparse from './generated/sparse.js';
import * as strings from './generated/strings.js';
import * as io from './io.js';
import * as layers from './layers.js';
import * as lookup from './lookup.js';
import * as losses from './losses.js';
import * as metrics from './metrics.js';
import * as optimizers from './optimizers.js';

export { addToCollection, getCollection } from '../graph/collections.js';
export { cond, foldl, foldr, mapFn, scan, switchCase, whileLoop } from '../graph/control-flow.js';
export { customGradient, gradients } from '../graph/gradients.js';
export { identity, placeholder } from '../graph/inputs.js';
export { getGlobalStep, getVariable } from '../graph/parts/get-variable.js';
export { group, noOp } from '../graph/parts/optimizer.js';
export { controlDependencies, device, getVariableScope, variableScope } from '../graph/scopes.js';
export { constant, sparseTensor } from './constants.js';
export * from './generated/core.js';
export { range, where } from './positional.js';
export { sequential } from './sequential.js';
export * from './tfjs-habits.js';
// An editor shows the comment of a name in this form, and not that of `export * as`.
export {
  /**
   * Functions on the bits of integer tensors.
   * @see https://www.tensorflow.org/api_docs/python/tf/bitwise
   */
  bitwise,
  /**
   * Limits that are put on a layer's weights after each update, for options such as `kernelConstraint`.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints
   */
  constraints,
  /**
   * Decodes, resizes, crops, recolours and compares images, which are `[height, width, channels]` or a batch.
   * @see https://www.tensorflow.org/api_docs/python/tf/image
   */
  image,
  /**
   * The ways in which a layer's weights can start, for options such as `kernelInitializer`.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers
   */
  initializers,
  /**
   * Parses and serializes records and bytes inside the graph. To read files, use `Dataset`.
   * @see https://www.tensorflow.org/api_docs/python/tf/io
   */
  io,
  /**
   * The parts that a network is built from. `tf.layers.NAME(options)` makes one, to be called on a tensor.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers
   */
  layers,
  /**
   * Solves, inverts and factors matrices. The last two axes are the matrix, and any before them a batch.
   * @see https://www.tensorflow.org/api_docs/python/tf/linalg
   */
  linalg,
  /**
   * Fixed tables from strings or integers to values, which are stored and exported with the model.
   * @see https://www.tensorflow.org/api_docs/python/tf/lookup
   */
  lookup,
  /**
   * Measures of how wrong predictions are, for an optimizer to make small.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses
   */
  losses,
  /**
   * Arithmetic, special functions, reductions and segment sums. The commonest are also at the top of `tf`.
   * @see https://www.tensorflow.org/api_docs/python/tf/math
   */
  math,
  /**
   * Measures of a model that are gathered over all the batches of an evaluation, and reported.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics
   */
  metrics,
  /**
   * Activations, convolutions, pooling and losses as plain functions, to which you pass any weights yourself.
   * @see https://www.tensorflow.org/api_docs/python/tf/nn
   */
  nn,
  /**
   * The rules by which training changes the weights. `minimize(loss)` on one gives the train op.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers
   */
  optimizers,
  /**
   * Random tensors. They follow from the model's seed and the step, so a run repeats exactly.
   * @see https://www.tensorflow.org/api_docs/python/tf/random
   */
  random,
  /**
   * TensorFlow's stateless ops as they are, for what no other function of `tf` offers.
   * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops
   */
  raw,
  /**
   * Penalties on a layer's weights or output, for options such as `kernelRegularizer`.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers
   */
  regularizers,
  /**
   * Learning rates that change with the step, for an optimizer's `learningRate`.
   * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules
   */
  schedules,
  /**
   * Fourier and cosine transforms, windows and mel bands, for audio and other signals.
   * @see https://www.tensorflow.org/api_docs/python/tf/signal
   */
  signal,
  /**
   * Functions on sparse tensors, which store only some entries and those entries' coordinates.
   * @see https://www.tensorflow.org/api_docs/python/tf/sparse
   */
  sparse,
  /**
   * Splits, joins, matches, hashes and converts tensors of strings.
   * @see https://www.tensorflow.org/api_docs/python/tf/strings
   */
  strings,
  /**
   * Records numbers, histograms, images, text and audio during training, for TensorBoard to show.
   * @see https://www.tensorflow.org/api_docs/python/tf/summary
   */
  summary,
};
