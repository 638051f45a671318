// Which files of a run's folder are the command's own, and how a new model takes the place of the old one.
import { existsSync, lstatSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, type Sidecar } from '../../index.js';
import { inheritAccess, unwritable } from '../files.js';

export const modelFile = 'model.json';
export const runFile = 'training.json';
export const reportFile = 'report.html';
export const heldOutFile = 'held-out.csv';

/** Where `--overwrite` trains, so that the old model stays until the new one is whole. */
export const nextFolder = '.tensorhelm-next';
/** The name of that folder once the old model is removed, while its files move up. */
const readyFolder = '.tensorhelm-ready';

const log = /^events\.out\.tfevents\.\d+\.\d+\.\d+$/;
const ownNames = {
  checkpoints: /^(?:index\.json|checkpoint|ckpt-\d+-step-\d+\.(?:index|data-\d+-of-\d+))$/,
  assets: /^[\da-f]{64}$/,
  train: log,
  validation: log,
  eval: log,
};

const statOf = (...parts: string[]) => lstatSync(join(...parts), { throwIfNoEntry: false });

/** Relative paths. model.json is first: while it is absent nothing opens, so no reader meets parts of two models. */
export function ownFiles(directory: string): string[] {
  const inner = Object.entries(ownNames).flatMap(([folder, pattern]) => {
    const names = statOf(directory, folder)?.isDirectory() ? readdirSync(join(directory, folder)) : [];
    return names.filter((name) => pattern.test(name)).map((name) => join(folder, name));
  });
  return [modelFile, ...inner, reportFile, heldOutFile, runFile].filter((file) => statOf(directory, file));
}

const exportFiles = ['manifest.json', 'model.onnx'] as const;

export const isExport = (path: string): boolean => existsSync(join(path, exportFiles[0]));

/** The files that a command must not write over while it uses the model at `path`. */
export function modelFiles(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return (isExport(path) ? exportFiles : ownFiles(path)).map((file) => join(path, file));
}

/** Refuses what would keep a new model's files from moving in, before any time is spent on training. */
export function checkReplaceable(directory: string): void {
  const name = [...Object.keys(ownNames), nextFolder].find((each) => statOf(directory, each)?.isDirectory() === false);
  if (name === undefined) return;
  const problem = `"${join(directory, name)}" is a file or a link, where the model needs a folder of its own.`;
  throw new InputError('ALREADY_EXISTS', `${problem} Move it, or name another folder with --out.`);
}

/** Leaves training.json, which marks the folder as a run's. */
export function removeModel(directory: string): void {
  for (const file of ownFiles(directory)) if (file !== runFile) rmSync(join(directory, file));
}

/** Also completes a replacement that was killed. */
function moveReadyModel(directory: string): void {
  const ready = join(directory, readyFolder);
  if (!existsSync(ready)) return;
  for (const file of ownFiles(ready).reverse()) {
    mkdirSync(dirname(join(directory, file)), { recursive: true });
    renameSync(join(ready, file), join(directory, file));
  }
  rmSync(ready, { recursive: true });
}

/** The caller holds the lock. */
export function replaceModel(directory: string): void {
  const next = join(directory, nextFolder);
  for (const file of ownFiles(next)) inheritAccess(join(next, file), join(directory, file));
  removeModel(directory);
  renameSync(next, join(directory, readyFolder));
  moveReadyModel(directory);
}

/** Runs `work` as the directory's only writer. It is the lock that a training estimator takes. */
export async function whileLocked<T>(sidecar: Sidecar, directory: string, work: () => Promise<T>): Promise<T> {
  const locked = sidecar.whileLocked(directory, () => {
    moveReadyModel(directory);
    return work();
  });
  return locked.catch((error) => Promise.reject(error.syscall ? unwritable(directory, error) : error));
}
