import { AsyncLocalStorage } from 'node:async_hooks';
import { StateError } from '../../common/errors.js';
import { TaskQueue } from '../../common/queue.js';

declare const lockName: unique symbol;

/** The proof that the caller holds a lock, which only `Lock.run` gives. */
export interface Held<Name extends string> {
  readonly [lockName]: Name;
  /** Whether another call is waiting for the lock. */
  readonly isWanted: boolean;
  /** Calls a user's function. If that asks for this lock, which would hang, it gets `refusal` as an error. */
  callUser(refusal: string, callback: () => unknown): Promise<void>;
}

const userCalls = new AsyncLocalStorage<readonly { lock: unknown; refusal: string; active: boolean }[]>();

/** Runs tasks one at a time, in the order of their arrival. */
export class Lock<Name extends string> {
  readonly #queue = new TaskQueue();
  readonly #held = { isWanted: false, callUser: this.#callUser.bind(this) };
  #waiting = 0;

  async run<T>(task: (held: Held<Name>) => Promise<T>): Promise<T> {
    const caller = userCalls.getStore()?.find(({ lock, active }) => active && lock === this);
    if (caller) throw new StateError('BUSY', caller.refusal);
    this.#held.isWanted = ++this.#waiting > 0;
    return this.#queue.run(() => {
      this.#held.isWanted = --this.#waiting > 0;
      return task(this.#held as Held<Name>);
    });
  }

  async #callUser(refusal: string, callback: () => unknown): Promise<void> {
    const call = { lock: this, refusal, active: true };
    try {
      await userCalls.run([...(userCalls.getStore() ?? []).filter(({ active }) => active), call], callback);
    } finally {
      call.active = false;
    }
  }
}
