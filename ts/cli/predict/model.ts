// A model directory or an exported folder, behind one interface.
import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { StoredCall } from '../../calls/types.js';
import { InputError } from '../../common/errors.js';
import { Predictor } from '../../estimator/inference/prediction.js';
import { Engine } from '../../estimator/runtime/engine.js';
import { callOf } from '../../runtime/calls.js';
import { type EstimatorCall, manifestFile, modelFile, parseManifest } from '../../runtime/manifest.js';
import { openModel } from '../../runtime/node.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import { ownFiles } from '../train/folder.js';

export interface Model extends Pick<EstimatorCall, 'input' | 'needed' | 'classes'> {
  readonly textColumn: string | undefined;
  readonly imageColumn: string | undefined;
  /** Takes and gives what an estimator's `predict` does. */
  predict(given: unknown): Promise<unknown>;
  close(): Promise<void>;
}

export const isExport = (path: string): boolean => existsSync(join(path, manifestFile));

/** The files that a command must not write over while it uses the model at `path`. */
export function modelFiles(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return (isExport(path) ? [manifestFile, modelFile] : ownFiles(path)).map((file) => join(path, file));
}

const itemColumns = ({ items, column = items }: StoredCall = {}) => ({
  textColumn: items === 'text' ? column : undefined,
  imageColumn: items === 'image' ? column : undefined,
});

export async function openExport(path: string): Promise<Model> {
  const model = await openModel(path);
  const manifest = parseManifest(await readFile(join(path, manifestFile), 'utf8'), path);
  const { call } = manifest;
  return {
    ...call,
    input: callOf(manifest).binding.input,
    ...itemColumns(call),
    predict: (given) => model.predict(given as never),
    close: () => model.close(),
  };
}

export function checkDirectory(path: string): void {
  if (existsSync(join(path, 'model.json'))) return;
  const problem = existsSync(path) ? 'has no model yet, or is no model directory or exported folder' : 'does not exist';
  throw new InputError('NOT_FOUND', `"${path}" ${problem}. Name what tensorhelm train or export wrote with --out.`);
}

export async function openDirectory(sidecar: Sidecar, modelDir: string, checkpoint?: string | number): Promise<Model> {
  const engine = new Engine({ sidecar, modelDir, params: {} });
  await engine.restore(checkpoint);
  const model = await engine.ready('predict');
  const { call, classes } = model.stored;
  const predictor = new Predictor(engine, undefined);
  return {
    input: model.binding.input,
    needed: [...new Set(model.trace('predict').info.outputs.flatMap(({ inputs }) => inputs))].sort((a, b) => a - b),
    ...itemColumns(call),
    classes,
    predict: (given) => predictor.batch(given, {}),
    close: () => engine.close(),
  };
}

/** One result for each row, or for each image file's bytes. */
export async function predictEach(model: Model, given: readonly unknown[]): Promise<unknown[]> {
  return (await model.predict(given.map((each) => (each instanceof Uint8Array ? { image: each } : each)))) as unknown[];
}
