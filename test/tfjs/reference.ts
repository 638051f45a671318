// TensorFlow.js on its cpu backend, which the loader must agree with.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as tfjs from '@tensorflow/tfjs';
import { type Tensor, tensor } from 'tensorhelm';

tfjs.enableProdMode();
await tfjs.setBackend('cpu');

/** A tensor in a form that both libraries and JSON take. */
export interface Plain {
  dtype: string;
  shape: number[];
  values: (number | string)[];
}

export const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

/** Writes a model.json and its weights, cut into shards at places that split numbers. */
export function writeModel(folder: string, json: object, weights: object[], bytes: Uint8Array, shardSize = 1001) {
  mkdirSync(folder, { recursive: true });
  const paths = Array.from({ length: Math.ceil(bytes.length / shardSize) }, (_, index) => `shard${index + 1}.bin`);
  for (const [index, path] of paths.entries()) {
    writeFileSync(join(folder, path), bytes.subarray(index * shardSize, (index + 1) * shardSize));
  }
  writeFileSync(join(folder, 'model.json'), JSON.stringify({ ...json, weightsManifest: [{ paths, weights }] }));
  return join(folder, 'model.json');
}

export async function openReference(file: string) {
  const json = readJson(file);
  const shards = json.weightsManifest.flatMap(({ paths }) => paths.map((path) => join(dirname(file), path)));
  const weightData = new Uint8Array(Buffer.concat(shards.map((path) => readFileSync(path)))).buffer;
  const artifacts = { ...json, weightSpecs: json.weightsManifest.flatMap(({ weights }) => weights), weightData };
  const handler = { load: async () => artifacts };
  const isGraph = 'node' in json.modelTopology;
  const model = await (isGraph ? tfjs.loadGraphModel(handler) : tfjs.loadLayersModel(handler));
  // A Sequential model knows its names only once it is built.
  if (model instanceof tfjs.Sequential) model.build(model.inputs[0].shape);
  const captured = (key: string) => json.signature?.inputs?.[key]?.resourceId !== undefined;
  const keys: string[] = isGraph ? model.inputNodes : model.inputNames;
  const inputs = keys.map((key, index) => ({ key, ...model.inputs[index] })).filter(({ key }) => !captured(key));

  /** The outputs in order, each with its name. */
  async function predict(given: Record<string, Plain>): Promise<[string, Plain][]> {
    const values = inputs.map(({ key }) => tfjs.tensor(given[key].values, given[key].shape, given[key].dtype as never));
    const results = [isGraph ? await model.executeAsync(values) : model.predict(values)].flat();
    const names = isGraph ? model.outputNodes : model.outputNames;
    return results.map((each, index) => [
      names[index],
      { dtype: each.dtype, shape: each.shape, values: [...each.dataSync()] },
    ]);
  }
  return { inputs, predict };
}

export const toTensors = (inputs: Record<string, Plain>) =>
  Object.fromEntries(
    Object.entries(inputs).map(([key, { values, shape, dtype }]) => [
      key,
      tensor(values as never, shape, dtype as never),
    ]),
  );

/** The largest difference, relative to values above 1. It is infinite where names, shapes or strings differ. */
export function largestDifference(actual: Record<string, Tensor>, expected: [string, Plain][]): number {
  let largest = Object.keys(actual).length === expected.length ? 0 : Infinity;
  for (const [index, [name, { shape, values }]] of expected.entries()) {
    const got = actual[name] ?? actual[`output_${index}`];
    if (`${got?.shape}` !== `${shape}`) return Infinity;
    const flat = [got.toArray()].flat(Infinity);
    for (const [place, value] of values.entries()) {
      if (typeof value === 'string') largest = value === flat[place] ? largest : Infinity;
      else largest = Math.max(largest, Math.abs(Number(flat[place]) - value) / Math.max(1, Math.abs(value)));
    }
  }
  return largest;
}
