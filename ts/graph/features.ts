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

declare const readings: unique symbol;

/** Marks arrays that could be the rows of one tensor of `D`, or a tuple. Their use decides. */
export interface OrTuple<D extends DType = DType, Members = unknown> {
  readonly [readings]: [D, Members];
}

/** Features of no declared type: usable as a tensor, a record or a tuple. */
export type UnknownFeatures = GraphTensor & { readonly [key: string]: UnknownFeatures } & Iterable<UnknownFeatures>;
/** Values of no declared type: usable as a tensor, a record or a tuple. */
export type UnknownValues = Tensor & { readonly [key: string]: UnknownValues } & Iterable<UnknownValues>;

/** The graph tensors that a description stands for. A leaf is a dtype, or `sparse:` and a dtype. */
export type Features<E> = [E] extends [DType]
  ? [E] extends [OrTuple<infer D, infer Members>]
    ? GraphTensor<D> & Features<Members>
    : GraphTensor<E>
  : [E] extends [`sparse:${infer D extends DType}`]
    ? GraphSparseTensor<D>
    : [E] extends [UnknownElement]
      ? UnknownFeatures
      : { [K in keyof E]: Features<E[K]> };

/** The values in Node that a description stands for. */
export type Values<E> = [E] extends [DType]
  ? [E] extends [OrTuple<infer D, infer Members>]
    ? Tensor<D> & Values<Members>
    : Tensor<E>
  : [E] extends [`sparse:${infer D extends DType}`]
    ? SparseTensor<D>
    : [E] extends [UnknownElement]
      ? UnknownValues
      : { [K in keyof E]: Values<E[K]> };

/** Like `Features`, but what is not known fits any declaration. */
export type Declarable<E> = [E] extends [UnknownElement]
  ? never
  : [E] extends [string]
    ? Features<E>
    : { [K in keyof E]: Declarable<E[K]> };

type Bare = number | bigint | boolean | string | readonly Bare[];

/** An array of both rows and scalars is no tensor. It is what TypeScript infers for `yield [[1, 2], 0]`. */
type IsMixedList<V> = [V] extends [readonly (infer Item)[]]
  ? [Item] extends [readonly unknown[]]
    ? false
    : [Extract<Item, readonly unknown[]>] extends [never]
      ? false
      : true
  : false;

/** The depth and the type of an array's values, as `kindOfFirst` tells them at run time. */
type KindOf<V> = V extends readonly (infer Item)[] ? [KindOf<Item>] : DTypeOf<V>;

/** Members of different kinds can't be the rows of one tensor. */
type IsTuple<V> = [V] extends [readonly [infer First, ...infer Rest]]
  ? [KindOf<Rest[number]>] extends [KindOf<First>]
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
          ? IsTuple<V> extends true
            ? { -readonly [K in keyof V]: Described<V[K]> }
            : IsMixedList<V> extends true
              ? UnknownElement
              : DTypeOf<V>
          : unknown extends V
            ? UnknownElement
            : { -readonly [K in keyof V]: Described<V[K]> };

/** The description of what `Dataset.fromSlices` is given. */
export type Sliced<V, E = Described<V>> = [V, E] extends [
  readonly [readonly Bare[], readonly Bare[], (readonly Bare[])?],
  infer D extends DType,
]
  ? D & OrTuple<D, { -readonly [K in keyof V]: Described<V[K]> }>
  : E;
