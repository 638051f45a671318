import { basename, dirname } from 'node:path';
import { CheckpointError, warn } from '../../common/errors.js';
import { type Check, rule } from '../../common/options.js';
import type { Connection } from '../../sidecar/connection.js';
import type { DirectoryContent, NewCheckpoint } from '../../sidecar/generated/protocol.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import type { StoredModel } from '../definition/stored-model.js';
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
import { migrateIndex } from './migrate.js';
import { parseStoredModel } from './model-file.js';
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

interface DirectoryLock {
  readonly connection: Connection;
  readonly handle: number;
}

type Details = Omit<IndexEntry, 'number' | 'savedAt'>;

// The default of a server's --timeout, and a little more.
const lostLockMilliseconds = 25_000;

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
  #lock: DirectoryLock | undefined;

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

  /** Changes with each save, by anyone. */
  get lastSave(): string {
    const newest = this.entries.at(-1);
    return newest ? `${newest.number} ${newest.savedAt}` : '';
  }

  /** The checkpoint that `fit` ended on, if none was saved after that. */
  get final(): IndexEntry | undefined {
    return this.entries.find(({ number }) => number === this.#index.final);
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
    if (!this.#sidecar.isLocal) await this.#awaitLostLock(connection);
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
    if (this.temporary?.isRevealed) this.reveal();
  }

  /** Until a server has noticed a loss itself, the lost connection holds the lock, and a late message can still save. */
  async #awaitLostLock(connection: Connection): Promise<void> {
    const params = { path: this.path, temporary: this.temporary?.isRevealed === false };
    const deadline = performance.now() + lostLockMilliseconds;
    const lost = this.isWriter ? undefined : this.#lock;
    while (lost && this.#lock === lost) {
      try {
        await connection.release((await connection.call('directory.lock', params)).value.handle);
      } catch (error) {
        if ((error as CheckpointError).code !== 'DIRECTORY_LOCKED') throw error;
        // The server has waited a second before it refused.
        if (performance.now() < deadline) continue;
      }
      if (this.#lock === lost) this.#lock = undefined;
    }
  }

  async unlock(): Promise<void> {
    await this.#lock?.connection.release(this.#lock.handle);
    this.#lock = undefined;
  }

  /** Keeps a temporary directory, since the program has learned where it is. */
  reveal(): void {
    this.temporary?.reveal();
    if (!this.temporary || this.#sidecar.isLocal || !this.#lock) return;
    // Where the connection is lost, so is the directory.
    this.#lock.connection.call('directory.keep', { directory: this.#lock.handle }).catch(() => {});
  }

  /**
   * Calls `read` on the chosen checkpoint: by default the final one, or failing that the latest. The latest falls back to
   * an earlier one where it is damaged.
   */
  async open<T>(
    connection: Connection,
    choice: CheckpointChoice | undefined,
    read: (located: Located) => Promise<T>,
  ): Promise<T> {
    await this.refresh(connection);
    const skipped = new Map<number, CheckpointError>();
    for (;;) {
      const candidates = this.entries.filter(({ number }) => !skipped.has(number));
      if (candidates.length === 0 && skipped.size > 0) throw [...skipped.values()][0];
      const final = choice === undefined ? this.final : undefined;
      const located = this.#locate(final ? { file: this.fileOf(final) } : (choice ?? 'latest'), candidates);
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
        if (final) {
          const advice = "fit ended on these weights. To go on from others, choose a checkpoint, such as 'latest'.";
          throw new CheckpointError(error.code, `${error.message}\n${advice}`);
        }
        if ((choice ?? 'latest') !== 'latest') throw error;
        skipped.set(number, error);
      }
    }
  }

  /** Only the writer may save, attach metrics or mark the final checkpoint. */
  async save(model: number, details: Details): Promise<IndexEntry> {
    const entry = this.#newEntry(details);
    await this.#commit({ checkpoints: [...this.entries, entry] }, { model, name: nameOf(entry) });
    this.#exists = true;
    return entry;
  }

  /** Gives whether the sidecar has answered. */
  saveAtExit(model: number, details: Details): boolean {
    const entry = this.#newEntry(details);
    const { params } = this.#change({ checkpoints: [...this.entries, entry] }, { model, name: nameOf(entry) });
    return (this.#lock as DirectoryLock).connection.callAtExit('directory.commit', params);
  }

  attach(number: number, validated: Pick<IndexEntry, 'metrics' | 'validatedOn'>): Promise<void> {
    const checkpoints = this.entries.map((entry) => (entry.number === number ? { ...entry, ...validated } : entry));
    return this.#commit({ checkpoints, final: this.#index.final });
  }

  async markFinal(final: number): Promise<void> {
    if (final !== this.#index.final) await this.#commit({ checkpoints: this.entries, final });
  }

  async close(): Promise<void> {
    await this.unlock();
    this.temporary?.removeIfUnused();
  }

  #newEntry(details: Details): IndexEntry {
    const number = this.entries.reduce((last, entry) => Math.max(last, entry.number), 0) + 1;
    return { number, savedAt: Date.now(), ...details };
  }

  async #commit(wanted: Omit<Index, 'policy'>, checkpoint?: NewCheckpoint): Promise<void> {
    const { index, params } = this.#change(wanted, checkpoint);
    await (this.#lock as DirectoryLock).connection.call('directory.commit', params);
    this.#index = index;
  }

  /** The index that is left after rotation, and the call that writes it. */
  #change({ checkpoints: entries, final }: Omit<Index, 'policy'>, checkpoint: NewCheckpoint | undefined) {
    const policy = this.#policy ?? this.#index.policy;
    // A damaged checkpoint ages out like any other, but never takes the place of a sound one.
    const sound = entries.filter(({ number }) => !this.#damaged.has(number));
    const kept = new Set([...retained(entries, policy), ...retained(sound, policy)]);
    const checkpoints = entries.filter((entry) => kept.has(entry) || entry.number === final);
    const index = { checkpoints, policy, final };
    const directory = (this.#lock as DirectoryLock).handle;
    return { index, params: { directory, index: formatIndex(index), kept: checkpoints.map(nameOf), checkpoint } };
  }

  #inside(...names: string[]): string {
    return this.#sidecar.joinPath(this.path, ...names);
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
    this.#index = migrateIndex(this.#index, () => this.savedModel());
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
    const policy = this.#policy ?? this.#index.policy;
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
