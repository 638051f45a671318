import type { Range } from '../../common/values/reading.js';

export interface Scaling {
  readonly mean: number;
  /** The standard deviation, or 1 where there is none to divide by. */
  readonly deviation: number;
  /** Absent if there was no value, and in the models of release 0.1.0. */
  readonly range?: Range | undefined;
}

/** Welford's running mean and variance. */
export class Moments {
  count = 0;
  #mean = 0;
  #squares = 0;
  #least = Number.POSITIVE_INFINITY;
  #most = Number.NEGATIVE_INFINITY;

  add(value: number, times = 1): void {
    this.count += times;
    if (value < this.#least) this.#least = value;
    if (value > this.#most) this.#most = value;
    const difference = value - this.#mean;
    this.#mean += (difference * times) / this.count;
    this.#squares += times * difference * (value - this.#mean);
  }

  get scaling(): Scaling {
    const range = this.count > 0 ? ([this.#least, this.#most] as const) : undefined;
    return { mean: this.#mean, deviation: Math.sqrt(this.#squares / this.count) || 1, range };
  }
}
