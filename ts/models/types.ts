import type { Spans, UnknownSpans } from '../calls/text/types.js';
import type { SparseData, TensorLike } from '../tensor/convert.js';
import type { DataOf, DType, FloatDType, IntDType, PackedDType } from '../tensor/dtypes.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { SparseTensor, Tensor } from '../tensor/tensor.js';

export type { ModelFormat } from './formats.js';

/** An input or an output of a signature. */
export interface SignatureTensor extends TensorSpec {
  /** An input that has a default value. */
  readonly optional?: boolean;
  /** A quantized value `q` stands for `scale * (q - zeroPoint)`. */
  readonly quantization?: { readonly scale: number; readonly zeroPoint: number };
}

/** What a model's `tf.Example` parser expects of one feature. */
export interface ExampleFeature {
  /** The dtype of its values. */
  readonly dtype: 'float32' | 'int64' | 'string';
  /** Whether every record must have it. */
  readonly required: boolean;
  /** How many values it has, or `null` for any number. */
  readonly count: number | null;
}

/** One way to call a loaded model. */
export interface ModelSignature {
  /** What it takes, by the keys of `predict`. */
  readonly inputs: Readonly<Record<string, SignatureTensor>>;
  /** What it gives, by the keys of the result. */
  readonly outputs: Readonly<Record<string, SignatureTensor>>;
  /** Whether a call changes the model's variables or tables. */
  readonly stateful: boolean;
  /** Present when the input is serialized `tf.Example` records, which `predictExamples` makes. */
  readonly features?: Readonly<Record<string, ExampleFeature>>;
}

type ValueType = DType | `sparse ${DType}`;

/** The dtypes of one signature by key, as `tensorhelm types` writes them. */
export interface SignatureType {
  /** The dtype of each input. */
  readonly inputs: { readonly [key: string]: ValueType | undefined };
  /** The dtype of each output, or which spans it has. */
  readonly outputs: { readonly [key: string]: ValueType | keyof Spans };
  /** The dtype of each feature, where the signature takes `tf.Example` records. */
  readonly features?: { readonly [key: string]: ExampleFeature['dtype'] | undefined };
}

/** The type of a model about which nothing is known before it is loaded. */
export type AnyModelType = { readonly [signature: string]: SignatureType };

type NestedOf<T> = T | readonly NestedOf<T>[];

type ScalarOf<D> = D extends 'string'
  ? string | Uint8Array
  : D extends 'bool'
    ? boolean
    : D extends IntDType
      ? number | bigint
      : number;

/** A 16-bit float or a complex number is stored in an array that would be read as plain numbers. */
type ArrayOf<D> =
  D extends Extract<PackedDType, Exclude<FloatDType, `${string}16`> | IntDType | 'bool'> ? DataOf[D] : never;

type DenseInput<D> =
  | { readonly dtype: D; readonly shape: readonly number[]; readonly data: ArrayLike<unknown> }
  | NestedOf<ScalarOf<D> | ArrayOf<D>>;

type Input<V> = V extends `sparse ${infer D}` ? SparseData<DenseInput<D>> : V extends DType ? DenseInput<V> : never;
type Output<V> = V extends `sparse ${infer D extends DType}` ? SparseTensor<D> : V extends DType ? Tensor<V> : never;

type AnyInput = TensorLike | SparseData;
type RequiredKeys<R> = { [K in keyof R]-?: undefined extends R[K] ? never : K }[keyof R];
/** The value that stands for a whole record with only one of `Keys`. */
type Bare<R, Keys extends keyof R> = { [K in Keys]-?: [Keys] extends [K] ? Input<R[K]> : never }[Keys];

/** What a loaded model's `predict` takes for this signature. */
export type InputsOf<S extends SignatureType, R = S['inputs']> = [S] extends [never]
  ? never
  : string extends keyof R
    ? AnyInput | { readonly [key: string]: AnyInput | undefined } | undefined
    : [keyof R] extends [never]
      ? Record<string, never> | undefined
      :
          | { readonly [K in keyof R]: Input<R[K]> }
          | Bare<R, [RequiredKeys<R>] extends [never] ? keyof R : RequiredKeys<R>>;

/** What a loaded model's `predict` gives for this signature. */
export type OutputsOf<S extends SignatureType, R = S['outputs']> = string extends keyof R
  ? Record<string, Tensor> & UnknownSpans
  : { -readonly [K in keyof R]: R[K] extends keyof Spans ? Spans[R[K]] : Output<R[K]> };

type FeatureValue<D> = NestedOf<ScalarOf<D> | ArrayOf<D> | (D extends 'int64' ? boolean : never)> | DenseInput<D>;

/** One record that `predictExamples` takes for this signature. */
export type ExampleOf<S extends SignatureType> = string extends keyof S['inputs']
  ? object
  : S extends { readonly features: infer F }
    ? { readonly [K in keyof F]: FeatureValue<NonNullable<F[K]>> | (undefined extends F[K] ? null : never) }
    : never;

type Only<Keys extends PropertyKey> = { [K in Keys]: [Keys] extends [K] ? K : never }[Keys];

/** The signature that a call gets when it names none, or `never`. */
export type DefaultSignature<M> = 'serving_default' extends keyof M ? 'serving_default' & keyof M : Only<keyof M>;
