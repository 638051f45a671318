import type { Layout } from '../graph/functions.js';
import type { Connection } from '../sidecar/connection.js';
import type { Plan } from '../sidecar/generated/protocol.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { Structure } from '../tensor/structure.js';
import type { ShuffledOrder } from './shuffle-leak.js';

/** The elements that a model was built on. Only their arrangement and dtypes count, so they may be batches. */
export interface ExpectedElements {
  readonly structure: Structure;
  readonly specs: readonly TensorSpec[];
}

export interface PlanContext {
  readonly connection: Connection;
  /** What a table source should take its names and dtypes from. A stage that changes the elements withholds it. */
  readonly expected?: ExpectedElements | undefined;
  /**
   * False under a `batch`, which needs elements of one shape. Otherwise an element's first axis may be a batch or a
   * sequence, so a source that infers its shapes leaves that size open.
   */
  readonly firstAxisVaries: boolean;
}

export interface Planned {
  readonly plan: Plan;
  readonly layout: Layout;
  /** `undefined` where the source may give batches itself. */
  readonly batched: boolean | undefined;
}

/** What stands behind a `Dataset`. */
export interface Recipe {
  /** Known at once for arrays, but only after some reading for a generator or a file. */
  readonly layout?: Layout;
  /** Whether the plan depends on `PlanContext.expected`. */
  readonly adapts?: boolean | undefined;
  /** Set while the order differs from pass to pass. */
  readonly shuffled?: ShuffledOrder | undefined;
  /** The other reading of `fromSlices([xs, ys])`, where the arrays could be the rows of one tensor or a tuple. */
  readonly asTuple?: (() => Recipe) | undefined;
  plan(context: PlanContext): Promise<Planned>;
}
