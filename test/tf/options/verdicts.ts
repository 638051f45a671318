// Whether an option has an effect, and the options that rightly have none.
import { Given, rules } from './changes.js';
import { baseOf, probe } from './probe.js';

/** Patterns of `KIND OPTION`, with the reason why one run can't show their effect. docs/internals/correctness.md lists them. */
const exempt = [
  [/ (unroll|useCudnn|flashAttention|lossScaleFactor)$/, 'changes how a result is computed, and not the result'],
  [/ synchronized$/, 'needs replicas: see test/distribute'],
  [/ (stateful|useEma|emaMomentum|emaOverwriteFrequency)$/, 'acts across calls, and has tests of its own'],
  [/(mixUp|randomInvert|randomPosterization) dataFormat$/, 'treats every number of an image alike'],
  [/initializers\.(he|lecun)\w+ outputAxes$/, 'goes with inputAxes, and these scale by their inputs alone'],
  [/auc numLabels$|[iI]ou numClasses$/, 'only says early what the labels show'],
  [/stackedRnnCells dtype$/, 'computes nothing itself: each cell has its own'],
  [/spectralNormalization trainable$/, 'freezes the layer, whose kernel is still normalized in training'],
];

/** Options whose value in changes.ts ends in an error of Keras's or TensorFlow's, on a CPU. */
const refused = [
  /Pooling3d dtype$/,
  /Transpose (dataFormat|dilationRate)$/,
  /melSpectrogram dtype$|stftSpectrogram dataFormat$/,
  /sparseCategoricalCrossentropy axis$|resizing fillMode$/,
];

export const reasonToSkip = (kind, option) => exempt.find(([pattern]) => pattern.test(`${kind} ${option}`))?.[1];

export function changeOf(kind, option) {
  const rule = rules.findLast(([pattern, changes]) => pattern.test(kind) && option in changes);
  if (!rule) return undefined;
  return rule[1][option] instanceof Given ? rule[1][option] : new Given({}, rule[1][option]);
}

function isSame(one, other) {
  if (typeof one === 'number' && typeof other === 'number')
    return !(Math.abs(one - other) > 1e-6 * (1 + Math.abs(one)));
  if (!(one instanceof Object && other instanceof Object)) return one === other;
  return Object.keys({ ...one, ...other }).every((key) => isSame(one[key], other[key]));
}

const unchanged = new Map();

/** Resolves to what is wrong with the option, if anything is. */
export async function faultOf(kind, option, more = {}) {
  const { context, value } = changeOf(kind, option);
  const start = { ...baseOf(kind), ...context, ...more };
  const trains = /Constraint$|^trainable$/.test(option);
  const key = Object.keys(context).length === 0 && !trains ? `${kind} ${more.within}` : Symbol();
  // An option may be what makes its operands valid, so a failure without it is an effect too.
  if (!unchanged.has(key))
    unchanged.set(key, await probe(kind, start, trains && option !== 'trainable').catch((error) => error));
  const without = unchanged.get(key);
  if (option === 'trainable' && without.before?.length === 0) return undefined;
  const found = await probe(kind, { ...start, [option]: value }, trains).catch((error) => error);
  if (found instanceof Error) {
    if (refused.some((pattern) => pattern.test(`${kind} ${option}`))) return undefined;
    throw found;
  }
  if (option === 'trainable') return isSame(found.before, found.after) ? undefined : 'lets weights change';
  if (without instanceof Error && !context.args) throw without;
  return isSame(found, without) ? 'has no effect' : undefined;
}
