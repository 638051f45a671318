// Works through a large call in batches, so that its memory is bounded and other work gets a turn.
import { gather, inBatches, type RunBatch, type StringUse } from '../calls/batches.js';
import type { Arguments, Call } from '../calls/call.js';
import { copyRows, rowsInTurn } from '../calls/rows.js';
import type { Port } from '../calls/signature.js';
import { InputError } from '../common/errors.js';
import type { Pause } from '../common/turns.js';
import type { BatchFunction } from '../tensor/batcher.js';
import type { Tensor } from '../tensor/tensor.js';
import type { Manifest } from './manifest.js';

/** A copy of a long list of rows or texts, since the caller may change its own during a pause. */
export function copyOfLongList(given: unknown, { items }: Call): readonly unknown[] | undefined {
  if (!Array.isArray(given) || given.length <= rowsInTurn) return undefined;
  return items === 'text' && given.every((item) => typeof item === 'string') ? given.slice() : copyRows(given);
}

/** What `read` gives for the whole list. */
export async function readInTurns(
  list: readonly unknown[],
  read: (part: readonly unknown[]) => Arguments,
  pause: Pause,
): Promise<Arguments> {
  const plan: number[][] = [];
  for (const row of list.keys()) {
    if (row % rowsInTurn === 0) plan.push([]);
    plan.at(-1)?.push(row);
  }
  let isBatch = false;
  try {
    const inputs = await gather(plan, async (part) => {
      await pause();
      const { inputs, rows } = read(part.map((row) => list[row]));
      isBatch = rows === undefined;
      return inputs as Tensor[];
    });
    return isBatch ? { inputs } : { inputs, rows: list.length };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The error must name the row by its place in the whole list.
    return read(list);
  }
}

/** Whether the first axis is, or may be, free. */
const mayHaveRows = ({ spec: { shape, sparse } }: Port): boolean => !sparse && (!shape || shape[0] === null);

/** Whether batches are sure to change no result. `runCall` itself cuts the texts or images of a pretrained model. */
export const mayCut = ({ call, inputs, outputs }: Pick<Manifest, 'inputs' | 'outputs' | 'call'>): boolean =>
  !call.items && Boolean(call.independentRows) && [...inputs, ...outputs].every(mayHaveRows);

/** Has `run` work in batches. */
export function cutting(use: StringUse, run: BatchFunction): BatchFunction {
  return (inputs) => {
    const rows = inputs[0]?.shape[0];
    if (!inputs.every(({ shape }) => shape[0] === rows)) return run(inputs);
    return inBatches(inputs as Tensor[], use, run as RunBatch) as Promise<Tensor[]>;
  };
}
