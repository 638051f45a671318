// What `predict` takes and gives. Each kind of call in a manifest has one function here.

import { Binding } from '../calls/binding.js';
import { asList, imageFiles, itemsOf } from '../calls/items.js';
import type { ChosenOutputs } from '../calls/outputs.js';
import { isRows, splitRows, stackRows } from '../calls/rows.js';
import { arrangeInputs, type Port } from '../calls/signature.js';
import { InputError } from '../common/errors.js';
import { isPlainObject } from '../common/options.js';
import { type Structure, unflatten } from '../tensor/structure.js';
import type { AnyTensor } from '../tensor/tensor.js';
import { openVocabulary } from './hashed.js';
import type { EstimatorCall, Manifest, SignatureCall } from './manifest.js';
import { fromStored, toTensorOf } from './steps/values.js';

export interface Arguments {
  /** In the order of the manifest's inputs. */
  readonly inputs: readonly AnyTensor[];
  /** How many plain objects were given, if that is what came. */
  readonly rows?: number;
}

export interface Call {
  readonly outputs: Structure;
  /** Copies what it is given, since the caller may change it once `predict` has returned. */
  read(given: unknown): Arguments;
  arrange(chosen: ChosenOutputs, outputs: readonly AnyTensor[]): unknown;
}

type Described = Pick<Manifest, 'inputs' | 'outputs'>;

const byKey = (ports: readonly Port[]): Structure => Object.fromEntries(ports.map(({ key }, index) => [key, index]));

/** The input of a model that takes these by their keys. */
export const recordInput = (ports: readonly Port[]) => ({
  structure: byKey(ports),
  specs: ports.map(({ spec }) => spec),
});

function readRows(given: unknown, binding: Binding, needed: readonly number[]): Arguments | undefined {
  if (!isRows(given, binding)) return undefined;
  return { rows: given.length, inputs: given.length > 0 ? stackRows(given, binding, needed) : [] };
}

const asRows = (items: AnyTensor): Arguments => ({ rows: items.shape[0] as number, inputs: [items] });

function bindingOf({ input, vocabularies }: EstimatorCall): Binding {
  const readings = input.readings?.map((reading, leaf) => {
    const hashed = vocabularies?.[leaf];
    return reading && hashed ? { ...reading, vocabulary: openVocabulary(hashed) } : reading;
  });
  return new Binding({ ...input, readings });
}

function estimatorCall(call: EstimatorCall): Call {
  const { needed, structure, inputName, textColumn, imageColumn } = call;
  const binding = bindingOf(call);
  return {
    outputs: structure,
    read(given) {
      if (textColumn !== undefined && Array.isArray(given)) return asRows(itemsOf(given, 'text', textColumn));
      if (imageColumn !== undefined) {
        if (!isPlainObject(given)) return asRows(itemsOf(asList(given), 'image', imageColumn));
        return { inputs: binding.tensors({ ...given, image: imageFiles(given.image) }, needed, true) };
      }
      const isNamed = inputName !== undefined && isPlainObject(given) && `${Object.keys(given)}` === inputName;
      const batch = isNamed ? given[inputName] : given;
      return readRows(batch, binding, needed) ?? { inputs: binding.tensors(batch, needed, true) };
    },
    arrange: (chosen, outputs) => chosen.arrange(outputs),
  };
}

function signatureCall({ name, defaults, features }: SignatureCall, { inputs, outputs }: Described): Call {
  const signature = { name, inputs, outputs, features };
  const [binding, all] = [new Binding(recordInput(inputs)), [...inputs.keys()]];
  return {
    outputs: byKey(outputs),
    read(given) {
      const image = inputs.find(({ isImage }) => isImage)?.key;
      if (image !== undefined && Array.isArray(given) && given.every((row) => isPlainObject(row) && image in row)) {
        return asRows(itemsOf(given, 'image', image));
      }
      const rows = image === undefined && readRows(given, binding, all);
      if (rows) return rows;
      const { tensors, omitted } = arrangeInputs(given, signature);
      for (const index of omitted) {
        const stored = defaults[index];
        if (!stored) throw new InputError('MISSING_INPUT', `The input "${inputs[index]?.key}" is missing.`);
        tensors.splice(index, 0, toTensorOf(fromStored(stored)));
      }
      return { inputs: tensors };
    },
    arrange: ({ structure }, results) => unflatten(structure, (index) => results[index]),
  };
}

export function callOf(manifest: Described & Pick<Manifest, 'call'>): Call {
  const { call } = manifest;
  return call.kind === 'estimator' ? estimatorCall(call) : signatureCall(call, manifest);
}

export function toResult(call: Call, chosen: ChosenOutputs, all: readonly AnyTensor[], rows: number | undefined) {
  const outputs = chosen.indexes.map((index) => all[index] as AnyTensor);
  return rows === undefined
    ? call.arrange(chosen, outputs)
    : splitRows(chosen.structure, (index) => outputs[index] as AnyTensor, rows);
}
