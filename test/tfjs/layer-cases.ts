// Models that TensorFlow.js builds and saves. A model of several inputs or outputs holds several cases at once.
import * as tfjs from '@tensorflow/tfjs';
import { input, layers as l, model, sequential } from '@tensorflow/tfjs';
import { randomNumbers } from '../helpers/values.js';
import { type Plain, writeModel } from './reference.js';

export const chain = (first, ...rest) => rest.reduce((x, layer) => layer.apply(x), first);

/** A model that gives the result of each list of layers on one input. */
export function branches(shape, ...lists) {
  const x = input({ shape });
  return model({ inputs: x, outputs: lists.flatMap((list) => chain(x, ...[list].flat())) });
}

const padded = () => l.embedding({ inputDim: 5, outputDim: 3, maskZero: true });
// Cropping overwrites the shape of its input, which must not be the model's.
const copy = () => l.permute({ dims: [1, 2, 3] });
const steps = { units: 3, returnSequences: true };
const first = { dataFormat: 'channelsFirst' };
const window = { filters: 2, kernelSize: 3 };
const activations = 'elu selu relu relu6 sigmoid hardSigmoid softplus softsign tanh softmax logSoftmax gelu mish swish';

export const layerCases: Record<string, () => tfjs.LayersModel> = {
  activations: () =>
    branches(
      [3, 4],
      ...activations.split(' ').map((activation) => [l.rescaling({ scale: 8 }), l.activation({ activation })]),
      ...[l.reLU({ maxValue: 0.5 }), l.leakyReLU(), l.elu(), l.thresholdedReLU({ theta: -0.2 })],
      ...[l.softmax({ axis: -1 }), l.prelu({ sharedAxes: [1] }), l.masking()],
    ),
  'shapes, noise and normalization': () =>
    branches(
      [3, 4, 2],
      [l.reshape({ targetShape: [null, 6] }), l.permute({ dims: [2, 1] }), l.spatialDropout1d({ rate: 0.5 })],
      [l.flatten(first), l.dense({ units: 2, useBias: false }), l.repeatVector({ n: 2 })],
      [l.dropout({ rate: 1 }), l.gaussianNoise({ stddev: 1 }), l.gaussianDropout({ rate: 0.3 })],
      [l.alphaDropout({ rate: 0.3 }), l.batchNormalization({ axis: 3, scale: false }), l.batchNormalization()],
      [l.layerNormalization({ axis: [3, 1] }), l.layerNormalization({ center: false, epsilon: 0.1 })],
    ),
  'layers on images': () =>
    branches(
      [7, 6, 3],
      l.conv2d({ ...window, strides: 2, padding: 'same', activation: 'elu' }),
      l.conv2d({ ...window, kernelSize: 1, strides: 3, padding: 'same' }),
      l.conv2d({ ...window, dilationRate: 2, padding: 'same' }),
      l.conv2d({ ...window, ...first, activation: 'softmax' }),
      l.conv2dTranspose({ ...window, strides: 2, padding: 'same' }),
      l.conv2dTranspose({ ...window, kernelSize: 1, strides: 2, ...first }),
      l.conv2dTranspose({ ...window, kernelSize: 2, strides: 4, padding: 'same' }),
      l.depthwiseConv2d({ kernelSize: 3, depthMultiplier: 2, dilationRate: 2, padding: 'same' }),
      l.depthwiseConv2d({ kernelSize: 2, strides: [2, 1], ...first }),
      l.separableConv2d({ ...window, dilationRate: 2, padding: 'same' }),
      l.separableConv2d({ ...window, strides: [1, 2] }),
      l.separableConv2d({ ...window, strides: [3, 2], padding: 'same', activation: 'tanh' }),
      l.averagePooling2d({ poolSize: 3, strides: 2, padding: 'same' }),
      l.maxPooling2d({ poolSize: 2, padding: 'same', ...first }),
      ...[l.globalAveragePooling2d(first), l.globalMaxPooling2d({})],
      [
        l.zeroPadding2d({
          padding: [
            [1, 0],
            [2, 1],
          ],
        }),
        l.cropping2D({
          cropping: [
            [0, 2],
            [1, 0],
          ],
          ...first,
        }),
      ],
      ...[l.upSampling2d({ size: [3, 2] }), l.upSampling2d({ interpolation: 'bilinear' })],
      l.upSampling2d({ interpolation: 'bilinear', ...first }),
      ...[
        [4, 5],
        [7, 2],
        [3, 3],
      ].map(([height, width]) => [copy(), l.centerCrop({ height, width })]),
    ),
  'layers on volumes and videos': () =>
    branches(
      [3, 5, 4, 2],
      l.conv3d({ ...window, strides: 2, padding: 'same' }),
      l.averagePooling3d({ poolSize: 2, padding: 'same' }),
      l.maxPooling3d({ poolSize: 2, ...first }),
      l.convLstm2d({ ...window, padding: 'same', dilationRate: 2, returnSequences: true }),
      l.timeDistributed({ layer: l.conv2d(window) }),
    ),
  'sequences of any length': () =>
    branches(
      [null, 3],
      [l.conv1d({ ...window, padding: 'same' }), l.maxPooling1d({ padding: 'same' }), l.globalMaxPooling1d()],
      [l.averagePooling1d({ poolSize: 3, padding: 'same' }), l.timeDistributed({ layer: l.dense({ units: 2 }) })],
      l.timeDistributed({ layer: sequential({ layers: [l.dense({ units: 2, inputShape: [3] })] }) }),
      [l.simpleRNN(steps), l.gru({ ...steps, goBackwards: true }), l.lstm({ units: 2, dropout: 0.5 })],
      l.rnn({ cell: [l.gruCell({ units: 2 }), l.lstmCell({ units: 3, recurrentActivation: 'sigmoid' })] }),
      ...['ave', 'mul'].map((mergeMode) => l.bidirectional({ layer: l.gru(steps), mergeMode })),
    ),
  'merges and a shared layer': () => {
    const [a, b, c] = [input({ shape: [3, 4] }), input({ shape: [3, 4] }), input({ shape: [4] })];
    const shared = l.dense({ units: 4 });
    const tiny = l.rescaling({ scale: 1e-4 }).apply(a);
    const outputs = [
      ...['add', 'multiply', 'average', 'maximum', 'minimum'].map((kind) => l[kind]().apply([a, b, c])),
      l.concatenate({ axis: 1 }).apply([shared.apply(a), shared.apply(b)]),
      l.dot({ axes: -1, normalize: true }).apply([tiny, b]),
      ...[
        l.dot({ axes: [2, 1] }).apply([a, c]),
        l.dot({ axes: [1, 2] }).apply([c, a]),
        l.dot({ axes: 1 }).apply([c, c]),
      ],
    ];
    return model({ inputs: [a, b, c], outputs });
  },
  'ids and categories': () =>
    branches([6], ...['count', 'multiHot'].map((outputMode) => l.categoryEncoding({ numTokens: 5, outputMode }))),
  'ids, averaged with their padding': () => branches([6], [padded(), l.globalAveragePooling1d()]),
  'ids whose mask outlasts a convolution': () =>
    branches([6], [padded(), l.dense({ units: 2 }), l.conv1d({ ...window, padding: 'same' }), l.lstm({ units: 2 })]),
  'ids through both directions': () =>
    branches([6], [padded(), l.bidirectional({ layer: l.lstm(steps) }), l.masking(), l.simpleRNN(steps)]),
  'ids of an encoder and a decoder': () => {
    const [source, target] = [input({ shape: [6], dtype: 'int32' }), input({ shape: [5], dtype: 'int32' })];
    const [, ...initialState] = chain(source, padded(), l.lstm({ units: 3, returnState: true }));
    return model({ inputs: [source, target], outputs: l.lstm(steps).apply(chain(target, padded()), { initialState }) });
  },
  'ids in branches that are joined': () => {
    const [a, b] = [input({ shape: [6] }), input({ shape: [6] })];
    const joined = l.concatenate().apply([chain(a, padded()), chain(b, padded())]);
    return model({ inputs: [a, b], outputs: l.gru({ ...steps, goBackwards: true }).apply(joined) });
  },
  'a nested model that is called twice': () => {
    const [a, b] = [input({ shape: [4] }), input({ shape: [4] })];
    const tower = sequential({ layers: [l.dense({ units: 3, inputShape: [4], name: 'tower/dense' })] });
    return model({ inputs: [a, b], outputs: l.concatenate().apply([tower.apply(a), tower.apply(b)]) });
  },
};

/** Nested as Teachable Machine nests its base and its head. */
export function imageClassifier() {
  const pixels = input({ shape: [6, 6, 3], name: 'pixels' });
  const base = chain(pixels, l.conv2d({ ...window, name: 'conv' }), l.batchNormalization({ name: 'norm' }));
  const features = [model({ inputs: pixels, outputs: base, name: 'base' }), l.globalAveragePooling2d({ name: 'pool' })];
  const head = [l.dense({ units: 3, inputShape: [2], activation: 'softmax', name: 'scores' })];
  return sequential({
    layers: [sequential({ layers: features, name: 'features' }), sequential({ layers: head, name: 'head' })],
  });
}

/** Gives every weight values of its own, so that none can stand in for another. */
export function randomize(built) {
  for (const [index, weight] of built.weights.entries()) {
    const values = randomNumbers(tfjs.util.sizeFromShape(weight.shape), index + 7);
    weight.write(tfjs.tensor(/variance/.test(weight.name) ? values.map(Math.abs) : values, weight.shape));
  }
  return built;
}

export async function saveLayers(built, folder: string, edit = (json) => json): Promise<string> {
  let file = '';
  const save = async ({ weightSpecs, weightData, ...json }) => {
    file = writeModel(folder, edit(json), weightSpecs, new Uint8Array(weightData));
    return {};
  };
  await built.save({ save }, { includeOptimizer: true });
  return file;
}

/** Two examples. Ids have zeros, which are padding, at their start, in their middle and at their end. */
export function inputsFor(ports, areIds = false): Record<string, Plain> {
  const entries = ports.map(({ key, dtype, shape }, index) => {
    const sizes = shape.map((size, axis) => size ?? (axis === 0 ? 2 : 5));
    const numbers = [...randomNumbers(tfjs.util.sizeFromShape(sizes), index + 1)];
    const ids = numbers.map((_, place) => [0, 0, 3, 1, 0, 2, 4, 1, 3, 0, 0, 0][(place + index) % 12]);
    return [key, { dtype, shape: sizes, values: areIds ? ids : numbers }];
  });
  return Object.fromEntries(entries);
}
