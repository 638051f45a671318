export type { SparseData, TensorData } from './convert.js';
export { sparseTensor, type TensorLike, tensor } from './convert.js';
export type { DType, FloatDType, IntDType } from './dtypes.js';
export type { TensorSpec } from './spec.js';
export type { Nested, Ranked, ValueOf } from './tensor.js';
export { SparseTensor, Tensor } from './tensor.js';
