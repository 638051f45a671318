// The shapes, activations and gradients of a model.
import { readArgument } from '../../calls/call.js';
import { InputError } from '../../common/errors.js';
import { is, rule } from '../../common/options.js';
import { alignColumns } from '../../common/summary-table.js';
import { unknownName } from '../../graph/session/variable-access.js';
import type { Reply } from '../../sidecar/connection.js';
import { formatSpec } from '../../tensor/spec.js';
import type { AnyTensor, Tensor } from '../../tensor/tensor.js';
import { neededInputs } from '../inference/prediction.js';
import { isInput } from '../inputs/source.js';
import type { LiveModel } from '../runtime/live-model.js';

/** Tensors by the names of their layers or variables. */
export type NamedTensors = Record<string, Tensor>;

const isNotEmpty = rule('at least one name', (value) => (value as unknown[]).length > 0);

export function checkOneBatch(call: string, batch: unknown, names?: readonly string[]): void {
  if (isInput(batch)) throw new InputError('INVALID_DATASET', `${call} takes one batch, and not a dataset.`);
  if (names === undefined) return;
  for (const check of [is.arrayOf(is.string), isNotEmpty]) check(names, `The names of ${call}`);
}

/** The sidecar has replied with all names, and with the tensors of the `wanted` ones. */
export function byName({ value: known, tensors }: Reply<readonly string[]>, wanted = known): NamedTensors {
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown !== undefined) throw unknownName('UNKNOWN_LAYER', 'layer', unknown, known);
  const sent = known.filter((name) => wanted.includes(name));
  return Object.fromEntries(wanted.map((name) => [name, tensors[sent.indexOf(name)] as Tensor]));
}

function predictionInputs(model: LiveModel): number[] {
  const { info } = model.trace('predict');
  return neededInputs(info, [...info.outputs.keys()]);
}

/** `tensors` are those that a prediction needs. */
export async function activationsOn(model: LiveModel, tensors: readonly AnyTensor[], names?: readonly string[]) {
  const params = { model: model.handle, inputs: predictionInputs(model), names };
  return byName(await model.connection.call('model.activations', params, { tensors }), names);
}

export function activationsOf(model: LiveModel, given: unknown, names?: readonly string[]): Promise<NamedTensors> {
  const call = { ...model.stored.call, binding: model.binding, needed: predictionInputs(model) };
  return activationsOn(model, readArgument(given, call).inputs, names);
}

export async function gradientsOn(
  { connection, handle }: LiveModel,
  trace: 'train' | 'evaluate',
  { inputs, tensors }: { inputs: readonly number[]; tensors: readonly AnyTensor[] },
): Promise<NamedTensors> {
  return byName(await connection.call('model.gradients', { model: handle, trace, inputs }, { tensors }));
}

export async function shapesOf({ connection, handle, stored, binding }: LiveModel): Promise<string> {
  const { value: specs } = await connection.call('model.specs', { model: handle });
  const { nodes = [], sites = [] } = stored.graphs[stored.traces.train?.graph ?? 0] ?? {};
  const rows = nodes.flatMap(({ op, args, site = -1 }, id) => {
    const name = op === 'input' ? binding.names[args.index as number] : (args.label ?? args.name ?? op);
    return specs[id]?.length ? [[String(name), specs[id].map(formatSpec).join(', '), sites[site] ?? '']] : [];
  });
  return alignColumns([['Made by', 'Tensor', 'Line'], ...rows]).join('\n');
}

/** Of the evaluation's loss, over the examples of batches that are given by the names of the inputs. */
export async function meanGradients(model: LiveModel, batches: AsyncIterable<NamedTensors>): Promise<NamedTensors> {
  let means: NamedTensors | undefined;
  let seen = 0;
  for await (const batch of batches) {
    const inputs = Object.keys(batch).map((name) => model.binding.names.indexOf(name));
    const tensors = Object.values(batch);
    const found = await gradientsOn(model, 'evaluate', { inputs, tensors });
    const examples = tensors[0]?.shape[0] ?? 1;
    seen += examples;
    means ??= found;
    for (const [name, { data }] of Object.entries(found)) {
      const mean = means[name]?.data as Float32Array;
      mean.set(mean.map((value, at) => value + ((data[at] as number) - value) * (examples / seen)));
    }
  }
  return means ?? {};
}
