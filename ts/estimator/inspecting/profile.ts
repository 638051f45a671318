import { StateError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import { alignColumns } from '../../common/summary-table.js';
import { openCursor } from '../../data/open.js';
import type { Source } from '../inputs/source.js';
import type { LiveModel } from '../runtime/live-model.js';

/** The options of an estimator's `profile`. */
export interface ProfileOptions {
  /**
   * How many train steps to time.
   * @defaultValue `20`
   */
  steps?: number | undefined;
}

/** One call in the model's code, or the wait for data. */
export interface ProfileLine {
  /** The layer or function that was called, or `'waiting for data'`. */
  readonly name: string;
  /** Where it was called, as `file:line:column`. */
  readonly site?: string | undefined;
  /** Its time in one step, with that of its gradient. */
  readonly seconds: number;
  /** Its part of a step's time. The shares add up to 1. */
  readonly share: number;
}

/** Where a train step's time goes. */
export interface Profile {
  /** The slowest comes first. */
  readonly lines: readonly ProfileLine[];
  /** The lines as a table. */
  toString(): string;
}

export async function profileOf(
  model: LiveModel,
  source: Source | undefined,
  options: ProfileOptions,
): Promise<Profile> {
  if (!source) throw new StateError('NOT_SET_UP', 'profile needs training data. Call setup({ train }) or fit first.');
  checkOptions(options, 'profile', { steps: is.positiveInteger });
  const { connection, handle, settings } = model;
  const { opened, feeds } = await source.bind(model, model.trace('train').info.inputs);
  const cursor = await openCursor(opened, { seed: settings.seed, passNumber: 0 });
  const timing = connection.call('model.profile', { model: handle, cursor, feeds, steps: options.steps ?? 20 });
  const { value } = await timing.finally(() => connection.release(cursor));
  if (value.length === 0) throw source.empty();
  const total = value.reduce((sum, { seconds }) => sum + seconds, 0);
  const lines = value.map((line) => ({ ...line, share: line.seconds / total })).sort((a, b) => b.share - a.share);
  const rows = lines.map(({ name, site = '', seconds, share }) => {
    return [name, site, `${(1000 * seconds).toFixed(3)} ms`, `${(100 * share).toFixed(1)}%`];
  });
  return { lines, toString: () => alignColumns([['Call', 'Line', 'A step', 'Share'], ...rows], 2).join('\n') };
}
