// How long and how large the training is, from the number of rows.

import { clamp } from '../../common/numbers.js';

export interface Plan {
  readonly batchSize: number;
  readonly epochs: number;
  /** An epoch goes through a small table several times, so that validating and saving take little of the time. */
  readonly passesInEpoch: number;
  readonly steps: number;
}

export interface Schedule {
  readonly trainsLonger: boolean;
}

export function planFor(examples: number, { trainsLonger }: Schedule, givenBatchSize?: number): Plan {
  const usual = givenBatchSize ?? clamp(2 ** Math.round(Math.log2(examples / 16)), 32, 256);
  const epochs = 16;
  const wanted = Math.min((trainsLonger ? 16 : 8) * Math.max(Math.sqrt(examples), 20), 1600) / epochs;
  const passesInEpoch = clamp(Math.round((wanted * usual) / examples), 1, 32);
  // Where the passes were rounded down, smaller batches make up the steps.
  const fitting = 8 * Math.ceil((examples * passesInEpoch) / wanted / 8);
  const batchSize = givenBatchSize || trainsLonger ? usual : Math.min(usual, fitting);
  return { batchSize, epochs, passesInEpoch, steps: Math.ceil((examples * passesInEpoch) / batchSize) };
}
