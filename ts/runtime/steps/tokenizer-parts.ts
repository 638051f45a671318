// Parts of tokenizer.json as the hub's Rust library has them. Its JavaScript library only comes close: it misses the
// rarer Chinese characters, writes a final sigma, takes NFKC for SentencePiece's table, and has other white space.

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

/** The table is its trie's length, a double-array trie over UTF-8, and the replacements, each ended by a zero. */
function sentencePiece({ precompiled_charsmap: encoded }: NormalizerConfig): Normalize {
  const table = Uint8Array.from(atob(String(encoded)), (character) => character.charCodeAt(0));
  const view = new DataView(table.buffer);
  const replacements = table.subarray(4 + view.getUint32(0, true));
  const unitAt = (place: number): number => view.getUint32(4 + 4 * place, true);
  const offsetOf = (unit: number): number => (unit >>> 10) << ((unit & 0x200) >>> 6);
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder('utf-8', { ignoreBOM: true })];
  const graphemes = new Intl.Segmenter();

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
  const replace = ({ segment }: Intl.SegmentData): string => {
    const bytes = encoder.encode(segment);
    const whole = bytes.length < 6 ? replacementOf(bytes) : undefined;
    return whole ?? Array.from(segment, (character) => replacementOf(encoder.encode(character)) ?? character).join('');
  };
  return (text) => Array.from(graphemes.segment(text), replace).join('');
}

const exact = new Map<string, (config: NormalizerConfig) => Normalize>([
  ['BertNormalizer', bert],
  ['Precompiled', sentencePiece],
  ['Lowercase', () => lowercase],
]);

/** One of the JavaScript library's. */
export interface Normalizer {
  normalize: Normalize;
  readonly normalizers?: readonly (Normalizer | null)[];
}

export function makeExact(normalizer: Normalizer | null | undefined, config: NormalizerConfig | null): void {
  if (!normalizer || !config) return;
  const own = exact.get(config.type);
  if (own) normalizer.normalize = own(config);
  for (const [index, inner] of config.normalizers?.entries() ?? []) makeExact(normalizer.normalizers?.[index], inner);
}

export interface SplitterConfig {
  readonly type: string;
  readonly pretokenizers?: readonly SplitterConfig[];
}

/** One of the JavaScript library's pre-tokenizers. */
export interface Splitter {
  pattern?: RegExp;
  pre_tokenize_text(text: string): string[];
  readonly tokenizers?: readonly (Splitter | null)[];
}

export function useUnicodeSpaces(splitter: Splitter | null | undefined, config: SplitterConfig | null): void {
  if (!splitter || !config) return;
  if (config.type === 'WhitespaceSplit') splitter.pre_tokenize_text = (text) => text.match(/\P{White_Space}+/gu) ?? [];
  if (config.type === 'ByteLevel' && splitter.pattern) {
    const source = splitter.pattern.source.replaceAll('\\s', '\\p{White_Space}').replaceAll('\\S', '\\P{White_Space}');
    splitter.pattern = new RegExp(source, 'gu');
  }
  for (const [index, inner] of config.pretokenizers?.entries() ?? [])
    useUnicodeSpaces(splitter.tokenizers?.[index], inner);
}
