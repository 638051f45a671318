// Types that compare what is given to an estimator with the features that its model function declares.

import type { AnyBatch } from '../../calls/types.js';
import type { DatasetOf } from '../../data/dataset.js';
import type { Described, OrTuple, UnknownElement } from '../../graph/features.js';
import type { SparseData, TensorLike } from '../../tensor/convert.js';
import type { DType } from '../../tensor/dtypes.js';
import type { ModelConfig } from '../config/options.js';
import type { Params } from '../definition/specs.js';

/** What a function that makes a dataset is given. */
export type InputContext<P = Params> = {
  /** The estimator's params. */
  params: Readonly<P>;
  /** The estimator's config, with its defaults. */
  config: ModelConfig;
};

/** A dataset, or a function that makes one. It is written as a method, so that any `P` fits a bare `Estimator`. */
export type Input<E = unknown, P = Params> =
  DatasetOf<E> | { make(context: InputContext<P>): DatasetOf<E> | Promise<DatasetOf<E>> }['make'];

/** TypeScript takes the `yield [x, y]` of a generator for an array of any length, which says nothing of positions. */
type IsList<E> = [E] extends [readonly unknown[]] ? (number extends E['length'] ? true : false) : false;

type IsUnknown<E> = unknown extends E ? true : [E] extends [UnknownElement | OrTuple] ? true : IsList<E>;

/** Whether elements that are described by `Given` hold everything that `Wanted` describes. They may hold more. */
type Fits<Given, Wanted> = true extends IsUnknown<Given> | IsUnknown<Wanted>
  ? true
  : [Wanted] extends [string]
    ? [Given & Wanted] extends [never]
      ? false
      : [Given] extends [string]
        ? true
        : false
    : [Given] extends [string]
      ? false
      : false extends FitsEach<Given, Wanted>
        ? false
        : true;

type FitsEach<Given, Wanted> = {
  [K in MemberKey<Wanted>]: K extends keyof Given
    ? Fits<Given[K], NonNullable<Wanted[K]>>
    : string extends keyof Given
      ? true
      : Record<never, never> extends Pick<Wanted, K>
        ? true
        : false;
}[MemberKey<Wanted>];

type MemberKey<T> = T extends readonly unknown[] ? keyof T & `${number}` : keyof T;

/** An element after `dataKeys` has named its members. */
type Named<E, Keys> = Keys extends readonly string[]
  ? string[] extends Keys
    ? unknown
    : IsUnknown<E> extends true
      ? unknown
      : E extends readonly unknown[]
        ? { [I in keyof Keys & keyof E & `${number}` as Keys[I] & string]: E[I] }
        : { [K in Keys[0]]: E }
  : E;

/** Adds nothing where the elements fit the features, and otherwise a member that reads as the complaint. */
export type FitCheck<E, F, Keys = undefined> = unknown extends E
  ? unknown
  : Fits<Named<E, Keys>, Described<F>> extends true
    ? unknown
    : { "the dataset's elements don't fit the model's features": { given: Named<E, Keys>; wanted: Described<F> } };

type BatchOf<E> =
  IsUnknown<E> extends true
    ? AnyBatch
    : [E] extends [DType]
      ? TensorLike
      : [E] extends [string]
        ? SparseData
        : { readonly [K in keyof E]?: BatchOf<E[K]> };

type FeaturesAlone<E> = E extends readonly [infer First, ...unknown[]] ? BatchOf<First> : never;

/** One batch for `predict`: by name, by position, or the bare value of the one input that is needed. */
export type Batch<F> = BatchOf<Described<F>> | FeaturesAlone<Described<F>> | TensorLike | readonly TensorLike[];
