// The real batches that an estimator's export is verified on.
import { type OpenDataset, readPass } from '../../data/open.js';
import { rowCount, sliceRows } from '../../shipping/rows.js';
import type { AnyTensor } from '../../tensor/tensor.js';
import type { Source } from '../inputs/source.js';
import type { LiveModel } from '../runtime/live-model.js';

type Batch = readonly AnyTensor[];

const mostPieces = 64;
// The data may be huge, or endless.
const mostPiecesRead = 16 * mostPieces;

async function* batchesOf(opened: OpenDataset, leaves: readonly number[], model: LiveModel): AsyncGenerator<Batch> {
  for await (const element of readPass(opened, { seed: model.settings.seed, passNumber: 0 })) {
    yield leaves.map((leaf) => element[leaf] as AnyTensor);
  }
}

export async function readBatches(source: Source, model: LiveModel, needed: readonly number[]) {
  const { opened, feeds } = await source.bind(model, needed);
  const leaves = feeds.map(({ leaf }) => leaf);
  return batchesOf(opened, leaves, model);
}

export async function firstBatches(batches: AsyncIterable<Batch>, count: number): Promise<Batch[]> {
  const first: Batch[] = [];
  for await (const batch of batches) if (first.push(batch) === count) break;
  return first;
}

/** About `size` examples, in short runs from all over the data, which may be sorted. */
export async function spreadSample(batches: AsyncIterable<Batch>, size: number, canCut: boolean): Promise<Batch[]> {
  const length = size / mostPieces;
  let pieces: Batch[] = [];
  let stride = 1;
  let read = 0;
  for await (const batch of batches) {
    const rows = (canCut && rowCount(batch)) || 1;
    for (let start = 0; start < rows; start += length) {
      if (read++ % stride === 0) pieces.push(rows > length ? sliceRows(batch, start, start + length) : batch);
      if (pieces.length === 2 * mostPieces) {
        pieces = pieces.filter((_, at) => at % 2 === 0);
        stride *= 2;
      }
    }
    if (read >= mostPiecesRead) break;
  }
  return pieces;
}
