// Feature columns for a model function of the user's own.
import { checkOptions, invalid, is } from '../../common/options.js';
import type { GraphSparseTensor, GraphTensor } from '../../graph/nodes.js';
import { located } from '../../graph/tracing/site.js';
import * as tf from '../../tf/index.js';
import { inferChoices } from './chosen.js';
import { denseInput, Weights, weightedSum } from './combine.js';
import { checkColumns, type FeatureColumn } from './definitions.js';
import { encodeColumn } from './encode.js';
import type { Encoded } from './encoded.js';
import { FeatureSet } from './feature.js';
import { encodeChoices } from './inferred.js';

/** The features that columns read, as a model function gets them. */
export type FeatureTensors = GraphTensor | GraphSparseTensor | { readonly [key: string]: FeatureTensors };

export function checkColumnList(list: unknown, name: string): void {
  checkColumns(list, name);
  if ((list as unknown[]).length === 0)
    throw invalid(name, 'at least one column, or absent to have them inferred', list);
}

function encodeAll(given: unknown, list: readonly FeatureColumn[] | undefined, call: string): Encoded[] {
  if (Array.isArray(given)) throw invalid(`The features of ${call}`, 'a record, without the label', given);
  const features = new FeatureSet(given, call);
  if (!list) return encodeChoices(inferChoices([...features.all.values()]), features);
  checkColumnList(list, `the columns of ${call}`);
  return list.map(({ definition }) => encodeColumn(definition, features));
}

/** The options of `columns.inputLayer`. */
export interface ColumnInputOptions {
  /**
   * The scope of its variables.
   * @defaultValue `'input_layer'`
   */
  readonly name?: string | undefined;
}

/**
 * The columns side by side, in their order, as `[batch, width]`. Without `list`, one is inferred for each feature.
 * Embeddings are variables under `name`.
 */
export function inputLayer(
  features: FeatureTensors,
  list?: readonly FeatureColumn[],
  options: ColumnInputOptions = {},
): GraphTensor<'float32'> {
  const call = 'columns.inputLayer';
  return located(() => {
    checkOptions(options, call, { name: is.name });
    const columns = encodeAll(features, list, call);
    return tf.variableScope(options.name ?? 'input_layer', () => denseInput(columns, new Weights()));
  });
}

/** The options of `columns.linearModel`. */
export interface LinearModelOptions {
  /**
   * The number of outputs for each example.
   * @defaultValue `1`
   */
  readonly units?: number | undefined;
  /**
   * The scope of its variables.
   * @defaultValue `'linear_model'`
   */
  readonly name?: string | undefined;
}

/** A bias plus a weighted sum of the columns, as `[batch, units]`. Each id has its own weight, and all start at zero. */
export function linearModel(
  features: FeatureTensors,
  list?: readonly FeatureColumn[],
  options: LinearModelOptions = {},
): GraphTensor<'float32'> {
  const call = 'columns.linearModel';
  return located(() => {
    checkOptions(options, call, { units: is.positiveInteger, name: is.name });
    const { units = 1, name = 'linear_model' } = options;
    const columns = encodeAll(features, list, call);
    return tf.variableScope(name, () => {
      const bias = tf.getVariable('bias', { shape: [units], initializer: tf.initializers.zeros() });
      return weightedSum(columns, units, new Weights()).add(bias);
    });
  });
}
