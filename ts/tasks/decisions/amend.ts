// A change to trained weights that leaves their run as it is, such as a threshold.
import type { Engine } from '../../estimator/runtime/engine.js';
import type { HeldWeights } from '../../estimator/runtime/weights-state.js';

/**
 * If a checkpoint has the live weights, the changed ones take its place: as those that readers get, and as the best.
 * `change` gives whether it has changed anything, and `metrics` replace those of the validation.
 */
export async function amend(held: HeldWeights, engine: Engine, change: () => Promise<boolean>, metrics: object) {
  const { directory, weights } = engine;
  const { checkpoint, hasUnsavedChanges, validation, validatedOn, fit } = weights.now;
  const saved = hasUnsavedChanges ? undefined : checkpoint?.entry;
  if (saved) await engine.claimDirectory(held, await engine.model(held, 'save'));
  if (!(await change())) return;
  // A run that has gone back to its best epoch must not seem to have epochs left.
  const ended = saved && saved.number === directory.final?.number ? directory.entries.at(-1)?.fit : fit;
  weights.noteChange(held);
  weights.note(held, { validation: { ...validation, ...metrics }, validatedOn, fit: ended });
  if (!saved) return;
  await engine.markFinal(held);
  await directory.attach(saved.number, { metrics: undefined });
}
