import { type Check, is, rule } from '../../common/options.js';
import { isEncoding } from '../files/text.js';
import { type TableOptions, tableChecks } from '../table/options.js';

/** The options of `Dataset.fromCsv`. Most settle something that is otherwise told from the file. */
export interface CsvOptions extends TableOptions {
  /**
   * Whether the first row names the columns.
   * @defaultValue told from the file
   */
  readonly header?: boolean | undefined;
  /** Names for all the columns of a file that has no header, or in place of its header. */
  readonly names?: readonly string[] | undefined;
  /**
   * Whether each row starts with a name that the header has no cell for, as R writes them. It becomes `column_0`.
   * @defaultValue told from the file
   */
  readonly rowNames?: boolean | undefined;
  /**
   * How many lines stand above the header, or above the first row.
   * @defaultValue told from the file
   */
  readonly skipLines?: number | undefined;
  /**
   * How many rows at the end are not data, such as totals and notes. Blank ones don't count.
   * @defaultValue none, and a last row that looks like totals is an error
   */
  readonly footerRows?: number | undefined;
  /**
   * The text between two cells, such as `','` or `'\t'`.
   * @defaultValue told from the file
   */
  readonly delimiter?: string | undefined;
  /**
   * The character around cells that hold delimiters or line breaks, or `false` for none.
   * @defaultValue `'"'`
   */
  readonly quote?: string | false | undefined;
  /**
   * The mark between the whole part of a number and its fraction.
   * @defaultValue told from the file
   */
  readonly decimal?: '.' | ',' | undefined;
  /**
   * The file's encoding, by a name that `TextDecoder` knows. A byte-order mark overrides it.
   * @defaultValue told from the file
   */
  readonly encoding?: string | undefined;
  /**
   * What a row with too few or too many cells is: an error, or left out with a warning.
   * @defaultValue `'error'`
   */
  readonly badRows?: 'error' | 'skip' | undefined;
}

export const csvChecks: Readonly<Record<keyof CsvOptions, Check>> = {
  ...tableChecks,
  header: is.boolean,
  names: is.arrayOf(is.name),
  rowNames: is.boolean,
  skipLines: is.nonNegativeInteger,
  footerRows: is.nonNegativeInteger,
  delimiter: rule(
    'some text without quotes or line breaks',
    (value) => typeof value === 'string' && /^[^"\r\n\ufeff]+$/.test(value),
  ),
  quote: rule(
    'one character or false',
    (value) => value === false || (typeof value === 'string' && /^\S$/.test(value)),
  ),
  decimal: is.oneOf('.', ','),
  encoding: isEncoding,
  badRows: is.oneOf('error', 'skip'),
};
