import type { Layout } from '../graph/functions.js';
import type { Connection } from '../sidecar/connection.js';
import type { Plan } from '../sidecar/generated/protocol.js';

export interface PlanContext {
  readonly connection: Connection;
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
  plan(context: PlanContext): Promise<Planned>;
}
