import { offsetAt } from '../../calls/series/zones.js';
import type { RowLike } from '../../calls/types.js';
import { InputError } from '../../common/errors.js';
import { checkOptions, is, rule } from '../../common/options.js';
import { withSignal } from '../../data/abort.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../../estimator/config/options.js';
import type { EvaluationResult, MetricName, MetricValues } from '../../estimator/definition/results.js';
import { type EvaluateOptions, evaluateChecks } from '../../estimator/inference/evaluation.js';
import type { AddedResults, MetricSpecs } from '../../estimator/inference/metric-specs.js';
import type { PredictOptions } from '../../estimator/inference/prediction.js';
import type { ArrayPair } from '../../estimator/inputs/arrays.js';
import type { Input } from '../../estimator/inputs/input-types.js';
import { isInput } from '../../estimator/inputs/source.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import type { EpochResult } from '../../estimator/train/fit.js';
import type { GraphTensor, Metric } from '../../graph/nodes.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import { TaskEstimator } from '../estimator.js';
import { score } from '../evaluate.js';
import type { TaskFitOptions } from '../fit.js';
import type { Report } from '../report/report.js';
import { predictedOutcomes } from './backtest.js';
import type { SeriesKeys } from './describe.js';
import { reportOnForecasts } from './report.js';
import { historyOf, readTable } from './table.js';
import { ForecastTask } from './task.js';

/** The options of `Forecaster`. */
export interface ForecasterOptions<Time extends string = string, Id extends string = string>
  extends BaseEstimatorOptions,
    SeriesKeys {
  /** The column with each row's date or time, or the number of its period. */
  readonly timeKey: Time;
  /** The column that tells the series apart. Without it, the table is one series. */
  readonly seriesKey?: Id | undefined;
}

/** One step of one series: its key and its time under the names of their columns, the forecast, and its range. */
export type Forecast<Time extends string = string, Id extends string = string> = {
  /** The forecast. */
  predictions: number;
  /** The lower end of the range. */
  lower: number;
  /** The upper end of the range. */
  upper: number;
} & { [Key in Time | Id]: string | number };

/** The scores and outputs of `Forecaster`. */
export type ForecasterSpecs = {
  /** `loss` is the mean squared error, `mase` the absolute error over a naive one's, and `coverage` the share in the range. */
  evaluation: { loss: GraphTensor<'float32'>; metrics: Record<'rmse' | 'mae' | 'r2' | 'mase' | 'coverage', Metric> };
  /** The forecast and its range. */
  predict: { output: Record<'predictions' | 'lower' | 'upper', GraphTensor<'float32'>> };
};

const mostSteps = 1000;

function isTimeZone(name: unknown): boolean {
  try {
    return typeof name === 'string' && Number.isFinite(offsetAt(0, name));
  } catch {
    return false;
  }
}

export const seriesChecks = {
  timeKey: is.string,
  seriesKey: is.string,
  timeZone: rule('the name of a time zone, such as "Europe/Berlin"', isTimeZone),
  horizon: rule(
    `a whole number from 1 to ${mostSteps}`,
    (n) => Number.isInteger(n) && Number(n) >= 1 && Number(n) <= mostSteps,
  ),
  coverage: rule('a share between 0 and 1', (share) => typeof share === 'number' && share > 0 && share < 1),
};

function refuse(call: string, options: object, keys: readonly string[], reason: string): void {
  const [key] = Object.entries(options).find(([key, value]) => keys.includes(key) && value !== undefined) ?? [];
  if (key) throw new InputError('INVALID_OPTION', `${call} of Forecaster can't take "${key}": ${reason}.`);
}

/**
 * Forecasts one series or thousands, with a range. It finds their frequency and their seasons.
 * @example
 * const model = new Forecaster({ timeKey: 'date', seriesKey: 'shop', horizon: 14 });
 * await model.fit({ input: Dataset.fromCsv('sales.csv', { label: 'units' }) });
 * const days = await model.predict([{ shop: 'Lyon', date: '2024-01-31', units: 12 }]);
 */
export class Forecaster<
  Time extends string = string,
  Id extends string = never,
> extends TaskEstimator<ForecasterSpecs> {
  /** @internal */
  declare protected readonly task: ForecastTask;

  constructor(options: ForecasterOptions<Time, Id>);
  /**
   * For `Estimator.fromDisk`, whose directory has the keys.
   * @internal
   */
  constructor(options: BaseEstimatorOptions, isStored: true);
  constructor(options: BaseEstimatorOptions, isStored?: true) {
    checkOptions(
      options,
      'new Forecaster',
      { ...baseEstimatorChecks, ...seriesChecks },
      isStored ? [] : ['timeKey', 'horizon'],
    );
    const { timeKey, seriesKey, timeZone, horizon, coverage } = options as ForecasterOptions;
    const taken = [timeKey, seriesKey].find((key) => ['predictions', 'lower', 'upper'].includes(`${key}`));
    if (taken || (timeKey === seriesKey && !isStored))
      throw new InputError(
        'INVALID_OPTION',
        `A forecast can't have two members called "${taken ?? timeKey}". Rename the column.`,
      );
    super(new ForecastTask(isStored ? undefined : { timeKey, seriesKey, timeZone, horizon, coverage }), options);
  }

  /** What was found of the time, the series and each other column. */
  get inferredColumns(): readonly InferredColumn[] {
    return this.found('columns', this.task.columns);
  }

  /** Trains on a table with a label, and validates by rolling the origin over the latest steps of each series. */
  override async fit(
    options: TaskFitOptions<MetricName<ForecasterSpecs>>,
  ): Promise<Required<EpochResult<EvaluationResult<ForecasterSpecs>>>[]> {
    refuse('fit', options ?? {}, ['validation', 'validationSplit'], 'it validates on the latest steps of "input"');
    return super.fit(options) as never;
  }

  /** The scores of forecasts over the steps that came after training, or else the last horizon. Give the history too. */
  override async evaluate<const Added extends MetricSpecs = Record<never, never>>(
    table: Input | ArrayPair,
    options: EvaluateOptions<Added> = {},
  ): Promise<EvaluationResult<ForecasterSpecs> & MetricValues<AddedResults<Added>>> {
    checkOptions(options, 'evaluate', evaluateChecks);
    refuse('evaluate', options, ['metrics', 'steps'], 'it scores all forecasts at once, in Node');
    const { engine } = this.core;
    const backtest = await withSignal(options.signal, () => this.task.backtest(engine, table, options.signal));
    async function* outcomesOf(model: LiveModel) {
      yield await predictedOutcomes(model, backtest);
    }
    return (await engine.weightsLock.run((held) => score(held, engine, 'evaluate', outcomesOf, options)))
      .scores as never;
  }

  /** What `evaluate` gives, beside a naive forecast's scores, and a page that draws the forecasts. */
  override async report(table: Input | ArrayPair): Promise<Report<EvaluationResult<ForecasterSpecs>>> {
    return reportOnForecasts(this.task, this.core.engine, table, this.lastFit) as never;
  }

  /**
   * A row for each step after the last label of each series. Rows with no label give what is known ahead.
   * @example
   * const days = await model.predict(Dataset.fromCsv('sales.csv', { label: 'units' }));
   */
  override predict(history: readonly RowLike[] | Input, options?: PredictOptions): Promise<Forecast<Time, Id>[]>;
  /** Always fails, since a forecaster takes none of the batches that other estimators do. */
  override predict(batch: unknown, options?: PredictOptions): never;
  override async predict(history: unknown, options?: PredictOptions): Promise<unknown> {
    const { engine } = this.core;
    const { connection } = isInput(history) ? await engine.ready('predict') : {};
    const table =
      connection && (await readTable(engine, connection, history as Input, this.task.series, options?.signal));
    return super.predict(
      table ? historyOf(table, this.task.series) : (history as RowLike[]),
      options as never,
    ) as never;
  }

  /** Always fails, since a SavedModel could not read a history. Call `exportOnnx`. */
  override async exportSavedModel(): Promise<never> {
    const problem =
      "Forecaster reads a history and runs its classical methods in JavaScript, which a SavedModel can't hold.";
    throw new InputError('INVALID_OPTION', `${problem} Call exportOnnx.`);
  }
}
