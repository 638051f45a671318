// Types that describe elements by their dtypes, such as `{ image: 'float32'; label: 'int32' }`.
import type { DTypeOf, TensorLike } from '../tensor/convert.js';
import type { DType } from '../tensor/dtypes.js';
import type { SparseTensor, Tensor } from '../tensor/tensor.js';
import type { Dim, GraphSparseTensor, GraphTensor } from './nodes.js';

declare const unknownElement: unique symbol;

/** Stands for a description that is only known at run time, such as that of a file's rows. */
export interface UnknownElement {
  readonly [unknownElement]: true;
}

/** Features of no declared type: usable as a tensor, a record or a tuple. */
export type UnknownFeatures = GraphTensor & { readonly [key: string]: UnknownFeatures } & Iterable<UnknownFeatures>;
export type UnknownValues = Tensor & { readonly [key: string]: UnknownValues } & Iterable<UnknownValues>;

/** The graph tensors that a description stands for. A leaf is a dtype, or `sparse:` and a dtype. */
export type Features<E> = [E] extends [DType]
  ? GraphTensor<E>
  : [E] extends [`sparse:${infer D extends DType}`]
    ? GraphSparseTensor<D>
    : [E] extends [UnknownElement]
      ? UnknownFeatures
      : { [K in keyof E]: Features<E[K]> };

/** The values in Node that a description stands for. */
export type Values<E> = [E] extends [DType]
  ? Tensor<E>
  : [E] extends [`sparse:${infer D extends DType}`]
    ? SparseTensor<D>
    : [E] extends [UnknownElement]
      ? UnknownValues
      : { [K in keyof E]: Values<E[K]> };

type Bare = number | bigint | boolean | string | readonly Bare[];

/** An array of both rows and scalars is no tensor. It is what TypeScript infers for `yield [[1, 2], 0]`. */
type IsMixedList<V> = [V] extends [readonly (infer Item)[]]
  ? [Item] extends [readonly unknown[]]
    ? false
    : [Extract<Item, readonly unknown[]>] extends [never]
      ? false
      : true
  : false;

/** The description of graph tensors or of values. */
export type Described<V> = [V] extends [UnknownFeatures | UnknownValues]
  ? UnknownElement
  : [V] extends [GraphTensor<infer D>]
    ? D
    : [V] extends [GraphSparseTensor<infer D> | SparseTensor<infer D>]
      ? `sparse:${D}`
      : [V] extends [Dim]
        ? 'int32'
        : [V] extends [Bare | Exclude<TensorLike, readonly unknown[]>]
          ? [V] extends [readonly [readonly unknown[], Exclude<Bare, readonly unknown[]>]]
            ? { -readonly [K in keyof V]: Described<V[K]> }
            : IsMixedList<V> extends true
              ? UnknownElement
              : DTypeOf<V>
          : unknown extends V
            ? UnknownElement
            : { -readonly [K in keyof V]: Described<V[K]> };
