export type {
  ImageClassifierOptions,
  PretrainedClassifierOptions,
  TaskFitOptions,
} from './pretrained/options.js';
export { ImageClassifier, TextClassifier } from './pretrained/tasks.js';
export {
  TableClassifier,
  type TableClassifierOptions,
  type TableFitOptions,
  TableRegressor,
} from './table/estimators.js';
