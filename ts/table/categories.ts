// Which spellings are one category, and lists of them.
import { groupBy } from '../common/groups.js';
import { ascending } from './survey/tally.js';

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

type Counted = [spelling: string, count: number];

/** Each group has the most common first. Spellings with an empty key are left out. */
function groupSpellings(counts: Iterable<Counted>, keyOf: (text: string) => string): Counted[][] {
  const groups = groupBy(counts, ([spelling]) => keyOf(spelling));
  groups.delete('');
  return [...groups.values()].map((group) => group.sort((a, b) => b[1] - a[1] || ascending(a[0], b[0])));
}

const merged = (group: readonly Counted[]): Counted => [
  (group[0] as Counted)[0],
  group.reduce((sum, [, count]) => sum + count, 0),
];

/** Whether a spelling is too common to be a slip for the one that has `most`. */
const isFrequent = (count: number, most: number): boolean =>
  (count >= 3 && count >= most / 5) || (count >= 10 && count >= most / 100);

/**
 * The counts by each category's most common spelling. Blank texts are left out. Where two cases of a word are frequent,
 * as the genotypes AA and Aa are, case has a meaning, and all cases of that word stay apart. In an answer it has none.
 */
export function mergeSpellings(counts: Iterable<readonly [unknown, number]>): Map<string, number> {
  const trimmed = [...counts].map(([value, count]): Counted => [String(value).trim(), count]);
  const folded = new Set(trimmed.map(([text]) => fold(text)));
  // Without a yes beside it, "NO" may be Norway, or nitric oxide.
  const isAnswer = (text: string): boolean =>
    /^(?:yes|true|false)$/.test(fold(text)) || (fold(text) === 'no' && folded.has('yes'));
  const words = groupSpellings(groupSpellings(trimmed, tidy).map(merged), fold).flatMap((cases) => {
    const [first, second] = cases as [Counted, Counted?];
    return second && isFrequent(second[1], first[1]) && !isAnswer(first[0]) ? cases : [merged(cases)];
  });
  return new Map(words);
}

/** Whether `mergeSpellings` keeps some cases of a word apart. */
export function hasCases(counts: Iterable<readonly [unknown, number]>): boolean {
  const words = [...mergeSpellings([...counts].filter(([, count]) => count > 1)).keys()];
  return new Set(words.map(fold)).size < words.length;
}

export const tagSeparators = ['|', ';', ',', '、', '，'] as const;

/** What stands around a list and its items in JSON, Python and PostgreSQL. TensorFlow reads this alike. */
export const tagPadding = '[\\t\\n\\r "\'\\[\\]{}]';
const padded = new RegExp(`^${tagPadding}+|(?<!${tagPadding})${tagPadding}+$`, 'g');

/** Each once, and in lower case unless `keepsCase`. */
export function tagsOf(text: string, separator: string | RegExp, keepsCase = false): string[] {
  const tags = (keepsCase ? text : text.toLowerCase()).split(separator);
  return [...new Set(tags.map((tag) => tag.replace(padded, '')))].filter(Boolean);
}
