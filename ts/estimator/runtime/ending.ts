// What an estimator owes when its program ends without `close`: saving its steps, or removing its temporary model.
import type { Engine } from './engine.js';
import { holdSignals } from './interrupts.js';
import { printLine } from './progress.js';

const watched = new Map<Engine, () => void>();
/** A save that has failed is not tried again, or the program would never end. */
const failed = new WeakSet<Engine>();

const owing = (): Engine[] => [...watched.keys()].filter((engine) => engine.owesSave && !failed.has(engine));

function reportLoss(engine: Engine, reason: string): void {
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

export function watchEnding(engine: Engine, isWatched: boolean): void {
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
