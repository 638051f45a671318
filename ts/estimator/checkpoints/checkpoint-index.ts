// checkpoints/index.json, and the rules for which checkpoint is best and which are kept.
import { CheckpointError } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import type { DataIdentity } from '../../data/identity.js';

/** What makes one checkpoint better than another. */
export interface Criterion {
  /** The name of a validation metric, or `'loss'`. */
  metric: string;
  /**
   * Whether less or more is better.
   * @defaultValue the kind of metric tells, as it does for all but means and sums
   */
  mode?: 'min' | 'max' | undefined;
}

/** Which checkpoints a model directory keeps. */
export interface CheckpointOptions {
  /**
   * How many of the newest to keep. The best one is kept on top of that number.
   * @defaultValue `5`
   */
  maxToKeep?: number | undefined;
  /** Also keeps one checkpoint for each such stretch of time. */
  keepEveryHours?: number | undefined;
  /**
   * What makes a checkpoint the best.
   * @defaultValue the least validation loss
   */
  best?: Criterion | undefined;
}

export const criterionChecks = { metric: is.name, mode: is.oneOf('min', 'max') };

export const checkCheckpointOptions = is.options({
  maxToKeep: (value, name) => value === Number.POSITIVE_INFINITY || is.positiveInteger(value, name),
  keepEveryHours: is.positiveNumber,
  best: is.options(criterionChecks, ['metric']),
});

/** How far training has come in its data. */
export interface Place {
  readonly pass: number;
  readonly batches: number;
  readonly fingerprint: string;
}

/** How a metric has fared. `cost` is its value, negated where more is better. */
export interface PlateauState extends Criterion {
  readonly best?: { readonly cost: number; readonly epoch: number; readonly step: number };
  /** The epochs since the best one. */
  readonly waited: number;
}

/** How far `fit` has come. */
export interface FitState {
  readonly epochs: number;
  /** Where the next epoch began, if it has. */
  readonly start?: { readonly step: number; readonly pass: number } | undefined;
  readonly stopping?: PlateauState | undefined;
  readonly reducing?: PlateauState | undefined;
  /** Whether `fit` will go back to the best epoch of `stopping`, whose checkpoint must then be kept. */
  readonly keepsBest: boolean;
}

/** What the last steps were trained on, and how. */
export interface RunRecord {
  readonly data: DataIdentity;
  /** What the first phases of the run were trained on, where that was other data. */
  readonly earlierData?: readonly DataIdentity[] | undefined;
  readonly validation?: DataIdentity | undefined;
  /** Of a task, whose `data` stands for single examples. */
  readonly batchSize?: number | undefined;
  readonly examples?: number | undefined;
  readonly classWeight?: readonly number[] | undefined;
  /** Digests of the loss and of the train step, as that version of tensorhelm traced them. */
  readonly code: { readonly loss: string; readonly step: string; readonly version: string };
}

export interface IndexEntry {
  /** Counts the saves. */
  readonly number: number;
  readonly step: number;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
  readonly seed: number;
  readonly place: Place;
  readonly fit?: FitState | undefined;
  readonly run?: RunRecord | undefined;
  readonly metrics?: Readonly<Record<string, unknown>> | undefined;
  /** Equal where `metrics` are of the same loss on the same data, and so can be compared. */
  readonly validatedOn?: string | undefined;
}

export interface Index {
  readonly checkpoints: readonly IndexEntry[];
  readonly policy?: CheckpointOptions | undefined;
  /** The number of the checkpoint that `fit` ended on, until the next save. */
  readonly final?: number | undefined;
}

export const nameOf = ({ number, step }: IndexEntry): string => `ckpt-${number}-step-${step}`;

const count = is.nonNegativeInteger;
const best = is.options({ cost: is.number, epoch: count, step: count }, ['cost', 'epoch', 'step']);
const plateau = is.options({ ...criterionChecks, best, waited: count }, ['metric', 'waited']);
const start = is.options({ step: count, pass: count }, ['step', 'pass']);
const sample = is.options({ count, digest: is.string, hasEnded: is.boolean });
const data = is.options({ fingerprint: is.string, samples: is.arrayOf(sample) }, ['fingerprint']);
const run = is.options(
  {
    data,
    earlierData: is.arrayOf(data),
    validation: data,
    batchSize: count,
    examples: count,
    classWeight: is.arrayOf(is.number),
    code: is.record,
  },
  ['data', 'code'],
);
const checkEntry = is.options(
  {
    number: count,
    step: count,
    savedAt: is.number,
    seed: is.integer,
    place: is.options({ pass: count, batches: count, fingerprint: is.string }, ['pass', 'batches', 'fingerprint']),
    fit: is.options({ epochs: count, start, stopping: plateau, reducing: plateau, keepsBest: is.boolean }, ['epochs']),
    run,
    metrics: is.record,
    validatedOn: is.string,
  },
  ['number', 'step', 'savedAt', 'seed', 'place'],
);

export function parseIndex(text: string, file: string): Index {
  try {
    const index = JSON.parse(text);
    const checks = { checkpoints: is.arrayOf(checkEntry), policy: checkCheckpointOptions, final: count };
    checkOptions(index, 'it', checks, ['checkpoints']);
    return index;
  } catch (error) {
    throw damagedIndex(file, `is damaged (${(error as Error).message})`);
  }
}

export function damagedIndex(file: string, problem: string): CheckpointError {
  return new CheckpointError(
    'DAMAGED_INDEX',
    `"${file}" ${problem}. The checkpoints beside it are untouched: give one to warmStart, with a new modelDir.`,
  );
}

export function formatIndex({ checkpoints, policy, final }: Index): string {
  // JSON has no infinity.
  const maxToKeep = policy?.maxToKeep && Math.min(policy.maxToKeep, Number.MAX_SAFE_INTEGER);
  return `${JSON.stringify({ checkpoints, policy: policy && { ...policy, maxToKeep }, final }, undefined, 2)}\n`;
}

/** Turns a value of the metric into one of which less is better. What is no number is worst. */
export function costOf({ metric, mode }: Criterion, metrics: Readonly<Record<string, unknown>> | undefined): number {
  const value = metrics?.[metric];
  if (typeof value !== 'number' || Number.isNaN(value)) return Number.POSITIVE_INFINITY;
  return mode === 'max' ? -value : value;
}

/** Those that were validated as the newest was. Where that is not recorded, the same training data stands for it. */
function comparable(entries: readonly IndexEntry[]): IndexEntry[] {
  const newest = entries.findLast(({ metrics }) => metrics);
  return entries.filter(({ validatedOn, place }) =>
    validatedOn === undefined && newest?.validatedOn !== undefined
      ? place.fingerprint === newest.place.fingerprint
      : validatedOn === newest?.validatedOn,
  );
}

/** Of equals, the earliest. */
export function bestOf(entries: readonly IndexEntry[], policy: CheckpointOptions | undefined): IndexEntry | undefined {
  const cost = (entry?: IndexEntry): number => costOf(policy?.best ?? { metric: 'loss' }, entry?.metrics);
  return comparable(entries).reduce<IndexEntry | undefined>(
    (best, entry) => (cost(entry) < cost(best) ? entry : best),
    undefined,
  );
}

/** The checkpoint that the newest one's `fit` goes back to at its end. */
export function bestOfFit(entries: readonly IndexEntry[]): IndexEntry | undefined {
  const fit = entries.at(-1)?.fit;
  const best = fit?.keepsBest ? fit.stopping?.best : undefined;
  return best && entries.findLast(({ step, fit }) => step === best.step && fit?.stopping?.best?.step === step);
}

export function retained(entries: readonly IndexEntry[], policy: CheckpointOptions | undefined): IndexEntry[] {
  const kept = new Set([...entries.slice(-(policy?.maxToKeep ?? 5)), bestOf(entries, policy), bestOfFit(entries)]);
  if (policy?.keepEveryHours !== undefined) {
    let due = Number.NEGATIVE_INFINITY;
    for (const entry of entries) {
      if (entry.savedAt < due) continue;
      kept.add(entry);
      due = entry.savedAt + policy.keepEveryHours * 3_600_000;
    }
  }
  return entries.filter((entry) => kept.has(entry));
}
