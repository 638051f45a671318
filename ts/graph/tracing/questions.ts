import type { Connection } from '../../sidecar/connection.js';

/** What an answer can be found with. An estimator adds its training data. */
export interface QuestionContext {
  readonly connection: Connection;
}

class Unanswered extends Error {}

/**
 * Lets a synchronous trace use facts that take a call to the sidecar, such as the names of a layer's weights.
 * A trace that lacks one is abandoned, and runs again once the answer is known.
 */
export class Questions<Context extends QuestionContext = QuestionContext> {
  readonly context: Context;
  readonly #answers = new Map<string, unknown>();
  readonly #open = new Map<string, () => Promise<unknown>>();

  constructor(context: Context) {
    this.context = context;
  }

  /** The answer if it is known. If not, the trace goes on, and is run again afterwards with the answer. */
  peek<T>(key: string, find: () => Promise<T>): T | undefined {
    if (!this.#answers.has(key) && !this.#open.has(key)) this.#open.set(key, find);
    return this.#answers.get(key) as T | undefined;
  }

  /** The answer. If it isn't known, the trace ends here. */
  ask<T>(key: string, find: () => Promise<T>): T {
    const answer = this.peek(key, find);
    if (!this.#answers.has(key)) throw new Unanswered('This trace is abandoned and will be run again.');
    return answer as T;
  }

  /** Calls `traceAll` until it leaves no question open. */
  async settle<T>(traceAll: () => T): Promise<T> {
    for (;;) {
      try {
        const result = traceAll();
        if (this.#open.size === 0) return result;
      } catch (error) {
        // User code may have caught the interruption and failed in another way.
        if (this.#open.size === 0) throw error;
      }
      for (const [key, find] of this.#open) this.#answers.set(key, await find());
      this.#open.clear();
    }
  }
}
