import type { CsvOptions } from '../../data/csv/options.js';
import type { Dataset } from '../../data/dataset.js';
import type { ExcelOptions } from '../../data/excel/options.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import type { SidecarChoice } from '../../sidecar/pool.js';
import type { ClassifierTaskSpecs, RegressorTaskSpecs, TaskEstimator } from '../estimator.js';
import type { SeriesKeys } from '../forecast/describe.js';
import type { PretrainedClassifierOptions } from '../pretrained/options.js';
import type { SplitKeys } from '../table/structure/find.js';

/** How to read a table of any format. An option that its format lacks is an error. */
export type ReadOptions = Omit<CsvOptions & ExcelOptions, 'label' | 'columns' | 'missingLabel' | 'inMemory'>;

/** The options of `chooseTask`. */
export interface ChooseTaskOptions extends ReadOptions, SplitKeys, SidecarChoice {
  /** The column to predict. Rows with no value in it are left out. */
  readonly label?: string | undefined;
  /** The task, where the label's values would choose a wrong one. */
  readonly task?: 'classification' | 'regression' | 'text' | undefined;
  /**
   * Whether the label lists tags, as in `a|b`.
   * @defaultValue whether it holds arrays, or in a table of texts looks like tags
   */
  readonly multiLabel?: boolean | undefined;
  /** Asks for a forecast of so many steps, in the order of `timeKey`. */
  readonly horizon?: number | undefined;
  /** For a forecast: the column that tells the series apart. */
  readonly seriesKey?: string | undefined;
  /** For a forecast of times with a zone: whose clock the days follow. */
  readonly timeZone?: string | undefined;
  /** The only columns to learn from. An entry may be several names with commas between them. */
  readonly columns?: readonly string[] | undefined;
  /** Columns to leave out, given like `columns`. */
  readonly ignore?: readonly string[] | undefined;
  /**
   * The share of the examples to hold out.
   * @defaultValue `0.2`, but no more than 20,000 examples
   */
  readonly holdout?: number | undefined;
  /** Separate data to test on. Nothing is held out then. */
  readonly test?: string | undefined;
  /** Another seed holds other examples out. */
  readonly seed?: number | undefined;
  /** That of an earlier choice, so that the same examples are held out after an upgrade. */
  readonly splitVersion?: number | undefined;
}

/** What `chooseTask` has chosen. */
export interface TaskChoice {
  /** The class to train: `TableClassifier`, `TableRegressor`, `TextClassifier`, `ImageClassifier` or `Forecaster`. */
  readonly estimator: new (
    options?: PretrainedClassifierOptions & SplitKeys,
  ) => TaskEstimator<ClassifierTaskSpecs | RegressorTaskSpecs>;
  /** For a forecast: the options that its estimator needs. */
  readonly keys?: SeriesKeys | undefined;
  /** The task and why it was chosen, for people to read. */
  readonly description: string;
  /** The option `pretrained` for that class: the encoder of a table's sentences, or one that suits texts better than the default. */
  readonly pretrained?: string | undefined;
  /** The examples for `fit`. */
  readonly train: Dataset;
  /** The examples for `report`, which then tells their places and cells in the files. */
  readonly test: Dataset;
  /** Where the latest rows are held out: all rows, for the model to keep, which would be out of date without them. */
  readonly all?: Dataset | undefined;
  /** How many examples `train` and `test` have. */
  readonly counts: { readonly train: number; readonly test: number };
  /** How the examples were held out, for people to read, unless that was at random. */
  readonly split?: string | undefined;
  /** For a table of texts: which column is the text, and why the others are not used. */
  readonly columns?: readonly InferredColumn[] | undefined;
  /** The columns that give the label away: each alone predicts it almost perfectly. */
  readonly leaks: readonly string[];
  /** The tables that were read. */
  readonly files: readonly string[];
  /** Changes when the data to train on does. */
  readonly digest: string;
  /** The number of the rule that held the examples out. */
  readonly splitVersion: number;
}
