// Finds a model's inputs in a dataset's elements or in a caller's values.
import { InputError } from '../common/errors.js';
import { isPlainObject } from '../common/options.js';
import { didYouMean, quoteAll } from '../common/text.js';
import type { Schema } from '../table/schema.js';
import { type Watched, watch } from '../table/watch.js';
import { toTensor } from '../tensor/convert.js';
import { checkSpec, conform, type TensorSpec } from '../tensor/spec.js';
import { fitRank, stack } from '../tensor/stack.js';
import {
  formatPath,
  formatStructure,
  isLeafValue,
  isRecordStructure,
  leafPaths,
  type Path,
  type Structure,
  valueAt,
} from '../tensor/structure.js';
import type { AnyTensor } from '../tensor/tensor.js';
import { readColumn, toCell, writtenValues } from './cells.js';

export interface StoredInput {
  readonly structure: Structure;
  readonly specs: readonly TensorSpec[];
  readonly dataKeys?: readonly string[];
  /** See `supervisedModels`. */
  readonly supervised?: boolean | undefined;
  readonly optional?: readonly number[];
  readonly schema?: Schema | undefined;
}

/** Which leaf of an element an input is. */
interface Feed {
  readonly input: number;
  readonly leaf: number;
}

export const batchAdvice = 'Add .batch(size) to the dataset.';

type ReadWritten = (value: unknown, input: number, name: string) => AnyTensor | undefined;

type Finder = (path: Path) => unknown;

export class Binding {
  readonly input: StoredInput;
  readonly paths: readonly Path[];
  /** Of `[features, labels]`, the features go by their own names. */
  readonly names: readonly string[];
  /** All the keys on the paths, and those that may name a member of a nested record. */
  readonly keys: readonly string[];
  readonly dottedKeys: readonly string[];
  /** Names the members of the tuples that are given. */
  readonly dataKeys: readonly string[] | undefined;
  readonly #shownNames: readonly string[];

  constructor(input: StoredInput, dataKeys = input.dataKeys) {
    this.input = input;
    this.dataKeys = dataKeys;
    this.paths = leafPaths(input.structure);
    this.#shownNames = this.paths.map(nameOf);
    this.keys = this.paths.flat().map(String);
    this.dottedKeys = this.keys.filter((key) => key.includes('.'));
    const short = this.paths.map((path) => (path[0] === 0 ? path.slice(1) : path));
    const names = short.map((path) => (typeof path[0] === 'string' ? path : ['input', ...path]).join('_'));
    const seen = new Set<string>();
    this.names = names.map((name, index) => (seen.size < seen.add(name).size ? name : `${name}_${index}`));
  }

  /** Which leaf of the elements each of the `needed` inputs is. Without `specs`, only the arrangement is checked. */
  feeds(
    structure: Structure,
    specs: readonly TensorSpec[] | undefined,
    needed: readonly number[],
    what: string,
  ): Feed[] {
    const isLeaf = (value: unknown): boolean => typeof value === 'number';
    return this.#bind(structure, isLeaf, this.neededOf(structure, needed), what, (leaf, input, name) => {
      const actual = specs?.[leaf as number];
      if (actual) checkSpec(actual, this.input.specs[input] as TensorSpec, `${name} of ${what}`, batchAdvice);
      return { input, leaf: leaf as number };
    });
  }

  /** Leaves out the examples' weights where `given` has none, and the model can do without. */
  neededOf(given: unknown, needed: readonly number[]): readonly number[] {
    if (!this.input.supervised || !Array.isArray(given)) return needed;
    if (given.length > Object.keys(this.input.structure).length) {
      const advice = 'Give weights to its first fit, trainOnBatch or setup: later calls may then leave them out.';
      throw new InputError('INVALID_DATASET', `The data has weights, but the model was built without any. ${advice}`);
    }
    return given.length === 2 ? needed.filter((index) => this.paths[index]?.[0] !== 2) : needed;
  }

  /** The `needed` inputs from one batch of a caller's. */
  tensors(batch: unknown, needed: readonly number[], copy: boolean): AnyTensor[] {
    return this.watching((read) => this.#tensors(batch, needed, copy, read));
  }

  /** Lends `work` the reader of written values, and then looks at what it has read. */
  watching<T>(work: (read: ReadWritten) => T): T {
    const watched: Watched[] = [];
    const result = work((value, input, name) => this.#read(value, input, name, watched));
    watch(watched, false);
    return result;
  }

  #tensors(batch: unknown, needed: readonly number[], copy: boolean, read: ReadWritten): AnyTensor[] {
    const convert = (value: unknown, input: number, name: string): AnyTensor => {
      const spec = this.input.specs[input] as TensorSpec;
      const written = read(value, input, name);
      if (written) return written;
      if (!this.input.supervised || spec.sparse) return conform(value, spec, name, copy);
      return conform(fitRank(toTensor(stack(value, name), spec.dtype, name, copy), spec.shape), spec, name, false);
    };
    const [only = 0, ...others] = needed;
    // No other reading is tried, for one that fitted would predict from a part of the batch.
    if (this.input.supervised && needed.length > 0 && others.length === 0 && `${this.paths[only]}` === '0') {
      return [convert(batch, only, 'The input')];
    }
    const isLeaf = (value: unknown, path: Path): boolean =>
      value !== undefined && (path.length > 0 && Array.isArray(value) ? true : isLeafValue(value, path));
    return this.#bind(batch, isLeaf, needed, 'the batch', convert);
  }

  /** Nothing, unless the model has a format for this input and `value` has one written value for each example. */
  #read(value: unknown, input: number, name: string, watched: Watched[]): AnyTensor | undefined {
    const [spec, format] = [this.input.specs[input] as TensorSpec, this.input.schema?.[input]?.format];
    const written = format && spec.shape?.length === 1 && !spec.sparse && writtenValues(value, format);
    if (!written) return undefined;
    const column = readColumn(written, format, this.names[input] as string);
    watched.push(column);
    const blank = spec.dtype === 'string' ? '' : Number.NaN;
    const cells = column.values.map((cell) => toCell(cell ?? blank, spec));
    return conform(cells, spec, name);
  }

  #bind<T>(
    given: unknown,
    isLeaf: (value: unknown, path: Path) => boolean,
    needed: readonly number[],
    what: string,
    convert: (value: unknown, input: number, name: string) => T,
  ): T[] {
    const paths = needed.map((index) => this.paths[index] as Path);
    let failure: unknown;
    let nearest: { missing: Path[]; find: Finder } | undefined;
    for (const find of this.#readings(given, (value) => needed.length === 1 && isLeaf(value, []))) {
      const missing = paths.filter((path) => !isLeaf(find(path), path));
      if (missing.length < (nearest?.missing.length ?? Number.POSITIVE_INFINITY)) nearest = { missing, find };
      if (missing.length > 0) continue;
      try {
        return paths.map((path, at) =>
          convert(find(path), needed[at] as number, this.#shownNames[needed[at] as number] as string),
        );
      } catch (error) {
        failure ??= error;
      }
    }
    throw failure ?? this.#missing(nearest?.missing ?? paths, given, what);
  }

  /** The ways in which `given` may be meant, the likeliest first. */
  *#readings(given: unknown, isTheOneInput: (value: unknown) => boolean): Generator<Finder> {
    const { structure } = this.input;
    const within =
      (root: unknown): Finder =>
      (path) =>
        valueAt(root, path);
    if (isTheOneInput(given)) yield () => given;
    if (!Array.isArray(given) || given.length <= Object.keys(structure).length) yield within(given);
    if (Array.isArray(structure)) yield within([given]);
    if (!Array.isArray(given)) {
      if (this.dataKeys) yield within({ [this.dataKeys[0] as string]: given });
    } else if (typeof structure === 'number') {
      if (given.length <= 2) yield within(given[0]);
    } else if (isRecordStructure(structure)) {
      const keys = this.dataKeys ?? Object.keys(structure);
      // In `[features, labels]`, the labels must not be taken for the record's second member.
      const isPair =
        isPlainObject(given[0]) && !isLeafValue(given[0], [0]) && typeof structure[keys[0] as string] === 'number';
      if (given.length <= keys.length && !isPair)
        yield within(Object.fromEntries(given.map((item, at) => [keys[at], item])));
      yield within(given[0]);
    }
    if (Array.isArray(given) && given.length === 1 && isTheOneInput(given[0])) yield () => given[0];
  }

  #missing(paths: readonly Path[], given: unknown, what: string): InputError {
    const record = [given, (given as unknown[] | undefined)?.[0]].find(isPlainObject) ?? {};
    const known = new Set(this.paths.flat());
    const others = Object.keys(record).filter((key) => !known.has(key));
    const wanted = paths.map((path) => shown(path).join('.') || 'input');
    const hint = didYouMean(wanted[0] as string, others).replace('Did you mean', 'Is it misspelt as');
    return new InputError(
      'MISSING_INPUT',
      `The model needs ${quoteAll(wanted)}, which ${what} lacks.${hint} ` +
        `The model's input is ${formatStructure(this.input.structure)}.`,
    );
  }
}

/** A feature of `[features, labels]` is known to its user by its name alone. */
function shown(path: Path): Path {
  return path[0] === 0 && typeof path[1] === 'string' ? path.slice(1) : path;
}

function nameOf(path: Path): string {
  return path.length === 1 && typeof path[0] === 'number' ? `Member ${path[0]}` : formatPath(shown(path));
}
