// The tokenizer of a model of the hub. Its library is loaded only for a model that has one, and is in no page's bundle unasked.
import { SidecarError } from '../../common/errors.js';
import { type Library, type Token, Tokenizer, type TokenizerConfig } from './tokenizer/tokenizer.js';
import { type Kernels, make, toBytes, type Value } from './values.js';

/** Each part is a special token's id or one of the texts, and its token type. */
type Template = readonly (readonly [part: number | 'A' | 'B', type: number])[];

interface Attributes {
  readonly tokenizer: TokenizerConfig;
  /** The special tokens around a single text. */
  readonly first: readonly number[];
  readonly last: readonly number[];
  readonly pair: Template;
  readonly maxLength: number;
  readonly padId: number;
  readonly prefix: string;
  readonly strips: boolean;
  readonly lowers: boolean;
  /** The results after the ids and the mask. ts/tf/hub/text.ts describes these and `overlap`. */
  readonly extras?: readonly ('types' | 'spans' | 'isCut' | 'rows')[];
  readonly overlap?: number;
  readonly window?: number;
}

/** One row of the encoder's input. */
interface Sequence {
  readonly tokens: readonly Token[];
  readonly types: readonly number[];
  readonly isCut: boolean;
}

const libraryName = '@huggingface/tokenizers';
let library: Library | undefined;

const importByName = (): Promise<object> => import(/* @vite-ignore */ /* webpackIgnore: true */ libraryName);

/** Must have resolved before these steps are prepared. `load` gives the library, where it is not to be imported by name. */
export async function provideTokenizers(
  steps: readonly { readonly op: string }[],
  load?: () => Promise<object>,
): Promise<void> {
  if (!steps.some(({ op }) => op === 'Tokenize')) return;
  try {
    library = (await (load?.() ?? library ?? importByName())) as Library;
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

/** The second text of a row that has none. */
const noText = '\xff';

const roomIn = (template: Template, maxLength: number): number =>
  Math.max(maxLength - template.filter(([part]) => typeof part === 'number').length, 1);

function fill(template: Template, texts: { A: readonly Token[]; B?: readonly Token[] }, isCut: boolean): Sequence {
  const parts = template.map(([part]) => (typeof part === 'number' ? [{ id: part }] : (texts[part] ?? [])));
  return { tokens: parts.flat(), types: template.flatMap(([, type], at) => parts[at]?.map(() => type) ?? []), isCut };
}

/** How many tokens of each text stay, by the Rust library's rule: the shorter has up to half, the longer the rest. */
function longestFirst(first: number, second: number, room: number): [number, number] {
  const shorter = Math.min(first, second, Math.floor(room / 2));
  return first > second ? [room - shorter, shorter] : [shorter, room - shorter];
}

function sequencing(attributes: Attributes): (text: string, second: string) => Sequence[] {
  const { tokenizer: config, first, last, pair, maxLength, prefix, strips, lowers, extras = [], overlap } = attributes;
  const tokenizer = new Tokenizer(library as Library, config);
  const single: Template = [...first, 'A' as const, ...last].map((part) => [part, 0]);
  const hasSpans = extras.includes('spans');
  const cutsStart = config.truncation.direction === 'Left' && !hasSpans;
  const cut = (tokens: Token[], count: number): Token[] =>
    cutsStart ? tokens.slice(Math.max(tokens.length - count, 0)) : tokens.slice(0, count);
  /** More than `needed` tokens, if the text has them. */
  const split = (bytes: string, before: string, withSpans: boolean, needed = Number.POSITIVE_INFINITY): Token[] => {
    const given = before + decoder.decode(toBytes(bytes));
    const stripped = strips ? strip(given) : given;
    const text = lowers ? stripped.toLowerCase() : stripped;
    return cutsStart ? tokenizer.split(text, withSpans) : tokenizer.splitStart(text, withSpans, needed + 1);
  };

  const ofPair = (text: string, second: string): Sequence => {
    const room = roomIn(pair, maxLength);
    const splitBoth = (needed?: number) =>
      [split(text, prefix, false, needed), split(second, '', hasSpans, needed)] as const;
    const starts = splitBoth(room);
    // Of two long texts, the longer gets the odd token.
    const [A, B] = starts.every(({ length }) => length > room) ? splitBoth() : starts;
    const counts = longestFirst(A.length, B.length, room);
    return fill(pair, { A: cut(A, counts[0]), B: cut(B, counts[1]) }, B.length > counts[1]);
  };
  return (text, second) => {
    if (second !== noText) return [ofPair(text, second)];
    const room = roomIn(single, maxLength);
    const tokens = split(text, prefix, hasSpans, overlap === undefined ? room : undefined);
    if (overlap === undefined) return [fill(single, { A: cut(tokens, room) }, tokens.length > room)];
    const size = tokens.length > room ? Math.min(attributes.window ?? room, room) : room;
    const shared = Math.min(overlap, Math.floor(size / 2));
    const windows: Sequence[] = [];
    for (let start = 0; start < Math.max(tokens.length - shared, 1); start += size - shared)
      windows.push(fill(single, { A: tokens.slice(start, start + size) }, tokens.length > start + size));
    return windows;
  };
}

function tokenize(attributes: Attributes) {
  const sequencesOf = sequencing(attributes);
  return (texts: Value<string>, pairs?: Value<string>): Value[] => {
    const byText = Array.from(texts.data, (text, row) => sequencesOf(text, pairs?.data[row] ?? noText));
    const sequences = byText.flat();
    const width = sequences.reduce((longest, { tokens }) => Math.max(longest, tokens.length), 1);
    const shape = [sequences.length, width];
    const sequenceAt = (index: number): Sequence => sequences[Math.floor(index / width)] as Sequence;
    const tokenAt = (index: number): Token | undefined => sequenceAt(index).tokens[index % width];
    const extras = {
      types: () => make('int32', shape, (index) => sequenceAt(index).types[index % width] ?? 0),
      spans: () => make('int32', [...shape, 3], (index) => tokenAt(Math.floor(index / 3))?.span?.[index % 3] ?? -1),
      isCut: () => make('bool', [sequences.length], (index) => Number(sequences[index]?.isCut)),
      rows: (): Value => ({
        dtype: 'int32',
        shape: [sequences.length],
        data: byText.flatMap((windows, row) => windows.map(() => row)),
      }),
    };
    return [
      make('int32', shape, (index) => tokenAt(index)?.id ?? attributes.padId),
      make('bool', shape, (index) => Number(tokenAt(index) !== undefined)),
      ...(attributes.extras ?? []).map((name) => extras[name]()),
    ];
  };
}

export const tokenKernels: Kernels = { Tokenize: tokenize };
