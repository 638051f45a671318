// The pre-tokenizers of tokenizer.json as the hub's Rust library has them. Its JavaScript library has other white
// space, takes only ASCII for the characters of words, does not split at SentencePiece's mark, and keeps no offsets.
import { locate, type Piece } from './piece.js';

export interface PreTokenizerConfig {
  readonly type: string;
  readonly pretokenizers?: readonly PreTokenizerConfig[];
  readonly [option: string]: unknown;
}

/** One of the JavaScript library's. */
export interface LibraryPreTokenizer {
  pre_tokenize_text(text: string): string[];
  readonly pattern?: RegExp;
  readonly byte_encoder?: Readonly<Record<number, string>>;
  readonly tokenizers?: readonly (LibraryPreTokenizer | null)[];
}

/** Splits a piece into words. `isFirst` says that the piece starts the text. */
export type PreTokenizer = (piece: Piece, isFirst: boolean) => Piece[];

const wordCharacters = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}';

function matching(source: string): PreTokenizer {
  const pattern = new RegExp(source.replaceAll('\\s', '\\p{White_Space}').replaceAll('\\S', '\\P{White_Space}'), 'gu');
  return (piece) => locate(piece, piece.text.match(pattern) ?? []);
}

const withPrefix = (piece: Piece, prefix: string): Piece =>
  piece.text.startsWith(prefix)
    ? piece
    : { text: prefix + piece.text, origins: piece.origins?.slice(0, 1).concat(piece.origins) };

function metaspace({ replacement, prepend_scheme: scheme = 'always', split = true }: PreTokenizerConfig): PreTokenizer {
  const mark = String(replacement);
  return ({ text, origins }, isFirst) => {
    const marked = { text: text.replaceAll(' ', mark), origins };
    const piece = scheme === 'always' || (scheme === 'first' && isFirst) ? withPrefix(marked, mark) : marked;
    if (!split) return [piece];
    const words = piece.text.split(mark).map((word, at) => (at > 0 ? mark + word : word));
    return locate(piece, words.filter(Boolean));
  };
}

function byteLevel(config: PreTokenizerConfig, { pattern, byte_encoder: alphabet }: LibraryPreTokenizer): PreTokenizer {
  const split = matching(config.use_regex === false ? '[^]+' : (pattern as RegExp).source);
  const encoder = new TextEncoder();
  const originsOfBytes = (text: string, origins: readonly number[]): number[] =>
    [...text.matchAll(/./gsu)].flatMap(({ 0: character, index }) =>
      Array.from(encoder.encode(character), () => origins[index] as number),
    );
  return (piece, isFirst) =>
    split(config.add_prefix_space ? withPrefix(piece, ' ') : piece, isFirst).map(({ text, origins }) => ({
      text: Array.from(encoder.encode(text), (byte) => alphabet?.[byte]).join(''),
      origins: origins && originsOfBytes(text, origins),
    }));
}

const exact = new Map<string, (config: PreTokenizerConfig, own: LibraryPreTokenizer) => PreTokenizer>([
  ['Whitespace', () => matching(`[${wordCharacters}]+|[^${wordCharacters}\\s]+`)],
  ['WhitespaceSplit', () => matching('\\S+')],
  ['BertPreTokenizer', (_, { pattern }) => matching((pattern as RegExp).source)],
  ['Metaspace', metaspace],
  ['ByteLevel', byteLevel],
]);

export function preTokenizerOf(
  own: LibraryPreTokenizer | null | undefined,
  config: PreTokenizerConfig | null,
): PreTokenizer {
  if (!own || !config) return (piece) => [piece];
  if (!config.pretokenizers)
    return exact.get(config.type)?.(config, own) ?? ((piece) => locate(piece, own.pre_tokenize_text(piece.text)));
  const stages = config.pretokenizers.map((inner, index) => preTokenizerOf(own.tokenizers?.[index], inner));
  return (piece, isFirst) =>
    stages.reduce((pieces, stage) => pieces.flatMap((each, at) => stage(each, isFirst && at === 0)), [piece]);
}
