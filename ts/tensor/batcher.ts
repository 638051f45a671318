import { SidecarError } from '../common/errors.js';
import { type Check, checkOptions, invalid, is, isPlainObject } from '../common/options.js';
import { joinTensors } from './stack.js';
import { type AnyTensor, Tensor } from './tensor.js';

/** How concurrent predictions are merged. */
export interface BatchingOptions {
  /**
   * The most rows that are merged into one batch. A larger call runs alone.
   * @defaultValue `256`
   */
  maxBatchSize?: number | undefined;
}

export const checkBatching: Check = (value, name) => {
  if (isPlainObject(value)) checkOptions(value, name, { maxBatchSize: is.positiveInteger });
  else if (typeof value !== 'boolean') throw invalid(name, 'true, false or { maxBatchSize }', value);
};

export type BatchFunction = (inputs: readonly AnyTensor[]) => Promise<AnyTensor[]>;

const defaultMaxBatchSize = 256;
// Past this, copying the rows together costs more than the round trips that it saves.
const maxBatchValues = 2 ** 23;

interface Request {
  readonly inputs: readonly Tensor[];
  readonly rows: number;
  readonly execute: BatchFunction;
  readonly resolve: (outputs: AnyTensor[]) => void;
  readonly reject: (error: unknown) => void;
}

/** What running a function has shown about it. */
interface Experience {
  /** Zero once an output has turned out to have no batch axis. */
  maxRows: number;
  /** A fixed size can equal one batch's rows by chance, so the outputs must follow two different counts. */
  readonly followedRows: Set<number>;
}

const hasRows = (value: AnyTensor, rows: number): value is Tensor => value instanceof Tensor && value.shape[0] === rows;

/** Merges the calls that arrive while an earlier one is running. A call that finds none running starts at once. */
export class Batcher {
  readonly #maxBatchSize: number;
  readonly #experience = new Map<string, Experience>();
  readonly #waiting = new Map<string, Request[]>();

  constructor({ maxBatchSize = defaultMaxBatchSize }: BatchingOptions = {}) {
    this.#maxBatchSize = maxBatchSize;
  }

  /** The batcher that a `batching` option asks for, if any. */
  static from(option: boolean | BatchingOptions | undefined): Batcher | undefined {
    return option ? new Batcher(option === true ? {} : option) : undefined;
  }

  /**
   * Gives what `execute(inputs)` would. Calls merge when their `key`, dtypes and row shapes are equal, so the key must
   * say everything else that `execute` depends on. It may run more than once for a call, and `inputs` must not change.
   */
  run(key: string, inputs: readonly AnyTensor[], execute: BatchFunction): Promise<AnyTensor[]> {
    const experience = this.#experience.get(key) ?? { maxRows: this.#maxBatchSize, followedRows: new Set() };
    this.#experience.set(key, experience);
    const rows = inputs[0]?.shape[0] ?? 0;
    if (rows === 0 || rows >= experience.maxRows || !inputs.every((input) => hasRows(input, rows))) {
      return execute(inputs);
    }
    const lane = `${inputs.map(({ dtype, shape }) => `${dtype}[${shape.slice(1)}]`)} ${key}`;
    return new Promise((resolve, reject) => {
      const request = { inputs, rows, execute, resolve, reject };
      const waiting = this.#waiting.get(lane);
      if (waiting) waiting.push(request);
      else void this.#drain(lane, [request], experience);
    });
  }

  async #drain(lane: string, waiting: Request[], experience: Experience): Promise<void> {
    this.#waiting.set(lane, waiting);
    for (let first = waiting[0]; first; first = waiting[0]) {
      const rowValues = first.inputs.reduce((count, input) => count + input.data.length, 0) / first.rows;
      let room = Math.min(experience.maxRows, maxBatchValues / rowValues);
      const end = waiting.findIndex(({ rows }) => {
        room -= rows;
        return room < 0;
      });
      await runTogether(waiting.splice(0, end < 0 ? waiting.length : Math.max(end, 1)), experience);
    }
    this.#waiting.delete(lane);
  }
}

/** Settles every request, and tells whether all of them succeeded. */
async function runTogether(requests: readonly Request[], experience: Experience): Promise<boolean> {
  const first = requests[0] as Request;
  const isAlone = requests.length === 1;
  const rows = requests.reduce((count, request) => count + request.rows, 0);
  const runEach = async (groups: readonly (readonly Request[])[]): Promise<boolean> =>
    (await Promise.all(groups.map((group) => runTogether(group, experience)))).every(Boolean);
  const merged = ({ shape }: Tensor, index: number): Tensor => {
    const parts = requests.map(({ inputs }) => inputs[index] as Tensor);
    return joinTensors(parts, [rows, ...shape.slice(1)]);
  };

  let outputs: AnyTensor[];
  try {
    outputs = await first.execute(isAlone ? first.inputs : first.inputs.map(merged));
  } catch (error) {
    if (isAlone || error instanceof SidecarError) {
      for (const { reject } of requests) reject(error);
      return false;
    }
    const middle = requests.length >> 1;
    const succeeded = await runEach([requests.slice(0, middle), requests.slice(middle)]);
    // No request was at fault, so the size was.
    if (succeeded) experience.maxRows = Math.min(experience.maxRows, Math.ceil(rows / 2));
    return succeeded;
  }

  const follows = outputs.every((output) => hasRows(output, rows));
  if (!follows) experience.maxRows = 0;
  else if (experience.followedRows.size < 2) experience.followedRows.add(rows);
  if (isAlone) first.resolve(outputs);
  else if (!follows || experience.followedRows.size < 2) return runEach(requests.map((request) => [request]));
  else {
    let end = 0;
    for (const request of requests) {
      end += request.rows;
      request.resolve(outputs.map((output) => (output as Tensor).slice(end - request.rows, end)));
    }
  }
  return true;
}
