// The task of Forecaster: networks on all series and classical methods on each, blended by rolling the origin.

import { createHash } from 'node:crypto';
import { gatherSeries, labelsBefore } from '../../calls/series/history.js';
import type { Series, StoredSeries } from '../../calls/series/types.js';
import { changingKeys, withoutCovariates } from '../../calls/series/windows.js';
import { InputError, warn } from '../../common/errors.js';
import { clamp, mean } from '../../common/numbers.js';
import { quoteAll } from '../../common/text.js';
import { Dataset } from '../../data/dataset.js';
import { modelFacts } from '../../estimator/definition/learned.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { Column } from '../column.js';
import { formatFigure } from '../report/findings.js';
import { type Scores, scoresOf } from '../scores.js';
import { type Examples, otherModel, type Preparation, type Task, type Tracing, type TrainingSet } from '../task.js';
import { type Backtest, backtestAt, naiveOutcomes } from './backtest.js';
import { type Calibration, calibrate } from './calibrate.js';
import { describeSeries, type ForecastFacts, requireLength, type SeriesKeys } from './describe.js';
import { longestOf } from './frequency.js';
import { forecastModel, inputFor, twinsTensor, variables } from './model.js';
import { isSparse, testOrigins, validationOrigins } from './origins.js';
import { readTable } from './table.js';
import { findTimeZone } from './time-zone.js';
import { trainingWindows } from './training-windows.js';

const epochs = 6;

function digestOf(all: readonly Series[]): string {
  const hash = createHash('sha256');
  for (const { start, values, covariates } of all)
    for (const part of [[start], values, ...covariates]) hash.update(part.join()).update(';');
  return hash.digest('hex');
}

function warnOfGaps(all: readonly Series[]): void {
  const known = mean(all.map((series) => labelsBefore(series, series.values.length) / series.values.length));
  if (known > 0.8 || all.some(({ values }) => values.some((value) => value <= 0))) return;
  const problem = `${Math.round(100 * (1 - known))}% of the steps have no label, and no label is 0.`;
  warn('MANY_GAPS', `${problem} A gap counts as unknown. If it means that nothing happened, add those rows with a 0.`);
}

export class ForecastTask implements Task {
  readonly name = 'Forecaster';
  readonly traits = {};
  head: Task['head'];
  /** Both are there once the model is built. */
  found: { readonly series: StoredSeries; readonly facts: ForecastFacts } | undefined;
  readonly #keys: SeriesKeys | undefined;

  /** With no `keys`, they are those of the directory's model. */
  constructor(keys: SeriesKeys | undefined) {
    this.#keys = keys;
  }

  get columns(): Task['columns'] {
    return this.found?.facts.columns;
  }

  get series(): StoredSeries {
    return this.found?.series as StoredSeries;
  }

  model(tracing: Tracing): ModelSpecs {
    const facts = modelFacts(this.name);
    facts.call ??= { series: this.found?.series, independentRows: true };
    tracing.stored.forecast ??= this.found?.facts;
    const found = { series: facts.call.series as StoredSeries, facts: tracing.stored.forecast as ForecastFacts };
    const { time, seriesKey, horizon, timeZone } = found.series;
    const stored = { timeKey: time.key, seriesKey, horizon, timeZone, coverage: found.facts.coverage };
    const given = this.#keys
      ? { ...this.#keys, timeZone: this.#keys.timeZone ?? timeZone, coverage: this.#keys.coverage ?? stored.coverage }
      : stored;
    const other = (Object.keys(stored) as (keyof SeriesKeys)[]).find((key) => given[key] !== stored[key]);
    if (other) throw otherModel(`was trained with another "${other}"`);
    this.found = found;
    this.head = { prior: [], baseline: [] };
    return forecastModel(tracing, found.series);
  }

  async build(engine: Engine, examples: Examples): Promise<void> {
    await engine.build(async (connection, known) => {
      if (known) return { input: known.input };
      const keys = this.#keys as SeriesKeys;
      const table = await readTable(engine, connection, examples, keys);
      const timeZone = keys.timeZone ?? (await findTimeZone(engine, connection, examples, table, keys.timeKey));
      this.found = describeSeries(table, { ...keys, timeZone });
      return { input: inputFor(this.series), data: table.data };
    });
  }

  async readTrainingSet(engine: Engine, examples: Examples, signal: AbortSignal | undefined): Promise<TrainingSet> {
    const all = await this.#read(engine, examples, signal);
    const stored = this.series;
    requireLength(longestOf(all), stored.horizon);
    warnOfGaps(all);
    const origins = validationOrigins(all, stored);
    if (origins.length === 0) {
      const message = `No series has ${stored.leastHistory} labels before its last ${stored.horizon} steps, which fit validates on.`;
      throw new InputError('SHORT_HISTORY', `${message} Give more history, or a shorter horizon.`);
    }
    const informed = await backtestAt(origins, stored, signal);
    const uninformed =
      changingKeys(stored).length > 0
        ? await backtestAt(
            origins.map((origin) => withoutCovariates(origin, stored)),
            stored,
            signal,
          )
        : undefined;
    const { count, dataset } = trainingWindows(all, origins, stored);
    const calibrations = (model: LiveModel) => this.#calibrate(model, uninformed, informed, count);
    const prepare: TrainingSet['prepare'] = async (
      _,
      { batchSize = count > 2000 ? 256 : 64 },
    ): Promise<Preparation> => {
      const steps = Math.ceil(clamp(8 * Math.sqrt(count), 240, 2400) / epochs);
      return {
        data: { input: dataset.shuffle(count).repeat().batch(batchSize).take(steps) },
        batchSize,
        stepsPerEpoch: steps,
        // The forecast of a sparse series is a mean, which MASE would count against it.
        earlyStopping: {
          metric: mean(all.map((series) => Number(isSparse(series, stored)))) > 0.5 ? 'loss' : 'mase',
          patience: epochs,
        },
        maxEpochs: () => epochs,
        crossValidate: async (model, changed) => {
          const pair = await calibrations(model);
          for (const key of ['blend', 'widths'] as const) {
            const values = pair.map((calibration) => calibration[key]);
            // A needless write would part the weights from their checkpoint.
            if (`${(await model.variables.read(variables[key])).data}` === `${values}`) continue;
            changed();
            await model.variables.write(variables[key], values);
          }
          return pair[1].outcomes;
        },
      };
    };
    const explain = async (scores: Scores): Promise<void> => {
      const without = uninformed && (await calibrations(await engine.ready('fit')))[0].outcomes;
      this.#explain(scores, scoresOf(naiveOutcomes(informed, stored)), without && scoresOf(without));
    };
    const none = { targets: [], hasClasses: false, labels: new Column(), feedsOf: () => ({}), defaultShare: 0 };
    return { ...none, digest: digestOf(all), isFixed: true, prepare, explain };
  }

  async batches(engine: Engine, examples: Examples, _what: string, signal: AbortSignal | undefined) {
    const all = await this.#read(engine, examples, signal);
    return { input: (trainingWindows(all, [], this.series).dataset as Dataset).batch(256) };
  }

  async predictInputs(engine: Engine, examples: Examples): Promise<Dataset> {
    const { windows } = await backtestAt(
      validationOrigins(await this.#read(engine, examples), this.series),
      this.series,
    );
    return (Dataset.fromSlices([windows], { copy: false }) as Dataset).batch(256);
  }

  /** The forecasts that `evaluate` and `report` score. */
  async backtest(engine: Engine, examples: Examples, signal?: AbortSignal): Promise<Backtest> {
    const all = await this.#read(engine, examples, signal);
    const { leastHistory, horizon } = this.series;
    const origins = testOrigins(all, this.series, this.found?.facts.trainedUntil);
    if (origins.length > 0) return backtestAt(origins, this.series, signal);
    const message = `No series has ${leastHistory} labels before the ${horizon} steps to score.`;
    throw new InputError('SHORT_HISTORY', `${message} Give the history too, and not only the rows after it.`);
  }

  async #read(engine: Engine, examples: Examples, signal?: AbortSignal): Promise<Series[]> {
    const { connection } = await engine.ready('evaluate');
    const { columns } = await readTable(engine, connection, examples, this.series, signal);
    return gatherSeries(columns, this.series).filter(({ values }) => values.length > 0);
  }

  async #calibrate(model: LiveModel, uninformed: Backtest | undefined, informed: Backtest, windowCount: number) {
    const on = async (backtest: Backtest): Promise<Calibration> => {
      const { past, ahead } = backtest.windows;
      const twins = (await model.runner.run(twinsTensor, { past, ahead }))[twinsTensor]?.data as Float32Array;
      return calibrate(backtest, twins, this.found?.facts.coverage as number, windowCount);
    };
    const withCovariates = await on(informed);
    return [uninformed ? await on(uninformed) : withCovariates, withCovariates] as const;
  }

  #explain({ mase = 0, mae = 0 }: Scores, naive: Scores, without: Scores | undefined): void {
    if (mase > Number(naive.mase) + 1e-3) {
      const figures = `its MASE is ${formatFigure(mase)}, and the naive one's ${formatFigure(Number(naive.mase))}`;
      warn(
        'NO_BETTER_THAN_BASELINE',
        `On the latest steps the model does no better than a naive forecast: ${figures}.`,
      );
    }
    if (!without || Number(without.mae) < 1.5 * mae) return;
    const keys = quoteAll(changingKeys(this.series));
    warn(
      'COVARIATES_UNKNOWN',
      `The scores hold only if ${keys} will be known ahead: without them the MAE is ${formatFigure(Number(without.mae))}, ` +
        `and not ${formatFigure(mae)}. Leave out a column that is only known afterwards.`,
    );
  }
}
