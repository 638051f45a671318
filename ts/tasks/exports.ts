import './by-name.js';

export type { TaskFitOptions } from './fit.js';
export type {
  ImageClassifierOptions,
  PretrainedClassifierOptions,
} from './pretrained/options.js';
export { ImageClassifier, TextClassifier } from './pretrained/tasks.js';
export {
  TableClassifier,
  type TableClassifierOptions,
  type TableFitOptions,
  TableRegressor,
} from './table/estimators.js';
