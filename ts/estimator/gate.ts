import { AsyncLocalStorage } from 'node:async_hooks';
import { StateError } from '../common/errors.js';
import { TaskQueue } from '../common/queue.js';

interface Holding {
  readonly gate: Gate;
  readonly why: string;
  active: boolean;
}

const holdings = new AsyncLocalStorage<readonly Holding[]>();

/** Runs tasks one at a time, and refuses one that would wait for the task that it is called from. */
export class Gate {
  readonly #queue = new TaskQueue();
  #waiting = 0;

  /** Whether a task is waiting for the one that runs. */
  get isWanted(): boolean {
    return this.#waiting > 0;
  }

  async run<T>(task: () => Promise<T>): Promise<T> {
    const held = holdings.getStore()?.find(({ gate, active }) => active && gate === this);
    if (held) throw new StateError('BUSY', held.why);
    this.#waiting++;
    return this.#queue.run(() => {
      this.#waiting--;
      return task();
    });
  }

  /** Calls a user's function from the running task. `why` is the error if it then asks for this gate. */
  async callOut(why: string, callback: () => unknown): Promise<void> {
    const holding = { gate: this, why, active: true };
    try {
      await holdings.run([...(holdings.getStore() ?? []).filter(({ active }) => active), holding], callback);
    } finally {
      holding.active = false;
    }
  }
}
