import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type FoundFile, locate } from '../../data/files/locate.js';
import { listImages } from '../../data/readers/image-files.js';
import { Sidecar } from '../../sidecar/sidecar.js';
import type { Command } from '../command.js';
import { checkApart, writeOutput } from '../files.js';
import { cellText, csvWriter } from '../tables/csv-output.js';
import { flagOf, type ReadOptions, readFlags, readHelp, text, toReadOptions, usageError } from '../tables/flags.js';
import { isFolder, openTable, rowsOf } from '../tables/open.js';
import { Terminal } from '../terminal.js';
import { readRun } from '../train/run.js';
import { imagesAtOnce, inGroups, predictImages, rowReader, rowsAtOnce } from './inputs.js';
import { checkDirectory, isExport, type Model, modelFiles, openDirectory, openExport, predictEach } from './model.js';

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
  return (await isFolder(name)) ? listImages({ path: resolve(name), name }) : locate(name, 'the images')();
}

async function* imageLines(model: Model, images: FoundFile[], given: ReadOptions) {
  const [idle] = Object.keys(given);
  if (idle) throw usageError(`${flagOf(idle)} has no meaning for a model of images.`);
  const write = csvWriter(['file'], model.classes);
  for (const files of inGroups(images, imagesAtOnce)) {
    yield write(
      files.map(({ name }) => [name]),
      await predictImages(model, files),
    );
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
        const files = isOfImages ? (await Promise.all(paths.map(imagesAt))).flat() : await locate(paths, 'the table')();
        checkApart([...files.map(({ name }) => name), ...modelFiles(directory)], [out], 'Name another file.');
        await writeOutput(
          isOfImages ? imageLines(model, files, given) : tableLines(model, paths, given, inherited),
          out,
        );
      } finally {
        await sidecar?.close();
      }
    });
  },
};
