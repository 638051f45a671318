// Ctrl-C and SIGTERM during training: save, then die of the signal as if nothing had listened.
import { setMaxListeners } from 'node:events';
import { isMainThread } from 'node:worker_threads';
import { StateError } from '../../common/errors.js';
import { dieOf, endingSignals } from '../../common/platform.js';
import type { IndexEntry } from '../checkpoints/checkpoint-index.js';
import type { ModelDirectory } from '../checkpoints/directory.js';
import type { LiveModel } from './live-model.js';
import type { Lock } from './lock.js';
import { clearBar, printLine } from './progress.js';
import type { HeldWeights, WeightsState } from './weights-state.js';

/** What a signal needs of an engine. */
export interface Interruptible {
  readonly weightsLock: Lock<'weights'>;
  readonly weights: WeightsState;
  readonly directory: ModelDirectory;
  readonly live: LiveModel | undefined;
  readonly owesSave: boolean;
  readonly closing: AbortSignal;
  save(held: HeldWeights): Promise<IndexEntry>;
}

/** Engines that a signal must not simply end, and those among them with a call under way. Each has a count. */
const [guarded, working] = [new Map<Interruptible, number>(), new Map<Interruptible, number>()];
const halt = new AbortController();
// Every estimator that is training listens to it.
setMaxListeners(0, halt.signal);
const forever = new Promise<never>(() => {});

/** Fires when the process is about to end. */
const halting: AbortSignal = halt.signal;

export function throwIfHalting(): void {
  if (halting.aborted) throw new StateError('INTERRUPTED', 'The process is ending.');
}

/** The listeners of the package signal-exit only act when they are alone, so they are not the application's own. */
function applicationListens(signal: NodeJS.Signals): boolean {
  const emitters = [
    Reflect.get(globalThis, Symbol.for('signal-exit emitter')),
    Reflect.get(process, '__signal_exit_emitter__'),
  ];
  const passive = emitters.reduce((count: number, emitter) => count + (emitter?.count ?? 0), 0);
  return process.listeners(signal).filter((listener) => listener !== onSignal).length > passive;
}

/** Saves, and then keeps the weights' lock so that nothing trains on while the process ends. */
function saveAndHold(engine: Interruptible): Promise<void> {
  const isWorking = working.has(engine);
  return new Promise((saved) => {
    void engine.weightsLock.run(async (held) => {
      try {
        if (engine.live && (isWorking ? engine.weights.now.hasUnsavedChanges : engine.owesSave)) {
          const entry = await engine.save(held);
          engine.directory.reveal();
          printLine(`Interrupted. Saved step ${entry.step} as ${engine.directory.fileOf(entry)}`);
        }
      } catch (error) {
        printLine(`Interrupted, and the checkpoint was not saved: ${(error as Error).message}`);
      }
      saved();
      await forever;
    });
  });
}

function stopListening(): void {
  for (const signal of endingSignals) process.removeListener(signal, onSignal);
}

function onSignal(signal: NodeJS.Signals): void {
  if (applicationListens(signal)) return;
  // From here on, a second signal ends the process at once.
  stopListening();
  clearBar();
  const engines = [...guarded.keys()];
  const saves = engines.map(saveAndHold);
  halt.abort();
  void Promise.all(saves).then(() => {
    for (const { directory } of engines) directory.temporary?.removeIfUnused();
    dieOf(signal);
  });
}

function count(counts: Map<Interruptible, number>, engine: Interruptible, change: 1 | -1): void {
  const total = (counts.get(engine) ?? 0) + change;
  if (total > 0) counts.set(engine, total);
  else counts.delete(engine);
}

/** Until the result is called, a signal that ends the process saves the engine first. */
export function holdSignals(engine: Interruptible): () => void {
  if (!isMainThread || halting.aborted) return () => {};
  // Put first, so that an application's `once` listener is still there to be counted.
  if (guarded.size === 0) for (const signal of endingSignals) process.prependListener(signal, onSignal);
  count(guarded, engine, 1);
  return () => {
    count(guarded, engine, -1);
    if (guarded.size === 0) stopListening();
  };
}

/** Runs `work`. If a signal ends the process meanwhile, the engine is saved first and the result never comes. */
export async function guard<T>(engine: Interruptible, work: () => Promise<T>): Promise<T> {
  if (halting.aborted) return forever;
  const release = holdSignals(engine);
  count(working, engine, 1);
  try {
    return await work();
  } finally {
    if (halting.aborted) await forever;
    count(working, engine, -1);
    release();
  }
}

type Stoppable<T> = (controller: AbortController) => Promise<T>;

/** Runs `work` with a controller that is aborted by `signal`, by the estimator's `close` or by the process's end. */
export function stoppable<T>(engine: Interruptible, signal: AbortSignal | undefined, work: Stoppable<T>): Promise<T> {
  // AbortSignal.any would leave a little memory on these long-lived signals for each call.
  const [controller, causes] = [new AbortController(), [signal, halting, engine.closing]];
  const abort = (): void => controller.abort();
  for (const cause of causes) cause?.addEventListener('abort', abort);
  if (causes.some((cause) => cause?.aborted)) abort();
  return work(controller).finally(() => {
    for (const cause of causes) cause?.removeEventListener('abort', abort);
  });
}
