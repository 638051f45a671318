import type { Range } from './disclosure.js';
import { Moments, type Scaling } from './moments.js';

/** The numbers of one column, or of one position in an array. */
export interface NumberSurvey {
  /** A fair sample of the rows' values, sorted. */
  readonly sample: Float64Array;
  readonly filled: number;
  readonly missing: number;
  /** An estimate, where there are very many. */
  readonly distinct: number;
  readonly range: Range;
  readonly scaling: Scaling;
}

const maxSampleSize = 4096;

/** Moments, and a reservoir sample that is the same in every run. */
export class NumberSummary extends Moments {
  readonly #sample: number[] = [];
  #state = 1;

  override add(value: number, times = 1): void {
    for (let seen = this.count + 1; seen <= this.count + times; seen++) {
      this.#state = (Math.imul(this.#state, 1_664_525) + 1_013_904_223) >>> 0;
      const place = seen <= maxSampleSize ? seen - 1 : Math.floor((this.#state / 2 ** 32) * seen);
      if (place < maxSampleSize) this.#sample[place] = value;
    }
    super.add(value, times);
  }

  /** `total` counts the missing values too. */
  survey(total: number, distinct: number, filled = this.count): NumberSurvey {
    const { scaling } = this;
    const sample = Float64Array.from(this.#sample).sort();
    return { sample, filled, missing: total - filled, distinct, range: scaling.range ?? [0, 0], scaling };
  }
}
