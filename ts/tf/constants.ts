import { checkOptions, is } from '../common/options.js';
import { emit, GraphSparseTensor, GraphTensor, type Operand } from '../graph/nodes.js';
import { located } from '../graph/tracing/site.js';
import { type DTypeOf, type TensorLike, toTensor } from '../tensor/convert.js';
import { type DType, dtypes, type IntDType } from '../tensor/dtypes.js';
import { parametersOf } from './kinds.js';
import type { Shape } from './types.js';

/** A value in the graph. Plain numbers give `float32`. `shape` rearranges the values, or repeats a single one. */
export function constant<const V extends TensorLike, D extends DType = DTypeOf<V>>(
  value: V,
  options?: { dtype?: D | undefined; shape?: readonly number[] | undefined; name?: string | undefined },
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

/** A sparse tensor from its parts. `indices` has a row for each of the `values`. */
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
