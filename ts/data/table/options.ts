import { type Check, is, rule } from '../../common/options.js';
import { type DateOrder, dateOrders } from '../../table/dates.js';

export const columnTypes = ['float32', 'float64', 'int32', 'int64', 'bool', 'string'] as const;
/** A dtype that a column of a table can be read as. */
export type ColumnType = (typeof columnTypes)[number];

/** The options that every reader of tables takes. */
export interface TableOptions {
  /**
   * The label's column, by name or by position. 0 is the first and -1 the last. With it, an element is
   * `[features, label]`.
   */
  readonly label?: string | number | undefined;
  /**
   * The features to read.
   * @defaultValue every column apart from the label
   */
  readonly columns?: readonly string[] | undefined;
  /** Types for some columns. The others are inferred from all of their cells. */
  readonly types?: { readonly [column: string]: ColumnType } | undefined;
  /**
   * The texts that mean "no value". An empty cell always does.
   * @defaultValue the usual ones, such as `NA`, `?` and `null`
   */
  readonly missing?: readonly string[] | undefined;
  /** What stands in for the missing values of some columns. */
  readonly defaults?: { readonly [column: string]: string | number | bigint | boolean } | undefined;
  /** How dates such as 01/02/2024 are written, in all columns or in some. They are then given as 2024-02-01. */
  readonly dateOrder?: DateOrder | { readonly [column: string]: DateOrder } | undefined;
  /**
   * What a row without a label is: an error, or left out.
   * @defaultValue `'error'`
   */
  readonly missingLabel?: 'error' | 'skip' | undefined;
  /**
   * Whether the sidecar keeps the table, or each pass streams it.
   * @defaultValue it keeps up to 16 MiB and 4 million cells
   */
  readonly inMemory?: boolean | undefined;
}

const checkDateOrder = is.oneOf(...dateOrders);

export const tableChecks: Readonly<Record<keyof TableOptions, Check>> = {
  label: rule("a column's name or position", (value) => typeof value === 'string' || Number.isSafeInteger(value)),
  columns: is.arrayOf(is.string),
  types: is.recordOf(is.oneOf(...columnTypes)),
  missing: is.arrayOf(is.string),
  defaults: is.recordOf(
    rule('a string, a number or a boolean', (value) =>
      ['string', 'number', 'bigint', 'boolean'].includes(typeof value),
    ),
  ),
  dateOrder: (value, name) => (typeof value === 'object' ? is.recordOf(checkDateOrder) : checkDateOrder)(value, name),
  missingLabel: is.oneOf('error', 'skip'),
  inMemory: is.boolean,
};
