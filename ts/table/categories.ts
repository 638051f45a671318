// Which spellings are one category, and lists of them.

/** The same for texts that differ only in padding, or in how Unicode composes or widens their characters. */
export function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u00ad\u200b\ufeff]/g, '')
    .trim()
    .replace(/\s+/g, ' ');
}

/** As `tidy`, and the same in any case. */
export function fold(text: string): string {
  return tidy(text)
    .toLowerCase()
    .replace(/ß|ς|i\u0307/g, (letter) => (letter === 'ß' ? 'ss' : letter === 'ς' ? 'σ' : 'i'));
}

/** A spreadsheet drops the zeros from a code such as 00420, and a number has none. */
const withoutZeros = (folded: string): string => folded.replace(/^0*(\d+)(?:\.0+)?$/, '$1');

/** The categories by their own spelling, by the folded one, and by their number. `null` is for a key that fits two. */
type Index<Table> = Readonly<Record<'exact' | 'alike' | 'numbered', Table>>;
type Finder = { get(key: string): string | null | undefined };

/** Finds the category that a text means. */
export class Vocabulary {
  readonly #index: Index<Finder>;

  static index(categories: readonly string[]): Index<ReadonlyMap<string, string | null>> {
    const alike = new Map<string, string | null>();
    const numbered = new Map<string, string | null>();
    for (const category of categories) {
      const key = fold(category);
      alike.set(key, alike.has(key) ? null : category);
      const number = withoutZeros(key);
      if (/^\d+$/.test(number)) numbered.set(number, numbered.has(number) ? null : category);
    }
    return { exact: new Map(categories.map((category) => [category, category])), alike, numbered };
  }

  constructor(categories: readonly string[] | Index<Finder>) {
    this.#index = 'exact' in categories ? categories : Vocabulary.index(categories);
  }

  has(value: unknown): boolean {
    return typeof value === 'string' && this.#index.exact.get(value) !== undefined;
  }

  find(text: string): string | undefined {
    if (this.has(text)) return text;
    const key = fold(text);
    const alike = this.#index.alike.get(key);
    if (alike === null && this.has(tidy(text))) return tidy(text);
    return alike ?? this.#index.numbered.get(withoutZeros(key)) ?? undefined;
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
