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

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      const replace = (row[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      next.push(Math.min(replace, (row[j] as number) + 1, (next[j - 1] as number) + 1));
    }
    row = next;
  }
  return row[b.length] as number;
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
