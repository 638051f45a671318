// The tokens of free text. JavaScript and TensorFlow spell the names of scripts differently, and the rest alike.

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

/** Whether the text has several words. A name in Chinese has up to three characters. */
export const isPhrase = (text: string): boolean => /\S\s+\S/.test(text) || (text.match(character)?.length ?? 0) > 3;
