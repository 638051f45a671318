// Cuts any number of rows into batches that fit in memory and run quickly.
import { InputError } from '../common/errors.js';
import { groupBy } from '../common/groups.js';
import { entriesPerValue, sizeOf } from '../tensor/dtypes.js';
import { Tensor } from '../tensor/tensor.js';
import type { StoredCall } from './types.js';

/** What a model does with its strings: tokenize them for an encoder, decode them as images, or neither. */
export type StringUse = StoredCall['items'];
export type RunBatch = (inputs: readonly Tensor[]) => Promise<readonly Tensor[]>;
type RunRows = (rows: readonly number[]) => Promise<readonly Tensor[]>;

const rowsInBatch = 1024;
const imagesInBatch = 8;
const valuesInBatch = 2 ** 20;
// An id is usually embedded, which makes hundreds of values of it.
const idsInBatch = 2 ** 13;
const stringBytesInBatch = 2 ** 17;
// About a thousand tokens, whose activations stay in a CPU's cache.
const textBytesInBatch = 4096;
const leastBytesCounted = 16;

function shareOfString({ length }: Uint8Array, use: StringUse): number {
  if (use === 'image') return 1 / imagesInBatch;
  if (use !== 'text') return length / stringBytesInBatch;
  return Math.max(length, leastBytesCounted) / textBytesInBatch;
}

/** For each row, the part of a batch that it fills. */
function sharesOf(inputs: readonly Tensor[], use: StringUse): Float64Array {
  const shares = new Float64Array(inputs[0]?.shape[0] ?? 0);
  for (const { dtype, shape, data } of inputs) {
    const width = sizeOf(shape.slice(1));
    const areIds = width > 1 && (dtype === 'int32' || dtype === 'int64');
    const ofNumbers = width / (areIds ? idsInBatch : valuesInBatch);
    for (let row = 0; row < shares.length; row++) {
      let share = dtype === 'string' ? 0 : ofNumbers;
      for (let at = 0; dtype === 'string' && at < width; at++)
        share += shareOfString(data[row * width + at] as Uint8Array, use);
      shares[row] = (shares[row] as number) + share;
    }
  }
  return shares.map((share) => Math.max(share, 1 / rowsInBatch));
}

/** The rows of each batch. Texts of like length go together, since each is padded to the longest. */
export function planBatches(inputs: readonly Tensor[], use: StringUse): number[][] {
  if (inputs[0]?.shape[0] === 1) return [[0]];
  const shares = sharesOf(inputs, use);
  const batches: number[][] = [];
  // Most rows have the share of many others, so grouping them is quicker than sorting them.
  for (const [share, rows] of [...groupBy(shares.keys(), (row) => shares[row] as number)].sort(([a], [b]) => a - b)) {
    for (const row of rows) {
      const last = batches.at(-1);
      if (last && (last.length + 1) * share <= 1) last.push(row);
      else batches.push([row]);
    }
  }
  return batches;
}

/** A tensor like this one, with `rows` rows that are still to be filled. */
function withRows({ dtype, shape: [, ...rest], data }: Tensor, rows: number): Tensor {
  const Data = data.constructor as new (length: number) => never;
  return new Tensor(dtype, [rows, ...rest], new Data(rows * sizeOf(rest) * entriesPerValue(dtype)));
}

export function copyRow(source: Tensor, from: number, target: Tensor, to: number, count = 1): void {
  const width = source.data.length / (source.shape[0] as number);
  const data = target.data as Float32Array;
  if (source.dtype !== 'string' && count * width > 16)
    data.set((source.data as Float32Array).subarray(from * width, (from + count) * width), to * width);
  else for (let at = 0; at < count * width; at++) data[to * width + at] = source.data[from * width + at] as never;
}

/** Calls `copy` for each stretch of rows that follow each other, with its place in the list. */
function eachStretch(rows: readonly number[], copy: (row: number, at: number, count: number) => void): void {
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (end < rows.length && rows[end] === (rows[end - 1] as number) + 1) end++;
    copy(rows[start] as number, start, end - start);
  }
}

export function takeRows(tensor: Tensor, rows: readonly number[]): Tensor {
  const taken = withRows(tensor, rows.length);
  eachStretch(rows, (row, at, count) => copyRow(tensor, row, taken, at, count));
  return taken;
}

/** How an error names a row of its batch. */
const rowInMessage = /(?<=^Image )\d+|(?<=in example )\d+(?= of the batch)/;

/** Runs each batch of the plan, and puts the rows of its outputs in their places. */
export async function gather(plan: readonly number[][], run: RunRows): Promise<Tensor[]> {
  const count = plan.reduce((sum, { length }) => sum + length, 0);
  let results: Tensor[] | undefined;
  for (const rows of plan) {
    const outputs = await run(rows).catch((error) => {
      if (error instanceof InputError) error.message = error.message.replace(rowInMessage, (at) => `${rows[+at]}`);
      throw error;
    });
    results ??= outputs.map((output) => withRows(output, count));
    for (const [index, output] of outputs.entries()) {
      const result = results[index] as Tensor;
      if (`${output.shape}` !== `${[rows.length, ...result.shape.slice(1)]}`)
        throw new InputError(
          'UNEQUAL_BATCH',
          'Each output must have a row of one shape for each input. Choose "keys".',
        );
      eachStretch(rows, (row, at, count) => copyRow(output, at, result, row, count));
    }
  }
  return results as Tensor[];
}

/** Rows that follow each other are not copied. */
function batchOf(inputs: readonly Tensor[], rows: readonly number[]): Tensor[] {
  const [first = 0] = rows;
  const isStretch = rows.every((row, at) => row === first + at);
  return inputs.map((input) => {
    const { dtype, shape, data } = input;
    if (!isStretch || Array.isArray(data)) return takeRows(input, rows);
    const width = data.length / (shape[0] as number);
    return new Tensor(
      dtype,
      [rows.length, ...shape.slice(1)],
      data.subarray(first * width, (first + rows.length) * width),
    );
  });
}

/** What `run` would give for all rows at once, from a model whose rows are known to be independent. */
export function inBatches(inputs: readonly Tensor[], use: StringUse, run: RunBatch): Promise<readonly Tensor[]> {
  const plan = planBatches(inputs, use);
  return plan.length < 2 ? run(inputs) : gather(plan, (rows) => run(batchOf(inputs, rows)));
}
