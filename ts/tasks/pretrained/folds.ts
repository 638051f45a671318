// Cross-validation of a head on a frozen encoder. The model's own head trains on all examples. Beside it train others,
// each without one fold, and their predictions for those folds give the scores.

import { groupBy } from '../../common/groups.js';
import { clamp } from '../../common/numbers.js';
import { assignFolds, type SplitBasis } from '../../data/split/hold-out.js';
import { foldScope } from '../../estimator/definition/stored-model.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import { Tensor } from '../../tensor/tensor.js';
import * as tf from '../../tf/index.js';

const dealtVariable = `${foldScope}/dealt`;

const mostDealt = 2500;
const mostFolds = 5;
const hashRange = 2 ** 31;

/** Of more than some thousand examples, one fold says enough. `examples` is the count that the model was built on. */
export const foldCount = (examples: number): number => (examples > mostDealt ? 1 : mostFolds);

const foldShare = (examples: number): number => Math.min(1 / mostFolds, Math.max(1000 / examples, 0.02));

/** A row for each example that was dealt: its hash, and its fold plus 2. A row that is left over has zeros. */
export function declareDealtFolds(examples: number): void {
  tf.getVariable(dealtVariable, { shape: [examples > mostDealt ? 1 : examples, 2], dtype: 'int32' });
}

/** With fewer examples of a class than folds, a held-out one would have fewer of its kind than the other classes have. */
function evenFolds({ targets, hasClasses }: SplitBasis): number {
  const sizes = [...groupBy(Array.from(targets), (target) => target).values()].map(({ length }) => length);
  const median = sizes.sort((a, b) => a - b)[Math.floor(sizes.length / 2)] ?? 0;
  return hasClasses ? clamp(median, 2, mostFolds) : mostFolds;
}

/**
 * The fold of each example, or -1. A small set is dealt so that each fold has its share of each class, and any other
 * example goes by its hash. So an example keeps its fold in a later `fit` on more data, and no head scores one that it
 * has trained on.
 */
export async function foldsOf(engine: Engine, basis: SplitBasis, hashes: readonly number[], examples: number) {
  const stored = await (await engine.ready('fit')).variables.read(dealtVariable);
  const dealt = Int32Array.from(stored.data as Int32Array);
  if (engine.weights.now.globalStep === 0 && examples <= mostDealt) {
    const folds = assignFolds(basis, evenFolds(basis));
    for (const [at, hash] of hashes.slice(0, examples).entries()) dealt.set([hash, Number(folds[at]) + 2], 2 * at);
    await engine.setVariables({ [dealtVariable]: new Tensor('int32', stored.shape, dealt) });
  }
  const known = new Map<number, number>();
  for (let at = 0; at < dealt.length; at += 2) {
    if (dealt[at + 1]) known.set(dealt[at] as number, (dealt[at + 1] as number) - 2);
  }
  return Int32Array.from(hashes, (hash) => {
    const fold = known.get(hash) ?? Math.floor(hash / hashRange / foldShare(examples));
    return fold < foldCount(examples) ? fold : -1;
  });
}
