// A text to its tokens and their offsets, with the vocabularies and the models of the hub's JavaScript library.
import { type LibraryNormalizer, type Normalizer, type NormalizerConfig, normalizerOf } from './normalizers.js';
import { type Piece, slice, spaceAt } from './piece.js';
import {
  type LibraryPreTokenizer,
  type PreTokenizer,
  type PreTokenizerConfig,
  preTokenizerOf,
} from './pre-tokenizers.js';

/** The content of a tokenizer.json. */
export interface TokenizerConfig {
  readonly normalizer: NormalizerConfig | null;
  readonly pre_tokenizer: PreTokenizerConfig | null;
  readonly model: {
    readonly type: string;
    readonly continuing_subword_prefix?: string | null;
  };
  readonly truncation: { readonly direction: string };
}

interface AddedToken {
  readonly id: number;
  readonly lstrip: boolean;
  readonly rstrip: boolean;
}

interface Splitter {
  split(text: string): string[];
}

interface LibraryTokenizer {
  readonly normalizer: LibraryNormalizer | null;
  readonly pre_tokenizer: LibraryPreTokenizer | null;
  readonly added_tokens_map: ReadonlyMap<string, AddedToken>;
  readonly splitter_unnormalized: Splitter;
  readonly splitter_normalized: Splitter;
  readonly model: {
    readonly tokens_to_ids: ReadonlyMap<string, number>;
    readonly unk_token_id: number;
    readonly fuse_unk: boolean;
    encode(words: readonly string[]): string[];
    /** Unigram's, whose `encode` overflows the stack on a long word. */
    tokenize?(word: string): string[];
  };
}

export interface Library {
  readonly Tokenizer: new (tokenizer: object, config: object) => LibraryTokenizer;
}

export interface Token {
  readonly id: number;
  /** As `spans` in ts/tf/hub/text.ts. */
  readonly span?: readonly [start: number, end: number, joint: number] | undefined;
}

/** A word, or an added token with its id. */
type Word = Piece & { readonly id?: number | undefined };

// Cutting a text changes at most this many words before the cut, as when it falls in an added token.
const wordsNearCut = 16;

const widthAt = (text: string, offset: number): number => ((text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1);

export class Tokenizer {
  readonly #own: LibraryTokenizer;
  readonly #model: TokenizerConfig['model'];
  readonly #normalize: Normalizer;
  readonly #preTokenize: PreTokenizer;

  constructor(library: Library, config: TokenizerConfig) {
    this.#own = new library.Tokenizer(config, {});
    this.#model = config.model;
    this.#normalize = normalizerOf(this.#own.normalizer, config.normalizer);
    this.#preTokenize = preTokenizerOf(this.#own.pre_tokenizer, config.pre_tokenizer);
  }

  split(text: string, withSpans: boolean): Token[] {
    return this.#words(text, withSpans).flatMap((word) => this.#tokens(word, text));
  }

  /** At least `count` tokens, if the text has them. Little more of it is read than they take. */
  splitStart(text: string, withSpans: boolean, count: number): Token[] {
    for (let length = 8 * (count + wordsNearCut); length < text.length; length *= 4) {
      const words = this.#words(text.slice(0, length), withSpans).slice(0, -wordsNearCut);
      const tokens = words.flatMap((word) => this.#tokens(word, text));
      if (tokens.length >= count) return tokens;
    }
    return this.split(text, withSpans);
  }

  #words(text: string, withSpans: boolean): Word[] {
    const startOf = (_: unknown, unit: number): number => (widthAt(text, unit - 1) === 2 ? unit - 1 : unit);
    const origins = withSpans ? Array.from({ length: text.length }, startOf) : undefined;
    return this.#sections({ text, origins }, this.#own.splitter_unnormalized).flatMap((section, outer) => {
      if (section.id !== undefined) return section;
      return this.#sections(this.#normalize(section), this.#own.splitter_normalized).flatMap((part, inner) =>
        part.id === undefined ? this.#preTokenize(part, outer + inner === 0) : part,
      );
    });
  }

  /** The added tokens, with the white space that they take in, and what lies between them. */
  #sections(piece: Piece, splitter: Splitter): Word[] {
    const parts = splitter.split(piece.text);
    const added = parts.map((part) => this.#own.added_tokens_map.get(part));
    let [start, partEnd] = [0, 0];
    return parts.flatMap((part, at) => {
      const next = parts[at + 1] ?? '';
      partEnd += part.length;
      let end = partEnd;
      if (added[at]?.rstrip) end += spaceAt('start', next);
      else if (!added[at] && added[at + 1]?.lstrip) end -= spaceAt('end', part);
      if (end <= start) return [];
      const section = { ...slice(piece, start, end), id: added[at]?.id };
      start = end;
      return section;
    });
  }

  #tokens(word: Word, source: string): Token[] {
    const { model } = this.#own;
    const marksWords = this.#model.type === 'WordPiece';
    const token = (id: number, start: number, end: number): Token => {
      if (!word.origins) return { id };
      const originAt = (unit: number): number => word.origins?.[Math.min(unit, word.origins.length - 1)] ?? 0;
      const last = originAt(end - 1);
      return { id, span: [originAt(start), last + widthAt(source, last), start === 0 ? 0 : marksWords ? 1 : 2] };
    };
    if (word.id !== undefined) return [token(word.id, 0, word.text.length)];
    const tokens: Token[] = [];
    let [start, end] = [0, 0];
    for (const name of model.tokenize?.(word.text) ?? model.encode([word.text])) {
      const id = model.tokens_to_ids.get(name) ?? model.unk_token_id;
      const text = end > 0 ? name.slice(this.#model.continuing_subword_prefix?.length ?? 0) : name;
      const isFused = model.fuse_unk && id === model.unk_token_id && tokens.at(-1)?.id === id;
      if (isFused) tokens.pop();
      else start = end;
      // An unknown token stands for a whole word of WordPiece, and for one character of BPE.
      end += word.text.startsWith(text, end) ? text.length : marksWords ? word.text.length : widthAt(word.text, end);
      tokens.push(token(id, start, end));
    }
    return tokens;
  }
}
