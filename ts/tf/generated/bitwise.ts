// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphTensor, NamedOptions, Operand } from '../types.js';

/**
 * `x & y` for each pair of integers: the bits that both have.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitwise/bitwise_and
 */
export const bitwiseAnd: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.bitwise.bitwiseAnd', "x:I y:I", 'T');
/**
 * `x | y` for each pair of integers: the bits that either has.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitwise/bitwise_or
 */
export const bitwiseOr: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.bitwise.bitwiseOr', "x:I y:I", 'T');
/**
 * `x ^ y` for each pair of integers: the bits that only one has.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitwise/bitwise_xor
 */
export const bitwiseXor: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.bitwise.bitwiseXor', "x:I y:I", 'T');
/**
 * `~x` for each integer: every bit is flipped.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitwise/invert
 */
export const invert: <D extends DType = 'int32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.bitwise.invert', "x:I", 'T');
/**
 * `x << y` for each pair of integers, filling with zeros from the right.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitwise/left_shift
 */
export const leftShift: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.bitwise.leftShift', "x:I y:I", 'T');
/**
 * `x >> y` for each pair of integers, keeping the sign if the dtype has one.
 * @see https://www.tensorflow.org/api_docs/python/tf/bitwise/right_shift
 */
export const rightShift: <D extends DType = 'int32'>(x: Operand<D>, y: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.bitwise.rightShift', "x:I y:I", 'T');
