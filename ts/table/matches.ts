/** A text that a message may have to point to. */
export interface Example {
  readonly line: number;
  readonly cell: string;
}

/** Up to this many different texts make good categories, whatever else they could be. */
export const fewTexts = 20;
export const fewWords = 3;

/** Counts the texts of a column that are of one kind, and the strays that are not. */
export abstract class Matches {
  count = 0;
  strays = 0;
  firstStray: Example | undefined;
  /** The first few different strays. */
  readonly words = new Set<string>();

  /** The cell is trimmed, and is not missing. */
  add(example: Example, count: number): void {
    // Parsing would only slow the reading of a column that is plainly something else.
    const isHopeless = this.words.size > fewTexts && this.strays > 2 * this.count;
    if (!isHopeless && !this.words.has(example.cell) && this.take(example, count)) this.count += count;
    else {
      this.strays += count;
      this.firstStray ??= example;
      if (this.words.size <= fewTexts) this.words.add(example.cell);
    }
  }

  protected abstract take(example: Example, count: number): boolean;
}

/** Whether the strays are slips, or words for "no value", in a column that has `count` values of one kind. */
export function areSlips(all: readonly Matches[], count: number): boolean {
  const strays = all.reduce((sum, matches) => sum + matches.strays, 0);
  const words = new Set(all.flatMap((matches) => [...matches.words]));
  const isRepetitive = words.size <= fewWords && !/\d/.test([...words].join());
  return count > 0 && strays <= (isRepetitive ? count : count / 9);
}
