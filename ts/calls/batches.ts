// Cuts any number of texts or images into batches that fit in memory and run quickly.
import { InputError } from '../common/errors.js';
import { entriesPerValue, sizeOf, type TypedArray } from '../tensor/dtypes.js';
import { Tensor } from '../tensor/tensor.js';

const imagesInBatch = 8;
// About a thousand tokens, whose activations stay in a CPU's cache.
const textBytesInBatch = 4096;
// A text is cut at some hundred tokens, however long it is.
const mostBytesRead = 2048;
const leastBytesCounted = 16;

/** The rows of each batch. Texts of like length go together, since attention takes the time of the longest. */
function planBatches(items: readonly Uint8Array[], isText: boolean): number[][] {
  const cost = (row: number): number =>
    isText ? Math.min(Math.max(items[row]?.length ?? 0, leastBytesCounted), mostBytesRead) : 1;
  const batches: number[][] = [[]];
  for (const row of [...items.keys()].sort((a, b) => cost(a) - cost(b))) {
    const last = batches.at(-1) as number[];
    if ((last.length + 1) * cost(row) <= (isText ? textBytesInBatch : imagesInBatch)) last.push(row);
    else batches.push([row]);
  }
  return batches;
}

/** What `run` would give for all of `items` at once. Each of its outputs has a row for each item. */
export async function inBatches(
  items: Tensor<'string'>,
  isText: boolean,
  run: (batch: Tensor<'string'>) => Promise<readonly Tensor[]>,
): Promise<Tensor[]> {
  const all = items.data;
  let results: Tensor[] | undefined;
  for (const rows of planBatches(all, isText)) {
    const outputs = await run(
      new Tensor(
        'string',
        [rows.length],
        rows.map((row) => all[row] as Uint8Array),
      ),
    ).catch((error) => {
      // The sidecar counts images from the start of the batch.
      if (error instanceof InputError)
        error.message = error.message.replace(/^Image (\d+)/, (_, at) => `Image ${rows[at]}`);
      throw error;
    });
    results ??= outputs.map(({ dtype, shape: [, ...rest], data }) => {
      const Data = data.constructor as new (length: number) => never;
      return new Tensor(dtype, [all.length, ...rest], new Data(all.length * sizeOf(rest) * entriesPerValue(dtype)));
    });
    for (const [index, { data }] of outputs.entries()) {
      const [target, width] = [results[index]?.data as TypedArray, data.length / rows.length];
      for (const [at, row] of rows.entries()) {
        for (let offset = 0; offset < width; offset++)
          target[row * width + offset] = data[at * width + offset] as never;
      }
    }
  }
  return results as Tensor[];
}
