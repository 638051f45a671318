import { parseArgs } from 'node:util';
import { compareModels } from '../index.js';
import { type Command, list, text, toggle, usageError } from './command.js';
import { open } from './predict.js';
import { readFlags, readHelp, toReadOptions } from './read-flags.js';
import { say, warn } from './terminal.js';
import { readRun } from './train/run.js';

export const evaluate: Command = {
  usage: 'MODEL... --test FILE [--label COLUMN] [--positive CLASS] [--weight COLUMN] [--group COLUMN] [--json]',
  summary:
    'Prints the scores of model directories or exports on the same rows or images, and whether they differ by more than chance.',
  details: readHelp,
  async run(args) {
    const options = { ...readFlags, test: list, label: text, positive: text, weight: text, group: text, json: toggle };
    const { values, positionals: paths } = parseArgs({ args, options, allowPositionals: true });
    const { test, label, positive, weight: weightKey, group: groupKey } = values;
    const reading = toReadOptions(values);
    if (paths.length === 0 || !test) throw usageError('Name one or more models, and their test data with --test.');
    const runs = await Promise.all(paths.map(readRun));
    for (const [at, run] of runs.entries()) {
      if (run?.isFinished === false) warn(`The training of "${paths[at]}" is not finished. Run it again to resume.`);
    }
    const trained = toReadOptions({ missing: runs.find(Boolean)?.settings['--missing'] as string[] | undefined });
    const models = [];
    for (const path of paths) models.push(await open(path, undefined, undefined));
    const comparison = await compareModels(models, test, {
      ...trained,
      ...reading,
      label,
      positive,
      weightKey,
      groupKey,
    });
    if (values.json) console.log(JSON.stringify({ models: paths, ...comparison }, null, 2));
    else for (const line of comparison.toString(paths).split('\n')) say(line);
  },
};
