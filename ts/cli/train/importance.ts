// Permutation importance: how much worse the model does when one column's values change places among the rows.

import { Binding } from '../../calls/binding.js';
import { stackRows } from '../../calls/rows.js';
import { Display } from '../../estimator/runtime/progress.js';
import type { TypedArray } from '../../tensor/dtypes.js';
import { Tensor } from '../../tensor/tensor.js';
import { columnsOf } from '../predict/inputs.js';
import type { Model } from '../predict/model.js';
import type { Importance, Outcomes } from '../report/findings.js';
import { errorOf } from './scores.js';
import { shuffled } from './split.js';

const [leastRows, mostRows] = [100, 2000];
// The work grows with the square of the columns, so a wide table gets fewer rows.
const cellsInAll = 2 ** 27;
const mostRepeats = 10;

function gather({ dtype, shape: [count = 1, ...inner], data }: Tensor, rows: readonly number[]): Tensor {
  const width = data.length / count;
  const picked = new (data.constructor as new (length: number) => TypedArray)(rows.length * width);
  for (const [at, row] of rows.entries()) {
    for (let offset = 0; offset < width; offset++) picked[at * width + offset] = data[row * width + offset] as never;
  }
  return new Tensor(dtype, [rows.length, ...inner], picked as never);
}

export async function importancesOf(model: Model, rows: readonly object[], outcomes: Outcomes): Promise<Importance[]> {
  const columns = columnsOf(model);
  const room = Math.min(Math.max(Math.floor(cellsInAll / columns.length ** 2), leastRows), mostRows);
  const sample = shuffled(rows.length, 0).slice(0, room);
  // Few rows are shuffled several times over, in one batch.
  const repeats = Math.min(Math.floor(room / sample.length), mostRepeats);
  const [same, mixed] = [[] as number[], [] as number[]];
  for (let repeat = 0; repeat < repeats; repeat++) {
    same.push(...sample.keys());
    mixed.push(...shuffled(sample.length, repeat + 1));
  }
  const chosen = sample.map((row) => rows[row] as Record<string, unknown>);
  const tensors = stackRows(chosen, new Binding(model.input), model.needed) as Tensor[];
  const batch = Object.fromEntries(columns.map((column, at) => [column, gather(tensors[at] as Tensor, same)]));
  const truths = same.map((at) => outcomes.truths[sample[at] as number] as number);
  const errorWith = async (changed: Record<string, Tensor>): Promise<number> => {
    const { probabilities, predictions } = (await model.predict({ ...batch, ...changed })) as Record<string, Tensor>;
    const values = (probabilities ?? predictions)?.toArray() as (number | number[])[];
    return errorOf({ classes: outcomes.classes, truths, outputs: values.map((value) => [value].flat()) });
  };

  const [before, importances] = [await errorWith({}), [] as Importance[]];
  const display = new Display('Shuffling', 0, columns.length, 'columns');
  try {
    for (const [at, column] of columns.entries()) {
      const after = await errorWith({ [column]: gather(tensors[at] as Tensor, mixed) });
      display.update({ steps: importances.push({ column, increase: after - before }), loss: Number.NaN });
    }
  } finally {
    display.finish();
  }
  return importances.sort((a, b) => b.increase - a.increase);
}
