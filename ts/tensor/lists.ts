// Labels that are lists of unequal length, such as tags. A tensor holds them padded.

/** What pads a list of texts, and one of ids. Neither can be a tag. */
export const listPadding = { string: '', int64: -1 } as const;

/** A padded list has at least two places, so that it does not pass for a single label. */
export const paddedWidth = (longest: number): number => Math.max(longest, 2);

/** Pads lists of texts, and with `takesIds` also lists of numbers, if they are uneven. Anything else stays as it is. */
export function padLists<T>(lists: T, takesIds: boolean): T | unknown[][] {
  if (!Array.isArray(lists) || !lists.every(Array.isArray)) return lists;
  const longest = lists.reduce((most, { length }) => Math.max(most, length), 0);
  if (lists.length === 0 || (longest > 0 && lists.every(({ length }) => length === longest))) return lists;
  const holdOnly = (type: string): boolean =>
    lists.every((list: unknown[]) => list.every((item) => typeof item === type));
  const padding = holdOnly('string') ? listPadding.string : takesIds && holdOnly('number') && listPadding.int64;
  if (padding === false) return lists;
  return lists.map((list) => [...list, ...Array(paddedWidth(longest) - list.length).fill(padding)]);
}

/** One example's tags or their ids, from a row that has a place for each of the model's tags. */
export const withoutPadding = (row: readonly unknown[]): unknown[] =>
  row.filter((item) => item !== listPadding.string && item !== listPadding.int64);
