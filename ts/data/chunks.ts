import { shapesAgree } from '../tensor/spec.js';
import { joinTensors } from '../tensor/stack.js';
import { type AnyTensor, SparseTensor, Tensor } from '../tensor/tensor.js';

// One message for each element would cost more than a small model's step.
const maxChunkElements = 128;
const maxChunkEntries = 2 ** 18;
const maxWaitMilliseconds = 5;

export type Element = readonly AnyTensor[];

/** Some elements: one tensor for each leaf, stacked on a new first axis. */
export type Chunk = readonly AnyTensor[];

function stackSparse({ indices, values, denseShape }: SparseTensor): SparseTensor {
  const [count = 0, rank = 0] = indices.shape;
  const widened = new BigInt64Array(count * (rank + 1));
  for (let row = 0; row < count; row++)
    widened.set(indices.data.subarray(row * rank, (row + 1) * rank), row * (rank + 1) + 1);
  return new SparseTensor(new Tensor('int64', [count, rank + 1], widened), values, [1, ...denseShape]);
}

function stack(column: readonly AnyTensor[]): AnyTensor {
  const first = column[0] as AnyTensor;
  if (first instanceof SparseTensor) return stackSparse(first);
  const shape = [column.length, ...first.shape];
  return column.length === 1 ? new Tensor(first.dtype, shape, first.data) : joinTensors(column as Tensor[], shape);
}

const canStack = (a: Element, b: Element): boolean =>
  b.every((other, leaf) => other instanceof Tensor && shapesAgree(other.shape, (a[leaf] as AnyTensor).shape));

const entriesOf = (element: Element): number =>
  element.reduce((total, leaf) => total + (leaf instanceof Tensor ? leaf : leaf.values).data.length, 0);

/** Groups elements of equal shapes. A chunk is cut short rather than wait for a slow source. */
export async function* toChunks(elements: AsyncIterator<Element>): AsyncGenerator<Chunk> {
  let pending: Promise<IteratorResult<Element>> | undefined;
  try {
    // Chunks start small, so that a short use of an expensive source makes few elements.
    for (let limit = 1; ; limit = Math.min(2 * limit, maxChunkElements)) {
      const first = await (pending ?? elements.next());
      pending = undefined;
      if (first.done) return;
      const group = [first.value];
      const wanted = Math.min(limit, maxChunkEntries / entriesOf(first.value));
      const deadline = performance.now() + maxWaitMilliseconds;
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise<undefined>((resolve) => {
        timer = setTimeout(() => resolve(undefined), maxWaitMilliseconds);
      });
      while (group.length < wanted && performance.now() < deadline) {
        pending = elements.next();
        // A failure stays in `pending`, and is thrown after the elements before it have gone out.
        const next = await Promise.race([pending, late]).catch(() => undefined);
        if (!next || next.done || !canStack(first.value, next.value)) break;
        pending = undefined;
        group.push(next.value);
      }
      clearTimeout(timer);
      yield first.value.map((_, leaf) => stack(group.map((element) => element[leaf] as AnyTensor)));
    }
  } finally {
    await elements.return?.();
  }
}
