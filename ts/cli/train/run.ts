// training.json: what a model directory is being trained on, and how far that has come.
import { renameSync, writeFileSync } from 'node:fs';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '../../common/errors.js';
import type { ColumnReading, Epoch } from '../report/findings.js';

export interface Run {
  /** All that the model depends on, under the names that a message gives them. */
  readonly settings: Readonly<Record<string, unknown>>;
  columns: readonly ColumnReading[];
  history: readonly Epoch[];
  isFinished: boolean;
}

const runFile = 'training.json';
export const reportFile = 'report.html';
export const heldOutFile = 'held-out.csv';
const written = ['checkpoints', 'model.json', 'assets', 'train', 'validation', 'eval', reportFile, heldOutFile];

export function unwritable(path: string, cause: unknown): InputError {
  return new InputError('UNWRITABLE_FILE', `"${path}" can't be written: ${(cause as Error).message}`, { cause });
}

/** A kill at any moment leaves the old file or the new one. */
export function replaceFile(path: string, text: string): void {
  try {
    writeFileSync(`${path}.part`, text);
    renameSync(`${path}.part`, path);
  } catch (cause) {
    throw unwritable(path, cause);
  }
}

export const saveRun = (directory: string, run: Run): void =>
  replaceFile(join(directory, runFile), JSON.stringify(run));

export async function readRun(directory: string): Promise<Run | undefined> {
  const run: Run | undefined = await readFile(join(directory, runFile), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  return run?.settings && Array.isArray(run.history) ? run : undefined;
}

/** Refuses a folder that holds anything but an earlier run, so that nothing of the user's is ever replaced. */
export async function checkOut(directory: string): Promise<void> {
  const names = await readdir(directory).catch((cause) =>
    cause.code === 'ENOENT' ? [] : Promise.reject(unwritable(directory, cause)),
  );
  if (names.every((name) => name.startsWith('.')) || (await readRun(directory))) return;
  const message = `"${directory}" has files that tensorhelm train did not write. Name a new or empty folder with --out.`;
  throw new InputError('ALREADY_EXISTS', message);
}

/** The directory's run if it has these settings, and otherwise a new one. */
export async function openRun(directory: string, settings: Run['settings'], overwrites: boolean): Promise<Run> {
  const earlier = await readRun(directory);
  if (earlier && !overwrites) {
    const keys = Object.keys({ ...earlier.settings, ...settings });
    const changed = keys.find((key) => JSON.stringify(earlier.settings[key]) !== JSON.stringify(settings[key]));
    if (changed === undefined) return earlier;
    if ((await readdir(directory)).includes('model.json')) {
      const advice = 'Name another folder with --out, or replace that model with --overwrite.';
      throw new InputError('ALREADY_EXISTS', `"${directory}" has a model whose ${changed} was different. ${advice}`);
    }
  }
  try {
    await mkdir(directory, { recursive: true });
    if (earlier) for (const name of written) await rm(join(directory, name), { recursive: true, force: true });
  } catch (cause) {
    throw unwritable(directory, cause);
  }
  const run = { settings, columns: [], history: [], isFinished: false };
  saveRun(directory, run);
  return run;
}
