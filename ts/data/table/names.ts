const spellings: readonly ((name: string) => string)[] = [
  (name) => name,
  (name) => name.normalize('NFKC').trim().toLowerCase(),
  (name) =>
    name
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[\s_.-]+/g, ''),
];

/**
 * For each wanted name, the index of its column or -1. Equal names are paired first, then those that differ in case
 * or padding, then those that differ in what stands between words. A name that two columns fit gets neither.
 */
export function matchNames(wanted: readonly string[], columns: readonly string[]): number[] {
  const found = wanted.map(() => -1);
  const taken = new Set<number>();
  for (const spell of spellings) {
    if (taken.size === wanted.length) break;
    const free = new Map<string, number>();
    for (const [index, column] of columns.entries()) {
      if (!taken.has(index)) free.set(spell(column), free.has(spell(column)) ? -1 : index);
    }
    for (const [position, name] of wanted.entries()) {
      const index = found[position] === -1 ? (free.get(spell(name)) ?? -1) : -1;
      if (index < 0 || taken.has(index)) continue;
      found[position] = index;
      taken.add(index);
    }
  }
  return found;
}

export const findName = (name: string, columns: readonly string[]): number => matchNames([name], columns)[0] as number;
