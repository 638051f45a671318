// A model function's access to the survey of its training data, and to the schema that is inferred from it.
import { InputError } from '../../common/errors.js';
import { plainCopy } from '../../estimator/config/options.js';
import {
  askOfData,
  type ModelQuestionContext,
  modelQuestions,
  passOverBatches,
  type TrainingData,
} from '../../estimator/definition/learned.js';
import { asRead, inferColumn } from '../../table/infer-column.js';
import { ColumnSurvey } from '../../table/survey/column.js';
import type { AnyTensor } from '../../tensor/tensor.js';

const call = 'A feature column';
const talliedInAll = 2 ** 21;

export const currentContext = (): ModelQuestionContext => modelQuestions(call).context;

/** A ready-made estimator calls this first. Its declared columns and its label are then read in any spelling too. */
export function startReading(): void {
  currentContext().readsValues = true;
}

/** By the indexes of the model's inputs. */
export const surveyOf = passOverBatches<ColumnSurvey[]>((specs) => {
  const limit = Math.min(talliedInAll / specs.length, 2 ** 18);
  const leaves = specs.map((spec) => new ColumnSurvey(spec, Math.max(limit, 2 ** 12)));
  return {
    add(batch) {
      for (const [index, leaf] of leaves.entries()) leaf.add(batch[index] as AnyTensor);
    },
    finish() {
      if (leaves.some(({ examples }) => examples > 0)) return leaves;
      throw new InputError('EMPTY_DATASET', 'The training data has no examples to take statistics from.');
    },
  };
});

const finishedSurveys = new WeakMap<TrainingData, readonly ColumnSurvey[]>();

/** Calls `use` now if the survey has been made, and otherwise before the model function is called again. */
export function withSurveys(key: string, use: (surveys: readonly ColumnSurvey[]) => unknown): void {
  const { data } = currentContext();
  const finished = data && finishedSurveys.get(data);
  // A question ends the trace, so one for each column would take time that grows with the square of their number.
  try {
    if (finished) return void use(finished);
  } catch {
    // It is thrown again below, outside the trace, where it is not taken for a mistake of the model function.
  }
  askOfData(key, async (data) => use(finishedSurveys.set(data, await surveyOf(data)).get(data) ?? []), call);
}

/** What `compute` makes of the survey of the training data. It is stored with the model under `key`. */
export function learnFromSurvey<T>(key: string, compute: (surveys: readonly ColumnSurvey[]) => T): T {
  const { learned } = currentContext();
  if (!learned.has(key)) withSurveys(key, (surveys) => learned.set(key, plainCopy(compute(surveys), key)));
  return learned.get(key) as T;
}

/**
 * Adds some inputs to the schema: as numbers, or as whatever they prove to be, with an encoding. That can change their
 * dtypes, so the model function is called again.
 */
export function inferSchema(
  inputs: readonly { key: string; index: number | undefined }[],
  role: 'any' | 'number',
): void {
  const { schema } = currentContext();
  const infer = async (data: TrainingData): Promise<void> => {
    const surveys = await surveyOf(data);
    const { layout } = data.opened;
    for (const [position, { key: name, index = 0 }] of inputs.entries()) {
      const survey = surveys[index] as ColumnSurvey;
      const given = { name, survey, format: schema[index]?.format ?? layout.schema?.[index]?.format };
      const read = asRead(given, role, layout.declaredText?.includes(name) ? 'string' : undefined);
      const { format, encoding } = role === 'any' ? inferColumn(read) : { format: read.format, encoding: undefined };
      // An ignored column stays as it came, for a model function that has another use for it.
      const isLeft = survey.spec.sparse || encoding?.kind === 'ignored';
      schema[index] = plainCopy({ format: isLeft ? schema[index]?.format : format, encoding, position }, name);
      if (!isLeft) surveys[index] = read.survey;
    }
  };
  askOfData(`schema:${inputs.map(({ index }) => index)}:${role}`, infer, call);
}
