// How long and how large the training is, from the number of rows.

import { clamp } from '../../common/numbers.js';

export interface Plan {
  readonly batchSize: number;
  readonly epochs: number;
  /** An epoch goes through a small table several times, so that validating and saving take little of the time. */
  readonly passesInEpoch: number;
  readonly steps: number;
}

export function planFor(examples: number, givenBatchSize?: number): Plan {
  const batchSize = givenBatchSize ?? clamp(2 ** Math.round(Math.log2(examples / 16)), 32, 256);
  const epochs = 16;
  const steps = clamp(16 * Math.sqrt(examples), 320, 1600);
  const passesInEpoch = clamp(Math.round((steps * batchSize) / epochs / examples), 1, 32);
  return { batchSize, epochs, passesInEpoch, steps: Math.ceil((examples * passesInEpoch) / batchSize) };
}
