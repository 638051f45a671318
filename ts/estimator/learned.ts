// Lets a model function depend on the training data: vocabularies, statistics, classes.
import { ModelError, StateError } from '../common/errors.js';
import type { Dataset } from '../data/dataset.js';
import type { OpenDataset } from '../data/open.js';
import type { GraphValue } from '../graph/nodes.js';
import type { QuestionContext, Questions } from '../graph/tracing/questions.js';
import { at, userSite } from '../graph/tracing/site.js';
import { currentTrace } from '../graph/tracing/trace.js';
import { plainCopy } from './options.js';
import type { StoredInput } from './stored-model.js';

export interface TrainingData {
  readonly dataset: Dataset;
  /** Its leaves have the indexes of the model's inputs. */
  readonly opened: OpenDataset;
}

export interface ModelQuestionContext extends QuestionContext {
  readonly input: StoredInput;
  readonly data: TrainingData | undefined;
  /** Starts with the answers that the directory's checkpoints were trained with. */
  readonly learned: Map<string, unknown>;
  readonly optional: Set<number>;
}

export function modelQuestions(call: string): Questions<ModelQuestionContext> {
  const { questions } = currentTrace(call);
  if (questions && 'learned' in questions.context) return questions as Questions<ModelQuestionContext>;
  throw new ModelError('OUTSIDE_MODEL', `${call} only works in an estimator's modelFn.${at(userSite())}`);
}

/**
 * What `compute` finds in the training data, as plain data. It runs once for each `key`: the answer is stored with the
 * model, so that saved weights always keep the vocabulary that they were trained with. `call` is for errors.
 */
export function learnFromData<T>(
  key: string,
  compute: (data: TrainingData) => Promise<T>,
  call = 'A feature column',
): T {
  const questions = modelQuestions(call);
  const { learned, data } = questions.context;
  if (!learned.has(key)) {
    if (!data) throw new StateError('NOT_SET_UP', `${call} needs the training data. Call setup({ train }) first.`);
    questions.ask(`learn ${key}`, async () => learned.set(key, plainCopy(await compute(data), key)));
  }
  return learned.get(key) as T;
}

/** The index of the model's input that `value` is, if it is one. */
export function inputIndexOf(value: GraphValue): number | undefined {
  const { ref } = value;
  const node = ref.trace.nodes[ref.id];
  return node?.op === 'input' && !ref.path ? (node.args.index as number) : undefined;
}

/** Lets a row or a tf.Example leave out this float or string feature, which then is NaN or empty. */
export function markOptional(feature: GraphValue, call = 'A feature column'): void {
  const { input, optional } = modelQuestions(call).context;
  const index = inputIndexOf(feature) ?? -1;
  if (/float|string/.test(input.specs[index]?.dtype ?? '')) optional.add(index);
}
