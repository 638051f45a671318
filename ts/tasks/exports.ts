import './by-name.js';

export type { ChosenThreshold, ThresholdOptions } from './decisions/choose.js';
export type { Difference } from './decisions/differences.js';
export { TextEmbedder, type TextEmbedderOptions } from './embedder/embedder.js';
export { chooseTask } from './files/choice.js';
export { type CompareOptions, type Comparison, compareModels } from './files/compare.js';
export { type PredictFilesOptions, predictFiles, readExamples } from './files/predict.js';
export type { ChooseTaskOptions, ReadOptions, TaskChoice } from './files/types.js';
export type { TaskFitOptions } from './fit.js';
export type { SeriesKeys } from './forecast/describe.js';
export { type Forecast, Forecaster, type ForecasterOptions, type ForecasterSpecs } from './forecast/estimator.js';
export type {
  ImageClassifierOptions,
  PretrainedClassifierOptions,
} from './pretrained/options.js';
export { ImageClassifier, TextClassifier } from './pretrained/tasks.js';
export type { Importance } from './report/findings.js';
export type { Report, ReportPageOptions } from './report/report.js';
export {
  TableClassifier,
  type TableClassifierOptions,
  type TableFitOptions,
  TableRegressor,
  type TableRegressorOptions,
} from './table/estimators.js';
export type { SplitKeys } from './table/structure/find.js';
