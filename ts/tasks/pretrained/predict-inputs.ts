// Examples as `predict` takes them, with nothing encoded.
import { Dataset } from '../../data/dataset.js';
import { readPass } from '../../data/open.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Resizing } from '../../runtime/images/resize.js';
import type { Tensor } from '../../tensor/tensor.js';
import { Column } from '../column.js';
import { type Examples, fileOfResized, resized } from './examples.js';

const batchSize = 32;

/** The rows are counted in the order in which `encode` reads them. */
async function someOf(pairs: Dataset, { opened }: Examples, rows: ReadonlySet<number>): Promise<Dataset> {
  const kept = new Column();
  let row = 0;
  for await (const leaves of readPass(await pairs.batch(batchSize).open(opened.connection), {
    seed: 0,
    passNumber: 0,
  })) {
    const items = leaves[0] as Tensor;
    for (let at = 0; at < Number(items.shape[0]); at++) if (rows.has(row++)) kept.add(items.slice(at, at + 1));
  }
  const places = [...Array(kept.length).keys()];
  return Dataset.fromSlices([kept.gather(places), places], { copy: false });
}

export async function predictInputs(
  examples: Examples,
  resizing: Resizing | undefined,
  rows?: ReadonlySet<number>,
): Promise<Dataset> {
  const all = resizing ? resized(examples, resizing) : examples.dataset;
  const pairs = (rows ? await someOf(all, examples, rows) : all) as Dataset<[unknown, unknown]>;
  return pairs
    .map(([item]) => [resizing ? { image: fileOfResized(item as GraphTensor, resizing) } : { text: item }])
    .batch(batchSize);
}
