// The words that a text's tokens make.

export interface Token {
  /** Offsets in the JavaScript string. They may take in the space before a word. */
  readonly start: number;
  readonly end: number;
  /** 0 if the tokenizer starts a word here, 1 if it continues one, and 2 if it only continues a run without spaces. */
  readonly joint: number;
  readonly logits: readonly number[];
}

export interface Word {
  /** Offsets without the white space around it. */
  readonly start: number;
  readonly end: number;
  readonly tokens: readonly [Token, ...Token[]];
}

// These scripts put no spaces between words, so each of their tokens counts as one.
const unspaced = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'].map((name) => `\\p{scx=${name}}`);
const letter = `(?![${unspaced.join('')}])[\\p{L}\\p{N}]`;
const betweenLetters = new RegExp(`(?<=${letter}\\p{M}*)${letter}`, 'uy');
const afterMark = /(?<=\p{M})/uy;
const marks = /\p{M}*/uy;

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

function continues(word: { start: number; end: number }, { start, joint }: Token, text: string): boolean {
  if (joint === 1 || start < word.end) return true;
  // SentencePiece and byte-level BPE may give the space before a word a token of its own, which has the word's label.
  if (joint === 2 && word.start === word.end) return true;
  // Byte-level BPE starts a word after each combining mark.
  const mayContinue = joint === 2 || matchAt(afterMark, text, start) !== undefined;
  return mayContinue && start === word.end && matchAt(betweenLetters, text, start) !== undefined;
}

/** A word that is only white space is empty. A combining mark stays with its letter, even if the tokenizer drops it. */
export function joinWords(tokens: readonly Token[], text: string): Word[] {
  const words: { start: number; end: number; tokens: [Token, ...Token[]] }[] = [];
  for (const token of tokens) {
    const own = text.slice(token.start, token.end);
    const start = token.end - own.trimStart().length;
    const bare = start + own.trim().length;
    const end = bare > start ? bare + (matchAt(marks, text, bare)?.length ?? 0) : bare;
    const word = words.at(-1);
    if (!word || !continues(word, token, text)) {
      words.push({ start, end, tokens: [token] });
      continue;
    }
    if (word.start === word.end) word.start = start;
    word.end = Math.max(word.end, end);
    word.tokens.push(token);
  }
  return words;
}
