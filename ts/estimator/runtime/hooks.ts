import { type Check, checkOptions, invalid, is, isPlainObject } from '../../common/options.js';
import type { Progress } from '../../sidecar/generated/protocol.js';
import type { Held } from './lock.js';

/** What a hook is told about the call that runs it. */
export interface HookEvent {
  /** The number of training steps that the weights have seen. */
  readonly globalStep: number;
  /** The steps of this call so far. In evaluation and prediction, those are batches. */
  readonly steps: number;
}

/** What a hook's `afterSteps` is told. */
export interface StepsEvent extends HookEvent {
  /** The mean loss since this hook was last called. NaN in prediction. */
  readonly loss: number;
  /** The training metrics over the same steps. There are none in evaluation and prediction. */
  readonly metrics: Readonly<Record<string, number>>;
  /** Ends the call at this very step. */
  readonly stop: () => void;
}

/** What a hook's `afterTrees` is told. */
export interface TreesEvent {
  /** The rounds of this call so far. Each adds a tree to every forest that is growing. */
  readonly rounds: number;
}

/**
 * Functions that run during training, evaluation or prediction. Each may be async, and is waited for.
 * @example
 * await estimator.train({ hooks: [{ everySteps: 100, afterSteps: ({ loss, stop }) => loss < 0.01 && stop() }] });
 */
export interface Hook {
  /**
   * How often `afterSteps` runs. Training counts global steps; evaluation and prediction count their own.
   * @defaultValue `1`
   */
  everySteps?: number | undefined;
  /** Runs after each round of trees, which the `fit` of a table estimator grows before it calls `begin`. */
  afterTrees?: ((event: TreesEvent) => unknown) | undefined;
  /** Runs before the call's first step. */
  begin?: ((event: HookEvent) => unknown) | undefined;
  /** Runs after every `everySteps` steps, and can stop the call. */
  afterSteps?: ((event: StepsEvent) => unknown) | undefined;
  /** Runs after the call's last step. */
  end?: ((event: HookEvent) => unknown) | undefined;
}

const hookChecks = {
  everySteps: is.positiveInteger,
  afterTrees: is.function,
  begin: is.function,
  afterSteps: is.function,
  end: is.function,
};

const checkHook: Check = (hook, name) => {
  if (typeof hook !== 'object' || hook === null) throw invalid(name, '{ everySteps, begin, afterSteps, end }', hook);
  // An instance of a class may have members of its own.
  const { everySteps, afterTrees, begin, afterSteps, end } = hook as Hook;
  checkOptions(isPlainObject(hook) ? hook : { everySteps, afterTrees, begin, afterSteps, end }, name, hookChecks);
};

export const callChecks = { hooks: is.arrayOf(checkHook), signal: is.signal };

/** The options that training, evaluation and prediction share. */
export interface CallOptions {
  /** Functions to run at the start, between steps and at the end. */
  hooks?: readonly Hook[] | undefined;
  /** Ends the call with an `AbortError`. The training steps that were taken stay. */
  signal?: AbortSignal | undefined;
}

type Work = Pick<Progress, 'steps' | 'examples' | 'lossSum' | 'metricSums'>;

/** Steps, their loss summed over the examples, and the sums that their training metrics follow from. */
export class Tally {
  steps = 0;
  examples = 0;
  lossSum = 0;
  metricSums: readonly number[] = [];

  get loss(): number {
    return this.lossSum / this.examples;
  }

  add({ steps, examples, lossSum, metricSums = [] }: Work): this {
    this.steps += steps;
    this.examples += examples;
    this.lossSum += lossSum;
    if (metricSums.length > 0) this.metricSums = metricSums.map((sum, at) => sum + (this.metricSums[at] ?? 0));
    return this;
  }
}

/** The steps from `count` to the next multiple of `every`. */
export function untilMultiple(count: number, every: number | undefined): number {
  return every === undefined ? Number.POSITIVE_INFINITY : every - (count % every);
}

/** The hooks of one call. */
export class HookRunner {
  stopped = false;
  /** Runs a callback of the call under the rules of a hook. */
  readonly run: (callback: () => unknown) => unknown;
  readonly #hooks: readonly Hook[];
  readonly #tallies: Map<Hook, Tally>;
  #steps = 0;

  /** `held` is a lock that the call keeps while its hooks run, and `refusal` the error for a hook that needs it. */
  constructor(hooks: readonly Hook[] = [], held?: Held<string>, refusal = '') {
    this.#hooks = [...hooks];
    this.#tallies = new Map(hooks.filter((hook) => hook.afterSteps).map((hook) => [hook, new Tally()]));
    this.run = (callback) => (held ? held.callUser(refusal, callback) : callback());
  }

  /** How many steps may run after `count` before a hook is due. */
  room(count: number): number {
    return Math.min(...[...this.#tallies.keys()].map(({ everySteps = 1 }) => untilMultiple(count, everySteps)));
  }

  async begin(globalStep: number): Promise<void> {
    for (const hook of this.#hooks) if (hook.begin) await this.run(() => hook.begin?.({ globalStep, steps: 0 }));
  }

  /** `count` is what `everySteps` refers to, after the steps of `done`. */
  async after(
    done: Work,
    globalStep: number,
    count: number,
    metricsOf?: (tally: Tally) => Promise<StepsEvent['metrics']>,
  ): Promise<void> {
    this.#steps += done.steps;
    const stop = (): void => {
      this.stopped = true;
    };
    for (const [hook, tally] of this.#tallies) {
      tally.add(done);
      if (done.steps === 0 || count % (hook.everySteps ?? 1) !== 0) continue;
      this.#tallies.set(hook, new Tally());
      const metrics = (await metricsOf?.(tally)) ?? {};
      await this.run(() => hook.afterSteps?.({ globalStep, steps: this.#steps, loss: tally.loss, metrics, stop }));
    }
  }

  async end(globalStep: number): Promise<void> {
    const event = { globalStep, steps: this.#steps };
    for (const hook of this.#hooks) if (hook.end) await this.run(() => hook.end?.(event));
  }
}
