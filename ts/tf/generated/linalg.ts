// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, FloatDType, GraphTensor, IntDType, Operand, RealOf } from '../types.js';

export { eig } from './core.js';
export { eigvals } from './core.js';
export { einsum } from './core.js';
export { eye } from './core.js';
export { matmul } from './core.js';
export { matrixSquareRoot as sqrtm } from './core.js';
export { norm } from './core.js';
export { tensordot } from './core.js';
export { l2Normalize } from './math.js';
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/adjoint */
export const adjoint: <D extends DType = 'float32'>(matrix: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.adjoint', "matrix:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/band_part */
export const bandPart: <D extends DType = 'float32'>(input: Operand<D>, numLower: Operand<IntDType>, numUpper: Operand<IntDType>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.bandPart', "input:T numLower:int* numUpper:int*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/banded_triangular_solve */
export const bandedTriangularSolve: <D extends DType = 'float32'>(bands: Operand<D>, rhs: Operand<D>, options?: { lower?: boolean | undefined; adjoint?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.bandedTriangularSolve', "bands:T rhs:T lower?:bool adjoint?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/cholesky */
export const cholesky: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.cholesky', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/cholesky_solve */
export const choleskySolve: <D extends DType = 'float32'>(chol: Operand<D>, rhs: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.choleskySolve', "chol:T rhs:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/cross */
export const cross: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.cross', "a:T b:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/det */
export const det: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.det', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/diag */
export const diag: <D extends DType = 'float32'>(diagonal: Operand<D>, options?: { k?: Operand<IntDType> | undefined; numRows?: Operand<IntDType> | undefined; numCols?: Operand<IntDType> | undefined; paddingValue?: Operand<D> | undefined; align?: 'RIGHT_LEFT' | 'LEFT_RIGHT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.diag', "diagonal:T k?:int* numRows?:int* numCols?:int* paddingValue?:T align?:'RIGHT_LEFT'|'LEFT_RIGHT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/diag_part */
export const diagPart: <D extends DType = 'float32'>(input: Operand<D>, options?: { k?: Operand<IntDType> | undefined; paddingValue?: Operand<D> | undefined; align?: 'RIGHT_LEFT' | 'LEFT_RIGHT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.diagPart', "input:T k?:int* paddingValue?:T align?:'RIGHT_LEFT'|'LEFT_RIGHT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/eigh */
export const eigh: <D extends DType = 'float32'>(tensor: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { values: GraphTensor<NoInfer<D>>; vectors: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.eigh', "tensor:T", '{values:T,vectors:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/eigh_tridiagonal */
export const eighTridiagonal: <D extends DType = 'float32'>(alpha: Operand<D>, beta: Operand<D>, options?: { select?: 'a' | 'v' | 'i' | undefined; selectRange?: readonly number[] | undefined; tol?: Operand<FloatDType> | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.eighTridiagonal', "alpha:T beta:T select?:'a'|'v'|'i' selectRange?:float[] tol?:float*", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/eigvalsh */
export const eigvalsh: <D extends DType = 'float32'>(tensor: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.eigvalsh', "tensor:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/expm */
export const expm: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.expm', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/global_norm */
export const globalNorm: <D extends DType = 'float32'>(tList: readonly Operand<D>[], options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.globalNorm', "tList:T[]", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/inv */
export const inv: <D extends DType = 'float32'>(input: Operand<D>, options?: { adjoint?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.inv', "input:T adjoint?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/logdet */
export const logdet: <D extends DType = 'float32'>(matrix: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.logdet', "matrix:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/logm */
export const logm: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.logm', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/lstsq */
export const lstsq: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: { l2Regularizer?: number | undefined; fast?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.lstsq', "matrix:T rhs:T l2Regularizer?:float fast?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu */
export const lu: <D extends DType = 'float32', const OutputIdxTypeArg extends DType = 'int32'>(input: Operand<D>, options?: { outputIdxType?: OutputIdxTypeArg | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutputIdxTypeArg>>] & { lu: GraphTensor<NoInfer<D>>; p: GraphTensor<NoInfer<OutputIdxTypeArg>> } = defineFunction('tf.linalg.lu', "input:T outputIdxType?:dtype", '{lu:T,p:@output_idx_type}');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu_matrix_inverse */
export const luMatrixInverse: <D extends DType = 'float32'>(lowerUpper: Operand<D>, perm: Operand<IntDType>, options?: { validateArgs?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.luMatrixInverse', "lowerUpper:T perm:int* validateArgs?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu_reconstruct */
export const luReconstruct: <D extends DType = 'float32'>(lowerUpper: Operand<D>, perm: Operand<IntDType>, options?: { validateArgs?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.luReconstruct', "lowerUpper:T perm:int* validateArgs?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu_solve */
export const luSolve: <D extends DType = 'float32'>(lowerUpper: Operand<D>, perm: Operand<IntDType>, rhs: Operand<D>, options?: { validateArgs?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.luSolve', "lowerUpper:T perm:int* rhs:T validateArgs?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/matrix_rank */
export const matrixRank: <D extends DType = 'float32'>(a: Operand<D>, options?: { tol?: Operand<FloatDType> | undefined; validateArgs?: boolean | undefined; name?: string | undefined }) => GraphTensor<'int32'> = defineFunction('tf.linalg.matrixRank', "a:T tol?:float* validateArgs?:bool", 'int32');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/matrix_transpose */
export const matrixTranspose: <D extends DType = 'float32'>(a: Operand<D>, options?: { conjugate?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.matrixTranspose', "a:T conjugate?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/matvec */
export const matvec: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, options?: { transposeA?: boolean | undefined; adjointA?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.matvec', "a:T b:T transposeA?:bool adjointA?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/normalize */
export const normalize: <D extends DType = 'float32'>(tensor: Operand<D>, options?: { ord?: 'euclidean' | 'fro' | number | undefined; axis?: number | readonly number[] | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { normalized: GraphTensor<NoInfer<D>>; norm: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.normalize', "tensor:T ord?:'euclidean'|'fro'|float axis?:int|int[]", '{normalized:T,norm:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/pinv */
export const pinv: <D extends DType = 'float32'>(a: Operand<D>, options?: { rcond?: Operand<FloatDType> | undefined; validateArgs?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.pinv', "a:T rcond?:float* validateArgs?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/qr */
export const qr: <D extends DType = 'float32'>(input: Operand<D>, options?: { fullMatrices?: boolean | undefined }) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { q: GraphTensor<NoInfer<D>>; r: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.qr', "input:T fullMatrices?:bool", '{q:T,r:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/set_diag */
export const setDiag: <D extends DType = 'float32'>(input: Operand<D>, diagonal: Operand<D>, options?: { k?: Operand<IntDType> | undefined; align?: 'RIGHT_LEFT' | 'LEFT_RIGHT' | 'LEFT_LEFT' | 'RIGHT_RIGHT' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.setDiag', "input:T diagonal:T k?:int* align?:'RIGHT_LEFT'|'LEFT_RIGHT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/slogdet */
export const slogdet: <D extends DType = 'float32'>(input: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { sign: GraphTensor<NoInfer<D>>; logAbsDeterminant: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.slogdet', "input:T", '{sign:T,logAbsDeterminant:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/solve */
export const solve: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: { adjoint?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.solve', "matrix:T rhs:T adjoint?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/svd */
export const svd: <D extends DType = 'float32'>(tensor: Operand<D>, options?: { fullMatrices?: boolean | undefined }) => [GraphTensor<RealOf<NoInfer<D>>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { s: GraphTensor<RealOf<NoInfer<D>>>; u: GraphTensor<NoInfer<D>>; v: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.svd', "tensor:T fullMatrices?:bool", '{s:real,u:T,v:T}');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/tensor_diag */
export const tensorDiag: <D extends DType = 'float32'>(diagonal: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tensorDiag', "diagonal:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/tensor_diag_part */
export const tensorDiagPart: <D extends DType = 'float32'>(input: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tensorDiagPart', "input:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/trace */
export const trace: <D extends DType = 'float32'>(x: Operand<D>, options?: { name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.trace', "x:T", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/triangular_solve */
export const triangularSolve: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: { lower?: boolean | undefined; adjoint?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.triangularSolve', "matrix:T rhs:T lower?:bool adjoint?:bool", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/tridiagonal_matmul */
export const tridiagonalMatmul: <D extends DType = 'float32'>(diagonals: Operand<D>, rhs: Operand<D>, options?: { diagonalsFormat?: 'compact' | 'matrix' | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tridiagonalMatmul', "diagonals:T rhs:T diagonalsFormat?:'compact'|'matrix'", 'T');
/** @see https://www.tensorflow.org/api_docs/python/tf/linalg/tridiagonal_solve */
export const tridiagonalSolve: <D extends DType = 'float32'>(diagonals: Operand<D>, rhs: Operand<D>, options?: { diagonalsFormat?: 'compact' | 'matrix' | undefined; transposeRhs?: boolean | undefined; conjugateRhs?: boolean | undefined; partialPivoting?: boolean | undefined; perturbSingular?: boolean | undefined; name?: string | undefined }) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tridiagonalSolve', "diagonals:T rhs:T diagonalsFormat?:'compact'|'matrix' transposeRhs?:bool conjugateRhs?:bool partialPivoting?:bool perturbSingular?:bool", 'T');
