// What one pass over the training data keeps of a column. All statistics and vocabularies come from it.
import { sizeOf, type TypedArray } from '../../tensor/dtypes.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { type AnyTensor, Tensor } from '../../tensor/tensor.js';
import { secondsInDay } from '../dates.js';
import type { Scaling } from './moments.js';
import { NumberSummary, type NumberSurvey } from './numbers.js';
import { Tally, type Value } from './tally.js';

// A short vector is taken for separate measurements, and anything larger for pixels or samples of one scale.
const maxSeparateValues = 128;
const maxTextLength = 4096;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** The number of values in one example, where that is fixed. */
export function widthOf({ shape, sparse }: TensorSpec): number | undefined {
  return !shape || sparse || shape.includes(null, 1) ? undefined : sizeOf(shape.slice(1) as number[]);
}

/** What one feature or label holds. */
export class ColumnSurvey {
  examples = 0;
  /** NaN and empty text. The tally and the moments leave them out, and the infinite values too. */
  missing = 0;
  infinite = 0;
  filled = 0;
  readonly tally: Tally;
  /** One for each position of a short vector, and otherwise one in all. */
  readonly moments: readonly NumberSummary[];
  readonly #isTallied: boolean;

  constructor(
    readonly spec: TensorSpec,
    tallyLimit: number,
  ) {
    const width = widthOf(spec) ?? 1;
    this.tally = new Tally(tallyLimit);
    this.moments = Array.from({ length: width > maxSeparateValues ? 1 : width }, () => new NumberSummary());
    this.#isTallied = width <= maxSeparateValues || !spec.dtype.includes('float');
  }

  /** Of the first position. */
  get numbers(): NumberSurvey {
    return this.numbersAt(0);
  }

  get scalings(): Scaling[] {
    return this.moments.map(({ scaling }) => scaling);
  }

  /** The survey of what `toNumber` makes of each value. NaN is missing. */
  map(toNumber: (value: Value) => number): ColumnSurvey {
    const mapped = new ColumnSurvey({ dtype: 'float64', shape: [null] }, Number.POSITIVE_INFINITY);
    Object.assign(mapped, { examples: this.examples, filled: this.filled, missing: this.missing });
    for (const [value, count] of this.tally.counts) {
      const number = toNumber(value);
      if (Number.isFinite(number)) {
        mapped.moments[0]?.add(number, count);
        mapped.tally.add(number, count);
      } else {
        mapped.filled -= count;
        mapped[Number.isNaN(number) ? 'missing' : 'infinite'] += count;
      }
    }
    mapped.tally.share = this.tally.share;
    return mapped;
  }

  numbersAt(position: number): NumberSurvey {
    const { moments, filled, missing, tally } = this;
    const summary = moments[position % moments.length] as NumberSummary;
    return summary.survey((filled + missing) / moments.length, this.#isTallied ? tally.distinct : filled);
  }

  add(batch: AnyTensor): void {
    this.examples += batch.shape[0] ?? 0;
    const { dtype, data } = batch instanceof Tensor ? batch : batch.values;
    if (dtype === 'string') {
      for (const bytes of data as Uint8Array[]) this.#addText(bytes);
    } else if (dtype.endsWith('float16')) {
      this.#addNumbers(new Tensor(dtype, [data.length], data as Uint16Array).toArray() as number[]);
    } else this.#addNumbers(data as TypedArray);
  }

  #addText(bytes: Uint8Array): void {
    if (bytes.length === 0) this.missing++;
    else {
      this.filled++;
      this.tally.add(decoder.decode(bytes.subarray(0, maxTextLength)));
    }
  }

  #addNumbers(values: ArrayLike<number | bigint>): void {
    for (let index = 0; index < values.length; index++) {
      const value = values[index] as number | bigint;
      const number = Number(value);
      if (Number.isFinite(number)) {
        this.filled++;
        this.moments[index % this.moments.length]?.add(number);
        if (this.#isTallied)
          this.tally.add(typeof value === 'bigint' && !Number.isSafeInteger(number) ? value : number);
      } else this[Number.isNaN(number) ? 'missing' : 'infinite']++;
    }
  }
}

/** These two are for dates and times, which are in seconds. */
export const daysIn = (survey: ColumnSurvey): NumberSurvey =>
  survey.map((seconds) => Math.floor(Number(seconds) / secondsInDay)).numbers;

/** Since midnight. Those of a time alone may pass 24. */
export function hoursIn(survey: ColumnSurvey, kind: 'date' | 'time'): NumberSurvey {
  const midnight = (seconds: number): number =>
    kind === 'date' ? secondsInDay * Math.floor(seconds / secondsInDay) : 0;
  return survey.map((seconds) => (Number(seconds) - midnight(Number(seconds))) / 3600).numbers;
}
