// The one pass over the training data, from which all statistics and vocabularies come.
import { InputError } from '../../common/errors.js';
import { passOverBatches } from '../../estimator/definition/learned.js';
import { NumberSummary, type NumberSurvey } from '../../table/survey/numbers.js';
import { Tally } from '../../table/survey/tally.js';
import { sizeOf, type TypedArray } from '../../tensor/dtypes.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { type AnyTensor, Tensor } from '../../tensor/tensor.js';

// A short vector is taken for separate measurements, and anything larger for pixels or samples of one scale.
const maxSeparateValues = 128;
const maxTextLength = 4096;
const talliedInAll = 2 ** 21;

/** The number of values in one example, where that is fixed. */
export function widthOf({ shape, sparse }: TensorSpec): number | undefined {
  return !shape || sparse || shape.includes(null, 1) ? undefined : sizeOf(shape.slice(1) as number[]);
}

/** What one feature or label holds. */
export class LeafSurvey {
  examples = 0;
  /** Values that are not finite, or are empty text. The tally and the moments leave them out. */
  missing = 0;
  filled = 0;
  readonly tally: Tally;
  /** One for each position of a short vector, and otherwise one in all. */
  readonly moments: readonly NumberSummary[];
  readonly #isTallied: boolean;

  constructor(spec: TensorSpec, tallyLimit: number) {
    const width = widthOf(spec) ?? 1;
    this.tally = new Tally(tallyLimit);
    this.moments = Array.from({ length: width > maxSeparateValues ? 1 : width }, () => new NumberSummary());
    this.#isTallied = width <= maxSeparateValues || !spec.dtype.includes('float');
  }

  /** Of the first position. */
  get numbers(): NumberSurvey {
    return this.numbersAt(0);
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
      this.tally.add(Buffer.from(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, maxTextLength)).toString());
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
      } else this.missing++;
    }
  }
}

/** By the indexes of the model's inputs. */
export const surveyOf = passOverBatches<readonly LeafSurvey[]>((specs) => {
  const limit = Math.min(talliedInAll / specs.length, 2 ** 18);
  // Floats need only enough values to cut bins from.
  const leaves = specs.map(
    (spec) => new LeafSurvey(spec, Math.max(limit, spec.dtype.includes('float') ? 2 ** 10 : 2 ** 12)),
  );
  return {
    add(batch) {
      for (const [index, leaf] of leaves.entries()) leaf.add(batch[index] as AnyTensor);
    },
    finish() {
      if (leaves.some(({ examples }) => examples > 0)) return leaves;
      throw new InputError('EMPTY_DATASET', 'The training data has no examples to take statistics from.');
    },
  };
});
