import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { is } from '../../common/options.js';
import { once } from '../../data/files/once.js';
import { Sidecar } from '../../sidecar/sidecar.js';
import type { Command } from '../command.js';
import { checkApart } from '../files.js';
import { formatCount } from '../report/findings.js';
import { list, readFlags, readHelp, text, toggle, toReadOptions, usageError, wholeNumber } from '../tables/flags.js';
import { isFolder } from '../tables/open.js';
import { Terminal } from '../terminal.js';
import { fitJob } from './fitting.js';
import { checkReplaceable, nextFolder, ownFiles, replaceModel, reportFile, whileLocked } from './folder.js';
import { imageJob } from './image-job.js';
import { type Request, tasks } from './job.js';
import { reportOn } from './results.js';
import { checkOut, claimFolder, openRun } from './run.js';
import { tableJob } from './table-job.js';

const options = {
  ...readFlags,
  label: { ...text, short: 'l' },
  out: { ...text, short: 'o' },
  task: text,
  columns: list,
  ignore: list,
  test: text,
  holdout: text,
  epochs: text,
  seed: text,
  pretrained: text,
  trainable: toggle,
  overwrite: toggle,
};

const details = `DATA is CSV, JSON Lines, Parquet or .xlsx files, or a folder with a folder of images for each class.
  --task TASK       classification, regression or text, where the choice is wrong
  --columns A,B     Learns from these columns only
  --ignore A,B      Leaves these columns out
  --holdout SHARE   How much is held out for the figures: 0.2
  --test DATA       Takes the figures on this data, and holds nothing out
  --epochs N        Trains for at most so many
  --seed N          For the split and the training: 0
  --pretrained M    The encoder of texts or images, such as hf://OWNER/NAME
  --trainable       Trains that encoder too
  --overwrite       Trains anew, and then replaces the model in DIR
${readHelp}`;

function parse(args: string[]) {
  const { values, positionals: data } = parseArgs({ args, options, allowPositionals: true });
  const { out, label, task, columns, ignore, test } = values;
  if (data.length === 0) throw usageError('Name the data to train on.');
  if (!out) throw usageError('Name the folder for the model with --out.');
  if (task !== undefined) is.oneOf(...tasks)(task, '--task');
  const holdout = values.holdout === undefined ? undefined : Number(values.holdout);
  if (holdout !== undefined && !(holdout > 0 && holdout < 1))
    throw usageError(`--holdout must be a share between 0 and 1, not "${values.holdout}".`);
  if (holdout && test) throw usageError('Give --holdout or --test, but not both.');
  const [seed, reading] = [wholeNumber('seed', values.seed, 0) ?? 0, toReadOptions(values)];
  const asked = { data, label, task: task as Request['task'], columns, ignore, test, holdout, seed, reading };
  return { asked, flags: values, modelDir: out, maxEpochs: wholeNumber('epochs', values.epochs, 1) };
}

function sayWhatFollows(modelDir: string, terminal: Terminal): void {
  const shown = /^[\w./\\:-]+$/.test(modelDir) ? modelDir : `"${modelDir}"`;
  terminal.say();
  terminal.table([
    ['Report', join(modelDir, reportFile)],
    ['Predict', `tensorhelm predict ${shown} FILE`],
    ['Ship', `tensorhelm export ${shown} --out FOLDER`],
  ]);
}

async function trainAndReport(
  { flags, modelDir, maxEpochs }: ReturnType<typeof parse>,
  request: Request,
): Promise<void> {
  await checkOut(modelDir);
  const isOfImages = request.data.length === 1 && (await isFolder(request.data[0] as string));
  const job = await (isOfImages ? imageJob : tableJob)(request);
  const written = ownFiles(modelDir).map((file) => join(modelDir, file));
  checkApart(job.files, written, 'Copy it to another folder first, or name another folder with --out.');
  const { training, heldOut } = job.labels;
  const { out: _, overwrite = false, test, ...decisive } = flags;
  const { pretrained = job.pretrained, trainable } = flags;
  if (job.unit === 'rows' && (pretrained || trainable))
    throw usageError(
      `--${pretrained ? 'pretrained' : 'trainable'} is for texts and images, but the task is ${job.task}.`,
    );

  const summary = [
    `Task: ${job.task}.`,
    `Model: ${job.estimator}${pretrained ? ` on ${pretrained}` : ''}.`,
    `Data: ${formatCount(training.length)} ${job.unit} to train on, and ${formatCount(heldOut.length)} ${test ? `in ${test}` : 'held out'}.`,
  ];
  const given = Object.entries({ ...decisive, seed: request.seed, test: test !== undefined }).map(([flag, value]) => [
    `--${flag}`,
    value,
  ]);
  const settings = { ...Object.fromEntries(given), data: job.digest };
  const fitting = { modelDir, maxEpochs, encoder: job.unit === 'rows' ? {} : { pretrained, trainable } };
  if (overwrite) checkReplaceable(modelDir);
  for (const line of summary) request.terminal.say(line);
  const sidecar = await request.sidecar();
  claimFolder(modelDir, settings);
  if (overwrite) {
    await whileLocked(sidecar, modelDir, async () => {
      const next = join(modelDir, nextFolder);
      const run = await openRun(next, settings, true);
      if (!run.isFinished) await fitJob(job, run, { ...fitting, modelDir: next }, request);
      await reportOn(job, run, next, summary, request);
      // The user may have saved a file there during training.
      await checkOut(modelDir);
      replaceModel(modelDir);
    });
  } else {
    const run = await whileLocked(sidecar, modelDir, () => openRun(modelDir, settings, false));
    await fitJob(job, run, fitting, request);
    await whileLocked(sidecar, modelDir, () => reportOn(job, run, modelDir, summary, request));
  }
  sayWhatFollows(modelDir, request.terminal);
}

export const train: Command = {
  usage: 'DATA... --label NAME --out DIR [OPTIONS]',
  summary: 'Trains a model on a table, on texts or on a folder of images, and writes a report.',
  details,
  async run(args) {
    const parsed = parse(args);
    let started: Sidecar | undefined;
    const sidecar = once(async () => {
      started = await Sidecar.start();
      return started;
    });
    await new Terminal()
      .run((terminal) => trainAndReport(parsed, { ...parsed.asked, terminal, sidecar }))
      .finally(() => started?.close());
  },
};
