// The datasets that an estimator is given.
import { InputError } from '../common/errors.js';
import { type Check, invalid, rule } from '../common/options.js';
import { Dataset } from '../data/dataset.js';
import type { OpenDataset } from '../data/open.js';
import type { Connection } from '../sidecar/connection.js';
import type { Feed } from '../sidecar/generated/protocol.js';
import { isRecordStructure } from '../tensor/structure.js';
import { requireBatches } from './binding.js';
import type { Engine } from './engine.js';
import type { Input } from './input-types.js';
import type { LiveModel } from './live-model.js';
import type { StoredInput } from './stored-model.js';

export const isInput = (value: unknown): value is Input => value instanceof Dataset || typeof value === 'function';

export const checkInput: Check = rule('a Dataset, or a function that returns one', isInput);

/** One input, of which a function is called only once. `what` names it in errors. */
export class Source {
  readonly input: Input;
  readonly what: string;
  #dataset: Dataset | undefined;

  constructor(input: Input, what: string) {
    this.input = input;
    this.what = what;
  }

  async dataset({ params, config }: Engine): Promise<Dataset> {
    if (this.#dataset) return this.#dataset;
    const made = typeof this.input === 'function' ? await this.input({ params, config }) : this.input;
    if (!(made instanceof Dataset)) throw invalid(`What the function for ${this.what} returns`, 'a Dataset', made);
    this.#dataset = made;
    return made;
  }

  async open(engine: Engine, connection: Connection, known: StoredInput | undefined): Promise<OpenDataset> {
    const named = known?.dataKeys && isRecordStructure(known.structure) ? known.structure : undefined;
    const expected =
      named && known ? { ...known, structure: known.dataKeys?.map((key) => named[key] ?? []) ?? [] } : known;
    const opened = await (await this.dataset(engine)).open(connection, expected);
    requireBatches(opened, capitalized(this.what));
    return opened;
  }

  /** Opens the dataset in the model's sidecar, and finds the `needed` inputs in its elements. */
  async bind(engine: Engine, model: LiveModel, needed: readonly number[]): Promise<Bound> {
    const opened = await this.open(engine, model.connection, model.stored.input);
    return { opened, feeds: model.binding.feeds(opened.layout.structure, opened.specs, needed, this.what) };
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

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
