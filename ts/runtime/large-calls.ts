// Works through a large call in batches, so that its memory is bounded and other work gets a turn.
import {
  gather,
  planBatches,
  type RunBatch,
  type RunRows,
  rowInMessage,
  type StringUse,
  takeRows,
} from '../calls/batches.js';
import type { Arguments } from '../calls/call.js';
import { isObjects, rowsInTurn } from '../calls/rows.js';
import type { Port } from '../calls/signature.js';
import { AbortError, InputError, TensorhelmError } from '../common/errors.js';
import { membersOf } from '../table/members.js';
import { snapshot } from '../tensor/structure.js';
import type { Tensor } from '../tensor/tensor.js';

// Of an output's largest value, as in the verification of an export. A mask's minus infinity doesn't count as that.
const tolerance = 1e-4;
const largestOrdinary = 1e8;

/** Resolves once timers and sockets have had their turn. A hidden page would hold a timer back for a second. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    if (typeof MessageChannel !== 'function') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });
}

export const isLongList = (given: unknown): given is readonly object[] =>
  Array.isArray(given) && given.length > rowsInTurn && isObjects(given);

function copyOf(row: object): object {
  const copy = { ...membersOf(row) };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = snapshot(copy[key]);
  return copy;
}

/** What `read` gives for all the rows. They are copied first, since the caller may change them during a pause. */
export async function readInTurns(
  given: readonly object[],
  read: (rows: readonly object[]) => Arguments,
  pause: () => Promise<void>,
): Promise<Arguments> {
  const rows = given.map(copyOf);
  const plan: number[][] = [];
  for (const row of rows.keys()) {
    if (row % rowsInTurn === 0) plan.push([]);
    plan.at(-1)?.push(row);
  }
  try {
    const inputs = await gather(plan, async (part) => {
      await pause();
      return read(part.map((row) => rows[row] as object)).inputs as Tensor[];
    });
    return { inputs, rows: rows.length };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The error must name the row by its place in the whole list.
    return read(rows);
  }
}

/** The rows that hold an output's least and largest values, and the size of those. */
function extremesOf({ dtype, shape, data }: Tensor): { rows: number[]; scale: number } {
  if (dtype === 'string' || data.length === 0) return { rows: [], scale: 0 };
  const values = data as Float32Array;
  let least = 0;
  let largest = 0;
  let scale = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at] as number;
    if (value < (values[least] as number)) least = at;
    if (value > (values[largest] as number)) largest = at;
    const size = Math.abs(Number(value));
    if (size > scale && size < largestOrdinary) scale = size;
  }
  return { rows: [least, largest].map((at) => Math.floor((at * (shape[0] as number)) / values.length)), scale };
}

function agree(found: Tensor, expected: Tensor, scale: number): boolean {
  if (`${found.shape}` !== `${expected.shape}`) return false;
  const [ours, theirs] = [found.data as Float32Array, expected.data as Float32Array];
  if (found.dtype !== 'float32' && found.dtype !== 'float64') return `${ours}` === `${theirs}`;
  return ours.every((value, at) => {
    const other = theirs[at] as number;
    return Object.is(value, other) || Math.abs(value - other) <= tolerance * Math.max(scale, Math.abs(other));
  });
}

/**
 * Whether some rows get the same results in other company. The extreme ones run alone, which shows a mean, a rank or
 * a window over the batch. The shortest runs beside the longest, which shows padding that is not masked.
 */
async function areIndependent(plan: readonly number[][], results: readonly Tensor[], run: RunRows): Promise<boolean> {
  const extremes = results.map(extremesOf);
  const [shortest, longest] = [plan[0]?.[0], plan.at(-1)?.at(-1)] as [number, number];
  const alone = new Set([shortest, plan[0]?.at(-1) as number, ...extremes.flatMap(({ rows }) => rows)]);
  for (const rows of [[longest, shortest], ...Array.from(alone, (row) => [row])]) {
    const found = await run(rows);
    const holds = (result: Tensor, at: number): boolean =>
      agree(found[at] as Tensor, takeRows(result, rows), extremes[at]?.scale ?? 0);
    if (!results.every(holds)) return false;
  }
  return true;
}

/** Whether the first axis is, or may be, free. */
export const mayHaveRows = ({ spec: { shape, sparse } }: Port): boolean => !sparse && (!shape || shape[0] === null);

/**
 * What `run` gives for all the rows of a model that may compute across them. The call is cut into batches, and runs
 * whole if that proves to change its results. An input that has no rows goes to each batch as it is.
 */
export async function inCheckedBatches(
  inputs: readonly Tensor[],
  ports: readonly Port[],
  use: StringUse,
  run: RunBatch,
): Promise<readonly Tensor[]> {
  const hasRows = ({ shape }: Tensor, at: number): boolean => shape.length > 0 && mayHaveRows(ports[at] as Port);
  const cut = inputs.filter(hasRows);
  const plan = cut.every(({ shape }) => shape[0] === cut[0]?.shape[0]) ? planBatches(cut, use) : [];
  if (plan.length < 2) return run(inputs);
  const runRows: RunRows = (rows) =>
    run(inputs.map((input, at) => (hasRows(input, at) ? takeRows(input, rows) : input)));
  try {
    const results = await gather(plan, runRows);
    if (await areIndependent(plan, results, runRows)) return results;
  } catch (error) {
    // A model that fails on a part, such as a window on a short one, may still take the whole.
    const isOfOneRow = error instanceof InputError && rowInMessage.test(error.message);
    if (isOfOneRow || error instanceof AbortError || !(error instanceof TensorhelmError)) throw error;
  }
  return run(inputs);
}
