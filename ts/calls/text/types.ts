import type { TensorLike } from '../../tensor/convert.js';
import type { DType } from '../../tensor/dtypes.js';
import type { Nested, Tensor, ValueOf } from '../../tensor/tensor.js';

/** A stretch of a text, which `text.slice(start, end)` gives again. */
export interface Span {
  /** The characters as they stand in the given text. */
  text: string;
  /** The index of its first character in the JavaScript string. */
  start: number;
  /** The index after its last character. */
  end: number;
}

/** A name, a place or whatever else a tagger finds in a text. */
export interface Entity extends Span {
  /** The model's label, without a prefix such as `B-`. */
  label: string;
  /** The mean probability of its words' labels. */
  score: number;
}

/** The part of a context that answers a question. Its `text` is empty where the model finds none. */
export interface Answer extends Span {
  /** The probability of its start, times that of its end. */
  score: number;
}

/** The spans for a batch, by their key. */
export type Spans = {
  /** The entities of each text. */
  entities: Entity[][];
  /** The answer to each question. */
  answers: Answer[];
};

/**
 * A model of no known type may have spans, or a tensor under such a key. The keys are patterns since TypeScript refuses
 * a record with named members where a type with only optional ones is expected.
 */
export type UnknownSpans = { [Key in keyof Spans as `${Key}${string}`]: Spans[Key] & Tensor };
/** The same, in the result for one row. */
export type UnknownSpansOfRow = {
  [Key in keyof Spans as `${Key}${string}`]: Spans[Key][number] & Nested<ValueOf<DType>>;
};

/** The batch of a reranker, or of another classifier of pairs. */
export type PairBatch = {
  /** The first text of each pair, such as a query. */
  readonly text: TensorLike<'string'>;
  /** The second, such as a passage. */
  readonly textPair: TensorLike<'string'>;
};

/** An argument of the type `any` does not tell that it holds pairs. */
export type KnownPairs<Pairs> = 0 extends 1 & Pairs ? never : Pairs;

/** What such a model gives for pairs. */
export type PairOutputs = Record<string, Tensor> & Record<'scores' | 'logits', Tensor<'float32'>>;

/** What a text model of the hub does, if it gives no embedding. The last two are also the keys of their results. */
export type TextTask =
  | { readonly kind: 'classification' }
  | { readonly kind: 'entities'; readonly labels: readonly string[] }
  | { readonly kind: 'answers' };

/** The keys of each task's texts, in the order of its inputs. */
export const textKeys = {
  classification: ['text', 'textPair'],
  entities: ['text'],
  answers: ['question', 'context'],
} as const satisfies Record<TextTask['kind'], readonly string[]>;

export const isOptionalText = (key: string): boolean => key === 'textPair';

/** The one key of the result, for a task that gives spans in place of its tensors. */
export const spanKeyOf = (task: TextTask | undefined): keyof Spans | undefined =>
  task?.kind === 'classification' ? undefined : task?.kind;
