// The tokenizer of a model of the hub. Its library is loaded only for a model that has one, and is in no bundle unasked.
import { SidecarError } from '../../common/errors.js';
import {
  makeExact,
  type Normalizer,
  type NormalizerConfig,
  type Splitter,
  type SplitterConfig,
  useUnicodeSpaces,
} from './tokenizer-parts.js';
import { type Kernels, make, toBytes, type Value } from './values.js';

interface Library {
  readonly Tokenizer: new (
    tokenizer: object,
    config: object,
  ) => {
    readonly normalizer: Normalizer | null;
    readonly pre_tokenizer: Splitter | null;
    encode(text: string, options: { add_special_tokens: boolean }): { ids: number[] };
  };
}

interface Attributes {
  /** The content of a tokenizer.json. */
  readonly tokenizer: {
    readonly normalizer: NormalizerConfig | null;
    readonly pre_tokenizer: SplitterConfig | null;
    readonly truncation: { readonly direction: string };
  };
  /** The special tokens around each text. */
  readonly first: readonly number[];
  readonly last: readonly number[];
  readonly maxLength: number;
  readonly padId: number;
  readonly prefix: string;
  readonly strips: boolean;
  readonly lowers: boolean;
}

const libraryName = '@huggingface/tokenizers';
let library: Library | undefined;

/** Must have resolved before these steps are prepared. `given` is the library, where it can't be imported by name. */
export async function provideTokenizers(steps: readonly { readonly op: string }[], given?: object): Promise<void> {
  if (!steps.some(({ op }) => op === 'Tokenize')) return;
  try {
    library =
      (given as Library | undefined) ??
      library ??
      (await import(/* @vite-ignore */ /* webpackIgnore: true */ libraryName));
  } catch (cause) {
    const advice = `In a bundle, write openModel(location, { tokenizers: await import('${libraryName}') }).`;
    throw new SidecarError('MISSING_PACKAGE', `The model needs ${libraryName}, which could not be loaded. ${advice}`, {
      cause,
    });
  }
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
// biome-ignore lint/suspicious/noControlCharactersInRegex: Python's strip takes these separators for spaces.
const isSpace = (character = ''): boolean => /[\p{White_Space}\x1c-\x1f]/u.test(character);

function strip(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && isSpace(text[start])) start++;
  while (start < end && isSpace(text[end - 1])) end--;
  return text.slice(start, end);
}

function tokenize({ tokenizer: config, first, last, maxLength, padId, prefix, strips, lowers }: Attributes) {
  const tokenizer = new (library as Library).Tokenizer(config, {});
  makeExact(tokenizer.normalizer, config.normalizer);
  useUnicodeSpaces(tokenizer.pre_tokenizer, config.pre_tokenizer);
  const room = maxLength - first.length - last.length;
  const encode = (bytes: string): number[] => {
    const given = prefix + decoder.decode(toBytes(bytes));
    const text = strips ? strip(given) : given;
    const { ids } = tokenizer.encode(lowers ? text.toLowerCase() : text, { add_special_tokens: false });
    return [...first, ...(config.truncation.direction === 'Left' ? ids.slice(-room) : ids.slice(0, room)), ...last];
  };
  return (texts: Value<string>): Value[] => {
    const rows = Array.from(texts.data, encode);
    const width = rows.reduce((longest, { length }) => Math.max(longest, length), 1);
    const at = (index: number): number | undefined => rows[Math.floor(index / width)]?.[index % width];
    const shape = [rows.length, width];
    return [
      make('int32', shape, (index) => at(index) ?? padId),
      make('bool', shape, (index) => Number(at(index) !== undefined)),
    ];
  };
}

export const tokenKernels: Kernels = { Tokenize: tokenize };
