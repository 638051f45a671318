export type Value = number | bigint | string;

/** JSON has no integers beyond 2^53, so those are kept as text. */
export const storable = (value: Value): string | number => (typeof value === 'bigint' ? String(value) : value);

const bits = new Float64Array(1);
const words = new Int32Array(bits.buffer);

function mix(state: number, word: number): number {
  const product = Math.imul(state ^ word, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b);
}

/** A number from 0 up to 1 that depends only on the value. */
export function lotOf(value: Value): number {
  let state = 1;
  if (typeof value === 'number') {
    bits[0] = value;
    state = mix(mix(state, words[0] as number), words[1] as number);
  } else {
    const text = String(value);
    for (let at = 0; at < text.length; at++) state = mix(state, text.charCodeAt(at));
  }
  return (mix(state, 0) >>> 0) / 2 ** 32;
}

export const ascending = (a: Value, b: Value): number => (a < b ? -1 : a > b ? 1 : 0);

// The sample would mostly miss the few values that fill many rows.
const leastCommon = 3;

/** Counts each different value. Past its limit it keeps a fair sample of them, which does not depend on their order. */
export class Tally {
  readonly counts = new Map<Value, number>();
  /** Values that had recurred when the sample dropped them. They are still counted. */
  readonly common = new Map<Value, number>();
  /** The share of the different values that `counts` has. */
  share = 1;
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** An estimate, once `share` is below 1. */
  get distinct(): number {
    return this.counts.size / this.share;
  }

  add(value: Value, times = 1): void {
    if (this.share < 1 && lotOf(value) >= this.share) {
      const count = this.common.get(value);
      if (count) this.common.set(value, count + times);
      return;
    }
    this.counts.set(value, (this.counts.get(value) ?? 0) + times);
    if (this.counts.size <= this.#limit) return;
    this.share /= 2;
    for (const [known, count] of this.counts) {
      if (lotOf(known) < this.share) continue;
      this.counts.delete(known);
      if (typeof known === 'string' && count >= leastCommon && this.common.size < this.#limit)
        this.common.set(known, count);
    }
  }

  sorted(): Value[] {
    return [...this.counts.keys()].sort(ascending);
  }
}

/** The `limit` most common keys that occur at least `least` times, in ascending order. */
export function commonest<V extends Value>(counts: ReadonlyMap<V, number>, least: number, limit: number): V[] {
  const common = [...counts].filter(([, count]) => count >= least);
  common.sort((a, b) => b[1] - a[1] || ascending(a[0], b[0]));
  return common
    .slice(0, limit)
    .map(([value]) => value)
    .sort(ascending);
}

/** How many values are not known, or would not be without their one example. New data has about as many. */
export function countUnknown<V extends Value>(counts: ReadonlyMap<V, number>, isKnown: (value: V) => boolean): number {
  return [...counts].reduce((sum, [value, count]) => sum + (isKnown(value) && count > 1 ? 0 : count), 0);
}
