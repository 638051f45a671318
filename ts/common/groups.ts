/** As `Array.from` with `change`, which is called once for each different item. A table's column has few. */
export function mapDistinct<T, Result>(items: ArrayLike<T>, change: (item: T) => Result): Result[] {
  if (items.length === 1) return [change(items[0] as T)];
  const known = new Map<T, Result>();
  const results = new Array<Result>(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as T;
    let result = known.get(item);
    if (result === undefined) {
      result = change(item);
      known.set(item, result);
    }
    results[index] = result;
  }
  return results;
}

/** As `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
