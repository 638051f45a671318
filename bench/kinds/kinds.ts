// Kinds of model, as data from which both sides build theirs. peers/kinds_peer.py is the other side.
import { Dataset, Estimator, type GraphTensor, type RunConfig, tensor, tf } from 'tensorhelm';

type Floats = GraphTensor<'float32'>;
/** A name in `tf.layers`, or `block` for a transformer's, and its options. */
type Layer = readonly [kind: string, options?: Readonly<Record<string, unknown>>];

export interface Kind {
  readonly title: string;
  /** Of one example. With `ids`, it holds whole numbers below that, and with `isPadded` it ends in zeros. */
  readonly shape: readonly number[];
  readonly ids?: number;
  readonly isPadded?: boolean;
  readonly batchSize: number;
  /** Before the last one, which has a logit for each class. */
  readonly layers: readonly Layer[];
}

export const classes = 10;
export const batches = 50;
const dense = (units: number): Layer => ['dense', { units, activation: 'relu' }];
const convolution = (filters: number): Layer[] => [
  ['conv2d', { filters, kernelSize: 3, activation: 'relu' }],
  ['maxPooling2d', { poolSize: 2 }],
];
const series = { shape: [50, 8], batchSize: 32 };

export const kinds: Readonly<Record<string, Kind>> = {
  small: { title: 'Dense 20-64-32', shape: [20], batchSize: 32, layers: [dense(64), dense(32)] },
  wide: { title: 'Dense 512-1024-1024', shape: [512], batchSize: 128, layers: [dense(1024), dense(1024)] },
  images: {
    title: 'CNN on 32×32',
    shape: [32, 32, 3],
    batchSize: 32,
    layers: [...convolution(32), ...convolution(64), ['flatten'], dense(128)],
  },
  lstm: { title: 'LSTM(64), 50 steps', ...series, layers: [['lstm', { units: 64 }]] },
  stacked: {
    title: 'Two LSTM(128), 50 steps',
    ...series,
    layers: [
      ['lstm', { units: 128, returnSequences: true }],
      ['lstm', { units: 128 }],
    ],
  },
  gru: { title: 'GRU(64), 50 steps', ...series, layers: [['gru', { units: 64 }]] },
  masked: {
    title: 'Bidirectional LSTM(32) with masks',
    shape: [60],
    ids: 2000,
    isPadded: true,
    batchSize: 32,
    layers: [
      ['embedding', { inputDim: 2000, outputDim: 32, maskZero: true }],
      ['bidirectional', { units: 32 }],
    ],
  },
  transformer: {
    title: 'Transformer block, 48 tokens of 64',
    shape: [48],
    ids: 5000,
    batchSize: 32,
    layers: [
      ['embedding', { inputDim: 5000, outputDim: 64 }],
      ['block', { width: 64, heads: 4, units: 128 }],
      ['globalAveragePooling1d'],
    ],
  },
  embedding: {
    title: 'Embedding of 100,000 by 64',
    shape: [20],
    ids: 100_000,
    batchSize: 64,
    layers: [['embedding', { inputDim: 100_000, outputDim: 64 }], ['globalAveragePooling1d'], dense(64)],
  },
};

interface Block extends Record<'width' | 'heads' | 'units', number> {
  readonly dropout?: number;
  readonly isCausal?: boolean;
}

function block(x: Floats, { width, heads, units, dropout = 0, isCausal = false }: Block): Floats {
  const attention = tf.layers.multiHeadAttention({ numHeads: heads, keyDim: width / heads, dropout });
  const attended = attention(x, x, { useCausalMask: isCausal });
  const mixed = tf.layers.layerNormalization()(x.add(attended));
  const hidden = tf.layers.dense({ units, activation: 'relu' })(mixed);
  return tf.layers.layerNormalization()(mixed.add(tf.layers.dense({ units: width })(hidden)));
}

function apply(x: Floats, [kind, options = {}]: Layer): Floats {
  if (kind === 'block') return block(x, options as never);
  const make = tf.layers[kind as 'dense'];
  return make((kind === 'bidirectional' ? { layer: tf.layers.lstm(options as never) } : options) as never)(x);
}

export function examplesOf({
  shape,
  ids,
  isPadded,
  batchSize,
}: Pick<Kind, 'shape' | 'ids' | 'isPadded' | 'batchSize'>) {
  const [count, size] = [batches * batchSize, shape.reduce((a, b) => a * b)];
  let state = 1;
  const draw = (): number => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  const lengths = Array.from({ length: count }, () => (isPadded ? size * (0.3 + 0.7 * draw()) : size));
  const id = (at: number): number =>
    at % size < Number(lengths[Math.floor(at / size)]) ? 1 + draw() * ((ids ?? 0) - 1) : 0;
  const values = ids
    ? Int32Array.from({ length: count * size }, (_, at) => id(at))
    : Float32Array.from({ length: count * size }, () => 2 * draw() - 1);
  const labels = Int32Array.from({ length: count }, () => draw() * classes);
  return { values, labels, data: Dataset.fromSlices([tensor(values, [count, ...shape]), labels]).batch(batchSize) };
}

export function modelOf({ layers }: Kind, config: RunConfig = {}) {
  return Estimator.fromLayers((x: Floats) => [...layers, ['dense', { units: classes }] as Layer].reduce(apply, x), {
    loss: tf.losses.sparseCategoricalCrossentropy({ fromLogits: true }),
    optimizer: 'adam',
    progress: false,
    config: { seed: 1, ...config },
  });
}
