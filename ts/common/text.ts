import { distance as editDistance } from 'fastest-levenshtein';
import { inspect } from './inspect.js';

/** A short rendering of any value, for error messages. */
export function show(value: unknown): string {
  return inspect(value, { depth: 1, maxArrayLength: 6, maxStringLength: 80, breakLength: Number.POSITIVE_INFINITY });
}

export function quoteAll(names: Iterable<string>, limit = 40): string {
  const all = [...names];
  if (all.length === 0) return 'none';
  const shown = all.slice(0, limit).map((name) => JSON.stringify(name));
  return shown.join(', ') + (all.length > limit ? ` and ${all.length - limit} more` : '');
}

/** ` Did you mean "x"?` when one of `known` is close to `name`, and otherwise nothing. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const plain = (text: string): string => text.slice(0, 200).toLowerCase().replaceAll('_', '');
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 4)) + 1;
  for (const candidate of known) {
    const distance = editDistance(plain(name), plain(candidate));
    if (distance < bestDistance && distance < name.length) [best, bestDistance] = [candidate, distance];
  }
  return best === undefined ? '' : ` Did you mean ${JSON.stringify(best)}?`;
}

export function snakeCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
}
