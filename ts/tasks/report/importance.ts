// Permutation importance: how much worse the model does when one column's values change places among the rows.

import { clamp } from '../../common/numbers.js';
import { random, shuffled } from '../../data/split/hold-out.js';
import { Display } from '../../estimator/runtime/progress.js';
import { toTensor } from '../../tensor/convert.js';
import type { Tensor } from '../../tensor/tensor.js';
import { meanLoss, type Outcomes } from '../scores.js';
import type { Feeds } from '../task.js';
import type { Feature, Importance } from './findings.js';

const minRows = 100;
const maxRows = 2000;
// The work grows with the square of the columns, so a wide table gets fewer rows.
const cellsInAll = 2 ** 27;
const maxRepeats = 10;

/** `others` are the label and any weight, which stay in their places. */
export async function importancesOf(
  features: readonly Feature[],
  others: readonly [Feature, ...Feature[]],
  outcomesOf: (batches: Feeds[]) => Promise<Outcomes>,
  showsProgress: boolean,
): Promise<Importance[]> {
  const room = clamp(Math.floor(cellsInAll / features.length ** 2), minRows, maxRows);
  const draw = random();
  const sample = Array.from(shuffled(others[0].values.length, draw).slice(0, room));
  // Few rows are shuffled several times over, in one batch.
  const repeats = Array.from({ length: Math.min(Math.floor(room / sample.length), maxRepeats) });
  const same = repeats.flatMap(() => sample);
  const mixed = repeats.flatMap(() => Array.from(shuffled(sample.length, draw), (at) => sample[at] as number));
  const gather = ({ name, dtype, values }: Feature, rows: number[]): Tensor =>
    toTensor(
      rows.map((row) => values[row]),
      dtype,
      name,
    );
  const batch = Object.fromEntries([...features, ...others].map((feature) => [feature.name, gather(feature, same)]));
  const errorWith = async (changed: Feeds): Promise<number> => {
    const outcomes = await outcomesOf([{ ...batch, ...changed }]);
    const loss = meanLoss(outcomes);
    return outcomes.classes ? loss : Math.sqrt(loss);
  };

  const before = await errorWith({});
  const importances: Importance[] = [];
  const display = showsProgress ? new Display('Shuffling', 0, features.length, 'columns') : undefined;
  try {
    for (const [at, feature] of features.entries()) {
      const after = await errorWith({ [feature.name]: gather(feature, mixed) });
      importances.push({ column: feature.name, increase: after - before });
      display?.update({ steps: at + 1, loss: Number.NaN });
    }
  } finally {
    display?.finish();
  }
  return importances.sort((a, b) => b.increase - a.increase);
}
