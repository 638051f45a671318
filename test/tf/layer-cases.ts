// A call of every layer: its kind, its options and its arguments.
import { tensor } from 'tensorhelm';
import { described, random } from './reference.js';

const [vector, other] = [random(2, 4), random(2, 4)];
const spatial = [random(2, 4, 2), random(2, 4, 4, 2), random(2, 4, 4, 4, 2)];
const sequence = spatial[0];
const picture = tensor(
  random(4, 8, 8, 3).data.map((value) => Math.round(value * 127 + 128)),
  [4, 8, 8, 3],
);
const gray = tensor(picture.data.slice(0, 16), [1, 4, 4, 1]);
const ids = tensor(
  [
    [0, 2],
    [1, 3],
  ],
  [2, 2],
  'int32',
);
const words = tensor([['a'], ['b']]);
const state = random(2, 3);
const units = { units: 3 };
const window = { filters: 2, kernelSize: 2 };
const factor = { factor: 0.2 };

const each = (kinds, options, ...args) => kinds.split(' ').map((kind) => ({ ...described(kind, options), args }));
const byRank = (patterns, options, ranks = [1, 2, 3]) =>
  ranks.flatMap((rank) => each(patterns.replaceAll('N', `${rank}d`), options, spatial[rank - 1]));

export const layerCases = [
  ...each('activation', { activation: 'gelu' }, vector),
  ...each('activityRegularization elu flatten identity leakyRelu masking prelu relu softmax', {}, vector),
  ...each('batchNormalization layerNormalization rmsNormalization unitNormalization', {}, vector),
  ...each('groupNormalization', { groups: 2 }, vector),
  ...each('normalization', { mean: [1, 2, 3, 4], variance: [4, 3, 2, 1] }, vector),
  ...each('rescaling', { scale: 2, offset: 1 }, vector),
  ...each('dense ternaryDense', units, vector),
  ...each('einsumDense', { equation: 'ab,bc->ac', outputShape: 3, biasAxes: 'c' }, vector),
  ...each('alphaDropout dropout gaussianDropout', { rate: 0.5 }, vector),
  ...each('gaussianNoise', { stddev: 1 }, vector),
  ...each('repeatVector', { n: 2 }, vector),
  ...each('reshape', { targetShape: [2, -1] }, vector),
  ...each('permute', { dims: [2, 1] }, sequence),
  ...each('add average concatenate maximum minimum multiply subtract', {}, [vector, other]),
  ...each('dot', { axes: 1 }, [vector, other]),
  ...byRank('adaptiveAveragePoolingN adaptiveMaxPoolingN', { outputSize: 2 }),
  ...byRank('averagePoolingN maxPoolingN', { poolSize: 2 }),
  ...byRank('globalAveragePoolingN globalMaxPoolingN upSamplingN zeroPaddingN', {}),
  ...byRank('croppingN', { cropping: 1 }),
  ...byRank('spatialDropoutN', { rate: 0.5 }),
  ...byRank('convN convNTranspose', window),
  ...byRank('separableConvN', window, [1, 2]),
  ...byRank('depthwiseConvN', { kernelSize: 2 }, [1, 2]),
  ...[1, 2, 3].flatMap((rank) => each(`convLstm${rank}d`, window, random(1, 2, ...Array(rank).fill(3), 1))),
  ...each('gru lstm simpleRnn', { ...units, returnState: true, dropout: 0.5 }, sequence),
  ...each('gruCell simpleRnnCell', units, vector, [state]),
  ...each('lstmCell', units, vector, [state, state]),
  ...each('stackedRnnCells', { cells: [described('lstmCell', units), described('gruCell', units)] }, vector, [
    [state, state],
    [state],
  ]),
  ...each('rnn', { cell: described('lstmCell', units), returnState: true }, sequence),
  ...each('bidirectional', { layer: described('lstm', { ...units, returnState: true }), mergeMode: null }, sequence),
  ...each('timeDistributed spectralNormalization', { layer: described('dense', units) }, sequence),
  ...each('attention additiveAttention', { useScale: true, dropout: 0.5 }, [sequence, sequence]),
  ...each('multiHeadAttention', { numHeads: 2, keyDim: 2, dropout: 0.5 }, sequence, sequence),
  ...each('groupedQueryAttention', { headDim: 2, numQueryHeads: 2, numKeyValueHeads: 1 }, sequence, sequence),
  ...each('embedding reversibleEmbedding', { inputDim: 4, outputDim: 2 }, ids),
  ...each('categoryEncoding', { numTokens: 4 }, ids),
  ...each('discretization', { binBoundaries: [0, 0.5] }, vector),
  ...each('hashing', { numBins: 5 }, words),
  ...each('hashedCrossing', { numBins: 5 }, [words, words]),
  ...each('stringLookup textVectorization', { vocabulary: ['b'] }, words),
  ...each('integerLookup', { vocabulary: [3, 2], outputMode: 'multi_hot' }, ids),
  ...each('melSpectrogram', { fftLength: 16, sequenceStride: 8, numMelBins: 4 }, random(2, 64)),
  ...each('stftSpectrogram', { frameLength: 16, mode: 'magnitude' }, random(2, 64, 1)),
  ...each('centerCrop randomCrop resizing', { height: 4, width: 6 }, picture),
  ...each('autoContrast cutMix mixUp mosaic randomFlip solarization', {}, picture),
  ...each('equalization', { bins: 2 }, gray),
  ...each('augMix', { numChains: 1, chainDepth: 1, allOps: false }, gray),
  ...each('randAugment', { numOps: 1 }, tensor(picture.data.slice(0, 48), [1, 4, 4, 3])),
  ...each('randomElasticTransform', {}, gray),
  ...each('randomErasing randomGaussianBlur randomGrayscale', {}, picture),
  ...each('randomInvert randomPerspective', {}, picture),
  ...each('contrastLimitedAdaptiveHistogramEqualization', { tileGridSize: [2, 2] }, picture),
  ...each('randomBrightness randomColorDegeneration randomContrast randomHue', factor, picture),
  ...each('randomRotation randomSaturation randomSharpness', factor, picture),
  ...each('randomColorJitter', { brightnessFactor: 0.2 }, picture),
  ...each('randomPosterization', { factor: 4 }, picture),
  ...each('randomShear', { xFactor: 0.2 }, picture),
  ...each('randomTranslation randomZoom', { heightFactor: 0.2, widthFactor: 0.2 }, picture),
];
