// training.json: what a model directory is being trained on, and how far that has come.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type EpochResult, type InferredColumn, InputError } from '../../index.js';
import { replaceFile, unwritable } from '../files.js';
import { heldOutFile, modelFile, removeModel, reportFile, runFile } from './folder.js';

export interface Run {
  /** All that the model depends on, under the names that a message gives them. */
  readonly settings: Readonly<Record<string, unknown>>;
  /** The rule that held examples out. A run without it has the first. */
  readonly splitVersion?: number;
  columns: readonly InferredColumn[];
  history: readonly Pick<EpochResult, 'epoch' | 'loss' | 'validation'>[];
  isFinished: boolean;
  /** The digests of the reports and held-out tables that were written. Release 0.2.0 kept none. */
  results?: readonly string[];
}

const digestOf = (content: string | Buffer): string => createHash('sha256').update(content).digest('hex');

export const saveRun = (directory: string, run: Run): void =>
  replaceFile(join(directory, runFile), JSON.stringify(run));

/** The digests are saved first, so that a kill leaves no file that passes for the user's. */
export function saveResults(directory: string, run: Run, texts: Readonly<Record<string, string>>): void {
  run.results = [...new Set([...(run.results ?? []), ...Object.values(texts).map(digestOf)])];
  saveRun(directory, run);
  for (const [name, text] of Object.entries(texts)) replaceFile(join(directory, name), text);
}

export async function readRun(directory: string): Promise<Run | undefined> {
  const run: Run | undefined = await readFile(join(directory, runFile), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
  return run?.settings && Array.isArray(run.history) ? run : undefined;
}

/** Refuses a folder that is no earlier run, or whose results the user has replaced or edited. */
export async function checkOut(directory: string): Promise<void> {
  const names = await readdir(directory).catch((cause) =>
    cause.code === 'ENOENT' ? [] : Promise.reject(unwritable(directory, cause)),
  );
  if (names.every((name) => name.startsWith('.'))) return;
  const run = await readRun(directory);
  if (!run) {
    const problem = `"${directory}" has files that tensorhelm train did not write.`;
    throw new InputError('ALREADY_EXISTS', `${problem} Name a new or empty folder with --out.`);
  }
  for (const path of [reportFile, heldOutFile].map((name) => join(directory, name)).filter(existsSync)) {
    const content = await readFile(path).catch((cause) => Promise.reject(unwritable(path, cause)));
    if (run.results?.includes(digestOf(content)) ?? run.isFinished) continue;
    const problem = `"${path}" is not as tensorhelm train wrote it, and would be replaced.`;
    throw new InputError('ALREADY_EXISTS', `${problem} Move it, or name another folder with --out.`);
  }
}

type Start = Pick<Run, 'settings' | 'splitVersion'>;

function startRun(directory: string, start: Start): Run {
  const run = { ...start, columns: [], history: [], isFinished: false, results: [] };
  try {
    mkdirSync(directory, { recursive: true });
  } catch (cause) {
    throw unwritable(directory, cause);
  }
  saveRun(directory, run);
  return run;
}

/** Marks a new folder as a run's, which must be done before the lock puts other files there. */
export function claimFolder(directory: string, start: Start): void {
  if (!existsSync(join(directory, runFile))) startRun(directory, start);
}

/** The directory's run if it has these settings, and otherwise a new one. The caller holds the lock. */
export async function openRun(directory: string, start: Start, mayDiscard: boolean): Promise<Run> {
  const { settings } = start;
  const earlier = await readRun(directory);
  if (earlier) {
    const keys = Object.keys({ ...earlier.settings, ...settings });
    const changed = keys.find((key) => JSON.stringify(earlier.settings[key]) !== JSON.stringify(settings[key]));
    if (changed === undefined) return earlier;
    if (!mayDiscard && existsSync(join(directory, modelFile))) {
      const advice = 'Name another folder with --out, or replace that model with --overwrite.';
      throw new InputError('ALREADY_EXISTS', `"${directory}" has a model whose ${changed} was different. ${advice}`);
    }
    removeModel(directory);
  }
  return startRun(directory, start);
}
