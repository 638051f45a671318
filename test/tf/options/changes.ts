// For each option of the table, a value that must change what is computed.
import { tensor } from 'tensorhelm';
import { random } from '../reference.js';

export const made = (kind, options = {}) => ({ kind, options });

/** A change that shows only beside other options. `args` among them replaces the operands. */
export class Given {
  constructor(
    readonly context,
    readonly value,
  ) {}
}

const given = (context, value) => new Given(context, value);
const all = (names, value) => Object.fromEntries(names.split(' ').map((name) => [name, value]));
const ints = (values) => tensor(values, undefined, 'int32');

const ofWeights = (names) =>
  Object.assign(
    {},
    ...names.split(' ').map((name) => ({
      [`${name}Initializer`]: made('initializers.constant', { value: 0.7 }),
      [`${name}Regularizer`]: given({ [`${name}Initializer`]: 'ones' }, 'l2'),
      [`${name}Constraint`]: given(
        { [`${name}Initializer`]: 'ones' },
        made('constraints.maxNorm', { maxValue: 0.001 }),
      ),
    })),
  );

const steps = [
  [true, true, false, false],
  [true, true, true, false],
];
const pairs = steps.map((row) => row.map(() => row));
const probabilities = (...shape) =>
  tensor(
    random(...shape).data.map((value) => 0.5 + 0.45 * value),
    shape,
  );
const flags = (...shape) =>
  tensor(
    random(...shape).data.map((value) => Number(value > 0)),
    shape,
  );
const ids = ints([0, 1, 2]);
const wide = [random(2, 4, 4)];
const colour = tensor(
  random(8, 3, 3, 3).data.map((value) => Math.round(value * 100 + 128)),
  [8, 3, 3, 3],
);
const words = [tensor([['a'], ['b'], ['c'], ['d'], ['e'], ['f'], [''], ['?']])];
const numbers = [ints([[3], [2], [7], [8], [9], [10], [0], [-5]])];
const lookup = (args) => ({
  maxTokens: given({ args, outputMode: 'multi_hot', padToMaxTokens: true, maxTokens: 6 }, 7),
  padToMaxTokens: given({ args, outputMode: 'multi_hot', maxTokens: 6 }, true),
  sparse: given({ args, outputMode: 'multi_hot' }, true),
  salt: given({ args, numOovIndices: 5, outputMode: 'int' }, 7),
});
const cube = {
  args: [
    ints([
      [0, 1, 2],
      [2, 1, 1],
    ]),
    probabilities(2, 3, 3),
  ],
};
const oneHotCube = tensor(
  Array.from({ length: 18 }, (_, at) => Number([0, 4, 8, 11, 13, 16].includes(at))),
  [2, 3, 3],
);

/** Later rules win. Each is a pattern of kinds, and the changes for those of its options that they have. */
export const rules = [
  [
    /./,
    {
      ...all(
        `useScale renorm sparse normalize maskZero returnSequences returnState goBackwards keepdims useGate invert
        cropToAspectRatio padToAspectRatio antialias periodic expandDims fromLogits applyClassBalancing multiLabel amsgrad
        centered staircase cycle returnAttentionScores useCausalMask`.replace(/\s+/g, ' '),
        true,
      ),
      ...all('center useBias unitForgetBias resetAfter powerToDb tieWeights removeDiagonal relativeStep', false),
      ...all('excludeEmbeddings trainable', false),
      ...all('l1 l2 dropout recurrentDropout rate factor alpha beta gamma q margin delta labelSmoothing', 0.37),
      ...all('epsilon momentum negativeSlope threshold maxValue minValue stddev mean gain minval offset scale', 0.37),
      ...all('brightnessFactor contrastFactor saturationFactor hueFactor xFactor yFactor heightFactor', 0.37),
      ...all('widthFactor additionFactor thresholdFactor sigma logitSoftCap maskValue value maxval', 0.37),
      ...all('rho beta1 beta2 epsilon1 weightDecay clipThreshold initialAccumulatorValue learningRate', 0.37),
      ...all('l1RegularizationStrength l2RegularizationStrength l2ShrinkageRegularizationStrength', 0.37),
      ...all('adamBeta1 adamBeta2 adamWeightDecay muonA muonB muonC adamLrRatio rmsRate', 0.37),
      ...all('clipnorm clipvalue globalClipnorm thresholds initialLearningRate decayRate endLearningRate mMul', 0.37),
      ...all('recall precision sensitivity specificity', 0.9),
      ...all('strides dilationRate depthMultiplier gradientAccumulationSteps nsSteps power k numRegressors', 2),
      ...all('kernelSize poolSize size n keyDim valueDim headDim numHeads height width outputSize outputDim', 3),
      ...all('powerIterations numOovIndices numThresholds warmupSteps tMul numOps numChains chainDepth', 3),
      ...all('units filters numQueryHeads seed salt', 4),
      ...all('inputDim numTokens numBins numClasses outputShape outputSequenceLength numMelBins epsilon2 bins', 7),
      ...all('slidingWindow topK classId ignoreClass', 1),
      ...all('mask queryMask valueMask keyMask', steps),
      ...all('inputAxes outputAxes', given({ inputAxes: [0], outputAxes: [1] }, [2])),
      ...all('decaySteps firstDecaySteps', 7),
      ...ofWeights('kernel bias recurrent depthwise pointwise embeddings alpha beta gamma movingMean movingVariance'),
      ...all('activation recurrentActivation', 'softsign'),
      activityRegularizer: 'l2',
      dtype: 'float64',
      dataFormat: 'channels_first',
      axis: 0,
      padding: 'same',
      reduction: 'sum',
      interpolation: 'nearest',
      fillMode: 'wrap',
      fillValue: given({ fillMode: 'constant' }, 77),
      valueRange: [0, 100],
      window: 'hamming',
      scaling: 'spectrum',
      outputMode: 'count',
      attentionMask: pairs,
      nesterov: given({ momentum: 0.9, nesterov: false }, true),
      ...all('beta2Decay learningRatePower', -0.2),
      noiseShape: [1, 4],
      cropping: 0,
    },
  ],
  [/./, { returnState: given({ returnState: false }, true) }],
  [/^layers\.(alphaD|d|gaussianD|spatialD)ropout/, { rate: 0.2 }],
  [/Normalization$/, { scale: false, axis: 0, groups: 1 }],
  [/(batch|group|layer|rms|unit)Normalization/, { axis: given({ args: wide }, 1) }],
  [/batchNormalization/, { mask: [true, false], renormMomentum: given({ renorm: true }, 0.5) }],
  [/\.normalization/, { mean: [0, 0, 0, 0], variance: [9, 9, 9, 9], axis: given({ args: wide }, 1) }],
  [/(gru|Rnn)Cell$/, { units: given({ args: [random(2, 4), [random(2, 5)]] }, 5) }],
  [/lstmCell$/, { units: given({ args: [random(2, 4), [random(2, 5), random(2, 5)]] }, 5) }],
  [/cropping2d/, { dataFormat: given({ args: [random(1, 3, 4, 5)] }, 'channels_first') }],
  [/cropping3d/, { dataFormat: given({ args: [random(1, 3, 4, 5, 6)] }, 'channels_first') }],
  [/conv\dd$/, { groups: 2 }],
  [/Transpose/, { outputPadding: given({ strides: 2 }, 1) }],
  [/[pP]ooling\dd$/, { strides: 1, padding: given({ strides: 1 }, 'same') }],
  [/zeroPadding/, { padding: 2 }],
  [/upSampling2d/, { interpolation: 'bilinear' }],
  [/\.(gru|lstm|simpleRnn|convLstm\dd)$|Cell$/, { seed: given({ dropout: 0.5 }, 5), dropout: 0.2 }],
  [/\.(gru|simpleRnn)$/, { initialState: random(2, 3) }],
  [/\.(lstm|rnn)$/, { initialState: [random(2, 3), random(2, 3)] }],
  ...[1, 2, 3].map((rank) => {
    const state = random(1, ...Array(rank).fill(2), 2);
    return [
      new RegExp(`convLstm${rank}d`),
      { initialState: [state, state], mask: [[true, false]], dataFormat: given({ padding: 'same' }, 'channels_first') },
    ];
  }),
  [
    /\.rnn$/,
    {
      cell: made('layers.gruCell', { units: 3 }),
      zeroOutputForMask: given({ returnSequences: true, mask: steps }, true),
    },
  ],
  [
    /stackedRnnCells/,
    { cells: [made('layers.lstmCell', { units: 3, useBias: false }), made('layers.gruCell', { units: 3 })] },
  ],
  [/timeDistributed|spectralNormalization/, { layer: made('layers.dense', { units: 2 }) }],
  [
    /timeDistributed/,
    {
      mask: given(
        { layer: made('layers.softmax'), args: [random(2, 4, 2)] },
        steps.map((row) => row.map((kept) => [true, kept])),
      ),
    },
  ],
  [
    /bidirectional/,
    {
      layer: made('layers.gru', { units: 2 }),
      mergeMode: 'sum',
      backwardLayer: made('layers.lstm', { units: 2, goBackwards: true, returnState: true }),
      initialState: Array(4).fill(random(2, 3)),
    },
  ],
  [/\.(additiveA|a)ttention/, { useScale: false, scoreMode: 'concat', mask: [steps, steps] }],
  [/(Head|Query)Attention/, { key: random(2, 4, 2), numKeyValueHeads: 2, seed: given({ dropout: 0.5 }, 4) }],
  [/multiHeadAttention/, { attentionAxes: given({ args: Array(2).fill(random(2, 3, 3, 2)) }, 1) }],
  [/\.softmax/, { mask: steps }],
  [/\.masking/, { maskValue: given({ args: [tensor([[[0.5], [1]]])] }, 0.5) }],
  [/\.concatenate/, { axis: 0 }],
  [/\.dot/, { axes: given({ args: [[wide[0], wide[0]]] }, 2) }],
  [/\.prelu/, { sharedAxes: [1] }],
  [/\.permute/, { dims: [1, 2] }],
  [/\.reshape/, { targetShape: [4, 1] }],
  [/\.flatten/, { dataFormat: given({ args: wide }, 'channels_first') }],
  [/einsumDense/, { equation: given({ biasAxes: undefined }, 'ab,cb->ac'), biasAxes: undefined }],
  [
    /reversibleEmbedding/,
    {
      reverse: given({ args: [tensor([[1, 0]])] }, true),
      logitSoftCap: given({ reverse: true, args: [random(2, 2)] }, 0.01),
      reverseDtype: given({ reverse: true, args: [random(2, 2)] }, 'float64'),
    },
  ],
  [/categoryEncoding/, { outputMode: 'one_hot', countWeights: given({ outputMode: 'count' }, random(2, 2)) }],
  [/discretization/, { binBoundaries: [0.2], sparse: given({ outputMode: 'one_hot' }, true) }],
  [/hashing|hashedCrossing/, { outputMode: 'one_hot', sparse: given({ outputMode: 'one_hot' }, true), maskValue: 'a' }],
  [
    /stringLookup|textVectorization/,
    {
      ...lookup(words),
      vocabulary: ['a'],
      idfWeights: given({ outputMode: 'tf_idf', idfWeights: [1] }, [2]),
      maskToken: 'a',
      oovToken: given({ invert: true, args: [ints([0, 1])] }, '?'),
      invert: given({ args: [ints([0, 1])] }, true),
      standardize: given({ args: [tensor(['B!'])] }, null),
      unicode: given({ args: [tensor(['«b»'])] }, true),
      split: given({ args: [tensor(['b b'])] }, 'character'),
      ngrams: given({ args: [tensor(['b b'])] }, 2),
    },
  ],
  [
    /integerLookup/,
    {
      ...lookup(numbers),
      vocabulary: [1],
      idfWeights: given({ outputMode: 'tf_idf', idfWeights: [1, 1] }, [2, 3]),
      maskToken: 0,
      oovToken: given({ invert: true, outputMode: 'int' }, -7),
      invert: given({ outputMode: 'int' }, true),
      outputMode: 'int',
      oovMethod: given({ args: numbers, numOovIndices: 5, outputMode: 'int' }, 'farmhash'),
      salt: given({ args: numbers, numOovIndices: 5, outputMode: 'int', oovMethod: 'farmhash' }, 7),
    },
  ],
  [
    /melSpectrogram/,
    {
      ...all('sequenceStride sequenceLength', 4),
      ...all('samplingRate maxFreq', 4000),
      ...all('topDb magExp minPower', 1),
      fftLength: 32,
      minFreq: 1000,
      refPower: 2,
    },
  ],
  [/stftSpectrogram/, { mode: 'real', frameLength: 8, frameStep: 4, fftLength: 32, padding: 'same' }],
  [
    /\.resizing/,
    {
      ...all('fillValue', given({ padToAspectRatio: true }, 77)),
      fillMode: given({ padToAspectRatio: true }, 'wrap'),
    },
  ],
  [/contrastLimited/, { clipLimit: 100, tileGridSize: [1, 1] }],
  [/augMix/, { allOps: given({ args: [colour.slice(0, 1)] }, true), alpha: given({ seed: 4 }, 5) }],
  [/\.mosaic/, { offset: [0.1, 0.2] }],
  [/randomFlip/, { mode: 'horizontal' }],
  [/randomPosterization/, { factor: 2 }],
  [/randomGaussianBlur/, { kernelSize: 5 }],
  [/random(Erasing|Perspective)/, { fillValue: 77 }],
  [
    /random(Color|Grayscale|Hue|Saturation)|equalization/,
    { dataFormat: given({ args: [colour.slice(0, 4)] }, 'channels_first') },
  ],
  [/randomColorJitter/, { dataFormat: given({ hueFactor: 0.5, args: [colour] }, 'channels_first') }],
  [/equalization/, { dataFormat: given({ bins: 8, args: [colour.slice(0, 1)] }, 'channels_first') }],
  [/randomSaturation/, { valueRange: [-255, 255] }],
  [/random(Erasing|Elastic)/, { factor: given({ factor: 0 }, [1, 1]), scale: given({ factor: [1, 1] }, [0.9, 0.9]) }],
  [/solarization/, { seed: given({ thresholdFactor: 0.5 }, 4) }],
  [/^(losses|metrics)\.sparse/, { axis: given(cube, 1) }],
  [/losses.binaryFocal/, { alpha: given({ applyClassBalancing: true }, 0.37) }],
  [/losses.binary/, { axis: given({ reduction: 'none', args: [flags(3, 3), probabilities(3, 3)] }, 0) }],
  [/losses.(dice|tversky)/, { axis: 1, reduction: given({ axis: 1 }, 'sum') }],
  [
    /metrics.auc/,
    {
      curve: 'PR',
      summationMethod: given({ numThresholds: 4 }, 'minoring'),
      thresholds: [0.5],
      numLabels: given({ multiLabel: true }, 3),
      labelWeights: [1, 5, 0.1],
    },
  ],
  [/metrics.auc/, { fromLogits: given({ numThresholds: 4 }, true) }],
  [/metrics.(precision|recall)$/, { classId: given({ thresholds: 0.7 }, 2) }],
  [/sensitivityAt/, { numThresholds: 2 }],
  [/f(1|Beta)Score/, { average: 'micro' }],
  [/r2Score/, { classAggregation: null }],
  [
    /[iI]ou$/,
    {
      targetClassIds: [1],
      numClasses: given({ numClasses: 2, args: [ids, ids] }, 3),
      axis: given({ sparseYPred: false, args: [cube.args[0], probabilities(2, 3, 3)] }, 1),
      sparseYPred: given({ args: cube.args }, false),
      sparseYTrue: given({ args: [oneHotCube, cube.args[0]] }, false),
    },
  ],
  [
    /oneHot/,
    {
      numClasses: given({ numClasses: 2, args: [oneHotCube, oneHotCube] }, 3),
      axis: given({ args: [oneHotCube, cube.args[1]] }, 1),
      sparseYPred: given({ args: [oneHotCube, cube.args[0]] }, true),
    },
  ],
  [
    /sparseTopK/,
    {
      fromSortedIds: given(
        {
          args: [
            ints([0, 1, 2]),
            ints([
              [0, 1],
              [2, 0],
              [2, 1],
            ]),
          ],
        },
        true,
      ),
    },
  ],
  [/adafactor/, { relativeStep: given({ learningRate: 0.9 }, false) }],
  [/adadelta/, { clipvalue: given({ epsilon: 0.1 }, 0.01) }],
  [/lion/, { clipvalue: given({ learningRate: 0.5 }, 0.0001) }],
  [/muon/, { muonA: 3.4, muonB: -4.8, muonC: 2 }],
  [
    /cosineDecay$/,
    { warmupTarget: given({ warmupSteps: 2, warmupTarget: 0.1 }, 0.37), warmupSteps: given({ warmupTarget: 0.37 }, 2) },
  ],
  [/piecewise/, { boundaries: [3], values: [0.3, 0.2] }],
  [
    /varianceScaling/,
    {
      outputAxes: given({ mode: 'fan_out', inputAxes: [0], outputAxes: [1] }, [2]),
      mode: 'fan_out',
      distribution: 'uniform',
    },
  ],
  [/initializers.stft/, { side: 'imag' }],
  [/orthogonalRegularizer/, { mode: 'columns' }],
  [/maxNorm/i, { axis: given({ maxValue: 0.1 }, 1) }],
  [/unitNorm$/, { axis: 1 }],
  [/constraints/, { minValue: given({ maxValue: 9 }, 5), maxValue: 0.1 }],
];
