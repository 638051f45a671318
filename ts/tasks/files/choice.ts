// Chooses a task for files, and which of their examples are held out.

import { InputError } from '../../common/errors.js';
import { checkOptions, is, rule } from '../../common/options.js';
import type { Paths } from '../../data/files/locate.js';
import { parquetFilesIn } from '../../data/parquet/folder.js';
import { sidecarChoiceChecks } from '../../sidecar/pool.js';
import { seriesChecks } from '../forecast/estimator.js';
import { keyChecks } from '../table/structure/find.js';
import { forecastTask } from './forecast-task.js';
import { imageTask } from './image-task.js';
import { splitVersion } from './split.js';
import { isFolder, namesOf, readChecks } from './table.js';
import { tableTask } from './table-task.js';
import type { ChooseTaskOptions, TaskChoice } from './types.js';

const checks = {
  ...sidecarChoiceChecks,
  seriesKey: seriesChecks.seriesKey,
  horizon: seriesChecks.horizon,
  timeZone: seriesChecks.timeZone,
  ...keyChecks,
  label: is.string,
  task: is.oneOf('classification', 'regression', 'text'),
  multiLabel: is.boolean,
  columns: is.arrayOf(is.string),
  ignore: is.arrayOf(is.string),
  holdout: rule('a share between 0 and 1', (share) => typeof share === 'number' && share > 0 && share < 1),
  test: is.name,
  seed: is.nonNegativeInteger,
  splitVersion: is.oneOf(1, splitVersion),
};

/**
 * Looks at a table, or at a folder with a folder of images for each class, and chooses as `tensorhelm train` does.
 * @example
 * const { estimator, pretrained, train, test } = await chooseTask('customers.csv', { label: 'churn' });
 * const model = new estimator({ modelDir: 'runs/churn', pretrained });
 * await model.fit({ input: train });
 * console.log(String(await model.report(test)));
 */
export async function chooseTask(paths: Paths, options: ChooseTaskOptions = {}): Promise<TaskChoice> {
  checkOptions(options, 'chooseTask', { ...readChecks, ...checks });
  if (options.holdout && options.test) {
    throw new InputError('INVALID_OPTION', 'With "test" nothing is held out, which "holdout" asks for. Give only one.');
  }
  const [first = '', ...others] = namesOf(paths, 'chooseTask');
  const isOfImages =
    others.length === 0 && (await isFolder(first)) && (await parquetFilesIn({ path: first, name: first })).length === 0;
  const isForecast = (options.horizon ?? options.seriesKey ?? options.timeZone) !== undefined;
  const ofTable = isForecast ? forecastTask : tableTask;
  const choice = await (isOfImages && !isForecast ? imageTask(first, options) : ofTable(paths, options));
  return { ...choice, splitVersion: options.splitVersion ?? splitVersion };
}
