// What an estimator owes when its program ends without `close`: saving its steps, or removing its temporary model.
import type { Sidecar } from '../../sidecar/sidecar.js';
import { holdSignals, type Interruptible } from './interrupts.js';
import { printLine } from './progress.js';

interface Saver extends Interruptible {
  readonly sidecar: Sidecar;
  saveSteps(): Promise<void>;
  saveStepsAtExit(): boolean;
}

const watched = new Map<Saver, () => void>();
/** A save that has failed is not tried again, or the program would never end. */
const failed = new WeakSet<Saver>();

const owing = (): Saver[] => [...watched.keys()].filter((engine) => engine.owesSave && !failed.has(engine));

function reportLoss(engine: Saver, reason: string): void {
  failed.add(engine);
  printLine(`The steps up to ${engine.weights.now.globalStep} were not saved in "${engine.directory.path}": ${reason}`);
  process.exitCode ||= 1;
}

function beforeExit(): void {
  for (const engine of owing()) engine.saveSteps().catch((error) => reportLoss(engine, error.message));
}

/** After `process.exit` or an uncaught error, nothing can be awaited. */
function onExit(): void {
  for (const engine of owing()) if (!engine.saveStepsAtExit()) reportLoss(engine, 'the program ended during a call.');
}

export function watchEnding(engine: Saver, isWatched: boolean): void {
  if (watched.has(engine) === isWatched) return;
  if (isWatched) {
    // First, since another listener ends the sidecar.
    if (watched.size === 0) process.on('beforeExit', beforeExit).prependListener('exit', onExit);
    const [releaseSignals, leaveSidecar] = [holdSignals(engine), engine.sidecar.beforeClose(() => engine.saveSteps())];
    watched.set(engine, () => {
      releaseSignals();
      leaveSidecar();
    });
    return;
  }
  watched.get(engine)?.();
  watched.delete(engine);
  failed.delete(engine);
  if (watched.size === 0) process.off('beforeExit', beforeExit).off('exit', onExit);
}
