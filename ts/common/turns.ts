// Lets other work in between the parts of a long computation.
import { throwIfAborted } from './errors.js';

export type Pause = () => Promise<void>;

/** A computation that yields wherever it may pause. */
export type InTurns<T> = Generator<undefined, T>;

/** Resolves once timers and sockets have had their turn. A hidden page would hold a timer back for a second. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    if (typeof MessageChannel !== 'function') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', () => resolve(port1.close()));
    port1.start();
    port2.postMessage(0);
  });
}

/** The pause of a prediction, which rejects once `signal` is aborted. */
export function pauseWith(signal: AbortSignal | undefined): Pause {
  return () => nextTurn().then(() => throwIfAborted(signal, 'The prediction'));
}

export async function takeTurns<T>(work: InTurns<T>, pause?: Pause): Promise<T> {
  for (let turn = work.next(); ; turn = work.next()) {
    if (turn.done) return turn.value;
    await pause?.();
  }
}

export function withoutPauses<T>(work: InTurns<T>): T {
  for (let turn = work.next(); ; turn = work.next()) if (turn.done) return turn.value;
}
