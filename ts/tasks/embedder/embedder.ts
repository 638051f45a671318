import { checkOptions } from '../../common/options.js';
import { type BaseEstimatorOptions, baseEstimatorChecks } from '../../estimator/config/options.js';
import type { EvaluationResult } from '../../estimator/definition/results.js';
import type { TrainSpec } from '../../estimator/definition/specs.js';
import type { ArrayPair } from '../../estimator/inputs/arrays.js';
import type { Input } from '../../estimator/inputs/input-types.js';
import { checkExamples } from '../../estimator/train/fit-data.js';
import type { GraphTensor, Metric } from '../../graph/nodes.js';
import { ItemEstimator } from '../pretrained/items.js';
import { checkPretrained, encoderNames } from '../pretrained/options.js';
import type { Report } from '../report/report.js';
import { reportOnPairs } from './report.js';
import { EmbedderTask } from './task.js';

/** The options of `TextEmbedder`. */
export interface TextEmbedderOptions extends BaseEstimatorOptions {
  /**
   * The encoder to start from: `hf://OWNER/NAME`, or a folder of the same files. A directory keeps its own.
   * @defaultValue `'hf://sentence-transformers/all-MiniLM-L6-v2'`, or a multilingual one for texts that are not English
   */
  pretrained?: string | URL | undefined;
}

/** The scores and the output of `TextEmbedder`. */
export type EmbedderSpecs = {
  /** The loss and the optimizer's step. */
  train: TrainSpec;
  /** How often a query's answer comes first or among the first ten, and the mean of one over its place. */
  evaluation: { loss: GraphTensor; metrics: { accuracy: Metric; recallAt10: Metric; mrr: Metric } };
  /** Each embedding has a length of 1. `row` is only a type. */
  predict: { output: { embedding: GraphTensor<'float32'> }; row?: { embedding: number[] } | undefined };
};

/**
 * Tunes a pretrained encoder on pairs of a query and its answer, for search by meaning.
 * @example
 * const model = new TextEmbedder({ modelDir: 'runs/search' });
 * await model.fit({ input: Dataset.fromCsv('questions.csv', { label: 'answer' }) });
 * const [{ embedding }] = await model.predict(['Where is my card?']);
 */
export class TextEmbedder extends ItemEstimator<string, EmbedderSpecs> {
  constructor(options: TextEmbedderOptions = {}) {
    checkOptions(options, 'new TextEmbedder', { ...baseEstimatorChecks, pretrained: checkPretrained });
    super(new EmbedderTask(encoderNames(options, 'new TextEmbedder')), options);
  }

  /** The scores on pairs that the model was not trained on, beside those of its encoder before tuning. */
  override async report(test: Input | ArrayPair): Promise<Report<EvaluationResult<EmbedderSpecs>>> {
    checkExamples(test, 'The argument of report');
    return reportOnPairs(this.core.engine, test, this.lastFit) as never;
  }
}
