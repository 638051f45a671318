import { described } from './random.js';

// With the default epsilon, these turn the rounding error in a gradient of zero into a whole step.
const steady = { epsilon: 1e-3 };
const betas = { beta1: 0.7, beta2: 0.9 };

// The options that every model gets, and those that some do.
const optimizers = {
  sgd: [{}, { momentum: 0.8, nesterov: true }],
  adam: [steady, { ...betas, amsgrad: true }],
  adamW: [steady, { ...betas, amsgrad: true }],
  adamax: [steady, betas],
  nadam: [steady, betas],
  adagrad: [steady, { initialAccumulatorValue: 0.01 }],
  adadelta: [{ epsilon: 0.1 }, { rho: 0.7 }],
  adafactor: [{ epsilon1: 1e-6 }, { beta2Decay: -0.5, epsilon2: 0.9, clipThreshold: 0.5, relativeStep: false }],
  rmsprop: [steady, { rho: 0.7, momentum: 0.5, centered: true }],
  ftrl: [
    {},
    {
      learningRatePower: -0.3,
      initialAccumulatorValue: 0.3,
      l1RegularizationStrength: 0.005,
      l2RegularizationStrength: 0.5,
      l2ShrinkageRegularizationStrength: 0.1,
      beta: 0.2,
    },
  ],
  lion: [{}, betas],
  lamb: [steady, betas],
  muon: [steady, { momentum: 0.7, nesterov: false, nsSteps: 2, excludeEmbeddings: false, adamLrRatio: 0.5 }],
  scheduleFreeAdamW: [steady, { ...betas, warmupSteps: 2 }],
};

export const optimizerKinds = Object.keys(optimizers);

function schedule({ pick, chance }) {
  const initialLearningRate = 0.05;
  const decay = { initialLearningRate, decaySteps: 2 };
  return pick(
    described('schedules.exponentialDecay', { ...decay, decayRate: 0.5, staircase: chance(0.5) }),
    described('schedules.inverseTimeDecay', { ...decay, decayRate: 2, staircase: chance(0.5) }),
    described('schedules.polynomialDecay', { ...decay, endLearningRate: 0.01, power: 2, cycle: chance(0.5) }),
    described('schedules.cosineDecay', { ...decay, alpha: 0.1, warmupTarget: 0.08, warmupSteps: 1 }),
    described('schedules.cosineDecayRestarts', { initialLearningRate, firstDecaySteps: 2, mMul: 0.5 }),
    described('schedules.piecewiseConstantDecay', { boundaries: [1], values: [0.05, 0.02] }),
  );
}

export function optimizer(random, kind) {
  const { pick, some, chance } = random;
  const [always, sometimes] = optimizers[kind];
  const options = {
    learningRate: chance(0.2) ? schedule(random) : pick(0.02, 0.05),
    ...always,
    ...some(0.4, sometimes),
    ...pick({}, {}, {}, { clipvalue: 0.02 }, { clipnorm: 0.05 }, { globalClipnorm: 0.1 }),
    ...some(0.25, { weightDecay: 0.3 }),
    ...some(0.1, { gradientAccumulationSteps: 2, lossScaleFactor: 64 }),
  };
  if (!options.momentum && kind === 'sgd') delete options.nesterov;
  return described(`optimizers.${kind}`, options);
}
