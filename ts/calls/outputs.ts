import { InputError } from '../common/errors.js';
import { invalid } from '../common/options.js';
import { didYouMean, quoteAll } from '../common/text.js';
import { formatShape } from '../tensor/dtypes.js';
import {
  formatPath,
  isRecordStructure,
  leafIndexes,
  leafPaths,
  type Structure,
  unflatten,
} from '../tensor/structure.js';
import type { AnyTensor } from '../tensor/tensor.js';

function choose(structure: Structure, keys: readonly string[]): Structure {
  if (!isRecordStructure(structure)) {
    const kind = typeof structure === 'number' ? 'a single tensor' : 'a tuple';
    throw new InputError('UNKNOWN_KEY', `"keys" chooses from a record of outputs, but this model's output is ${kind}.`);
  }
  if (keys.length === 0) throw invalid('"keys" of predict', 'at least one name', keys);
  const unknown = keys.find((key) => !Object.hasOwn(structure, key));
  if (unknown !== undefined) {
    const known = Object.keys(structure);
    throw new InputError(
      'UNKNOWN_KEY',
      `There is no output "${unknown}".${didYouMean(unknown, known)} There are: ${quoteAll(known)}.`,
    );
  }
  return Object.fromEntries(keys.map((key) => [key, structure[key] as Structure]));
}

/** The outputs of a model that `keys` ask for, or all of them. */
export class ChosenOutputs {
  /** Their places among the model's. */
  readonly indexes: readonly number[];
  /** Their arrangement, in which a leaf is a place in `indexes`. */
  readonly structure: Structure;

  constructor(all: Structure, keys: readonly string[] | undefined) {
    const chosen = keys ? choose(all, keys) : all;
    this.indexes = leafIndexes(chosen);
    this.structure = unflatten(chosen, (index) => this.indexes.indexOf(index)) as Structure;
  }

  arrange(outputs: readonly AnyTensor[]): unknown {
    const first = outputs.findIndex(({ shape }) => shape.length > 0);
    const other = outputs.findIndex(({ shape }) => shape.length > 0 && shape[0] !== outputs[first]?.shape[0]);
    if (other < 0) return unflatten(this.structure, (index) => outputs[index]);
    const describe = (index: number): string =>
      `${formatPath(leafPaths(this.structure)[index] ?? [])} has shape ${formatShape(outputs[index]?.shape ?? [])}`;
    throw new InputError(
      'UNEQUAL_BATCH',
      `The outputs must have the same batch length, but ${describe(first)} and ${describe(other)}. ` +
        'Ask for them one at a time with "keys".',
    );
  }
}
