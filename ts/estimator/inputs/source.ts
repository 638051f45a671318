// The datasets that an estimator is given.

import type { Binding } from '../../calls/binding.js';
import { InputError } from '../../common/errors.js';
import { type Check, invalid, rule } from '../../common/options.js';
import { Dataset } from '../../data/dataset.js';
import type { OpenDataset } from '../../data/open.js';
import type { TableUse } from '../../data/plan.js';
import { mayWantTuple } from '../../data/slices.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Feed } from '../../sidecar/generated/protocol.js';
import { isRecordStructure } from '../../tensor/structure.js';
import type { StoredInput } from '../definition/stored-model.js';
import { requireBatches } from './elements.js';
import type { Input, InputContext } from './input-types.js';

export const isInput = (value: unknown): value is Input => value instanceof Dataset || typeof value === 'function';

export const checkInput: Check = rule('a Dataset, or a function that returns one', isInput);

interface Owner {
  readonly context: InputContext;
  readonly tableUse?: TableUse | undefined;
}

/** One input, of which a function is called only once. `what` names it in errors. */
export class Source {
  readonly input: Input;
  readonly what: string;
  readonly #owner: Owner;
  #dataset: Dataset | undefined;

  constructor(input: Input, what: string, owner: Owner) {
    this.input = input;
    this.what = what;
    this.#owner = owner;
  }

  async dataset(): Promise<Dataset> {
    if (this.#dataset) return this.#dataset;
    const made = typeof this.input === 'function' ? await this.input({ ...this.#owner.context }) : this.input;
    if (!(made instanceof Dataset)) throw invalid(`What the function for ${this.what} returns`, 'a Dataset', made);
    this.#dataset = made;
    return made;
  }

  async open(connection: Connection, known: StoredInput | undefined): Promise<OpenDataset> {
    const named = known?.dataKeys && isRecordStructure(known.structure) ? known.structure : undefined;
    const expected =
      named && known ? { ...known, structure: known.dataKeys?.map((key) => named[key] ?? []) ?? [] } : known;
    const use = this.#owner.tableUse;
    const opened = await (await this.dataset()).open(connection, expected ?? (use && { structure: 0, specs: [], use }));
    requireBatches(opened, capitalized(this.what));
    return opened;
  }

  /** Opens the dataset in the model's sidecar, and finds the `needed` inputs in its elements. */
  async bind(
    { connection, binding }: { connection: Connection; binding: Binding },
    needed: readonly number[],
  ): Promise<Bound> {
    return this.orAsTuple(async () => {
      const opened = await this.open(connection, binding.input);
      return { opened, feeds: binding.feeds(opened.layout.structure, opened.specs, needed, this.what) };
    });
  }

  /** Runs `use` again if it refuses one tensor, and the dataset can also be read as a tuple. */
  async orAsTuple<T>(use: () => Promise<T>): Promise<T> {
    try {
      return await use();
    } catch (error) {
      const asTuple = this.#dataset?.recipe.asTuple;
      if (!asTuple || !mayWantTuple(error)) throw error;
      this.#dataset = new Dataset(asTuple());
      return use();
    }
  }

  empty(): InputError {
    return new InputError(
      'EMPTY_DATASET',
      `${capitalized(this.what)} gives no batches. Check its source, its filter, take and skip, and dropRemainder. ` +
        'A generator function must start afresh each time that it is called.',
    );
  }
}

export interface Bound {
  readonly opened: OpenDataset;
  readonly feeds: readonly Feed[];
}

const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
