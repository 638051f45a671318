// The readers' options as flags, and their messages in the terms of those flags.
import type { ReadOptions } from '../index.js';
import { list, splitList, text, toggle, usageError, wholeNumber } from './command.js';

export const readFlags = {
  sheet: text,
  header: toggle,
  'no-header': toggle,
  names: list,
  'skip-lines': text,
  'footer-rows': text,
  delimiter: text,
  'no-quote': toggle,
  decimal: text,
  'date-order': text,
  encoding: text,
  missing: list,
  types: list,
  'bad-rows': text,
} as const;

type Values<Flags> = {
  [K in keyof Flags]?: Flags[K] extends typeof list ? string[] : Flags[K] extends typeof text ? string : boolean;
};

export const readHelp = `Reading a table, where the file leaves doubt:
  --sheet NAME  --header  --no-header  --names A,B  --skip-lines N  --footer-rows N  --bad-rows skip
  --delimiter C  --no-quote  --decimal C  --date-order ORDER  --encoding NAME  --missing A,B  --types COLUMN=TYPE`;

function typeEntry(entry: string): [string, string] {
  const [, column, type] = /^(.+)=(\w+)$/s.exec(entry) ?? [];
  if (column && type) return [column, type];
  throw usageError(`--types takes COLUMN=TYPE, such as zip=string, not "${entry}".`);
}

/** Only those that were given. The readers check the values. */
export function toReadOptions(flags: Values<typeof readFlags>): ReadOptions {
  if (flags.header && flags['no-header']) throw usageError('Give --header or --no-header, but not both.');
  const types = flags.types?.flatMap((value) => value.split(/(?<==\w+),\s*/)).map(typeEntry);
  const options = {
    sheet: flags.sheet,
    header: flags['no-header'] ? false : flags.header,
    names: splitList(flags.names),
    skipLines: wholeNumber('skip-lines', flags['skip-lines'], 0),
    footerRows: wholeNumber('footer-rows', flags['footer-rows'], 0),
    delimiter: flags.delimiter?.replace(/^(?:\\t|tab)$/, '\t'),
    quote: flags['no-quote'] ? false : undefined,
    decimal: flags.decimal,
    dateOrder: flags['date-order'],
    encoding: flags.encoding,
    missing: splitList(flags.missing),
    types: types && Object.fromEntries(types),
    badRows: flags['bad-rows'],
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const options =
  'sheet|names|skipLines|footerRows|delimiter|decimal|dateOrder|encoding|missing|types|badRows|columns|label|pretrained|task|ignore|holdout|test';

export function inFlagTerms(message: string): string {
  return (
    message
      .replace(/\{ header: true, names: \[\.\.\.\] \}/g, '--header --names A,B')
      .replace(/\{ (header|quote): (true|false) \}/g, (_, name, value) => `--${value === 'true' ? '' : 'no-'}${name}`)
      .replace(/\{ types: \{ "(.*?)": "(\w+)" \} \}/g, '--types "$1=$2"')
      .replace(/\{ missing: \[(?:"(.*?)")?\] \}/g, '--missing "$1"')
      .replace(/\{ (time|group)Key: (null|"[^"]*") \}/g, (_, name, key) =>
        key === 'null' ? `--no-${name}` : `--${name} ${key}`,
      )
      .replace(/"(time|group|series)Key"(?: of chooseTask)?/g, '--$1')
      .replace(/"timeZone"(?: of chooseTask)?/, '--time-zone')
      .replace(/"horizon"(?: of chooseTask)?/, '--horizon')
      .replace(/"(weight)Key"|"(positive)"/g, '--$1$2')
      .replace('"platform" of packModel', '--for')
      .replace(/\{ task: "(\w+)" \}/g, '--task $1')
      .replace(/^"(\w+)"(?: of (?:chooseTask|predictFiles|compareModels)|(?= has no meaning))/, (_, name) =>
        flagOf(name),
      )
      .replace(new RegExp(`\\{ (${options}): ("[^"]*"|\\d+) \\}`, 'g'), (_, name, value) => `${flagOf(name)} ${value}`)
      // A column may have the name of an option, so only the words that introduce an option count.
      .replace(
        new RegExp(`(?<=\\b(?:[Ww]ith|in|[Cc]heck|which|but) |\\. |: )"(${options})"(?![,:] ")`, 'g'),
        (_, name) => flagOf(name),
      )
      .replace(/"delimiter", "skipLines" and "footerRows"/, '--delimiter, --skip-lines and --footer-rows')
      .replaceAll('allowCode: true', '--allow-code')
      .replaceAll('"customObjects"', '--custom-objects')
      .replace('"maxChanged"', '--max-changed')
      .replace(/in "(signature|examples)"/g, 'with --$1')
      .replace(/ and "delimiter" if/, ' and --delimiter if')
  );
}
