// Written by scripts/generate_tf.py from the signatures of TensorFlow and Keras. Do not edit.
import { defineFunction } from '../define.js';
import type { DType, GraphTensor, IntDType, NamedOptions, Operand, RealOf } from '../types.js';
import type { LinalgBandedTriangularSolveOptions, LinalgDiagOptions, LinalgDiagPartOptions, LinalgEighTridiagonalOptions, LinalgInvOptions, LinalgLstsqOptions, LinalgLuMatrixInverseOptions, LinalgLuOptions, LinalgLuReconstructOptions, LinalgLuSolveOptions, LinalgMatrixRankOptions, LinalgMatrixTransposeOptions, LinalgMatvecOptions, LinalgNormalizeOptions, LinalgPinvOptions, LinalgQrOptions, LinalgSetDiagOptions, LinalgSolveOptions, LinalgSvdOptions, LinalgTriangularSolveOptions, LinalgTridiagonalMatmulOptions, LinalgTridiagonalSolveOptions } from './options.js';

export { eig } from './core.js';
export { eigvals } from './core.js';
export { einsum } from './core.js';
export { eye } from './core.js';
export { matmul } from './core.js';
export { matrixSquareRoot as sqrtm } from './core.js';
export { norm } from './core.js';
export { tensordot } from './core.js';
export { l2Normalize } from './math.js';
/**
 * Swaps the rows and columns of each matrix, and conjugates complex values.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/adjoint
 */
export const adjoint: <D extends DType = 'float32'>(matrix: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.adjoint', "matrix:T", 'T');
/**
 * Keeps the main diagonal of each matrix, `numLower` diagonals below it and `numUpper` above, and zeroes the rest. -1 keeps a whole side.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/band_part
 */
export const bandPart: <D extends DType = 'float32'>(input: Operand<D>, numLower: Operand<IntDType>, numUpper: Operand<IntDType>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.bandPart', "input:T numLower:int* numUpper:int*", 'T');
/**
 * Solves `A x = rhs` for a triangular matrix A that is given by only its few diagonals that aren't zero.
 *
 * Options: `lower = true`, `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/banded_triangular_solve
 */
export const bandedTriangularSolve: <D extends DType = 'float32'>(bands: Operand<D>, rhs: Operand<D>, options?: LinalgBandedTriangularSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.bandedTriangularSolve', "bands:T rhs:T lower?:bool adjoint?:bool", 'T');
/**
 * For each symmetric positive-definite matrix, the lower-triangular L that gives it when multiplied by its own transpose.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/cholesky
 */
export const cholesky: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.cholesky', "input:T", 'T');
/**
 * Solves `A x = rhs`, given the factor of A that `tf.linalg.cholesky` found.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/cholesky_solve
 */
export const choleskySolve: <D extends DType = 'float32'>(chol: Operand<D>, rhs: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.choleskySolve', "chol:T rhs:T", 'T');
/**
 * The cross product of each pair of 3-vectors along the last axis.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/cross
 */
export const cross: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.cross', "a:T b:T", 'T');
/**
 * The determinant of each square matrix.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/det
 */
export const det: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.det', "input:T", 'T');
/**
 * Builds matrices that have the given vectors on a diagonal.
 *
 * Options: `k = 0`, `numRows = -1`, `numCols = -1`, `paddingValue = 0`, `align = 'RIGHT_LEFT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/diag
 */
export const diag: <D extends DType = 'float32'>(diagonal: Operand<D>, options?: LinalgDiagOptions<D>) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.diag', "diagonal:T k?:int* numRows?:int* numCols?:int* paddingValue?:T align?:'RIGHT_LEFT'|'LEFT_RIGHT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/**
 * Reads a diagonal of each matrix as a vector.
 *
 * Options: `k = 0`, `paddingValue = 0`, `align = 'RIGHT_LEFT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/diag_part
 */
export const diagPart: <D extends DType = 'float32'>(input: Operand<D>, options?: LinalgDiagPartOptions<D>) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.diagPart', "input:T k?:int* paddingValue?:T align?:'RIGHT_LEFT'|'LEFT_RIGHT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/**
 * The eigenvalues, smallest first, and the eigenvectors of symmetric or Hermitian matrices.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/eigh
 */
export const eigh: <D extends DType = 'float32'>(tensor: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { values: GraphTensor<NoInfer<D>>; vectors: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.eigh', "tensor:T", '{values:T,vectors:T}');
/**
 * The eigenvalues of a symmetric or Hermitian matrix that has `alpha` on its diagonal, `beta` beside it, and zeros elsewhere.
 *
 * Options: `select = 'a'`, `selectRange`, `tol`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/eigh_tridiagonal
 */
export const eighTridiagonal: <D extends DType = 'float32'>(alpha: Operand<D>, beta: Operand<D>, options?: LinalgEighTridiagonalOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.eighTridiagonal', "alpha:T beta:T select?:'a'|'v'|'i' selectRange?:float[] tol?:float*", 'T');
/**
 * The eigenvalues of symmetric or Hermitian matrices, smallest first, without their vectors.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/eigvalsh
 */
export const eigvalsh: <D extends DType = 'float32'>(tensor: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.eigvalsh', "tensor:T", 'T');
/**
 * The number e raised to each square matrix as a whole, not element by element.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/expm
 */
export const expm: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.expm', "input:T", 'T');
/**
 * The L2 norm of a whole list of tensors, as if they were one long vector.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/global_norm
 */
export const globalNorm: <D extends DType = 'float32'>(tList: readonly Operand<D>[], options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.globalNorm', "tList:T[]", 'T');
/**
 * The inverse of each square matrix. One that is found to be singular is an error.
 *
 * Options: `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/inv
 */
export const inv: <D extends DType = 'float32'>(input: Operand<D>, options?: LinalgInvOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.inv', "input:T adjoint?:bool", 'T');
/**
 * The log of the determinant of each positive-definite matrix, without the overflow of the determinant itself.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/logdet
 */
export const logdet: <D extends DType = 'float32'>(matrix: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.logdet', "matrix:T", 'T');
/**
 * The logarithm of each complex square matrix as a whole, undoing `tf.linalg.expm`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/logm
 */
export const logm: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.logm', "input:T", 'T');
/**
 * The x that brings `matrix` times x nearest to `rhs`, by least squares.
 *
 * Options: `l2Regularizer = 0`, `fast = true`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/lstsq
 */
export const lstsq: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: LinalgLstsqOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.lstsq', "matrix:T rhs:T l2Regularizer?:float fast?:bool", 'T');
/**
 * Factors each square matrix into a lower and an upper triangle, packed in one matrix, and an order of its rows.
 *
 * Options: `outputIdxType = 'int32'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu
 */
export const lu: <D extends DType = 'float32', const OutputIdxTypeArg extends DType = 'int32'>(input: Operand<D>, options?: LinalgLuOptions<OutputIdxTypeArg>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<OutputIdxTypeArg>>] & { lu: GraphTensor<NoInfer<D>>; p: GraphTensor<NoInfer<OutputIdxTypeArg>> } = defineFunction('tf.linalg.lu', "input:T outputIdxType?:dtype", '{lu:T,p:@output_idx_type}');
/**
 * The inverse of a matrix, from the results of `tf.linalg.lu`.
 *
 * Options: `validateArgs = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu_matrix_inverse
 */
export const luMatrixInverse: <D extends DType = 'float32'>(lowerUpper: Operand<D>, perm: Operand<IntDType>, options?: LinalgLuMatrixInverseOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.luMatrixInverse', "lowerUpper:T perm:int* validateArgs?:bool", 'T');
/**
 * Multiplies the results of `tf.linalg.lu` back into the matrix that they came from.
 *
 * Options: `validateArgs = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu_reconstruct
 */
export const luReconstruct: <D extends DType = 'float32'>(lowerUpper: Operand<D>, perm: Operand<IntDType>, options?: LinalgLuReconstructOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.luReconstruct', "lowerUpper:T perm:int* validateArgs?:bool", 'T');
/**
 * Solves `A x = rhs`, given the results of `tf.linalg.lu` for A.
 *
 * Options: `validateArgs = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/lu_solve
 */
export const luSolve: <D extends DType = 'float32'>(lowerUpper: Operand<D>, perm: Operand<IntDType>, rhs: Operand<D>, options?: LinalgLuSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.luSolve', "lowerUpper:T perm:int* rhs:T validateArgs?:bool", 'T');
/**
 * The number of independent rows of each matrix, counted as its singular values above `tol`.
 *
 * Options: `tol`, `validateArgs = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/matrix_rank
 */
export const matrixRank: <D extends DType = 'float32'>(a: Operand<D>, options?: LinalgMatrixRankOptions) => GraphTensor<'int32'> = defineFunction('tf.linalg.matrixRank', "a:T tol?:float* validateArgs?:bool", 'int32');
/**
 * Swaps the last two axes, leaving any batch axes in place.
 *
 * Options: `conjugate = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/matrix_transpose
 */
export const matrixTranspose: <D extends DType = 'float32'>(a: Operand<D>, options?: LinalgMatrixTransposeOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.matrixTranspose', "a:T conjugate?:bool", 'T');
/**
 * The product of a matrix and a vector, or of batches of them.
 *
 * Options: `transposeA = false`, `adjointA = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/matvec
 */
export const matvec: <D extends DType = 'float32'>(a: Operand<D>, b: Operand<D>, options?: LinalgMatvecOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.matvec', "a:T b:T transposeA?:bool adjointA?:bool", 'T');
/**
 * Divides a tensor by its norm, and gives that norm too.
 *
 * Options: `ord = 'euclidean'`, `axis`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/normalize
 */
export const normalize: <D extends DType = 'float32'>(tensor: Operand<D>, options?: LinalgNormalizeOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { normalized: GraphTensor<NoInfer<D>>; norm: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.normalize', "tensor:T ord?:'euclidean'|'fro'|float axis?:int|int[]", '{normalized:T,norm:T}');
/**
 * The Moore-Penrose pseudo-inverse, which stands in for the inverse of a matrix that is singular or not square.
 *
 * Options: `rcond`, `validateArgs = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/pinv
 */
export const pinv: <D extends DType = 'float32'>(a: Operand<D>, options?: LinalgPinvOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.pinv', "a:T rcond?:float* validateArgs?:bool", 'T');
/**
 * Factors each matrix into one with orthonormal columns and an upper-triangular one.
 *
 * Options: `fullMatrices = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/qr
 */
export const qr: <D extends DType = 'float32'>(input: Operand<D>, options?: LinalgQrOptions) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { q: GraphTensor<NoInfer<D>>; r: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.qr', "input:T fullMatrices?:bool", '{q:T,r:T}');
/**
 * A copy of each matrix with new values on a diagonal.
 *
 * Options: `k = 0`, `align = 'RIGHT_LEFT'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/set_diag
 */
export const setDiag: <D extends DType = 'float32'>(input: Operand<D>, diagonal: Operand<D>, options?: LinalgSetDiagOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.setDiag', "input:T diagonal:T k?:int* align?:'RIGHT_LEFT'|'LEFT_RIGHT'|'LEFT_LEFT'|'RIGHT_RIGHT'", 'T');
/**
 * Each determinant as a sign and the log of its size, which doesn't overflow.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/slogdet
 */
export const slogdet: <D extends DType = 'float32'>(input: Operand<D>) => [GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { sign: GraphTensor<NoInfer<D>>; logAbsDeterminant: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.slogdet', "input:T", '{sign:T,logAbsDeterminant:T}');
/**
 * The x for which `matrix` times x is `rhs`, for square matrices.
 *
 * Options: `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/solve
 */
export const solve: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: LinalgSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.solve', "matrix:T rhs:T adjoint?:bool", 'T');
/**
 * Factors each matrix into its singular values, largest first, and its left and right singular vectors.
 *
 * Options: `fullMatrices = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/svd
 */
export const svd: <D extends DType = 'float32'>(tensor: Operand<D>, options?: LinalgSvdOptions) => [GraphTensor<RealOf<NoInfer<D>>>, GraphTensor<NoInfer<D>>, GraphTensor<NoInfer<D>>] & { s: GraphTensor<RealOf<NoInfer<D>>>; u: GraphTensor<NoInfer<D>>; v: GraphTensor<NoInfer<D>> } = defineFunction('tf.linalg.svd', "tensor:T fullMatrices?:bool", '{s:real,u:T,v:T}');
/**
 * Spreads a tensor along the diagonal of one with twice as many axes, so that a vector gives a diagonal matrix.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/tensor_diag
 */
export const tensorDiag: <D extends DType = 'float32'>(diagonal: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tensorDiag', "diagonal:T", 'T');
/**
 * Reads the elements whose first and second halves of coordinates agree, undoing `tf.linalg.tensorDiag`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/tensor_diag_part
 */
export const tensorDiagPart: <D extends DType = 'float32'>(input: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tensorDiagPart', "input:T", 'T');
/**
 * Adds up the main diagonal of each matrix.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/trace
 */
export const trace: <D extends DType = 'float32'>(x: Operand<D>, options?: NamedOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.trace', "x:T", 'T');
/**
 * The x for which a triangular `matrix` times x is `rhs`, found by substitution.
 *
 * Options: `lower = true`, `adjoint = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/triangular_solve
 */
export const triangularSolve: <D extends DType = 'float32'>(matrix: Operand<D>, rhs: Operand<D>, options?: LinalgTriangularSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.triangularSolve', "matrix:T rhs:T lower?:bool adjoint?:bool", 'T');
/**
 * Multiplies a matrix that is given by its three middle diagonals with `rhs`.
 *
 * Options: `diagonalsFormat = 'compact'`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/tridiagonal_matmul
 */
export const tridiagonalMatmul: <D extends DType = 'float32'>(diagonals: Operand<D>, rhs: Operand<D>, options?: LinalgTridiagonalMatmulOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tridiagonalMatmul', "diagonals:T rhs:T diagonalsFormat?:'compact'|'matrix'", 'T');
/**
 * Solves `A x = rhs` for a matrix A that is given by its three middle diagonals.
 *
 * Options: `diagonalsFormat = 'compact'`, `transposeRhs = false`, `conjugateRhs = false`, `partialPivoting = true`, `perturbSingular = false`.
 * @see https://www.tensorflow.org/api_docs/python/tf/linalg/tridiagonal_solve
 */
export const tridiagonalSolve: <D extends DType = 'float32'>(diagonals: Operand<D>, rhs: Operand<D>, options?: LinalgTridiagonalSolveOptions) => GraphTensor<NoInfer<D>> = defineFunction('tf.linalg.tridiagonalSolve', "diagonals:T rhs:T diagonalsFormat?:'compact'|'matrix' transposeRhs?:bool conjugateRhs?:bool partialPivoting?:bool perturbSingular?:bool", 'T');
