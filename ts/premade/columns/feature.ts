// A feature as a column sees it: its tensor, and what the training data says about it.
import { ModelError } from '../../common/errors.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { inputIndexOf, markOptional } from '../../estimator/definition/learned.js';
import { type AnyGraphTensor, GraphSparseTensor, type GraphTensor, isGraphTensor } from '../../graph/nodes.js';
import { at, userSite } from '../../graph/tracing/site.js';
import { caseOf, markersBeside, usualShares } from '../../table/infer-column.js';
import type { Column, ColumnFormat } from '../../table/schema.js';
import { type ColumnSurvey, widthOf } from '../../table/survey/column.js';
import type { DType } from '../../tensor/dtypes.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { flatten, leafPaths, type Path } from '../../tensor/structure.js';
import * as tf from '../../tf/index.js';
import { currentContext, inferSchema, learnFromSurvey, withSurveys } from './reading.js';

export const columnError = (message: string, site = userSite()): ModelError =>
  new ModelError('INVALID_COLUMN', message + at(site));

const pathsOfInputs = new WeakMap<object, Path[]>();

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
  learn<T>(topic: string, compute: (survey: ColumnSurvey) => T): T {
    const { index } = this;
    if (index === undefined) {
      throw columnError(
        `The ${topic} of ${this.name} can't be learned from the training data, because modelFn computes that feature. ` +
          'Compute it in Dataset.map instead, or give the column all that it needs.',
      );
    }
    const { input } = currentContext();
    const paths = pathsOfInputs.get(input) ?? leafPaths(input.structure);
    pathsOfInputs.set(input, paths);
    return learnFromSurvey(`${topic}:${JSON.stringify(paths[index])}`, (surveys) =>
      compute(surveys[index] as ColumnSurvey),
    );
  }

  /** What the model's schema says of it. */
  get stored(): Column {
    return (this.index === undefined ? undefined : currentContext().schema[this.index]) ?? {};
  }

  /** Whether it is the input of a model that reads all values in any spelling. */
  get isRead(): boolean {
    return this.index !== undefined && currentContext().readsValues && !this.stored.verbatim;
  }

  /** Has text that no table has read, such as "85 kg", arrive as numbers. */
  readNumerals(): void {
    if (this.isRead && this.dtype === 'string' && !this.stored.format) inferSchema([this], 'number');
  }

  /** Gives a declared column or a label its format. With `countUnknown`, later data is compared with training's. */
  readAs(wanted: ColumnFormat, countUnknown?: (survey: ColumnSurvey) => number): void {
    const { index, stored } = this;
    if (index === undefined || !this.isRead || this.spec?.sparse) return;
    const { schema } = currentContext();
    const set = (format: object): void => {
      schema[index] = { ...stored, format: { ...stored.format, ...format } as ColumnFormat };
    };
    // A listed category, such as "NA", is no marker of a missing value, unless the table's options made it one.
    const isListed = (word: string): boolean => Array.isArray(wanted.vocabulary) && wanted.vocabulary.includes(word);
    const isSettled = stored.format?.missing ?? stored.format?.usual;
    if (stored.encoding && stored.encoding.kind !== 'ignored') {
      // Where two columns would read one text as different kinds, it is left as it is.
      if (this.dtype === 'string' && stored.format?.kind !== wanted.kind) set({ kind: 'string' });
    } else if (!countUnknown || stored.format?.usual)
      set({ ...wanted, ...(!isSettled && markersBeside({ has: isListed })) });
    else {
      withSurveys(`usual:${index}`, (surveys) => {
        const survey = surveys[index] as ColumnSurvey;
        const has = (word: string): boolean => isListed(word) || (!stored.format && survey.tally.counts.has(word));
        const markers = isSettled ? {} : markersBeside({ has });
        const cases = wanted.kind === 'category' ? caseOf(survey) : {};
        set({ ...wanted, ...markers, ...cases, usual: usualShares(survey, countUnknown(survey)) });
      });
    }
  }

  /** As `[batch]`, for a feature with one value in each example, which may be missing. */
  column(): GraphTensor {
    markOptional(this.tensor);
    const tensor = this.tensor as GraphTensor;
    return this.spec?.shape?.length === 1 ? tensor : tf.reshape(tensor, [-1]);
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
  fill: number | string,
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
  /** Whether numbers are kept near the range of the training data. A network makes nonsense of any others. */
  clipsNumbers = false;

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
