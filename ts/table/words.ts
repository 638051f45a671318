// The tokens of free text. JavaScript and TensorFlow spell the names of scripts differently, and the rest alike.
import { tagSeparators, tagsOf } from './categories.js';

// These scripts put no spaces between words. Their tokens are each character, and each pair of neighbours.
const unspacedScripts = ['Han', 'Hiragana', 'Katakana', 'Thai', 'Lao', 'Khmer', 'Myanmar'];
const unspaced = (prefix: string): string => `[${unspacedScripts.map((name) => `\\p{${prefix}${name}}`).join('')}ー]`;

/** For TensorFlow. */
export const graphPatterns = { breaks: '[^\\p{L}\\p{M}\\p{N}]+', character: `${unspaced('')}\\p{M}*` };

const breaks = new RegExp(graphPatterns.breaks, 'gu');
const character = new RegExp(`${unspaced('Script=')}\\p{M}*`, 'gu');
const startsUnspaced = new RegExp(`^${unspaced('Script=')}`, 'u');

/** A pair is its two characters with a space between them. */
export function tokensOf(text: string): string[] {
  const words = text.toLowerCase().replace(breaks, ' ').replace(character, ' $& ').split(' ').filter(Boolean);
  const isCharacter = words.map((word) => word > '\u0e00' && startsUnspaced.test(word));
  return [
    ...words,
    ...words.flatMap((word, at) => (isCharacter[at] && isCharacter[at + 1] ? `${word} ${words[at + 1]}` : [])),
  ];
}

// Fewer are the answers to a question with choices.
const leastSentences = 12;

/** Whether the text has several words. A name in Chinese has up to three characters. */
const isPhrase = (text: string): boolean => /\S\s+\S/.test(text) || (text.match(character)?.length ?? 0) > 3;

/** In how many examples each token occurs. */
export function countTokens(
  texts: ReadonlyMap<string, number>,
  tokensIn: (text: string) => string[],
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [text, times] of texts) {
    for (const token of new Set(tokensIn(text))) counts.set(token, (counts.get(token) ?? 0) + times);
  }
  return counts;
}

export const holdsPhrases = (texts: ReadonlyMap<string, number>): boolean =>
  [...texts.keys()].filter(isPhrase).length >= texts.size / 2;

/** Whether the texts are sentences. Names and addresses are shorter, and their words start with capitals. */
export function holdsProse(texts: readonly string[]): boolean {
  const isSentence = (text: string): boolean => {
    const count = (pattern: RegExp): number => text.slice(0, 200).match(pattern)?.length ?? 0;
    return count(/(?<!\S)[\p{Ll}\p{Lo}]/gu) >= 3 || count(/(?<!\S)\p{L}/gu) >= 8 || count(character) >= 8;
  };
  return texts.length >= leastSentences && texts.filter(isSentence).length >= texts.length / 3;
}

/** Unlike the parts of "Paris, France", tags come in any place. Unlike those of a sentence, they are short and recur. */
export function findTagSeparator(texts: ReadonlyMap<string, number>): string | undefined {
  return tagSeparators.find((separator) => {
    const all = [...texts.keys()];
    if (all.filter((text) => text.includes(separator)).length < Math.max(all.length / 5, 2)) return false;
    const places = new Map<string, number[]>();
    for (const text of all) {
      for (const [place, tag] of tagsOf(text, separator).entries()) {
        const known = places.get(tag) ?? [];
        places.set(tag, known);
        known.push(place);
      }
    }
    const uses = (isCounted: (tag: string, places: number[]) => boolean): number =>
      [...places].reduce((sum, [tag, at]) => sum + (isCounted(tag, at) ? at.length : 0), 0);
    const [total, isProse] = [uses(() => true), /[,，、]/.test(separator)];
    return (
      uses((_, at) => at.length > 1) >= (isProse ? 0.6 : 0.3) * total &&
      uses((_, at) => at.some((place) => place !== at[0])) >= 0.2 * total &&
      uses((tag) => tokensOf(tag).length > (tag.includes(' ') ? 3 : 11)) <= (isProse ? 0.1 : 0.5) * total
    );
  });
}
