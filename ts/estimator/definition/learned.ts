// Lets a model function depend on the training data: vocabularies, statistics, classes.

import { ModelError, StateError } from '../../common/errors.js';
import type { Dataset } from '../../data/dataset.js';
import { readExamplesOnce } from '../../data/examples-once.js';
import type { OpenDataset } from '../../data/open.js';
import type { GraphValue } from '../../graph/nodes.js';
import type { AdaptingContext } from '../../graph/parts/adapting.js';
import type { Questions } from '../../graph/tracing/questions.js';
import { at, userSite } from '../../graph/tracing/site.js';
import { currentTrace } from '../../graph/tracing/trace.js';
import { type Column, specAsRead } from '../../table/schema.js';
import type { AnyTensor } from '../../tensor/tensor.js';
import type { ModelFacts, StoredInput } from './stored-model.js';

export interface TrainingData {
  readonly dataset: Dataset;
  /** Its leaves have the indexes of the model's inputs. */
  readonly opened: OpenDataset;
}

export interface ModelQuestionContext extends AdaptingContext {
  readonly input: StoredInput;
  readonly data: TrainingData | undefined;
  /** Starts with the answers that the directory's checkpoints were trained with. */
  readonly learned: Map<string, unknown>;
  /** Starts with those of the directory's model. */
  readonly facts: ModelFacts;
  readonly optional: Set<number>;
  /** By the indexes of the inputs. */
  readonly schema: Column[];
  /** Whether declared columns and the label are read in any spelling, as inferred columns always are. */
  readsValues: boolean;
}

export function modelQuestions(call: string): Questions<ModelQuestionContext> {
  const { questions } = currentTrace(call);
  if (questions && 'learned' in questions.context) return questions as Questions<ModelQuestionContext>;
  throw new ModelError('OUTSIDE_MODEL', `${call} only works in an estimator's modelFn.${at(userSite())}`);
}

/** The facts of the model that is being traced, to read and to set. They are stored with it. */
export const modelFacts = (call: string): ModelFacts => modelQuestions(call).context.facts;

/** The model's input as its schema has it read. */
export function inputAsRead({ input, schema }: ModelQuestionContext): StoredInput {
  const specs = input.specs.map((spec, at) => specAsRead(spec, schema[at]));
  return { ...input, specs, schema: schema.some(({ format, encoding }) => format ?? encoding) ? schema : undefined };
}

/** Finds something out by reading the training data, in Node or in the sidecar. */
export type DataPass<T> = (data: TrainingData) => Promise<T>;

/** A pass that shows each batch to a new learner once. All who use it in one build share that one reading. */
export function passOverBatches<T>(
  start: (specs: OpenDataset['specs']) => { add(leaves: AnyTensor[]): void; finish(): T },
): DataPass<T> {
  const results = new WeakMap<TrainingData, Promise<T>>();
  const read: DataPass<T> = async ({ dataset, opened }) => {
    const learner = start(opened.specs);
    for await (const leaves of readExamplesOnce(dataset.recipe, opened)) learner.add(leaves);
    return learner.finish();
  };
  return (data) => results.get(data) ?? (results.set(data, read(data)).get(data) as Promise<T>);
}

/** Has `read` go through the training data, and then the model function called again. `call` is for errors. */
export function askOfData(key: string, read: DataPass<unknown>, call: string): void {
  const questions = modelQuestions(call);
  const { data } = questions.context;
  if (!data) {
    throw new StateError(
      'NOT_SET_UP',
      `${call} needs the training data. Call fit({ input }) or setup({ train }) first.`,
    );
  }
  questions.ask(`learn ${key}`, () => read(data));
}

/** The index of the model's input that `value` is, if it is one. */
export function inputIndexOf(value: GraphValue): number | undefined {
  const { ref } = value;
  const node = ref.trace.nodes[ref.id];
  return node?.op === 'input' && !ref.path ? (node.args.index as number) : undefined;
}

/** Lets a row or a tf.Example leave out this float or string feature, which then is NaN or empty. */
export function markOptional(feature: GraphValue, call = 'A feature column'): void {
  const { input, optional, schema } = modelQuestions(call).context;
  const index = inputIndexOf(feature) ?? -1;
  const spec = input.specs[index];
  if (spec && /float|string/.test(specAsRead(spec, schema[index]).dtype)) optional.add(index);
}
