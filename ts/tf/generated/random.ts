// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FloatDType, GraphTensor, IntDType, Operand, Shape, Size } from '../types.js';

/** @see https://www.tensorflow.org/api_docs/python/tf/random/categorical */
export const categorical: <D extends DType = 'float32', const DtypeArg extends DType = 'int64'>(logits: Operand<D>, numSamples: Operand<IntDType>, options?: { dtype?: DtypeArg; seed?: number; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.categorical', "logits:T numSamples:int* dtype?:dtype seed?:int", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/fold_in */
export const foldIn: <D extends DType = 'int32'>(seed: Operand<D>, data: Operand<IntDType>, options?: { alg?: 'auto_select' | 'philox' | 'threefry'; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.foldIn', "seed:I data:int* alg?:'auto_select'|'philox'|'threefry'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/gamma */
export const gamma: <const DtypeArg extends DType = 'float32'>(shape: Shape, alpha: Operand, options?: { beta?: Operand; dtype?: DtypeArg; seed?: number; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.gamma', "shape:shape alpha:bare* beta?:bare* dtype?:dtype seed?:int", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/normal */
export const normal: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: { mean?: Operand; stddev?: Operand; dtype?: DtypeArg; seed?: number; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.normal', "shape:shape mean?:bare* stddev?:bare* dtype?:dtype seed?:int", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/poisson */
export const poisson: <const DtypeArg extends DType = 'float32'>(shape: Shape, lam: Operand<FloatDType>, options?: { dtype?: DtypeArg; seed?: number; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.poisson', "shape:shape lam:float* dtype?:dtype seed?:int", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/shuffle */
export const shuffle: <D extends DType = 'float32'>(value: Operand<D>, options?: { seed?: number; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.shuffle', "value:T seed?:int", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/split */
export const split: <D extends DType = 'int32'>(seed: Operand<D>, options?: { num?: Size; alg?: 'auto_select' | 'philox' | 'threefry'; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.split', "seed:I num?:size alg?:'auto_select'|'philox'|'threefry'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_binomial */
export const statelessBinomial: <const OutputDtypeArg extends DType = 'int32'>(shape: Shape, seed: Operand<IntDType>, counts: Operand<FloatDType>, probs: Operand<FloatDType>, options?: { outputDtype?: OutputDtypeArg; name?: string }) => GraphTensor<NoInfer<OutputDtypeArg>> = defineFunction('tf.random.statelessBinomial', "shape:shape seed:int* counts:float* probs:float* outputDtype?:dtype", '@output_dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_categorical */
export const statelessCategorical: <D extends DType = 'float32', const DtypeArg extends DType = 'int64'>(logits: Operand<D>, numSamples: Operand<IntDType>, seed: Operand<IntDType>, options?: { dtype?: DtypeArg; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessCategorical', "logits:T numSamples:int* seed:int* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_gamma */
export const statelessGamma: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, alpha: Operand, options?: { beta?: Operand; dtype?: DtypeArg; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessGamma', "shape:shape seed:int* alpha:bare* beta?:bare* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_normal */
export const statelessNormal: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: { mean?: Operand; stddev?: Operand; dtype?: DtypeArg; alg?: 'auto_select' | 'philox' | 'threefry'; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessNormal', "shape:shape seed:int* mean?:bare* stddev?:bare* dtype?:dtype alg?:'auto_select'|'philox'|'threefry'", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_parameterized_truncated_normal */
export const statelessParameterizedTruncatedNormal: <D extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: { means?: Operand<D>; stddevs?: Operand<D>; minvals?: Operand<D>; maxvals?: Operand<D>; name?: string }) => GraphTensor<NoInfer<D>> = defineFunction('tf.random.statelessParameterizedTruncatedNormal', "shape:shape seed:int* means?:T stddevs?:T minvals?:T maxvals?:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_poisson */
export const statelessPoisson: <const DtypeArg extends DType = 'int32'>(shape: Shape, seed: Operand<IntDType>, lam: Operand<FloatDType>, options?: { dtype?: DtypeArg; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessPoisson', "shape:shape seed:int* lam:float* dtype?:dtype", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_truncated_normal */
export const statelessTruncatedNormal: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: { mean?: Operand; stddev?: Operand; dtype?: DtypeArg; alg?: 'auto_select' | 'philox' | 'threefry'; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessTruncatedNormal', "shape:shape seed:int* mean?:bare* stddev?:bare* dtype?:dtype alg?:'auto_select'|'philox'|'threefry'", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/stateless_uniform */
export const statelessUniform: <const DtypeArg extends DType = 'float32'>(shape: Shape, seed: Operand<IntDType>, options?: { minval?: Operand; maxval?: Operand; dtype?: DtypeArg; alg?: 'auto_select' | 'philox' | 'threefry'; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.statelessUniform', "shape:shape seed:int* minval?:bare* maxval?:bare* dtype?:dtype alg?:'auto_select'|'philox'|'threefry'", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/truncated_normal */
export const truncatedNormal: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: { mean?: Operand; stddev?: Operand; dtype?: DtypeArg; seed?: number; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.truncatedNormal', "shape:shape mean?:bare* stddev?:bare* dtype?:dtype seed?:int", '@dtype');
/** @see https://www.tensorflow.org/api_docs/python/tf/random/uniform */
export const uniform: <const DtypeArg extends DType = 'float32'>(shape: Shape, options?: { minval?: Operand; maxval?: Operand; dtype?: DtypeArg; seed?: number; name?: string }) => GraphTensor<NoInfer<DtypeArg>> = defineFunction('tf.random.uniform', "shape:shape minval?:bare* maxval?:bare* dtype?:dtype seed?:int", '@dtype');
