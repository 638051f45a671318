import { checkOptions, is } from '../common/options.js';
import { emit, GraphSparseTensor, GraphTensor, type Operand } from '../graph/nodes.js';
import { located } from '../graph/tracing/site.js';
import type { NamedOptions } from '../graph/variable.js';
import { type DTypeOf, type TensorLike, toTensor } from '../tensor/convert.js';
import { type DType, dtypes, type IntDType } from '../tensor/dtypes.js';
import { parametersOf } from './kinds.js';
import type { Shape } from './types.js';

/** The options of `tf.constant`. */
export interface ConstantOptions<D extends DType = DType> extends NamedOptions {
  /**
   * The dtype to give the values.
   * @defaultValue that of the value, which is `'float32'` for plain numbers
   */
  dtype?: D | undefined;
  /**
   * A shape into which to rearrange the values, or to repeat a single one.
   * @defaultValue that of the value
   */
  shape?: readonly number[] | undefined;
}

/**
 * A value in the graph. Plain numbers give `float32`. `shape` rearranges the values, or repeats a single one.
 * @example
 * tf.constant([1, 2, 3, 4], { dtype: 'int32', shape: [2, 2] }); // [[1, 2], [3, 4]]
 * @see https://www.tensorflow.org/api_docs/python/tf/constant
 */
export function constant<const V extends TensorLike, D extends DType = DTypeOf<V>>(
  value: V,
  options?: ConstantOptions<D>,
): GraphTensor<NoInfer<D>> {
  const call = 'tf.constant';
  const given = located(() => {
    checkOptions(options, call, {
      dtype: is.oneOf(...dtypes),
      shape: is.arrayOf(is.nonNegativeInteger),
      name: is.name,
    });
    return toTensor(value, options?.dtype, `The value of ${call}`, false);
  });
  return new GraphTensor(emit('constant', { label: call, value: given, shape: options?.shape }, call, options?.name));
}

/**
 * A sparse tensor from its parts. `indices` has a row for each of the `values`.
 * @see https://www.tensorflow.org/api_docs/python/tf/sparse/SparseTensor
 */
export function sparseTensor<D extends DType = 'float32'>(parts: {
  indices: Operand<IntDType>;
  values: Operand<D>;
  denseShape: Shape;
}): GraphSparseTensor<NoInfer<D>> {
  const call = 'tf.sparseTensor';
  const { required } = parametersOf('indices:T values:T denseShape:shape');
  located(() => checkOptions(parts, call, required, Object.keys(required)));
  return new GraphSparseTensor(emit('sparseTensor', { label: call, ...parts }, call));
}
