// Each entry makes a layer for an input whose examples have `shape`, and says what shape comes out.
// In a masked model the first size is null, since padding changes it.
import { described } from './random.js';

const layer = (kind, options = {}) => described(`layers.${kind}`, options);
const withLast = (shape, size) => [...shape.slice(0, -1), size];
const activations = 'tanh relu sigmoid elu selu softplus softsign gelu swish mish hard_sigmoid linear'.split(' ');

const regularizer = ({ pick }) =>
  pick(
    described('regularizers.l1', { l1: 0.02 }),
    described('regularizers.l2', { l2: 0.05 }),
    described('regularizers.l1L2', { l1: 0.01, l2: 0.03 }),
  );

const constraint = ({ pick }) =>
  pick(
    described('constraints.maxNorm', { maxValue: 0.5 }),
    described('constraints.minMaxNorm', { minValue: 0.7, maxValue: 0.9, rate: 0.5 }),
    described('constraints.unitNorm'),
    described('constraints.nonNeg'),
  );

/** Now and then, what makes the weight called `weight` train differently. */
export const restraints = (random, weight) =>
  random.some(0.08, {
    [`${weight}Regularizer`]: regularizer(random),
    [`${weight}Constraint`]: constraint(random),
    trainable: false,
  });

const affine = (random, weight = 'kernel') => ({
  activation: random.pick(...activations),
  ...random.some(0.1, { useBias: false }),
  ...random.some(0.05, { biasRegularizer: regularizer(random), activityRegularizer: regularizer(random) }),
  ...restraints(random, weight),
});

function dense(random, shape) {
  const units = random.integer(2, 4);
  return { layer: layer('dense', { units, ...affine(random) }), shape: withLast(shape, units) };
}

const elementwise = ({ pick }, shape) => ({
  shape,
  layer: pick(
    layer('activation', { activation: pick(...activations) }),
    layer('leakyRelu', { negativeSlope: 0.2 }),
    layer('relu', { maxValue: 0.8, negativeSlope: 0.1 }),
    layer('elu', { alpha: 0.5 }),
    layer('softmax'),
    layer('prelu', shape.length > 1 ? { sharedAxes: [1] } : {}),
    layer('rescaling', { scale: 1.5, offset: -0.25 }),
  ),
});

function normalization(random, shape) {
  const options = { epsilon: 0.05, ...random.some(0.15, { center: false }), ...restraints(random, 'gamma') };
  const batch = layer('batchNormalization', { ...options, momentum: 0.7 });
  const choices = [batch, batch, layer('layerNormalization', options), layer('unitNormalization')];
  return {
    shape,
    layer: random.pick(
      ...choices,
      layer('groupNormalization', { ...options, groups: 1 }),
      layer('rmsNormalization', { epsilon: 0.05 }),
    ),
  };
}

const noise = ({ pick }, shape) => ({
  shape,
  isRandom: true,
  layer: pick(
    layer(pick('dropout', 'gaussianDropout', 'alphaDropout'), { rate: 0.3 }),
    layer('gaussianNoise', { stddev: 0.3 }),
    layer(['dropout', 'spatialDropout1d', 'spatialDropout2d', 'spatialDropout3d'][shape.length - 1], { rate: 0.3 }),
  ),
});

/** Merges its input with a dense layer's result for it. */
function merge(random, shape) {
  const kind = random.pick('add', 'subtract', 'multiply', 'average', 'maximum', 'minimum', 'concatenate');
  const branch = layer('dense', { units: shape.at(-1), activation: 'tanh' });
  return { layer: layer(kind), branch, shape: withLast(shape, shape.at(-1) * (kind === 'concatenate' ? 2 : 1)) };
}

function recurrent(random, [steps], returnSequences = true) {
  const { pick, some, chance } = random;
  const [kind, units] = [pick('simpleRnn', 'gru', 'lstm'), random.integer(2, 3)];
  const cell = {
    units,
    ...some(0.15, { activation: 'softsign', useBias: false }),
    ...some(kind === 'gru' ? 0.3 : 0, { resetAfter: false }),
    ...restraints(random, pick('kernel', 'recurrent')),
  };
  const loop = { returnSequences, ...some(0.15, { goBackwards: true }), ...some(steps ? 0.2 : 0, { unroll: true }) };
  const own = layer(`${kind}Cell`, cell);
  const cells = () => layer('stackedRnnCells', { cells: [layer('simpleRnnCell', { units: 2 }), own] });
  const made = chance(0.2)
    ? layer('rnn', { cell: chance(0.3) ? cells() : own, ...loop })
    : layer(kind, { ...cell, ...loop });
  const shapeOf = (size) => (returnSequences ? [steps, size] : [size]);
  if (loop.goBackwards || chance(0.7)) {
    return { layer: made, shape: shapeOf(units), reverses: returnSequences && loop.goBackwards };
  }
  const mergeMode = pick('concat', 'concat', 'sum', 'mul', 'ave');
  const shape = shapeOf(mergeMode === 'concat' ? 2 * units : units);
  return { layer: layer('bidirectional', { layer: made, mergeMode, ...some(0.1, { trainable: false }) }), shape };
}

function timeDistributed(random, [steps, ...rest]) {
  const inner = random.pick(dense, dense, dense, normalization, noise)(random, rest);
  const options = { layer: inner.layer, ...random.some(0.1, { trainable: false }) };
  return { ...inner, layer: layer('timeDistributed', options), shape: [steps, ...inner.shape] };
}

function attention(random, shape) {
  const { pick, some, integer } = random;
  const heads = { ...some(0.2, { useBias: false }), ...restraints(random, 'kernel') };
  const made = pick(
    layer('multiHeadAttention', { numHeads: integer(1, 2), keyDim: 2, ...some(0.3, { valueDim: 3 }), ...heads }),
    layer('groupedQueryAttention', { headDim: 2, numQueryHeads: 2, numKeyValueHeads: integer(1, 2), ...heads }),
    layer('attention', { useScale: random.chance(0.5), scoreMode: pick('dot', 'concat') }),
    layer('additiveAttention', { useScale: random.chance(0.5) }),
  );
  return { layer: made, shape, call: some(0.3, { useCausalMask: true }) };
}

const slid = (shape, { padding, strides }, span) =>
  shape.slice(0, -1).map((size) => size && Math.ceil((padding === 'valid' ? size - span + 1 : size) / strides));

function sliding({ pick }, shape, span) {
  // A sequence with a mask keeps its steps, so that its labels still line up.
  if (shape[0] === null) return { padding: 'same', strides: 1 };
  const fits = shape.slice(0, -1).every((size) => size >= span);
  return { padding: pick('same', fits ? 'valid' : 'same'), strides: pick(1, 1, 2) };
}

function convolution(random, shape) {
  const { pick, integer } = random;
  const rank = shape.length - 1;
  const family = rank === 3 ? 'conv' : pick('conv', 'conv', 'separableConv', 'depthwiseConv');
  const [kernelSize, dilationRate] = [integer(1, 3), rank === 3 ? 1 : pick(1, 1, 1, 2)];
  const span = (kernelSize - 1) * dilationRate + 1;
  const options = { kernelSize, dilationRate, ...sliding(random, shape, span) };
  if (dilationRate > 1) options.strides = 1;
  if (rank === 1 && family === 'conv' && random.chance(0.3)) options.padding = 'causal';
  if (family !== 'conv') options.depthMultiplier = integer(1, 2);
  if (family !== 'depthwiseConv') options.filters = integer(2, 3);
  return {
    layer: layer(`${family}${rank}d`, { ...options, ...affine(random, family === 'conv' ? 'kernel' : 'depthwise') }),
    slides: true,
    shape: [...slid(shape, options, span), options.filters ?? shape.at(-1) * options.depthMultiplier],
  };
}

function transposedConvolution(random, shape) {
  const strides = Math.max(...shape.slice(0, -1)) > 3 ? 1 : 2;
  const padding = random.pick('same', 'valid');
  const grown = (size) => (padding === 'same' ? size * strides : (size - 1) * strides + 2);
  const options = { filters: 2, kernelSize: 2, strides, padding, ...affine(random) };
  return { layer: layer(`conv${shape.length - 1}dTranspose`, options), shape: withLast(shape.map(grown), 2) };
}

function pooling(random, shape) {
  const options = { poolSize: 2, ...sliding(random, shape, 2) };
  const kind = `${random.pick('max', 'average')}Pooling${shape.length - 1}d`;
  return { layer: layer(kind, options), slides: true, shape: [...slid(shape, options, 2), shape.at(-1)] };
}

function resizing({ pick }, shape) {
  const rank = shape.length - 1;
  const choices = [
    ['zeroPadding', { padding: 1 }, (size) => size + 2],
    ['upSampling', { size: 2 }, (size) => size * 2],
    ['cropping', { cropping: 1 }, (size) => size - 2],
  ];
  const [kind, options, resize] = Math.min(...shape.slice(0, -1)) > 2 ? choices[pick(0, 2)] : choices[pick(0, 1)];
  return { layer: layer(`${kind}${rank}d`, options), shape: withLast(shape.map(resize), shape.at(-1)) };
}

const globalPooling = ({ pick }, shape) => ({
  layer: layer(`global${pick('Average', 'Max')}Pooling${shape.length - 1}d`),
  shape: shape.slice(-1),
});

const flatten = (_, shape) => ({ layer: layer('flatten'), shape: [shape.reduce((a, b) => a * b)] });
const lastStep = (random, shape) => recurrent(random, shape, false);

/** The layers that an image model usually starts with, which the engine runs in its own way. They keep the shape. */
export function stem({ pick, chance }, shape) {
  const first = layer('conv2d', {
    filters: shape.at(-1),
    kernelSize: pick(1, 2, 3),
    padding: 'same',
    activation: 'relu',
  });
  const pool = layer('maxPooling2d', { poolSize: 2, strides: 1, padding: 'same' });
  return [
    { layer: first, slides: true, shape },
    chance(0.5)
      ? { layer: pool, slides: true, shape }
      : { layer: layer('batchNormalization', { momentum: 0.8 }), shape },
  ];
}

/** A layer that keeps the number of axes. */
export function hiddenLayer(random, shape) {
  const choices = [dense, dense, dense, elementwise, normalization, normalization, merge];
  if (random.chance(0.4)) choices.push(noise);
  if (shape.length === 2) choices.push(recurrent, recurrent, timeDistributed, attention, attention);
  if (shape[0] === null) choices.push(convolution, pooling);
  else if (shape.length > 1) {
    choices.push(convolution, convolution, convolution, transposedConvolution, pooling, pooling, resizing);
  }
  return random.pick(...choices)(random, shape);
}

/** A layer that leaves a vector for each example. */
export function reducingLayer(random, shape) {
  const choices = [globalPooling];
  if (shape.length === 2) choices.push(lastStep);
  if (shape[0] !== null) choices.push(flatten);
  return random.pick(...choices)(random, shape);
}
