import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Estimator, InputError, predictFiles } from '../index.js';
import { openModel } from '../runtime/node.js';
import { type Command, text, toCheckpoint, usageError } from './command.js';
import { checkApart, writeOutput } from './files.js';
import { readFlags, readHelp, toReadOptions } from './read-flags.js';
import { warn } from './terminal.js';
import { isExport, modelFile, modelFiles } from './train/folder.js';
import { readRun } from './train/run.js';

async function open(path: string, checkpoint: string | undefined) {
  if (isExport(path)) {
    if (checkpoint) throw usageError('--checkpoint is only for a model directory.');
    return openModel(path);
  }
  if (existsSync(join(path, modelFile))) return Estimator.fromDisk(path, { checkpoint: toCheckpoint(checkpoint) });
  const problem = existsSync(path) ? 'has no model yet, or is no model directory or exported folder' : 'does not exist';
  throw new InputError('NOT_FOUND', `"${path}" ${problem}. Name what tensorhelm train or export wrote with --out.`);
}

export const predict: Command = {
  usage: 'DIR FILE... [--out FILE.csv] [--checkpoint best]',
  summary:
    "Writes a table's rows, or the names of images, as CSV with the predictions of a model directory or an export.",
  details: readHelp,
  async run(args) {
    const options = { ...readFlags, out: { ...text, short: 'o' }, checkpoint: text };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [directory, ...paths] = positionals;
    const reading = toReadOptions(values);
    if (!directory || paths.length === 0) throw usageError('Name a model and the data to predict for.');
    const run = await readRun(directory);
    if (run?.isFinished === false) warn(`The training of "${directory}" is not finished. Run it again to resume.`);
    const trained = toReadOptions({ missing: run?.settings['--missing'] as string[] | undefined });
    const model = await open(directory, values.checkpoint);
    const { files, csv } = await predictFiles(model, paths, { ...trained, ...reading });
    checkApart([...files, ...modelFiles(directory)], [values.out], 'Name another file.');
    await writeOutput(csv, values.out);
  },
};
