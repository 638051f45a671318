import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { type ChooseTaskOptions, chooseTask } from '../../index.js';
import { type Command, list, text, toggle, usageError, wholeNumber } from '../command.js';
import { checkApart } from '../files.js';
import { inFlagTerms, readFlags, readHelp, toReadOptions } from '../read-flags.js';
import { say, sayTable } from '../terminal.js';
import { fitRun, reportRun } from './fitting.js';
import { checkReplaceable, nextFolder, ownFiles, replaceModel, reportFile, whileLocked } from './folder.js';
import { checkOut, claimFolder, openRun, readRun } from './run.js';

const options = {
  ...readFlags,
  label: { ...text, short: 'l' },
  out: { ...text, short: 'o' },
  task: text,
  'multi-label': toggle,
  'no-multi-label': toggle,
  columns: list,
  ignore: list,
  test: text,
  holdout: text,
  time: text,
  series: text,
  horizon: text,
  'time-zone': text,
  group: text,
  'no-time': toggle,
  'no-group': toggle,
  epochs: text,
  seed: text,
  pretrained: text,
  'no-pretrained': toggle,
  trainable: toggle,
  tiny: toggle,
  overwrite: toggle,
};

const details = `DATA is CSV, JSON, JSON Lines, Parquet or .xlsx files, or a folder with a folder of images for each class.
  --task TASK       classification, regression or text, where the choice is wrong
  --multi-label     The label lists tags, as in a|b. --no-multi-label says that it is one class
  --columns A,B     Learns from these columns only
  --ignore A,B      Leaves these columns out
  --holdout SHARE   How much is held out for the figures: 0.2
  --test DATA       Takes the figures on this data, and holds nothing out
  --time COLUMN     Holds out the latest rows. --no-time says that no column orders them
  --horizon N       Forecasts so many steps of --time, such as days
  --series COLUMN   Tells the series of a forecast apart, such as shops
  --time-zone ZONE  Whose clock the days of a forecast follow, such as Europe/Berlin
  --group COLUMN    Holds out whole groups, such as patients. --no-group says that the same ones come again
  --epochs N        Trains for at most so many
  --seed N          For the split and the training: 0
  --pretrained M    The encoder of texts or images, such as hf://OWNER/NAME. --no-pretrained reads a table's texts as words
  --trainable       Trains that encoder too, except in a table
  --tiny            For texts: a model of a few megabytes, with no encoder to run
  --overwrite       Trains anew, and then replaces the model in DIR
${readHelp}`;

const units: Record<string, string> = { TextClassifier: 'texts', ImageClassifier: 'images' };

function sayWhatFollows(modelDir: string): void {
  const shown = /^[\w./\\:-]+$/.test(modelDir) ? modelDir : `"${modelDir}"`;
  say();
  sayTable([
    ['Report', join(modelDir, reportFile)],
    ['Predict', `tensorhelm predict ${shown} FILE`],
    ['Ship', `tensorhelm export ${shown} --out FOLDER`],
  ]);
}

function keyOf<T>(flag: string, column: T | undefined, hasNone: boolean | undefined): T | null | undefined {
  if (column !== undefined && hasNone) throw usageError(`Give --${flag} or --no-${flag}, but not both.`);
  return hasNone ? null : column;
}

async function trainAndReport(args: string[]): Promise<void> {
  const { values, positionals: data } = parseArgs({ args, options, allowPositionals: true });
  const { out: modelDir, overwrite, test, ...flags } = values;
  if (!data[0]) throw usageError('Name the data to train on.');
  if (!modelDir) throw usageError('Name the folder for the model with --out.');
  const seed = wholeNumber('seed', flags.seed, 0) ?? 0;
  const maxEpochs = wholeNumber('epochs', flags.epochs, 1);
  await checkOut(modelDir);
  const target = overwrite ? join(modelDir, nextFolder) : modelDir;
  const earlier = await readRun(target);
  const { label, columns, ignore, trainable, tiny } = flags;
  const keys = {
    timeKey: keyOf('time', flags.time, flags['no-time']),
    groupKey: keyOf('group', flags.group, flags['no-group']),
  };
  const multiLabel = keyOf('multi-label', flags['multi-label'], flags['no-multi-label']);
  const choice = await chooseTask(data, {
    ...toReadOptions(flags),
    ...{ label, columns, ignore, test, seed, ...keys },
    seriesKey: flags.series,
    timeZone: flags['time-zone'],
    horizon: wholeNumber('horizon', flags.horizon, 1),
    task: flags.task as ChooseTaskOptions['task'],
    multiLabel: multiLabel === null ? false : multiLabel,
    holdout: flags.holdout === undefined ? undefined : Number(flags.holdout),
    splitVersion: earlier && (earlier.splitVersion ?? 1),
  });
  const written = ownFiles(modelDir).map((file) => join(modelDir, file));
  checkApart(choice.files, written, 'Copy it to another folder first, or name another folder with --out.');
  const { estimator, counts, splitVersion } = choice;
  const named = keyOf('pretrained', flags.pretrained, flags['no-pretrained']);
  const pretrained = named === null ? undefined : (named ?? choice.pretrained);
  const unit = units[estimator.name] ?? 'rows';
  const task = inFlagTerms(choice.description);
  if (unit === 'rows' && trainable) throw usageError(`--trainable is for texts and images, but the task is ${task}.`);
  if (tiny && unit !== 'texts') {
    const advice = unit === 'rows' ? ' To learn from one column of text alone, give --task text.' : '';
    throw usageError(`--tiny is for texts, but the task is ${task}.${advice}`);
  }
  if (tiny && trainable)
    throw usageError('Give --tiny or --trainable, but not both: a tiny model has no encoder to train.');
  if (unit !== 'rows' && named === null) throw usageError(`--no-pretrained is for tables, but the task is ${task}.`);
  if (choice.keys && named !== undefined)
    throw usageError(`An encoder is for texts and images, but the task is ${task}.`);
  if (overwrite) checkReplaceable(modelDir);

  const summary = [
    `Task: ${task}.`,
    `Model: ${tiny ? 'tiny ' : ''}${estimator.name}${pretrained ? ` on ${pretrained}` : ''}.`,
    `Data: ${counts.train.toLocaleString('en')} ${unit} to train on, and ${counts.test.toLocaleString('en')} ${test ? `in ${test}` : `held out${choice.split ? `: ${choice.split}` : ''}`}.`,
  ];
  for (const line of summary) say(line);
  const title = `${label ? `Predicting ${label}` : 'Classes of the images'} in ${basename(resolve(data[0]))}`;
  const modelOptions = {
    config: { seed },
    ...(choice.keys ?? { pretrained, ...(unit === 'rows' ? keys : { trainable }) }),
    ...(tiny && { tiny }),
  };
  const job = { choice, options: modelOptions, maxEpochs, title, summary };
  const given = Object.entries({ ...flags, seed, test: test !== undefined }).map(([flag, value]) => [
    `--${flag}`,
    value,
  ]);
  const start = { settings: { ...Object.fromEntries(given), data: choice.digest }, splitVersion };
  const { sidecar } = new estimator(choice.keys);
  claimFolder(modelDir, start);
  if (overwrite) {
    await whileLocked(sidecar, modelDir, async () => {
      const run = await openRun(target, start, true);
      if (!run.isFinished) await fitRun(job, run, target);
      await reportRun(job, run, target);
      // The user may have saved a file there during training.
      await checkOut(modelDir);
      replaceModel(modelDir);
    });
  } else {
    const run = await whileLocked(sidecar, modelDir, () => openRun(modelDir, start, false));
    await fitRun(job, run, modelDir);
    await whileLocked(sidecar, modelDir, () => reportRun(job, run, modelDir));
  }
  sayWhatFollows(modelDir);
}

export const train: Command = {
  usage: 'DATA... --label NAME --out DIR [OPTIONS]',
  summary: 'Trains a model on a table, on texts or on a folder of images, and writes a report.',
  details,
  run: trainAndReport,
};
