// One call of `predict`, by any door: its argument to tensors, and the model's tensors to its result.
import { isPlainObject } from '../common/options.js';
import { type InTurns, type Pause, takeTurns, withoutPauses } from '../common/turns.js';
import type { BatchFunction } from '../tensor/batcher.js';
import { type Structure, unflatten } from '../tensor/structure.js';
import type { AnyTensor, Tensor } from '../tensor/tensor.js';
import { inBatches, type RunBatch } from './batches.js';
import type { Binding, StoredInput } from './binding.js';
import { asList, checkTextLengths, imageFiles, isItemList, itemsOf, withTextList } from './items.js';
import type { ChosenOutputs } from './outputs.js';
import { isObjects, isRows, splitRows, stackRows, withChosenTags } from './rows.js';
import { readHistory } from './series/forecast.js';
import type { StoredSeries } from './series/types.js';
import type { WindowKey } from './series/windows.js';
import { arrangeInputs, type Port, type Signature, soleInput } from './signature.js';
import { readPairs } from './text/pairs.js';
import { findSpans } from './text/spans.js';
import { spanKeyOf } from './text/types.js';
import type { StoredCall } from './types.js';

/** What a model takes. */
export interface Call extends StoredCall {
  readonly binding: Binding;
  /** The inputs that the wanted outputs depend on. */
  readonly needed: readonly number[];
  /** Of a loaded model, which takes a batch by these keys. Its inputs are the `needed` ones. */
  readonly signature?: Signature | undefined;
}

export interface Arguments {
  /** In the order of `needed`. */
  readonly inputs: readonly AnyTensor[];
  /** The places of a signature's optional inputs that were left out, and that `inputs` lacks. */
  readonly omitted?: readonly number[];
  /** How many examples were given one by one, if that is how they came. Each then gets a plain result. */
  readonly rows?: number;
  /** Makes the call's result of those plain results. */
  readonly finish?: (results: readonly unknown[]) => InTurns<unknown>;
}

/** One form of the argument. It gives nothing for an argument of another form. */
type Form = (given: unknown, call: Call) => Arguments | undefined;

/** To a loaded model, a bare list is a batch of its one input. */
const itemList: Form = (given, { items, column, signature }) => {
  if (!items || !(signature ? isObjects(given) && !isItemList(given[0]) : isItemList(given))) return undefined;
  const list = itemsOf(asList(given), items, column ?? items);
  return { inputs: [list], rows: list.data.length };
};

const rowList: Form = (given, { items, binding, needed, labelKey }) => {
  if (items || !isRows(given, binding, needed)) return undefined;
  return { inputs: given.length > 0 ? stackRows(given, binding, needed, labelKey) : [], rows: given.length };
};

/** A forecaster's argument. Its classical methods take long enough to need pauses. */
export function* readSeries(given: unknown, { series, binding, needed }: Call): InTurns<Arguments> {
  const { tensors, ...rest } = yield* readHistory(given, series as StoredSeries);
  return { ...rest, inputs: needed.map((leaf) => tensors[binding.paths[leaf]?.[1] as WindowKey]) };
}

const history: Form = (given, call) => call.series && withoutPauses(readSeries(given, call));

const listForms: readonly Form[] = [history, itemList, rowList];

function readBatch(given: unknown, { items, binding, needed, signature }: Call, copy: boolean): Arguments {
  const batch = items === 'image' ? withImageFiles(given) : items === 'text' ? withTextList(given) : given;
  if (!signature) return { inputs: binding.tensors(batch, needed, copy) };
  // A feature that the model was trained beside, and does not use, is no input of its signature.
  const isUsed = ([key]: [string, unknown]): boolean =>
    !binding.names.includes(key) || signature.inputs.some((port) => port.key === key);
  const used = isPlainObject(batch) ? Object.fromEntries(Object.entries(batch).filter(isUsed)) : batch;
  return binding.watching((read) =>
    arrangeInputs(used, signature, (value, at, name) => read(value, needed[at] as number, name)),
  );
}

function withImageFiles(batch: unknown): unknown {
  if (!isPlainObject(batch)) return imageFiles(batch);
  return 'image' in batch ? { ...batch, image: imageFiles(batch.image) } : batch;
}

/** With `copy`, the caller may change its arrays as soon as this has returned. */
export function readArgument(argument: unknown, call: Call, copy = true): Arguments {
  const { inputName, signature, binding, textTask } = call;
  if (textTask && signature?.inputs.length === 2) return readPairs(argument, signature);
  const isNamed = isPlainObject(argument) && `${Object.keys(argument)}` === inputName;
  const given = isNamed ? argument[inputName] : argument;
  // A table's rows aside, no values for a signature's one input are an empty batch.
  const isEmptyBatch = Array.isArray(given) && given.length === 0 && signature && soleInput(signature);
  for (const form of isEmptyBatch && !binding.input.schema ? [] : listForms) {
    const read = form(given, call);
    if (read) return read;
  }
  return readBatch(given, call, copy);
}

/** The result of the call. `run` gives the `outputs` for one batch. */
export async function runCall(
  { items, textInputs, multiLabel, readsWhole, signature, textTask }: Call,
  { inputs, rows, finish }: Arguments,
  outputs: ChosenOutputs,
  run: BatchFunction,
  pause?: Pause,
): Promise<unknown> {
  if (rows === 0) return [];
  const key = spanKeyOf(textTask);
  if (textTask && key) {
    const spans = await findSpans(textTask, inputs as Tensor[], outputs.structure, run as RunBatch);
    return rows === undefined ? { [key]: spans } : spans.map((each) => ({ [key]: each }));
  }
  if (readsWhole) checkTextLengths(inputs[0] as Tensor);
  // Columns of unequal lengths are left for the model to refuse.
  const use = items ?? (textInputs && inputs.every(({ shape }) => shape[0] === inputs[0]?.shape[0]) && 'text');
  const results = await (use ? inBatches(inputs as Tensor[], use, run as RunBatch) : run(inputs));
  if (rows !== undefined) {
    const plain = await splitRows(outputs.structure, results, rows, pause);
    if (finish) return takeTurns(finish(plain), pause);
    return multiLabel ? plain.map(withChosenTags) : plain;
  }
  // The outputs of a model made elsewhere need no batch axis.
  return signature ? unflatten(outputs.structure, (index) => results[index]) : outputs.arrange(results);
}

/** The arrangement of these in a record, by their keys. */
export const byKey = (ports: readonly Port[]): Structure => Object.fromEntries(ports.map(({ key }, at) => [key, at]));

/** The input of a model that takes these by their keys, and needs them all. */
export const recordInput = (ports: readonly Port[]): { input: StoredInput; needed: readonly number[] } => ({
  input: { structure: byKey(ports), specs: ports.map(({ spec }) => spec) },
  needed: [...ports.keys()],
});
