// Which spellings are one category, and lists of them.

/** The same for texts that differ only in case, in padding, or in how Unicode composes or widens their characters. */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .trim()
    .replace(/\s+/g, ' ')
    .toLowerCase()
    .replace(/ß|ς|i\u0307/g, (letter) => (letter === 'ß' ? 'ss' : letter === 'ς' ? 'σ' : 'i'));
}

/** A spreadsheet drops the zeros from a code such as 00420, and a number has none. */
const withoutZeros = (folded: string): string => folded.replace(/^0*(\d+)(?:\.0+)?$/, '$1');

/** Finds the category that a text means. */
export class Vocabulary {
  readonly #exact: ReadonlySet<string>;
  /** `null` where a key fits two categories. */
  readonly #alike = new Map<string, string | null>();
  readonly #numbered = new Map<string, string | null>();

  constructor(categories: readonly string[]) {
    this.#exact = new Set(categories);
    for (const category of categories) {
      const key = fold(category);
      this.#alike.set(key, this.#alike.has(key) ? null : category);
      const number = withoutZeros(key);
      if (/^\d+$/.test(number)) this.#numbered.set(number, this.#numbered.has(number) ? null : category);
    }
  }

  has(text: string): boolean {
    return this.#exact.has(text);
  }

  find(text: string): string | undefined {
    if (this.#exact.has(text)) return text;
    const key = fold(text);
    return this.#alike.get(key) ?? this.#numbered.get(withoutZeros(key)) ?? undefined;
  }
}

export const tagSeparators = ['|', ';', ',', '、', '，'] as const;

/** What stands around a list and its items in JSON, Python and PostgreSQL. TensorFlow reads this alike. */
export const tagPadding = '[\\t\\n\\r "\'\\[\\]{}]';
const padded = new RegExp(`^${tagPadding}+|(?<!${tagPadding})${tagPadding}+$`, 'g');

/** Each once, in lower case. */
export function tagsOf(text: string, separator: string | RegExp): string[] {
  const tags = text.toLowerCase().split(separator);
  return [...new Set(tags.map((tag) => tag.replace(padded, '')))].filter(Boolean);
}
