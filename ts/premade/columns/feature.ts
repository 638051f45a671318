// A feature as a column sees it: its tensor, and what the training data says about it.
import { ModelError } from '../../common/errors.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { inputIndexOf, learnFromData, markOptional, modelQuestions } from '../../estimator/definition/learned.js';
import { type AnyGraphTensor, GraphSparseTensor, type GraphTensor, isGraphTensor } from '../../graph/nodes.js';
import { at, userSite } from '../../graph/tracing/site.js';
import type { DType } from '../../tensor/dtypes.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { flatten, leafPaths } from '../../tensor/structure.js';
import * as tf from '../../tf/index.js';
import { type LeafSurvey, surveyOf, widthOf } from '../survey/survey.js';

export const columnError = (message: string, site = userSite()): ModelError =>
  new ModelError('INVALID_COLUMN', message + at(site));

export class Feature {
  readonly key: string;
  readonly tensor: AnyGraphTensor;
  /** Both are unknown for a tensor that `modelFn` has computed. */
  readonly index: number | undefined;
  readonly spec: TensorSpec | undefined;

  constructor(key: string, tensor: AnyGraphTensor) {
    this.key = key;
    this.tensor = tensor;
    this.index = inputIndexOf(tensor);
    this.spec = this.index === undefined ? undefined : tensor.ref.trace.inputSpecs[this.index];
  }

  get name(): string {
    return JSON.stringify(this.key);
  }

  get dtype(): DType | undefined {
    return this.spec?.dtype;
  }

  get width(): number | undefined {
    return this.spec && widthOf(this.spec);
  }

  /** What `compute` makes of this feature's training values. It is stored with the model under `topic`. */
  learn<T>(topic: string, compute: (survey: LeafSurvey) => T): T {
    const { index } = this;
    if (index === undefined) {
      throw columnError(
        `The ${topic} of ${this.name} can't be learned from the training data, because modelFn computes that feature. ` +
          'Compute it in Dataset.map instead, or give the column all that it needs.',
      );
    }
    const path = leafPaths(modelQuestions('A feature column').context.input.structure)[index];
    return learnFromData(`${topic} of ${JSON.stringify(path)}`, async (data) =>
      compute((await surveyOf(data))[index] as LeafSurvey),
    );
  }

  /** As `[batch, values]`, for a column that copes with missing values. `fill` pads a sparse feature's rows. */
  rows(encode: (values: GraphTensor) => GraphTensor = (values) => values, fill: number = Number.NaN): GraphTensor {
    const { tensor } = this;
    if (this.index !== undefined) markOptional(tensor);
    return asRows(
      tensor instanceof GraphSparseTensor ? densify(tensor, encode(tensor.values), fill) : encode(tensor),
      this.spec?.shape?.length,
    );
  }
}

export function densify(
  { indices, denseShape }: Pick<GraphSparseTensor, 'indices' | 'denseShape'>,
  values: GraphTensor,
  fill: number,
): GraphTensor {
  return tf.sparse.toDense(tf.sparse.reorder(tf.sparseTensor({ indices, values, denseShape })), { defaultValue: fill });
}

/** Flattens each example. Keras's layer keeps the size known to the graph, which a reshape with -1 would not. */
export function asRows(values: GraphTensor, rank: number | undefined): GraphTensor {
  if (rank === 1) return tf.expandDims(values, 1);
  return rank === 2 ? values : tf.layers.flatten({ dtype: 'float64' })(values);
}

/** The tensors of a record by key. Nested keys are joined with dots, and a bare tensor is called `input`. */
export class FeatureSet {
  readonly all = new Map<string, Feature>();

  constructor(features: unknown, call: string) {
    flatten(features, isGraphTensor, (tensor, path) => {
      const key = path.length > 0 ? path.join('.') : 'input';
      if (!isGraphTensor(tensor))
        throw columnError(`${call} takes graph tensors, but the feature "${key}" is not one.`);
      this.all.set(key, new Feature(key, tensor));
    });
  }

  get(key: string, site?: string): Feature {
    const feature = this.all.get(key);
    if (feature) return feature;
    const keys = [...this.all.keys()];
    const message = `There is no feature ${JSON.stringify(key)}.${didYouMean(key, keys)} The features are ${quoteAll(keys)}.`;
    throw new ModelError('COLUMN_NOT_FOUND', message + at(site ?? userSite()));
  }
}
