// The real examples on which `tensorhelm export` verifies.
import { existsSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { InputError, type LoadedModel, type LoadedOnnxOptions, type ReadOptions, readExamples } from '../index.js';
import { usageError } from './command.js';
import { toReadOptions } from './read-flags.js';
import { heldOutFile } from './train/folder.js';
import { readRun } from './train/run.js';

type Examples = LoadedOnnxOptions['examples'];

const isArgument = (path: string): boolean =>
  /^(?:\.json)?$/i.test(extname(path)) && !statSync(path, { throwIfNoEntry: false })?.isDirectory();

async function readArgument(file: string): Promise<Examples> {
  try {
    return [JSON.parse(await readFile(file, 'utf8'))];
  } catch (cause) {
    throw new InputError('UNREADABLE_FILE', `"${file}" can't be read as JSON: ${(cause as Error).message}`, { cause });
  }
}

/** Those in `file`, or else for `--quantize` those that `tensorhelm train` held out. */
export async function examplesFor(
  model: LoadedModel,
  file: string | undefined,
  quantizes: boolean | undefined,
  reading: ReadOptions,
): Promise<Examples> {
  const run = await readRun(model.path);
  const trained = toReadOptions({ missing: run?.settings['--missing'] as string[] | undefined });
  if (file !== undefined && !isArgument(file)) return readExamples(model, file, { ...trained, ...reading });
  if (Object.keys(reading).length > 0) throw usageError('The flags for reading a table need one as --examples.');
  if (file !== undefined) return readArgument(file);
  // What a forecaster held out are forecasts, and no history to make them from.
  if (quantizes && model.format === 'tensorhelm' && model.describeCall().series)
    throw usageError(
      'To quantize a forecaster, name a table of history with --examples, such as the one it was trained on.',
    );
  const heldOut = join(model.path, heldOutFile);
  if (!quantizes || !run || !existsSync(heldOut)) return undefined;
  return readExamples(model, heldOut, trained).catch((cause) => {
    const problem = `The examples in "${heldOut}" can't be read: ${cause.message}`;
    throw new InputError('UNREADABLE_FILE', `${problem}\nGive others with --examples.`, { cause });
  });
}
