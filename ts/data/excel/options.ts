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
   * @defaultValue the first that is neither hidden nor empty
   */
  readonly sheet?: string | number | undefined;
}

const { header, names, skipLines, footerRows, decimal } = csvChecks;

export const excelChecks: Readonly<Record<keyof ExcelOptions, Check>> = {
  ...tableChecks,
  header,
  names,
  skipLines,
  footerRows,
  decimal,
  sheet: rule("a sheet's name or position", (value) => typeof value === 'string' || Number.isSafeInteger(value)),
};
