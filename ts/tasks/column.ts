import { sizeOf, type TypedArray } from '../tensor/dtypes.js';
import { Tensor } from '../tensor/tensor.js';

/** Rows that came in chunks. */
export class Column {
  readonly #rows: Tensor[] = [];

  get length(): number {
    return this.#rows.length;
  }

  add(chunk: Tensor): void {
    const width = sizeOf(chunk.shape.slice(1));
    for (let start = 0; start < chunk.data.length; start += width) {
      const { data } = chunk;
      const row = Array.isArray(data) ? data.slice(start, start + width) : data.subarray(start, start + width);
      this.#rows.push(new Tensor(chunk.dtype, chunk.shape.slice(1), row));
    }
  }

  at(row: number): Tensor {
    return this.#rows[row] as Tensor;
  }

  gather(rows: readonly number[]): Tensor {
    const { dtype, shape, data: first } = this.at(0);
    const all = [rows.length, ...shape];
    if (Array.isArray(first))
      return new Tensor(
        dtype,
        all,
        rows.flatMap((row) => this.at(row).data as Uint8Array[]),
      );
    const data = new (first.constructor as new (length: number) => TypedArray)(sizeOf(all));
    for (const [at, row] of rows.entries()) data.set(this.at(row).data as never, at * first.length);
    return new Tensor(dtype, all, data);
  }
}
