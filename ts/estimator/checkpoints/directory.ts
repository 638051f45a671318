import { basename, dirname } from 'node:path';
import { CheckpointError, warn } from '../../common/errors.js';
import { type Check, rule } from '../../common/options.js';
import type { Connection } from '../../sidecar/connection.js';
import type { DirectoryContent } from '../../sidecar/generated/protocol.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import { type Direction, directionOfUnmarked } from '../definition/metric-direction.js';
import { parseStoredModel, type StoredModel } from '../definition/stored-model.js';
import {
  bestOf,
  bestOfFit,
  type CheckpointOptions,
  damagedIndex,
  formatIndex,
  type Index,
  type IndexEntry,
  nameOf,
  parseIndex,
  retained,
} from './checkpoint-index.js';
import { TemporaryDirectory } from './temporary-directory.js';

/** A saved state of a model: its weights, its optimizer's state and its place in the data. */
export interface Checkpoint<Metrics = Readonly<Record<string, number>>> {
  /** The global step at which it was saved. */
  readonly step: number;
  /** The prefix of its files, as TensorFlow names a checkpoint. */
  readonly file: string;
  /** The results of a validation just before or after it was saved. */
  readonly metrics?: Metrics;
}

/** Names a checkpoint: `'latest'`, `'best'`, a step (its newest save), a checkpoint or its `file`. */
export type CheckpointChoice =
  | 'latest'
  | 'best'
  | number
  | (string & {})
  | {
      /** The prefix of a checkpoint's files. */
      readonly file: string;
    };

export const isCheckpointChoice: Check = rule(
  "'latest', 'best', a step, a checkpoint or its file",
  (value) =>
    Number.isSafeInteger(value) || (typeof ((value as Checkpoint)?.file ?? value) === 'string' && value !== ''),
);

/** A checkpoint that was found. One from another directory has no entry. */
export interface Located {
  readonly file: string;
  readonly entry?: IndexEntry | undefined;
}

const isUnreadable = (error: unknown): error is CheckpointError =>
  error instanceof CheckpointError && (error.code === 'DAMAGED_CHECKPOINT' || error.code === 'CHECKPOINT_NOT_FOUND');

/** A model directory on the sidecar's disk, as last read or written. */
export class ModelDirectory {
  readonly path: string;
  readonly temporary: TemporaryDirectory | undefined;
  readonly #sidecar: Sidecar;
  readonly #damaged = new Set<number>();
  /** From `setup`. Until then, the one that the directory was written with holds. */
  #policy: CheckpointOptions | undefined;
  #index: Index = { checkpoints: [] };
  #modelText: string | undefined;
  #exists = false;
  #unmarked: { readonly metric: string; readonly mode: Direction } | undefined;
  #lock: { readonly connection: Connection; readonly handle: number } | undefined;

  constructor(sidecar: Sidecar, path: string | undefined) {
    this.#sidecar = sidecar;
    this.temporary = path === undefined ? new TemporaryDirectory(sidecar.isLocal) : undefined;
    this.path = this.temporary?.path ?? sidecar.resolvePath(path as string);
  }

  get entries(): readonly IndexEntry[] {
    return this.#index.checkpoints;
  }

  get isWriter(): boolean {
    return this.#lock?.connection.alive === true;
  }

  /** 0 if there is no checkpoint. */
  get newestNumber(): number {
    return this.entries.at(-1)?.number ?? 0;
  }

  setPolicy(policy: CheckpointOptions): void {
    this.#policy = policy;
  }

  bestOfFit(): IndexEntry | undefined {
    return bestOfFit(this.entries);
  }

  fileOf(entry: IndexEntry): string {
    return this.#inside('checkpoints', nameOf(entry));
  }

  describe(entry: IndexEntry): Checkpoint<never> {
    const metrics = entry.metrics && { metrics: { ...entry.metrics } as never };
    return { step: entry.step, file: this.fileOf(entry), ...metrics };
  }

  /** The folder of a TensorBoard log. */
  logFolder(name: string): string {
    this.temporary?.create();
    return this.#inside(name);
  }

  /** The model that the checkpoints belong to, if there are any. Another program's model.json is an error. */
  savedModel(): StoredModel | undefined {
    const file = this.#inside('model.json');
    if (this.#modelText === undefined && this.entries.length > 0) {
      throw new CheckpointError('DAMAGED_MODEL', `"${file}" is missing, though the directory has checkpoints.`);
    }
    const model = this.#modelText === undefined ? undefined : parseStoredModel(this.#modelText, file);
    return this.entries.length > 0 ? model : undefined;
  }

  noCheckpoint(): CheckpointError {
    const problem = this.#exists || this.temporary ? 'has no checkpoint yet' : 'does not exist';
    return new CheckpointError('NO_CHECKPOINT', `"${this.path}" ${problem}. saveCheckpoint() writes one.`);
  }

  /** Catches up with another writer. */
  async refresh(connection: Connection): Promise<void> {
    if (!this.isWriter) this.#take((await connection.call('directory.read', { path: this.path })).value);
  }

  /** Becomes the only writer. */
  async lock(connection: Connection): Promise<void> {
    if (this.isWriter) return;
    this.temporary?.create();
    const temporary = this.temporary !== undefined && !this.#sidecar.isLocal;
    const { handle, content } = (await connection.call('directory.lock', { path: this.path, temporary })).value;
    try {
      this.#take(content);
      this.savedModel();
    } catch (error) {
      await connection.release(handle);
      throw error;
    }
    this.#lock = { connection, handle };
  }

  /** Calls `read` on the chosen checkpoint. `'latest'` falls back to an earlier one where that fails for damage. */
  async open<T>(connection: Connection, choice: CheckpointChoice, read: (located: Located) => Promise<T>): Promise<T> {
    await this.refresh(connection);
    const skipped = new Map<number, CheckpointError>();
    for (;;) {
      const candidates = this.entries.filter(({ number }) => !skipped.has(number));
      if (candidates.length === 0 && skipped.size > 0) throw [...skipped.values()][0];
      const located = this.#locate(choice, candidates);
      try {
        const result = await read(located);
        for (const { message } of skipped.values()) {
          warn('DAMAGED_CHECKPOINT', `${message}\nThe checkpoint of step ${located.entry?.step} is used instead.`);
        }
        return result;
      } catch (error) {
        const number = located.entry?.number;
        if (!isUnreadable(error) || number === undefined) throw error;
        await this.refresh(connection);
        // Another process, which is still training, has removed it to make room for a newer one.
        if (!this.entries.some((entry) => entry.number === number)) continue;
        this.#damaged.add(number);
        if (choice !== 'latest') throw error;
        skipped.set(number, error);
      }
    }
  }

  /** Only the writer may save, or attach metrics. */
  async save(model: number, details: Omit<IndexEntry, 'number' | 'savedAt'>): Promise<IndexEntry> {
    const number = this.entries.reduce((last, entry) => Math.max(last, entry.number), 0) + 1;
    const entry = { number, savedAt: Date.now(), ...details };
    await this.#commit([...this.entries, entry], { model, name: nameOf(entry) });
    this.#exists = true;
    return entry;
  }

  async attach(number: number, metrics: IndexEntry['metrics']): Promise<void> {
    await this.#commit(this.entries.map((entry) => (entry.number === number ? { ...entry, metrics } : entry)));
  }

  async close(): Promise<void> {
    await this.#lock?.connection.release(this.#lock.handle);
    this.#lock = undefined;
    this.temporary?.removeIfUnused();
  }

  async #commit(entries: readonly IndexEntry[], checkpoint?: { model: number; name: string }): Promise<void> {
    const { connection, handle } = this.#lock as { connection: Connection; handle: number };
    const policy = this.#policyInForce();
    // A damaged checkpoint ages out like any other, but never takes the place of a sound one.
    const sound = entries.filter(({ number }) => !this.#damaged.has(number));
    const kept = new Set([...retained(entries, policy), ...retained(sound, policy)]);
    const checkpoints = entries.filter((entry) => kept.has(entry));
    const index = { checkpoints, policy: this.#policy ?? this.#index.policy };
    const params = { directory: handle, index: formatIndex(index), kept: checkpoints.map(nameOf), checkpoint };
    await connection.call('directory.commit', params);
    this.#index = index;
  }

  #inside(...names: string[]): string {
    return this.#sidecar.joinPath(this.path, ...names);
  }

  #policyInForce(): CheckpointOptions | undefined {
    const policy = this.#policy ?? this.#index.policy;
    if (!policy?.best || policy.best.mode) return policy;
    const { metric } = policy.best;
    if (this.#unmarked?.metric !== metric)
      this.#unmarked = { metric, mode: directionOfUnmarked(this.savedModel(), metric) };
    return { ...policy, best: this.#unmarked };
  }

  #take({ exists, hasCheckpointFiles, model, index }: DirectoryContent): void {
    const file = this.#inside('checkpoints', 'index.json');
    if (index === undefined && hasCheckpointFiles) throw damagedIndex(file, 'is missing');
    this.#modelText = model;
    this.#exists = exists;
    try {
      this.#index = index === undefined ? { checkpoints: [] } : parseIndex(index, file);
    } catch (error) {
      // An index of a newer format is not damaged, and the model's version says so.
      this.savedModel();
      throw error;
    }
  }

  #locate(choice: CheckpointChoice, entries: readonly IndexEntry[]): Located {
    if (typeof choice === 'object' || (typeof choice === 'string' && choice !== 'latest' && choice !== 'best')) {
      const given = (typeof choice === 'object' ? choice.file : choice).replace(/\.(index|data-\d+-of-\d+)$/, '');
      const file = this.#sidecar.resolvePath(given);
      const isHere = given === basename(given) || dirname(file) === this.#inside('checkpoints');
      const entry = isHere ? entries.find((each) => nameOf(each) === basename(given)) : undefined;
      return entry ? { file: this.fileOf(entry), entry } : { file };
    }
    if (entries.length === 0) throw this.noCheckpoint();
    const policy = choice === 'best' ? this.#policyInForce() : undefined;
    const entry =
      choice === 'best'
        ? bestOf(entries, policy)
        : entries.findLast(({ step }) => choice === 'latest' || step === choice);
    if (entry) return { file: this.fileOf(entry), entry };
    throw new CheckpointError(
      'CHECKPOINT_NOT_FOUND',
      choice === 'best'
        ? `No checkpoint has the metric "${policy?.best?.metric ?? 'loss'}", so none is the best. ` +
            'Call validate() just before or after saveCheckpoint().'
        : `There is no checkpoint of step ${choice}. There are those of steps ${entries.map(({ step }) => step).join(', ')}.`,
    );
  }
}
