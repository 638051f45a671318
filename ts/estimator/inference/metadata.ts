// What is known about a model's training, for its estimator, for `loadModel` and for its exports.
import { labelsOf, withNaN } from '../../calls/decisions/facts.js';
import type { Label, Metadata } from '../../calls/decisions/types.js';
import type { DType } from '../../tensor/dtypes.js';
import { valueAt } from '../../tensor/structure.js';
import type { IndexEntry } from '../checkpoints/checkpoint-index.js';
import type { CheckpointChoice } from '../checkpoints/directory.js';
import type { StoredModel } from '../definition/stored-model.js';
import type { Engine } from '../runtime/engine.js';
import type { LiveModel } from '../runtime/live-model.js';

type Scores = Readonly<Record<string, number>>;
type Weights = Pick<IndexEntry, 'step' | 'savedAt' | 'run' | 'metrics'>;

/** The part of a table's stored structure that has the scores of another use of the model. */
interface OtherUses {
  readonly expectsOther?: boolean;
  readonly entities?: { readonly otherScores?: Scores };
  readonly openDate?: { readonly laterScores?: Scores };
}

/** Where another use of a table's model has worse scores than its cross-validation, those are the ones to expect. */
function expectedScores({ task }: StoredModel, { metrics, run }: Weights): Scores | undefined {
  const { expectsOther, entities, openDate } = (task?.structure ?? {}) as OtherUses;
  const isCrossValidated = run?.validation?.fingerprint === run?.data.fingerprint;
  const careful = expectsOther ? entities?.otherScores : openDate?.laterScores;
  // The careful scores are those of quick trees, which know no threshold.
  const isCareful = isCrossValidated && metrics?.threshold === undefined;
  return metrics && withNaN({ ...metrics, ...(isCareful && careful) });
}

function describe(stored: StoredModel, weights: Weights): Metadata {
  const [, builtOn] = stored.learned.find(([key]) => key.startsWith('count:')) ?? [];
  return {
    trainedAt: weights.step > 0 && weights.savedAt > 0 ? new Date(weights.savedAt).toISOString() : undefined,
    examples: weights.run?.examples ?? (builtOn as number | undefined),
    scores: expectedScores(stored, weights),
  };
}

/** Of the live weights. */
export function metadataOf({ weights }: Engine, { stored }: LiveModel): Metadata {
  const { globalStep: step, checkpoint, changedAt, run, validation: metrics } = weights.now;
  return describe(stored, { step, savedAt: changedAt ?? checkpoint?.entry?.savedAt ?? 0, run, metrics });
}

/** Of the weights that an export has. */
export async function exportedMetadata(
  engine: Engine,
  model: LiveModel,
  checkpoint: CheckpointChoice | undefined,
): Promise<Metadata> {
  if (checkpoint === undefined) return metadataOf(engine, model);
  const entry = await engine.directory.open(model.connection, checkpoint, async (located) => located.entry);
  return describe(model.stored, entry ?? { step: 0, savedAt: 0 });
}

/** The dtype of the output `classes`, which is that of the labels. */
export function labelTypeOf(model: LiveModel): DType | undefined {
  if (!model.stored.classes || !model.has('predict')) return undefined;
  const { structure, info } = model.trace('predict');
  return info.outputs[valueAt(structure, ['classes']) as number]?.spec.dtype;
}

export const classesOf = (model: LiveModel): Label[] | undefined => labelsOf(model.stored.classes, labelTypeOf(model));
