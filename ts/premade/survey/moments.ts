export interface Scaling {
  readonly mean: number;
  /** The standard deviation, or 1 where there is none to divide by. */
  readonly deviation: number;
}

/** Welford's running mean and variance. */
export class Moments {
  count = 0;
  #mean = 0;
  #squares = 0;

  add(value: number, times = 1): void {
    this.count += times;
    const difference = value - this.#mean;
    this.#mean += (difference * times) / this.count;
    this.#squares += times * difference * (value - this.#mean);
  }

  get scaling(): Scaling {
    return { mean: this.#mean, deviation: Math.sqrt(this.#squares / this.count) || 1 };
  }
}
