import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Estimator, InputError, loadModel, predictFiles } from '../index.js';
import { openModel } from '../runtime/node.js';
import { type Command, list, splitList, text, toCheckpoint, usageError, wholeNumber } from './command.js';
import { checkApart, writeOutput } from './files.js';
import { readFlags, readHelp, toReadOptions } from './read-flags.js';
import { warn } from './terminal.js';
import { isExport, modelFile, modelFiles } from './train/folder.js';
import { readRun } from './train/run.js';

// ONNX Runtime's threads would spin while the next rows are read, and take a core from that.
const sessionOptions = { extra: { session: { force_spinning_stop: '1' } } };

export async function open(path: string, checkpoint: string | undefined, outputs: string[] | undefined) {
  const isOwn = existsSync(join(path, modelFile)) || isExport(path);
  const isOfHub = path.startsWith('hf://') || (!isOwn && existsSync(join(path, 'config.json')));
  if (checkpoint && (isOfHub || isExport(path))) throw usageError('--checkpoint is only for a model directory.');
  if (isOfHub) return loadModel(path, { outputs });
  if (outputs) throw usageError('--outputs is only for a model of the hub.');
  if (isExport(path)) return openModel(path, { sessionOptions });
  if (isOwn) return Estimator.fromDisk(path, { checkpoint: toCheckpoint(checkpoint) });
  const problem = existsSync(path) ? 'has no model yet, or is no model directory or exported folder' : 'does not exist';
  throw new InputError('NOT_FOUND', `"${path}" ${problem}. Name what tensorhelm train or export wrote with --out.`);
}

export const predict: Command = {
  usage: 'MODEL FILE... [--out FILE.csv] [--reasons 3] [--checkpoint best] [--outputs embedding]',
  summary:
    "Writes a table's rows, or the names of images, as CSV with the predictions of a model directory, an export or a model of the hub.",
  details: readHelp,
  async run(args) {
    const options = { ...readFlags, out: { ...text, short: 'o' }, reasons: text, checkpoint: text, outputs: list };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [directory, ...paths] = positionals;
    const reading = toReadOptions(values);
    const reasons = wholeNumber('reasons', values.reasons, 0);
    if (!directory || paths.length === 0) throw usageError('Name a model and the data to predict for.');
    const run = await readRun(directory);
    if (run?.isFinished === false) warn(`The training of "${directory}" is not finished. Run it again to resume.`);
    const trained = toReadOptions({ missing: run?.settings['--missing'] as string[] | undefined });
    const model = await open(directory, values.checkpoint, splitList(values.outputs));
    const { files, csv } = await predictFiles(model, paths, { ...trained, ...reading, reasons });
    checkApart([...files, ...modelFiles(directory)], [values.out], 'Name another file.');
    await writeOutput(csv, values.out);
  },
};
