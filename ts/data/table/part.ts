// What the readers of CSV, JSON Lines and arrays of objects have in common.

import type { Decimal } from '../../common/numbers.js';
import type { Scalar } from '../../table/reader.js';

export type { Scalar };

/** A value that is not a scalar: an array's shape and flat items, or something that no tensor can hold. */
export type Compound = { readonly shape: readonly number[]; readonly items: readonly Scalar[] } | { problem: string };
export type Cell = Scalar | Compound;

export interface RowBatch {
  /** Cells are in the order of `TablePart.columns`. A row may stop short, and then the rest is missing. */
  readonly rows: readonly (readonly Cell[])[];
  readonly lines: readonly number[];
}

/** One file of a table, or one array. */
export interface TablePart {
  readonly name: string;
  /** Grows during the first reading, where the rows name their own columns. */
  readonly columns: readonly string[];
  /** Whether every cell is text, which may stand for a number or a boolean. Such a part has a fixed set of columns. */
  readonly textual: boolean;
  /** How to read a number such as 1.234 or 1,234 when nothing in the file tells. */
  readonly usualDecimal: (text: string) => Decimal | undefined;
  readonly size: number;
  /** A hash of the content and of how it is read. It is asked for after the first reading. */
  digest(): string;
  place(line: number): string;
  read(): AsyncIterable<RowBatch>;
}
