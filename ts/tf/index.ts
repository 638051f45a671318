export { addToCollection, getCollection } from '../graph/collections.js';
export { cond, foldl, foldr, mapFn, scan, switchCase, whileLoop } from '../graph/control-flow.js';
export { customGradient, gradients } from '../graph/gradients.js';
export { identity, placeholder } from '../graph/inputs.js';
export { getGlobalStep, getVariable } from '../graph/parts/get-variable.js';
export { group, noOp } from '../graph/parts/optimizer.js';
export { controlDependencies, device, getVariableScope, variableScope } from '../graph/scopes.js';
/**
 * Records numbers, histograms, images, text and audio during training, for TensorBoard to show.
 * @see https://www.tensorflow.org/api_docs/python/tf/summary
 */
export * as summary from '../graph/summary.js';
export { constant, sparseTensor } from './constants.js';
/**
 * Functions on the bits of integer tensors.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitwise
 */
export * as bitwise from './generated/bitwise.js';
/**
 * Limits that are put on a layer's weights after each update, for options such as `kernelConstraint`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/constraints
 */
export * as constraints from './generated/constraints.js';
export * from './generated/core.js';
/**
 * Decodes, resizes, crops, recolours and compares images, which are `[height, width, channels]` or a batch.
 * @see https://www.tensorflow.org/api_docs/python/tf/image
 */
export * as image from './generated/image.js';
/**
 * The ways in which a layer's weights can start, for options such as `kernelInitializer`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/initializers
 */
export * as initializers from './generated/initializers.js';
/**
 * Solves, inverts and factors matrices. The last two axes are the matrix, and any before them a batch.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg
 */
export * as linalg from './generated/linalg.js';
/**
 * Arithmetic, special functions, reductions and segment sums. The commonest are also at the top of `tf`.
 * @see https://www.tensorflow.org/api_docs/python/tf/math
 */
export * as math from './generated/math.js';
/**
 * Activations, convolutions, pooling and losses as plain functions, to which you pass any weights yourself.
 * @see https://www.tensorflow.org/api_docs/python/tf/nn
 */
export * as nn from './generated/nn.js';
/**
 * Random tensors. They follow from the model's seed and the step, so a run repeats exactly.
 * @see https://www.tensorflow.org/api_docs/python/tf/random
 */
export * as random from './generated/random.js';
/**
 * TensorFlow's stateless ops as they are, for what no other function of `tf` offers.
 * @see https://www.tensorflow.org/api_docs/python/tf/raw_ops
 */
export * as raw from './generated/raw.js';
/**
 * Penalties on a layer's weights or output, for options such as `kernelRegularizer`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/regularizers
 */
export * as regularizers from './generated/regularizers.js';
/**
 * Learning rates that change with the step, for an optimizer's `learningRate`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/schedules
 */
export * as schedules from './generated/schedules.js';
/**
 * Fourier and cosine transforms, windows and mel bands, for audio and other signals.
 * @see https://www.tensorflow.org/api_docs/python/tf/signal
 */
export * as signal from './generated/signal.js';
/**
 * Functions on sparse tensors, which store only some entries and those entries' coordinates.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse
 */
export * as sparse from './generated/sparse.js';
/**
 * Splits, joins, matches, hashes and converts tensors of strings.
 * @see https://www.tensorflow.org/api_docs/python/tf/strings
 */
export * as strings from './generated/strings.js';
/**
 * Parses and serializes records and bytes inside the graph. To read files, use `Dataset`.
 * @see https://www.tensorflow.org/api_docs/python/tf/io
 */
export * as io from './io.js';
/**
 * The parts that a network is built from. `tf.layers.NAME(options)` makes one, to be called on a tensor.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/layers
 */
export * as layers from './layers.js';
/**
 * Fixed tables from strings or integers to values, which are stored and exported with the model.
 * @see https://www.tensorflow.org/api_docs/python/tf/lookup
 */
export * as lookup from './lookup.js';
/**
 * Measures of how wrong predictions are, for an optimizer to make small.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/losses
 */
export * as losses from './losses.js';
/**
 * Measures of a model that are gathered over all the batches of an evaluation, and reported.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/metrics
 */
export * as metrics from './metrics.js';
/**
 * The rules by which training changes the weights. `minimize(loss)` on one gives the train op.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers
 */
export * as optimizers from './optimizers.js';
export { range, where } from './positional.js';
export { sequential } from './sequential.js';
export * from './tfjs-habits.js';
