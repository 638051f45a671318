// The normalizers of tokenizer.json as the hub's Rust library has them. Its JavaScript library only comes close: it
// misses the rarer Chinese characters, writes a final sigma, takes NFKC for SentencePiece's table, and keeps no offsets.
import { type Piece, spaceAt } from './piece.js';

export interface NormalizerConfig {
  readonly type: string;
  readonly normalizers?: readonly NormalizerConfig[];
  readonly [option: string]: unknown;
}

type Normalize = (text: string) => string;

const chinese =
  /[\u4E00-\u9FFF\u3400-\u4DBF\u{20000}-\u{2A6DF}\u{2A700}-\u{2B81F}\u{2B920}-\u{2CEAF}\uF900-\uFAFF\u{2F800}-\u{2FA1F}]/gu;
const lowercase: Normalize = (text) => text.replaceAll('Σ', 'σ').toLowerCase();

function bert({ clean_text, handle_chinese_chars, strip_accents, lowercase: lowers }: NormalizerConfig): Normalize {
  return (given) => {
    let text = given;
    if (clean_text)
      text = text.replace(/(?![\t\n\r])[\p{Cc}\p{Cf}\p{Co}\uFFFD]/gu, '').replace(/\p{White_Space}/gu, ' ');
    if (handle_chinese_chars) text = text.replace(chinese, ' $& ');
    if (strip_accents ?? lowers) text = text.normalize('NFD').replace(/\p{Mn}/gu, '');
    return lowers ? lowercase(text) : text;
  };
}

let segmenter: Intl.Segmenter | undefined;

/** In short stretches, since Node 20 copies all of its input for each grapheme that it finds. */
function* graphemes(text: string): Generator<string> {
  segmenter ??= new Intl.Segmenter();
  let [start, length] = [0, 128];
  while (start < text.length) {
    const found = Array.from(segmenter.segment(text.slice(start, start + length)), ({ segment }) => segment);
    // The last may be cut short, or be half of a character that belongs to the one before it.
    const whole = start + length < text.length ? found.slice(0, -2) : found;
    length = whole.length > 0 ? 128 : 2 * length;
    for (const grapheme of whole) start += grapheme.length;
    yield* whole;
  }
}

/** The table is its trie's length, a double-array trie over UTF-8, and the replacements, each ended by a zero. */
function sentencePiece({ precompiled_charsmap: encoded }: NormalizerConfig): Normalize {
  const table = Uint8Array.from(atob(String(encoded)), (character) => character.charCodeAt(0));
  const view = new DataView(table.buffer);
  const replacements = table.subarray(4 + view.getUint32(0, true));
  const unitAt = (place: number): number => view.getUint32(4 + 4 * place, true);
  const offsetOf = (unit: number): number => (unit >>> 10) << ((unit & 0x200) >>> 6);
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })];

  /** That of the shortest start of `bytes` that the table has. */
  const replacementOf = (bytes: Uint8Array): string | undefined => {
    let place = offsetOf(unitAt(0));
    for (const byte of bytes) {
      place ^= byte;
      const unit = unitAt(place);
      if (byte === 0 || (unit & 0x800000ff) !== byte) return undefined;
      place ^= offsetOf(unit);
      if (!(unit & 0x100)) continue;
      const start = unitAt(place) & 0x7fffffff;
      return decoder.decode(replacements.subarray(start, replacements.indexOf(0, start)));
    }
    return undefined;
  };
  const replace = (segment: string): string => {
    const bytes = encoder.encode(segment);
    const whole = bytes.length < 6 ? replacementOf(bytes) : undefined;
    return whole ?? Array.from(segment, (character) => replacementOf(encoder.encode(character)) ?? character).join('');
  };
  return (text) => Array.from(graphemes(text), replace).join('');
}

function strip({ strip_left: left, strip_right: right }: NormalizerConfig): Normalize {
  return (text) => text.slice(left ? spaceAt('start', text) : 0, text.length - (right ? spaceAt('end', text) : 0));
}

const exact = new Map<string, (config: NormalizerConfig) => Normalize>([
  ['BertNormalizer', bert],
  ['Precompiled', sentencePiece],
  ['Strip', strip],
  ['Lowercase', () => lowercase],
]);

/** One of the JavaScript library's. */
export interface LibraryNormalizer {
  normalize: Normalize;
  readonly pattern?: RegExp | null;
  readonly normalizers?: readonly (LibraryNormalizer | null)[];
}

/** A stretch of a text, and what becomes of it. */
type Change = readonly [source: string, result: string];

/** A replacement comes from the last character that it replaces. */
function* replacements(text: string, pattern: RegExp, content: string): Generator<Change> {
  let end = 0;
  for (const { 0: found, index } of text.matchAll(pattern)) {
    const [kept, last] = [text.slice(end, index), Array.from(found).at(-1) ?? ''];
    yield* [[kept, kept] as const, [found.slice(0, found.length - last.length), ''] as const, [last, content] as const];
    end = index + found.length;
  }
  yield [text.slice(end), text.slice(end)];
}

function changesOf(text: string, normalize: Normalize, config: NormalizerConfig, pattern?: RegExp | null) {
  const each = (units: Iterable<string>): Change[] => Array.from(units, (unit) => [unit, normalize(unit)]);
  if (pattern) return replacements(text, pattern, String(config.content ?? ''));
  if (config.type === 'Strip') {
    const space = text.slice(0, config.strip_left ? spaceAt('start', text) : 0);
    return each([space, text.slice(space.length)]);
  }
  if (config.type === 'Prepend') return Array.from(text, (unit, at): Change => [unit, at > 0 ? unit : normalize(unit)]);
  return each(['Precompiled', 'NFC', 'NFKC'].includes(config.type) ? graphemes(text) : text);
}

/** Each character of a change comes from the one at its place in the source, or else from the last. */
function originsAfter(changes: Iterable<Change>, origins: readonly number[]): number[] {
  const after: number[] = [];
  let start = 0;
  for (const [source, result] of changes) {
    let at = 0;
    for (const character of result) {
      for (let unit = 0; unit < character.length; unit++) after.push(origins[start + at] ?? (after.at(-1) as number));
      const next = at + ((source.codePointAt(at) ?? 0) > 0xffff ? 2 : 1);
      if (next < source.length) at = next;
    }
    start += source.length;
  }
  return after;
}

export type Normalizer = (piece: Piece) => Piece;

export function normalizerOf(own: LibraryNormalizer | null | undefined, config: NormalizerConfig | null): Normalizer {
  if (!own || !config) return (piece) => piece;
  if (config.normalizers) {
    const stages = config.normalizers.map((inner, index) => normalizerOf(own.normalizers?.[index], inner));
    return (piece) => stages.reduce((result, stage) => stage(result), piece);
  }
  const normalize = exact.get(config.type)?.(config) ?? ((text) => own.normalize(text));
  return ({ text, origins }) => ({
    text: normalize(text),
    origins: origins && originsAfter(changesOf(text, normalize, config, own.pattern), origins),
  });
}
