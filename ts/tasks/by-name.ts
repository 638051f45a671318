// The tasks by the names that model.json has, so that `Estimator.fromDisk` gives a task's own class.
import { taskOpeners } from '../estimator/estimator.js';
import { TextEmbedder } from './embedder/embedder.js';
import { Forecaster } from './forecast/estimator.js';
import { ImageClassifier, TextClassifier } from './pretrained/tasks.js';
import { TableClassifier, TableRegressor } from './table/estimators.js';

taskOpeners
  .set('Forecaster', (options) => new Forecaster(options, true))
  .set('TableClassifier', (options) => new TableClassifier(options))
  .set('TableRegressor', (options) => new TableRegressor(options))
  .set('TextClassifier', (options) => new TextClassifier(options))
  .set('TextEmbedder', (options) => new TextEmbedder(options))
  .set('ImageClassifier', (options, allowCode) => new ImageClassifier({ ...options, allowCode }));
