import { minRows, type Range, widened } from './disclosure.js';

export interface Scaling {
  readonly mean: number;
  /** The standard deviation, or 1 where there is none to divide by. */
  readonly deviation: number;
  /** Round numbers around the values. Absent if there was no value, or if the model does not clip. */
  readonly range?: Range | undefined;
  /** Whether infinity lies just past the range. Otherwise the model takes it for missing. */
  readonly ordersInfinity?: boolean | undefined;
}

/** Welford's running mean and variance. */
export class Moments {
  count = 0;
  #mean = 0;
  #squares = 0;
  #least = Number.POSITIVE_INFINITY;
  #most = Number.NEGATIVE_INFINITY;
  #countOfLeast = 0;
  #countOfMost = 0;

  add(value: number, times = 1): void {
    this.count += times;
    if (value <= this.#least) {
      this.#countOfLeast = times + (value === this.#least ? this.#countOfLeast : 0);
      this.#least = value;
    }
    if (value >= this.#most) {
      this.#countOfMost = times + (value === this.#most ? this.#countOfMost : 0);
      this.#most = value;
    }
    const difference = value - this.#mean;
    this.#mean += (difference * times) / this.count;
    this.#squares += times * difference * (value - this.#mean);
  }

  get scaling(): Scaling {
    const isRare = [this.#countOfLeast < minRows, this.#countOfMost < minRows] as const;
    const range = this.count > 0 ? widened([this.#least, this.#most], isRare) : undefined;
    return { mean: this.#mean, deviation: Math.sqrt(this.#squares / this.count) || 1, range, ordersInfinity: true };
  }
}
