// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineOptimizer } from '../define.js';
import type { Optimizer } from '../types.js';
import type { AdadeltaOptions, AdafactorOptions, AdagradOptions, AdamOptions, AdamWOptions, AdamaxOptions, FtrlOptions, LambOptions, LionOptions, MuonOptions, NadamOptions, RmspropOptions, ScheduleFreeAdamWOptions, SgdOptions } from './options.js';

/**
 * Sizes each weight's step by the ratio of its recent steps to its recent gradients. The original method has a `learningRate` of 1.
 *
 * Options: `learningRate = 0.001`, `rho = 0.95`, `epsilon = 1e-7`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Adadelta
 */
export const adadelta: (options?: AdadeltaOptions) => Optimizer = defineOptimizer('optimizers.adadelta', "learningRate?:float|schedule|float* rho?:float epsilon?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Adapts its steps much as Adam does, but keeps only row and column statistics of each matrix, which saves memory in large models.
 *
 * Options: `learningRate = 0.001`, `beta2Decay = -0.8`, `epsilon1 = 1e-30`, `epsilon2 = 0.001`, `clipThreshold = 1`, `relativeStep = true`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Adafactor
 */
export const adafactor: (options?: AdafactorOptions) => Optimizer = defineOptimizer('optimizers.adafactor', "learningRate?:float|schedule|float* beta2Decay?:float epsilon1?:float epsilon2?:float clipThreshold?:float relativeStep?:bool weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Divides each weight's step by the root of all its squared gradients so far, so that rarely seen features keep learning fast.
 *
 * Options: `learningRate = 0.001`, `initialAccumulatorValue = 0.1`, `epsilon = 1e-7`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Adagrad
 */
export const adagrad: (options?: AdagradOptions) => Optimizer = defineOptimizer('optimizers.adagrad', "learningRate?:float|schedule|float* initialAccumulatorValue?:float epsilon?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Steps each weight by the running mean of its gradient over the root of the running mean of its square. It is a good first choice.
 *
 * Options: `learningRate = 0.001`, `beta1 = 0.9`, `beta2 = 0.999`, `epsilon = 1e-7`, `amsgrad = false`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @example
 * const trainOp = tf.optimizers.adam({ learningRate: 0.001 }).minimize(loss);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Adam
 */
export const adam: (options?: AdamOptions) => Optimizer = defineOptimizer('optimizers.adam', "learningRate?:float|schedule|float* beta1?:float beta2?:float epsilon?:float amsgrad?:bool weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Adam that also shrinks the weights a little at each step, apart from the gradient. It is the usual choice for transformers.
 *
 * Options: `learningRate = 0.001`, `weightDecay = 0.004`, `beta1 = 0.9`, `beta2 = 0.999`, `epsilon = 1e-7`, `amsgrad = false`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @example
 * const trainOp = tf.optimizers.adamW({ learningRate: 3e-4, weightDecay: 0.01, globalClipnorm: 1 }).minimize(loss);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/AdamW
 */
export const adamW: (options?: AdamWOptions) => Optimizer = defineOptimizer('optimizers.adamW', "learningRate?:float|schedule|float* weightDecay?:float beta1?:float beta2?:float epsilon?:float amsgrad?:bool clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * A form of Adam that divides by the largest recent gradient of each weight, rather than by a root mean square.
 *
 * Options: `learningRate = 0.001`, `beta1 = 0.9`, `beta2 = 0.999`, `epsilon = 1e-7`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Adamax
 */
export const adamax: (options?: AdamaxOptions) => Optimizer = defineOptimizer('optimizers.adamax', "learningRate?:float|schedule|float* beta1?:float beta2?:float epsilon?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Adagrad-like steps with L1 and L2 penalties that can bring weights to exactly 0, for linear models with very many sparse features.
 *
 * Options: `learningRate = 0.001`, `learningRatePower = -0.5`, `initialAccumulatorValue = 0.1`, `l1RegularizationStrength = 0`, `l2RegularizationStrength = 0`, `l2ShrinkageRegularizationStrength = 0`, `beta = 0`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Ftrl
 */
export const ftrl: (options?: FtrlOptions) => Optimizer = defineOptimizer('optimizers.ftrl', "learningRate?:float|schedule|float* learningRatePower?:float initialAccumulatorValue?:float l1RegularizationStrength?:float l2RegularizationStrength?:float l2ShrinkageRegularizationStrength?:float beta?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Adam with each tensor's step scaled to the norm of its weights, which keeps training stable with very large batches.
 *
 * Options: `learningRate = 0.001`, `beta1 = 0.9`, `beta2 = 0.999`, `epsilon = 1e-7`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/optimizers/lamb.py
 */
export const lamb: (options?: LambOptions) => Optimizer = defineOptimizer('optimizers.lamb', "learningRate?:float|schedule|float* beta1?:float beta2?:float epsilon?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Moves every weight by the same amount, by the sign of its momentum. It keeps half the state of Adam, and wants a smaller rate.
 *
 * Options: `learningRate = 0.001`, `beta1 = 0.9`, `beta2 = 0.99`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Lion
 */
export const lion: (options?: LionOptions) => Optimizer = defineOptimizer('optimizers.lion', "learningRate?:float|schedule|float* beta1?:float beta2?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Orthogonalizes the momentum of each weight matrix before stepping by it, and uses AdamW for weights that aren't matrices.
 *
 * Options: `learningRate = 0.001`, `adamBeta1 = 0.9`, `adamBeta2 = 0.999`, `adamWeightDecay = 0.004`, `epsilon = 1e-7`, `weightDecay = 0.004`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`, `excludeEmbeddings = true`, `muonA = 3.4445`, `muonB = -4.775`, `muonC = 2.0315`, `adamLrRatio = 1`, `momentum = 0.95`, `nsSteps = 5`, `nesterov = true`, `rmsRate = 0.2`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/optimizers/muon.py
 */
export const muon: (options?: MuonOptions) => Optimizer = defineOptimizer('optimizers.muon', "learningRate?:float|schedule|float* adamBeta1?:float adamBeta2?:float adamWeightDecay?:float epsilon?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int excludeEmbeddings?:bool muonA?:float muonB?:float muonC?:float adamLrRatio?:float momentum?:float nsSteps?:size nesterov?:bool rmsRate?:float");
/**
 * Adam whose momentum looks one step ahead, in Nesterov's way.
 *
 * Options: `learningRate = 0.001`, `beta1 = 0.9`, `beta2 = 0.999`, `epsilon = 1e-7`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/Nadam
 */
export const nadam: (options?: NadamOptions) => Optimizer = defineOptimizer('optimizers.nadam', "learningRate?:float|schedule|float* beta1?:float beta2?:float epsilon?:float weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Divides each weight's gradient by the root of the running mean of its square.
 *
 * Options: `learningRate = 0.001`, `rho = 0.9`, `momentum = 0`, `epsilon = 1e-7`, `centered = false`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/RMSprop
 */
export const rmsprop: (options?: RmspropOptions) => Optimizer = defineOptimizer('optimizers.rmsprop', "learningRate?:float|schedule|float* rho?:float momentum?:float epsilon?:float centered?:bool weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * Steps each weight against its gradient, times the learning rate, with optional momentum.
 *
 * Options: `learningRate = 0.01`, `momentum = 0`, `nesterov = false`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @example
 * const trainOp = tf.optimizers.sgd({ learningRate: 0.1, momentum: 0.9 }).minimize(loss);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/optimizers/SGD
 */
export const sgd: (options?: SgdOptions) => Optimizer = defineOptimizer('optimizers.sgd', "learningRate?:float|schedule|float* momentum?:float nesterov?:bool weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
/**
 * An AdamW that averages the weights along its path, in the place of a decaying learning rate, so that the length of training need not be known.
 *
 * Options: `learningRate = 0.0025`, `beta1 = 0.9`, `beta2 = 0.999`, `epsilon = 1e-8`, `warmupSteps = 0`, `weightDecay`, `clipnorm`, `clipvalue`, `globalClipnorm`, `useEma = false`, `emaMomentum = 0.99`, `emaOverwriteFrequency`, `lossScaleFactor`, `gradientAccumulationSteps`.
 * @see https://github.com/keras-team/keras/blob/v3.16.0/keras/src/optimizers/schedule_free_adamw.py
 */
export const scheduleFreeAdamW: (options?: ScheduleFreeAdamWOptions) => Optimizer = defineOptimizer('optimizers.scheduleFreeAdamW', "learningRate?:float|schedule|float* beta1?:float beta2?:float epsilon?:float warmupSteps?:size weightDecay?:float clipnorm?:float clipvalue?:float globalClipnorm?:float useEma?:bool emaMomentum?:float emaOverwriteFrequency?:int lossScaleFactor?:float gradientAccumulationSteps?:int");
