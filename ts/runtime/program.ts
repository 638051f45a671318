// Runs a manifest's program: steps, the ONNX model, and steps again.

import type { Port } from '../calls/signature.js';
import { InputError, ModelError, TensorhelmError } from '../common/errors.js';
import type { Pause } from '../common/turns.js';
import { toTensor } from '../tensor/convert.js';
import { type AnyTensor, SparseTensor, Tensor } from '../tensor/tensor.js';
import type { FiniteInput, Step, StoredProgram } from './manifest.js';
import { kernels } from './steps/kernels.js';
import { fromStored, fromTensor, type Host, numbersOf, type Run, toTensorOf, type Value } from './steps/values.js';
import { runInWindows } from './windows.js';

/** From the program's feeds to its fetches. */
export type RunOnnx = (feeds: readonly Tensor[]) => Promise<readonly Tensor[]>;

/** What went wrong in a step, which is counted through `before` and then `after`. */
export class StepFailure {
  readonly step: number;
  readonly reason: string;

  constructor(step: number, error: unknown) {
    this.step = step;
    this.reason = (error as Error).message;
  }
}

type Prepared = Step & { readonly place: number; readonly run: Run };

function stepError({ op }: Step, place: number, error: unknown): Error {
  if (error instanceof TensorhelmError) return error;
  const cause = new StepFailure(place, error);
  return new ModelError('RUN_FAILED', `${op}: ${cause.reason}.`, { cause });
}

function prepare(step: Step, place: number, host: Host): Prepared {
  try {
    const kernel = kernels.get(step.op);
    if (!kernel) throw new Error('There is no such step');
    return { ...step, place, run: kernel(step.attributes as never, host) };
  } catch (error) {
    throw stepError(step, place, error);
  }
}

async function take(steps: readonly Prepared[], slots: Value[]): Promise<void> {
  for (const step of steps) {
    try {
      let result = step.run(...(step.inputs.map((slot) => slots[slot]) as never[]));
      // A table's model has hundreds of small steps, for which waiting would cost more than the work.
      if (result instanceof Promise) result = await result;
      if (!Array.isArray(result)) slots[step.outputs[0] as number] = result;
      else for (const [index, slot] of step.outputs.entries()) slots[slot] = result[index] as Value;
    } catch (error) {
      throw stepError(step, step.place, error);
    }
  }
}

/** A sparse tensor as its indices, its values and its shape. */
export function denseParts(values: readonly AnyTensor[]): readonly Tensor[] {
  if (values.every((value) => value instanceof Tensor)) return values;
  return values.flatMap((value) =>
    value instanceof Tensor ? value : [value.indices, value.values, toTensor(value.denseShape, 'int64', 'The shape')],
  );
}

export function joinParts(parts: readonly Tensor[], ports: readonly Port[]): AnyTensor[] {
  let place = 0;
  const next = (): Tensor => parts[place++] as Tensor;
  return ports.map(({ key, spec: { dtype, sparse } }) => {
    const values = (part: Tensor): Tensor => (part.dtype === dtype ? part : toTensor(part, dtype, key));
    return sparse
      ? new SparseTensor(next() as Tensor<'int64'>, values(next()), numbersOf(next() as Value))
      : values(next());
  });
}

export const isEmpty = ({ data }: Tensor): boolean => data.length === 0;

export const countParts = (ports: readonly Port[]): number =>
  ports.reduce((count, { spec }) => count + (spec.sparse ? 3 : 1), 0);

/** Throws unless each slot is filled before it is read. */
function checkSlots(program: StoredProgram, inputCount: number): void {
  const { constants, before, feeds, fetches, after, checks, outputs, finite = [], windows = [] } = program;
  const slotsOf = (entries: readonly { slot: number }[]): number[] => entries.map(({ slot }) => slot);
  const filled = new Set([...Array(inputCount).keys(), ...slotsOf(constants)]);
  const onnx = { inputs: slotsOf(feeds), outputs: slotsOf(fetches) };
  for (const { tokens, all, encoded } of windows) {
    if (![...tokens, all].every((slot) => onnx.inputs.includes(slot)) || !onnx.outputs.includes(encoded))
      throw new Error('A slot of "windows" is no feed or fetch.');
  }
  for (const step of [
    ...before,
    onnx,
    ...after,
    { inputs: [...slotsOf([...finite, ...checks]), ...outputs], outputs: [] },
  ]) {
    const empty = step.inputs.find((slot) => !filled.has(slot));
    if (empty !== undefined) throw new Error(`The slot ${empty} is read before it is filled.`);
    for (const slot of step.outputs) filled.add(slot);
  }
}

export class Program {
  readonly #stored: StoredProgram;
  readonly #constants: Value[] = [];
  readonly #before: readonly Prepared[];
  readonly #after: readonly Prepared[];

  constructor(stored: StoredProgram, inputs: readonly Port[], host: Host) {
    checkSlots(stored, countParts(inputs));
    this.#stored = stored;
    for (const constant of stored.constants) this.#constants[constant.slot] = fromStored(constant);
    this.#before = stored.before.map((step, place) => prepare(step, place, host));
    this.#after = stored.after.map((step, place) => prepare(step, stored.before.length + place, host));
  }

  /** Sparse values are in their parts. 16-bit floats are computed, and come out, as float32. */
  async run(inputs: readonly Tensor[], runOnnx: RunOnnx, pause?: Pause): Promise<Tensor[]> {
    const { feeds, fetches, checks, outputs, refusesEmpty, finite = [], windows } = this.#stored;
    const slots = this.#constants.slice();
    const read = (slot: number): Tensor => toTensorOf(slots[slot] as Value);
    inputs.forEach((input, slot) => {
      slots[slot] = fromTensor(input.dtype.endsWith('float16') ? toTensor(input, 'float32', 'The input') : input);
    });
    for (const input of finite) checkFinite(slots[input.slot] as Value, input);
    if (this.#before.length > 0) await take(this.#before, slots);
    // A failed check often explains why the model would fail.
    for (const check of checks) if (slots[check.slot]?.data[0] === 0) throw failed(check);
    const fed = feeds.map(({ slot }) => read(slot));
    if (refusesEmpty && fed.some(isEmpty)) {
      throw new ModelError('RUN_FAILED', "ONNX Runtime can't run this model on an empty batch or an empty sequence.");
    }
    const results =
      fetches.length === 0 ? [] : await (windows ? runInWindows(this.#stored, fed, runOnnx, pause) : runOnnx(fed));
    fetches.forEach(({ slot }, index) => {
      slots[slot] = fromTensor(results[index] as Tensor);
    });
    if (this.#after.length > 0) await take(this.#after, slots);
    for (const check of checks) if (!slots[check.slot]?.data[0]) throw failed(check);
    return outputs.map(read);
  }
}

const nonfinite = (subject: string): InputError =>
  new InputError('NONFINITE_DATA', `There is NaN or infinity in ${subject}. Fill in or drop the missing values.`);

const failed = ({ message, finite }: StoredProgram['checks'][number]): Error =>
  finite ? nonfinite(message) : new ModelError('RUN_FAILED', `An assertion of the model failed: ${message}`);

function checkFinite({ data, shape }: Value, { key, allowsInfinity }: FiniteInput): void {
  const values = data as Float32Array;
  let place = 0;
  // A sum is finite only if its terms are, and one test for four values is quicker.
  for (; place + 4 <= values.length; place += 4) {
    const firstTwo = (values[place] as number) + (values[place + 1] as number);
    if (!Number.isFinite(firstTwo + (values[place + 2] as number) + (values[place + 3] as number))) break;
  }
  while (place < values.length && Number.isFinite(values[place])) place++;
  while (allowsInfinity && place < values.length && !Number.isNaN(values[place])) place++;
  if (place === values.length) return;
  throw nonfinite(`"${key}", in example ${Math.floor((place * (shape[0] ?? 1)) / values.length)} of the batch`);
}
