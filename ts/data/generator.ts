import { createHash } from 'node:crypto';
import { InputError } from '../common/errors.js';
import { invalid, is, isPlainObject, rule } from '../common/options.js';
import { show } from '../common/text.js';
import type { Layout } from '../graph/functions.js';
import { toAnyTensor } from '../tensor/convert.js';
import { type DType, dtypes, formatShape } from '../tensor/dtypes.js';
import { shapesAgree, specOf, type TensorSpec } from '../tensor/spec.js';
import {
  flatten,
  formatPath,
  formatStructure,
  isLeafValue,
  leafPaths,
  type Structure,
  valueAt,
} from '../tensor/structure.js';
import { SparseTensor } from '../tensor/tensor.js';
import { type Element, toChunks } from './chunks.js';
import { once } from './files/once.js';
import type { Recipe } from './plan.js';
import { Sampler } from './sample.js';
import { type ChunkSource, streamPlan } from './streams.js';

/** An element's arrangement, with a spec in place of each tensor. */
export type ElementSpec = TensorSpec | readonly ElementSpec[] | { readonly [key: string]: ElementSpec };

/** The description of the elements that an `ElementSpec` stands for. */
export type DescribedBySpec<S> = S extends { readonly dtype: infer D extends DType }
  ? S extends { readonly sparse: true }
    ? `sparse:${D}`
    : D
  : { -readonly [K in keyof S]: DescribedBySpec<S[K]> };

/** A function that gives the elements of one pass, such as a generator function. */
export type ElementGenerator<V = unknown> = () => Iterable<V> | AsyncIterable<V>;
type Iteration = Iterator<unknown> | AsyncIterator<unknown>;

interface Description {
  readonly structure: Structure;
  readonly leaves: readonly TensorSpec[];
}

const checkSize = rule('a size or null', (size) => size === null || (Number.isInteger(size) && Number(size) >= 0));
const checkLeafSpec = is.options(
  {
    dtype: is.oneOf(...dtypes),
    shape: (shape, name) => shape === null || is.arrayOf(checkSize)(shape, name),
    sparse: is.boolean,
  },
  ['dtype', 'shape'],
);

function describeSpec(spec: ElementSpec): Description {
  const isLeaf = (value: unknown): boolean => isPlainObject(value) && typeof value.dtype === 'string';
  return flatten(spec, isLeaf, (leaf, path) => {
    checkLeafSpec(leaf, `the spec of ${formatPath(path, 'the element')}`);
    return structuredClone(leaf) as TensorSpec;
  });
}

function start(generate: ElementGenerator): Iteration {
  const iterable = generate() as Partial<Iterable<unknown> & AsyncIterable<unknown>> | undefined;
  const iterator = iterable?.[Symbol.asyncIterator]?.() ?? iterable?.[Symbol.iterator]?.();
  if (iterator) return iterator;
  throw invalid("What Dataset.fromGenerator's function returns", 'an iterable or an async iterable', iterable);
}

function isArrangedAs(value: unknown, structure: Structure): boolean {
  if (typeof structure === 'number') return value !== undefined;
  const members = Array.isArray(structure) ? [...structure.entries()] : Object.entries(structure);
  return (
    Object.keys(value ?? {}).length === members.length &&
    members.every(([key, inner]) => isArrangedAs(valueAt(value, [key]), inner))
  );
}

/** Checks and copies each element as it comes, since a generator may reuse its buffers. */
async function* readElements(
  iteration: Iteration,
  { structure, leaves }: Description,
  first?: unknown,
): AsyncGenerator<Element> {
  const paths = leafPaths(structure);
  const convert = (value: unknown, number: number): Element => {
    if (!isArrangedAs(value, structure)) {
      const message = `Element ${number} from the generator is ${show(value)}, but ${formatStructure(structure)} is expected.`;
      throw new InputError('INVALID_DATASET', message);
    }
    return paths.map((path, index) => {
      const spec = leaves[index] as TensorSpec;
      const name = `${path.length > 0 ? `${formatPath(path)} of element` : 'Element'} ${number} from the generator`;
      const leaf = valueAt(value, path);
      const tensor = toAnyTensor(leaf, spec.dtype, name);
      if (shapesAgree(tensor.shape, spec.shape) && tensor instanceof SparseTensor === Boolean(spec.sparse))
        return tensor;
      throw new InputError(
        'SHAPE_MISMATCH',
        `${name} has shape ${formatShape(tensor.shape)}, but ${formatShape(spec.shape)} is expected. ` +
          'Where sizes vary, give fromGenerator a "spec" with null for them, and use paddedBatch.',
      );
    });
  };
  try {
    let number = 0;
    if (first !== undefined) yield convert(first, number++);
    for (let next = await iteration.next(); !next.done; next = await iteration.next())
      yield convert(next.value, number++);
  } finally {
    await iteration.return?.();
  }
}

export function generatorRecipe(generate: ElementGenerator, spec: ElementSpec | undefined): Recipe {
  const given = spec && describeSpec(spec);
  const layoutOf = ({ structure, leaves }: Description): Layout => ({
    structure,
    sparse: leaves.map((leaf) => Boolean(leaf.sparse)),
  });
  // The iteration that showed the first element serves the first pass, so a source that runs only once loses nothing.
  let peeked: { iteration: Iteration; first: unknown } | undefined;
  const sources: ChunkSource[] = [];

  const infer = once(async (): Promise<Description> => {
    const iteration = start(generate);
    const { done, value: first } = await iteration.next();
    if (done) throw new InputError('EMPTY_DATASET', 'The generator gave no element.');
    peeked = { iteration, first };
    const name = (path: readonly (string | number)[]): string =>
      `${formatPath(path, 'The value')} of the generator's first element`;
    return flatten(first, isLeafValue, (leaf, path) => specOf(toAnyTensor(leaf, undefined, name(path), false)));
  });
  const describe = async (firstAxisVaries: boolean): Promise<Description> => {
    if (given) return given;
    const { structure, leaves } = await infer();
    const relax = (leaf: TensorSpec): TensorSpec => ({
      ...leaf,
      shape: leaf.shape?.map((size, axis) => (axis === 0 ? null : size)) ?? null,
    });
    return { structure, leaves: firstAxisVaries ? leaves.map(relax) : leaves };
  };

  return {
    layout: given && layoutOf(given),
    async plan({ connection, firstAxisVaries }) {
      const description = await describe(firstAxisVaries);
      const sampler = new Sampler(() => {
        const { iteration, first } = peeked ?? { iteration: start(generate), first: undefined };
        peeked = undefined;
        return readElements(iteration, description, first);
      });
      const source: ChunkSource = Object.assign(() => toChunks(sampler.elements()), { sampler });
      sources.push(source);
      const identity = createHash('sha256').update(String(generate)).digest('hex');
      return {
        plan: streamPlan(connection, source, { specs: description.leaves, identity }),
        layout: layoutOf(description),
        batched: undefined,
      };
    },
  };
}
