import type { Tensor } from '../../tensor/tensor.js';

/** A stretch of a text, which `text.slice(start, end)` gives again. */
interface Span {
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
export type Spans = { entities: Entity[][]; answers: Answer[] };

export type SpansOfRow = { [Key in keyof Spans]: Spans[Key][number] };

/** Of a model of no known type, which may also have a tensor under such a key. */
export type UnknownSpans = { [Key in keyof Spans]: Spans[Key] & Tensor };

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
