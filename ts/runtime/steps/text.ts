// Steps that change, split and join text.
import type { DType } from '../../tensor/dtypes.js';
import { reduce } from './arithmetic.js';
import { rowsOf, sparseOf, splitsOf } from './sparse.js';
import {
  broadcast,
  broadcastShape,
  decode,
  encode,
  isAscii,
  type Kernel,
  type Kernels,
  make,
  map,
  mapTexts,
  numbersOf,
  type Value,
  vector,
} from './values.js';

type Texts = Value<string>;

const spaces = '\t\n\v\f\r ';

/** The attributes are TensorFlow's own rules. JavaScript's are those of whichever version of Unicode the engine has. */
const changeCase =
  (method: 'toLowerCase' | 'toUpperCase'): Kernel =>
  ({ pairs, letters, marks }: { pairs?: string; letters?: string; marks?: string }) => {
    if (pairs === undefined) {
      return (x: Texts) => mapTexts(x, (item) => item.replace(/[a-z]+/gi, (word) => word[method]()));
    }
    const finalSigma = letters && new RegExp(`Σ(?<=${letters}${marks}*.)(?!${marks}*${letters})`, 'gu');
    const cases = new Map(pairs.split(' ').map(([from, ...to]) => [from, to.join('')]));
    return (x: Texts) =>
      mapTexts(x, (whole) => {
        // TensorFlow hands the text on as a C string.
        const item = whole.split('\0', 1)[0] as string;
        if (isAscii(item)) return item[method]();
        const text = finalSigma ? decode(item).replace(finalSigma, 'ς') : decode(item);
        return encode(Array.from(text, (character) => cases.get(character) ?? character).join(''));
      });
  };

const replace: Kernel = (options: { pattern: string; rewrite: string; replace_global: boolean }) => {
  const pattern = new RegExp(options.pattern, options.replace_global ? 'gu' : 'u');
  const parts = options.rewrite.split(/\\([\d\\])/);
  const replaceIn = (text: string): string => {
    let lastEnd = -1;
    return text.replace(pattern, (...found: string[]) => {
      const [start, { length }] = [Number(found.at(-2)), found[0] as string];
      // RE2 takes no empty match right after another match.
      if (length === 0 && start === lastEnd) return '';
      lastEnd = start + length;
      return parts.map((part, at) => (at % 2 === 0 || part === '\\' ? part : (found[Number(part)] ?? ''))).join('');
    });
  };
  return (x: Texts) => mapTexts(x, (item) => encode(replaceIn(decode(item))));
};

const fullMatch: Kernel = (options: { pattern: string }) => {
  const pattern = new RegExp(`^(?:${options.pattern})$`, 'u');
  return (x: Texts) => map(x, 'bool', (item) => Number(pattern.test(decode(item))));
};

function strip(item: string): string {
  let [start, end] = [0, item.length];
  while (start < end && spaces.includes(item.charAt(start))) start++;
  while (end > start && spaces.includes(item.charAt(end - 1))) end--;
  return item.slice(start, end);
}

/** As Python's `split`. */
function splitAt(item: string, separator: string, most: number): string[] {
  if (separator !== '') {
    const parts = item.split(separator);
    return most > 0 && parts.length > most ? [...parts.slice(0, most), parts.slice(most).join(separator)] : parts;
  }
  const words = [...item.matchAll(/[^\t-\r ]+/g)];
  if (most <= 0 || words.length < most) return words.map(([word]) => word);
  return [...words.slice(0, most).map(([word]) => word), item.slice(words[most]?.index ?? item.length)];
}

/** At any one of the bytes in `delimiters`, or without any between all bytes. */
function splitAtAny(item: string, delimiters: string, skipsEmpty: boolean): string[] {
  if (item === '' || delimiters === '') return [...item];
  const first = delimiters.charAt(0);
  const parts = Array.from(item, (byte) => (delimiters.includes(byte) ? first : byte))
    .join('')
    .split(first);
  return skipsEmpty ? parts.filter(Boolean) : parts;
}

interface NGramOptions {
  readonly separator: string;
  readonly ngram_widths: readonly number[];
  readonly left_pad: string;
  readonly right_pad: string;
  readonly pad_width: number;
  readonly preserve_short_sequences: boolean;
}

function nGrams(words: readonly string[], options: NGramOptions): string[] {
  const separator = encode(options.separator);
  const padded = (count: number): string[] => {
    const pads = (pad: string): string[] => Array<string>(count).fill(encode(pad));
    return [...pads(options.left_pad), ...words, ...pads(options.right_pad)];
  };
  const grams = options.ngram_widths.flatMap((width) => {
    const all = padded(options.pad_width < 0 ? width - 1 : Math.min(options.pad_width, width - 1));
    return all.slice(width - 1).map((_, start) => all.slice(start, start + width).join(separator));
  });
  const isShort = options.preserve_short_sequences && grams.length === 0 && words.length > 0;
  return isShort ? [padded(Math.max(options.pad_width, 0)).join(separator)] : grams;
}

const characters = (item: string): string[] => item.match(/[^\x80-\xbf][\x80-\xbf]*/g) ?? [];

function substring(item: string, start: number, length: number, unit: string): string {
  const parts = unit === 'BYTE' ? [...item] : characters(item);
  if (Math.abs(start) > parts.length) throw new Error(`The position ${start} is outside a text of ${parts.length}`);
  return parts
    .slice(start)
    .slice(0, length < 0 ? undefined : length)
    .join('');
}

function requireUtf8(encoding: string): void {
  if (!/^utf-?8$/i.test(encoding)) throw new Error(`Only UTF-8 is supported, not ${encoding}`);
}

export const textKernels: Kernels = {
  StringLower: changeCase('toLowerCase'),
  StringUpper: changeCase('toUpperCase'),
  StaticRegexReplace: replace,
  RegexReplace: replace,
  StaticRegexFullMatch: fullMatch,
  RegexFullMatch: fullMatch,
  StringStrip: () => (x: Texts) => mapTexts(x, strip),
  StringLength:
    ({ unit }: { unit: string }) =>
    (x: Texts) =>
      map(x, 'int32', (item) => (unit === 'BYTE' ? item : characters(item)).length),
  Substr:
    ({ unit }: { unit: string }) =>
    (x: Texts, starts: Value, lengths: Value) => {
      const shape = broadcastShape(x, starts);
      const [item, start, length] = [broadcast(x, shape), broadcast(starts, shape), broadcast(lengths, shape)];
      return make('string', shape, (at) => substring(item(at), Number(start(at)), Number(length(at)), unit));
    },
  StringJoin:
    ({ separator }: { separator: string }) =>
    (...parts: Texts[]) => {
      const shape = broadcastShape(...parts);
      const readers = parts.map((part) => broadcast(part, shape));
      return make('string', shape, (index) => readers.map((read) => read(index)).join(encode(separator)));
    },
  ReduceJoin:
    ({ separator, keep_dims }: { separator: string; keep_dims: boolean }) =>
    (x: Texts, axes: Value) =>
      // The first axis that is named is joined first, so it changes fastest.
      reduce(x, numbersOf(axes).reverse(), keep_dims, (items) => items.join(encode(separator))),
  StringSplitV2:
    ({ maxsplit }: { maxsplit: number }) =>
    (x: Texts, separator: Texts) =>
      sparseOf(
        'string',
        Array.from(x.data, (item) => splitAt(item, separator.data[0] as string, maxsplit)),
      ),
  StringSplit:
    ({ skip_empty }: { skip_empty: boolean }) =>
    (x: Texts, delimiters: Texts) =>
      sparseOf(
        'string',
        Array.from(x.data, (item) => splitAtAny(item, delimiters.data[0] as string, skip_empty)),
      ),
  StringNGrams: (options: NGramOptions) => (words: Texts, splits: Value) => {
    const isEmpty = words.data.length === 0;
    const rows = rowsOf(words, splits).map((row) => (isEmpty ? [] : nGrams(row, options)));
    return [vector('string', rows.flat()), splitsOf(splits.dtype, rows)];
  },
  UnicodeDecode: (options: {
    input_encoding: string;
    replace_control_characters: boolean;
    replacement_char: number;
    Tsplits: DType;
  }) => {
    requireUtf8(options.input_encoding);
    const kept = (code: number): number =>
      options.replace_control_characters && code < 32 ? options.replacement_char : code;
    return (x: Texts) => {
      const rows = Array.from(x.data, (item) =>
        Array.from(decode(item), (each) => kept(each.codePointAt(0) as number)),
      );
      return [splitsOf(options.Tsplits, rows), vector('int32', rows.flat())];
    };
  },
  UnicodeEncode: (options: { output_encoding: string; errors: string; replacement_char: number }) => {
    requireUtf8(options.output_encoding);
    const character = (code: number): string => {
      const isCode = code >= 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
      if (isCode && (code < 0xfdd0 || code > 0xfdef) && (code & 0xfffe) !== 0xfffe) return String.fromCodePoint(code);
      if (options.errors === 'strict') throw new Error(`${code} is no character of Unicode`);
      return String.fromCodePoint(options.replacement_char);
    };
    return (codes: Value<number>, splits: Value) =>
      vector(
        'string',
        rowsOf(codes, splits).map((row) => encode(row.map(character).join(''))),
      );
  },
};
