import { type Check, rule } from '../../common/options.js';
import { type CsvOptions, csvChecks } from '../csv/options.js';
import { type TableOptions, tableChecks } from '../table/options.js';

/**
 * The options of `Dataset.fromExcel`. `skipLines` counts the sheet's rows, and `decimal` is for numbers that were typed
 * as text.
 */
export interface ExcelOptions
  extends TableOptions,
    Pick<CsvOptions, 'header' | 'names' | 'skipLines' | 'footerRows' | 'decimal'> {
  /**
   * The sheet to read, by name or by position from 0.
   * @defaultValue the first that is neither hidden nor empty, unless another could be meant
   */
  readonly sheet?: string | number | undefined;
  /**
   * What a row that is one cell merged across the table is: an error, or left out with a warning.
   * @defaultValue `'error'`
   */
  readonly badRows?: 'error' | 'skip' | undefined;
}

const { header, names, skipLines, footerRows, decimal, badRows } = csvChecks;

export const excelChecks: Readonly<Record<keyof ExcelOptions, Check>> = {
  ...tableChecks,
  header,
  names,
  skipLines,
  footerRows,
  decimal,
  badRows,
  sheet: rule("a sheet's name or position", (value) => typeof value === 'string' || Number.isSafeInteger(value)),
};
