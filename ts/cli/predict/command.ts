import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { glob } from 'tinyglobby';
import { InputError, TensorhelmError } from '../../common/errors.js';
import { byName, type FoundFile, locate } from '../../data/files/locate.js';
import { imageName, notOwnFolders } from '../../data/readers/image-files.js';
import { Sidecar } from '../../sidecar/sidecar.js';
import type { Command } from '../command.js';
import { cellText, csvWriter } from '../tables/csv-output.js';
import { flagOf, type ReadOptions, readFlags, readHelp, text, toReadOptions, usageError } from '../tables/flags.js';
import { isFolder, openTable, rowsOf } from '../tables/open.js';
import { Terminal } from '../terminal.js';
import { readRun, unwritable } from '../train/run.js';
import { imagesAtOnce, inGroups, predictImages, rowReader, rowsAtOnce } from './inputs.js';
import { checkDirectory, isExport, type Model, openDirectory, openExport, predictEach } from './model.js';

async function* tableLines(model: Model, paths: string[], given: ReadOptions, inherited: ReadOptions) {
  const { table, options } = await openTable(paths, given, inherited);
  const read = rowReader(table, options, model);
  const write = csvWriter(
    table.columns.map(({ name }) => name),
    model.classes,
  );
  for await (const batch of rowsOf(table)) {
    for (const rows of inGroups(batch, rowsAtOnce(model))) {
      const results = await predictEach(model, rows.map(read));
      yield write(
        rows.map((row) => row.cells().map(cellText)),
        results,
      );
    }
  }
}

async function imagesAt(name: string): Promise<FoundFile[]> {
  if (!(await isFolder(name))) return locate(name, 'the images')();
  const found = (await glob('**/*', { cwd: name, ignore: notOwnFolders })).filter((path) => imageName.test(path));
  if (found.length === 0) throw new InputError('EMPTY_DATASET', `${name} has no JPEG, PNG, GIF, BMP or WebP image.`);
  return found.sort(byName).map((path) => ({ path: resolve(name, path), name: join(name, path) }));
}

async function* imageLines(model: Model, paths: string[], given: ReadOptions) {
  const [idle] = Object.keys(given);
  if (idle) throw usageError(`${flagOf(idle)} has no meaning for a model of images.`);
  const write = csvWriter(['file'], model.classes);
  for (const files of inGroups((await Promise.all(paths.map(imagesAt))).flat(), imagesAtOnce)) {
    yield write(
      files.map(({ name }) => [name]),
      await predictImages(model, files),
    );
  }
}

/** A file appears only when it is whole, so a failure leaves an earlier one as it was. */
async function writeLines(lines: AsyncIterable<string>, out: string | undefined): Promise<void> {
  const part = `${out}.${process.pid}.part`;
  try {
    await (out ? pipeline(lines, createWriteStream(part)) : pipeline(lines, process.stdout, { end: false }));
    if (out) await rename(part, out);
  } catch (error) {
    if (out) await rm(part, { force: true }).catch(() => {});
    const { code, syscall } = error as NodeJS.ErrnoException;
    // A reader such as `head` may stop early.
    if (code === 'EPIPE') return;
    throw error instanceof TensorhelmError || !syscall ? error : unwritable(out ?? 'The output', error);
  }
}

export const predict: Command = {
  usage: 'DIR FILE... [--out FILE.csv] [--checkpoint best]',
  summary:
    "Writes a table's rows, or the names of images, as CSV with the predictions of a model directory or an export.",
  details: readHelp,
  async run(args) {
    const options = { ...readFlags, out: { ...text, short: 'o' }, checkpoint: text };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [[directory, ...paths], given, { out, checkpoint }] = [positionals, toReadOptions(values), values];
    if (!directory || paths.length === 0) throw usageError('Name a model and the data to predict for.');
    if (out && paths.some((path) => resolve(path) === resolve(out))) throw usageError('--out must not be the input.');
    if (!isExport(directory)) checkDirectory(directory);
    else if (checkpoint) throw usageError('--checkpoint is only for a model directory.');

    await new Terminal().run(async (terminal) => {
      const run = await readRun(directory);
      if (run?.isFinished === false)
        terminal.warn(`The training of "${directory}" is not finished. Run it again to resume.`);
      const sidecar = isExport(directory) ? undefined : await Sidecar.start();
      try {
        const choice = checkpoint && /^\d+$/.test(checkpoint) ? Number(checkpoint) : checkpoint;
        const model = await (sidecar ? openDirectory(sidecar, directory, choice) : openExport(directory));
        const inherited = { missing: run?.settings['--missing'] as string[] | undefined };
        const isOfImages = model.imageColumn !== undefined;
        await writeLines(
          isOfImages ? imageLines(model, paths, given) : tableLines(model, paths, given, inherited),
          out,
        );
      } finally {
        await sidecar?.close();
      }
    });
  },
};
