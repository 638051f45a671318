import { ModelError } from '../common/errors.js';
import { checkOptions, invalid, is } from '../common/options.js';
import { addTfjsMethods, fromLayersAdvice, tfjsOnly } from '../common/tfjs-habits.js';
import { type GraphTensor, isGraphTensor, type Operand } from '../graph/nodes.js';
import { type LayerHandle, siteOfLayer } from '../graph/parts/layer.js';
import { at, located, orFromSite, userSite } from '../graph/tracing/site.js';
import type { LayerCallOptions } from './types.js';

/** One of `tf.layers`, or any function from a tensor to a tensor. */
export type LayerLike = ((inputs: never) => unknown) | LayerHandle;

/** What the last of the layers gives. */
export type LastOutput<Layers> = Layers extends readonly [...unknown[], (...inputs: never) => infer Output]
  ? Output
  : GraphTensor<'float32'>;

/** A layer made of layers. */
export interface Sequential<Output = GraphTensor<'float32'>> extends Omit<LayerHandle, 'resetState'> {
  (inputs: Operand, options?: LayerCallOptions): Output;
  /** Its layers, in the order in which they are called. */
  readonly layers: readonly LayerLike[];
}

type Callable = ((inputs: unknown, options?: object) => unknown) & Partial<LayerHandle>;

const call = 'tf.sequential';
const isLayer = (layer: Callable): boolean => 'trainableWeights' in layer;
const made = new WeakSet<object>();

export const isSequential = (value: unknown): value is Sequential => made.has(value as object);

/**
 * A layer that calls `layers` one after the other. Calling it twice shares their weights.
 * @example
 * const block = tf.sequential([tf.layers.dense({ units: 8, activation: 'relu' }), tf.layers.dropout({ rate: 0.1 })]);
 * @see https://www.tensorflow.org/api_docs/python/tf/keras/Sequential
 */
export function sequential<const Layers extends readonly LayerLike[]>(layers: Layers): Sequential<LastOutput<Layers>> {
  if (!Array.isArray(layers)) tfjsOnly(`${call}() without a list of layers`, fromLayersAdvice)();
  located(() => {
    if (layers.length === 0) throw invalid(`The list of layers`, 'one layer or more', layers);
    is.arrayOf(is.function)(layers, 'the list of layers');
  });
  const members = [...layers] as unknown as readonly Callable[];
  const site = userSite();
  const callAll = (inputs: unknown, options?: object): unknown => {
    located(() => checkOptions(options, `a call of ${call}`, { training: is.boolean }));
    return members.reduce((x, layer, index) => {
      if (index > 0 && !isGraphTensor(x)) {
        const message = `Item ${index - 1} of the list of layers must give one tensor for the next.`;
        const advice = 'List layers, such as tf.layers.flatten(), and for several results write a function.';
        throw new ModelError('INVALID_RESULT', `${message} ${advice}${at(site)}`);
      }
      // The line that made a layer tells more than the one that called the list.
      return isLayer(layer) ? orFromSite(siteOfLayer(layer) ?? site, () => layer(x, options)) : layer(x);
    }, inputs);
  };
  made.add(callAll);
  addTfjsMethods(callAll, 'model', { 'add compile fit predict summary': fromLayersAdvice });
  return Object.defineProperties(callAll, {
    layers: { value: Object.freeze(members) },
    weights: { get: () => members.flatMap((layer) => layer.weights ?? []) },
    trainableWeights: { get: () => members.flatMap((layer) => layer.trainableWeights ?? []) },
  }) as Sequential<LastOutput<Layers>>;
}
