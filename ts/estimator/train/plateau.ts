// Follows a validation metric from epoch to epoch.
import { InputError } from '../../common/errors.js';
import { is } from '../../common/options.js';
import { type Criterion, costOf, criterionChecks, type PlateauState } from '../checkpoints/checkpoint-index.js';
import type { Metrics } from '../inference/evaluation.js';
import type { LiveModel } from '../runtime/live-model.js';

/** When a validation metric counts as no longer improving. */
export interface PlateauOptions<Name extends string = string> {
  /**
   * The validation metric to follow.
   * @defaultValue `'loss'`
   */
  metric?: Name | undefined;
  /** It acts after this many epochs in a row without improvement. */
  patience: number;
  /**
   * Whether less or more is better.
   * @defaultValue the kind of metric tells, as it does for all but means and sums
   */
  mode?: Criterion['mode'] | undefined;
  /**
   * A smaller improvement doesn't count.
   * @defaultValue `0`
   */
  minDelta?: number | undefined;
}

export const plateauChecks = { ...criterionChecks, patience: is.nonNegativeInteger, minDelta: is.nonNegativeNumber };

export class Plateau {
  readonly #options: PlateauOptions;
  #state: PlateauState;

  /** It goes on from `saved`, if that followed the same thing. */
  constructor(
    options: PlateauOptions,
    model: Pick<LiveModel, 'directionOf'>,
    name: string,
    saved: PlateauState | undefined,
  ) {
    const metric = options.metric ?? 'loss';
    const mode = model.directionOf({ ...options, metric }, name);
    this.#options = options;
    this.#state = saved?.metric === metric && saved.mode === mode ? saved : { metric, mode, waited: 0 };
  }

  get state(): PlateauState {
    return this.#state;
  }

  get isReached(): boolean {
    return this.#state.waited > 0 && this.#state.waited >= this.#options.patience;
  }

  /** Gives whether the metric has improved. */
  judge(metrics: Metrics, when: { epoch: number; step: number }): boolean {
    const { metric, best, waited } = this.#state;
    if (typeof metrics[metric] !== 'number') {
      throw new InputError('INVALID_OPTION', `The metric "${metric}" is not one number, so fit can't follow it.`);
    }
    const cost = costOf(this.#state, metrics);
    const improved = cost < (best?.cost ?? Number.POSITIVE_INFINITY) - (this.#options.minDelta ?? 0);
    this.#state = { ...this.#state, ...(improved ? { best: { cost, ...when }, waited: 0 } : { waited: waited + 1 }) };
    return improved;
  }

  waitAnew(): void {
    this.#state = { ...this.#state, waited: 0 };
  }
}
