import type { Layout } from '../graph/functions.js';
import type { Connection } from '../sidecar/connection.js';
import type { Plan } from '../sidecar/generated/protocol.js';
import type { Schema } from '../table/schema.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { Structure } from '../tensor/structure.js';
import type { ShuffledOrder } from './shuffle-leak.js';

/** The elements that a model was built on. Only their arrangement and dtypes count, so they may be batches. */
export interface ExpectedElements {
  readonly structure: Structure;
  readonly specs: readonly TensorSpec[];
  /** How the model reads its values. The dataset then gives them as the model knows them. */
  readonly schema?: Schema | undefined;
  /** Set under a stage whose function may compare dates as text. */
  readonly datesAsText?: boolean | undefined;
  /** Set in place of the others while such a model has yet to be built. */
  readonly use?: TableUse | undefined;
}

/** What a ready-made estimator will make of a table. */
export interface TableUse {
  /** With `tags`, an empty cell means that there are none. `classOrTags` takes lists for tags, and reads no format. */
  readonly label: 'class' | 'number' | 'tags' | 'classOrTags';
  /** Whether a row may lack its label, which then is NaN. */
  readonly keepsUnlabelled?: boolean | undefined;
  /** The features that declared columns take. */
  readonly declared?: { readonly [key: string]: 'category' | 'number' } | undefined;
  /** Whether it has a use for those alone. */
  readonly infersNone?: boolean | undefined;
}

export interface ElementLayout extends Layout {
  /** How each leaf has been read. A stage that changes the elements drops this. */
  readonly schema?: Schema | undefined;
  /** The name of a table's label column. */
  readonly labelKey?: string | undefined;
  /** The names of the columns that a table's `types` has declared as text. */
  readonly declaredText?: readonly string[] | undefined;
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
  readonly layout: ElementLayout;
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
