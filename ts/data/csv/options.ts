import { type Check, is, rule } from '../../common/options.js';
import { isEncoding } from '../files/encoding.js';
import { type TableOptions, tableChecks } from '../table/options.js';

/** Each of these settles something that is otherwise told from the file. */
export interface CsvOptions extends TableOptions {
  /** Whether the first row names the columns. */
  readonly header?: boolean | undefined;
  /** Names for all the columns of a file that has no header, or in place of its header. */
  readonly names?: readonly string[] | undefined;
  /** Whether each row starts with a name that the header has no cell for, as R writes them. It becomes `column_0`. */
  readonly rowNames?: boolean | undefined;
  /** How many lines stand above the header, or above the first row. */
  readonly skipLines?: number | undefined;
  /** How many rows at the end are not data, such as totals and notes. Blank ones don't count. */
  readonly footerRows?: number | undefined;
  readonly delimiter?: string | undefined;
  /** The character around cells that hold delimiters or line breaks, or `false` for none. */
  readonly quote?: string | false | undefined;
  readonly decimal?: '.' | ',' | undefined;
  /** A name that `TextDecoder` knows. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** What a row with too few or too many cells is: an error (the default), or left out with a warning. */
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
