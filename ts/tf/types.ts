// The types that the generated signatures are written in.

import type { GraphSparseTensor, GraphTensor, Metric, Operand, Size } from '../graph/nodes.js';
import type { LayerHandle } from '../graph/parts/layer.js';
import type { DType, FloatDType, IntDType } from '../tensor/dtypes.js';
import type { Tensor } from '../tensor/tensor.js';

export type { Metric, Operation, Quotient } from '../graph/nodes.js';
export type { Constraint, Initializer, LearningRateSchedule, Regularizer } from '../graph/parts/keras-object.js';
export type { Optimizer } from '../graph/parts/optimizer.js';
export type { NamedOptions } from '../graph/variable.js';
export type { TensorLike } from '../tensor/convert.js';
export type { ActivationName, ConstraintName, InitializerName, RegularizerName } from './generated/identifiers.js';
export type { DType, FloatDType, GraphSparseTensor, GraphTensor, IntDType, LayerHandle, Operand, Size, Tensor };

/** A list of sizes, or a vector that holds one. */
export type Shape = readonly (Size | GraphTensor<IntDType>)[] | GraphTensor<IntDType> | Tensor<IntDType>;
/** A shape in which `null` is any size. */
export type PartialShape = readonly (Size | null)[];
/** A function that is traced, such as an activation. */
export type TensorFunction = { trace(x: GraphTensor): GraphTensor }['trace'];
/** A taper for the frames of a signal, by its name. */
export type WindowName = 'hann' | 'hamming' | 'kaiser' | 'kaiserBesselDerived' | 'vorbis';
/** Dense or sparse features, to be crossed. */
export type FeatureList = readonly (Operand | GraphSparseTensor)[];
/** A mask for each of a layer's inputs, or `null` for one that has none. */
export type MaskList = readonly (Operand<'bool'> | null)[];
/** The states of a recurrent layer, with a list for each cell of a stack. */
export type StateList = readonly (Operand | readonly Operand[])[];

/** The options that the call of any layer takes. */
export interface LayerCallOptions {
  /**
   * Whether to act as in training, which switches on dropout and the like.
   * @defaultValue the model's `isTraining`
   */
  training?: boolean | undefined;
}

/** The dtype of a complex number's parts. Any other dtype stays as it is. */
export type RealOf<D extends DType> = D extends 'complex64' ? 'float32' : D extends 'complex128' ? 'float64' : D;
/** The complex dtype of the same precision as `D`. */
export type ComplexOf<D extends DType> = D extends 'float64' | 'complex128' ? 'complex128' : 'complex64';

/** A tuple with `Count` members, or with one for each member of `Count`. An array where that isn't known. */
export type Repeated<T, Count, Found extends T[] = []> = Count extends readonly unknown[]
  ? { -readonly [K in keyof Count]: T }
  : Found['length'] extends 17
    ? T[]
    : number extends Count
      ? T[]
      : Found['length'] extends Count
        ? Found
        : Repeated<T, Count, [...Found, T]>;

/** A metric has a value for each threshold of a list, and for each class if it takes no average. */
export type MetricValue<Option> = Option extends null | readonly unknown[] ? number[] : number;

/** What a layer that only moves values gives: floats in the layer's own dtype `F`, and anything else as it came. */
export type Same<D extends DType, F extends DType> = D extends FloatDType ? F : D;

/** What a recurrent layer gives: its output, and with `returnState` its final states too. */
export type Recurrent<F extends DType, ReturnState, S extends unknown[]> = ReturnState extends true
  ? [output: GraphTensor<F>, ...states: S]
  : GraphTensor<F>;

/** What a recurrent cell gives for one step: its output and its new states. */
export type Cell<F extends DType, S extends unknown[]> = [output: GraphTensor<F>, states: S];

type OutputOf<Layer> = Layer extends (...inputs: never[]) => infer Output ? Output : never;

/** The list of states that the cell `C` keeps. */
export type States<C> = OutputOf<C> extends [unknown, infer S extends unknown[]] ? S : GraphTensor[];

type Merged<F extends DType, Mode> = Mode extends null ? [GraphTensor<F>, GraphTensor<F>] : [GraphTensor<F>];

/** The output, or each direction's if they aren't merged; then the forward states and the backward ones. */
export type Bidirectional<F extends DType, Layer, Mode> =
  OutputOf<Layer> extends [unknown, ...infer S]
    ? [...Merged<F, Mode>, ...S, ...S]
    : Mode extends null
      ? Merged<F, Mode>
      : GraphTensor<F>;

/** What an attention layer gives: its output, and with `returnAttentionScores` its weights too. */
export type Attention<F extends DType, ReturnScores> = ReturnScores extends true
  ? [output: GraphTensor<F>, scores: GraphTensor<F>]
  : GraphTensor<F>;

/** What a lookup, hashing or bucketing layer gives: indexes, or floats in any other mode. */
export type Encoded<Mode, Sparse, Invert = false, Token extends DType = never> = Invert extends true
  ? GraphTensor<Token>
  : Sparse extends true
    ? GraphSparseTensor<Mode extends 'int' ? 'int64' : 'float32'>
    : GraphTensor<Mode extends 'int' ? 'int64' : 'float32'>;

/** What a loss or a metric compares. */
export interface Compared<Value = Operand> {
  /** The right answers. */
  labels: Value;
  /** What the model gave. */
  predictions: Value;
  /**
   * How much each example counts. It goes by the leading axes.
   * @defaultValue `1`
   */
  weights?: Value | undefined;
}

/** A loss with its options set, or one of your own. */
export type LossFunction = (compared: Compared<GraphTensor<'float32'>>) => GraphTensor;

declare const reportedAs: unique symbol;

/** The name under which a list of metrics reports this one, and the type `V` of its value. */
export interface MetricKind<Name extends string = string, V = unknown> {
  /** The name under which a list of metrics reports it. */
  readonly metricName: Name;
  readonly [reportedAs]?: V;
}

/** A metric with its options set. */
export type MetricFunction<Name extends string = string, V = number> = ((compared: Compared) => Metric<V>) &
  MetricKind<Name, V>;

/** A layer that learns its state from the training data, or else is given it. */
export type AdaptOr<Given extends string> =
  | {
      /** Learns the layer's state from the training data, when the model is first built. */
      adapt: true;
    }
  | Record<Given, unknown>;

/** A layer with a vocabulary. */
export interface LookupHandle<Token> extends LayerHandle {
  /** The tokens by their ids, the special ones included. In a trace, and after the layer's first call. */
  readonly vocabulary: readonly Token[];
}
