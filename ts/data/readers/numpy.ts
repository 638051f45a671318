// Datasets over NumPy's files. The arrays are read whole, and then sliced like any others.
import yauzl from 'yauzl';
import { InputError, TensorhelmError } from '../../common/errors.js';
import { checkOptions, invalid, is } from '../../common/options.js';
import { localPath } from '../../common/paths.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import { flatten, formatPath, unflatten } from '../../tensor/structure.js';
import type { Tensor } from '../../tensor/tensor.js';
import { openSource, readBytes, readHead, unreadable } from '../files/bytes.js';
import { type FoundFile, locate } from '../files/locate.js';
import { once } from '../files/once.js';
import type { Recipe } from '../plan.js';
import { slicesRecipe } from '../slices.js';
import { readNpy } from './npy.js';

function loadedSlices(load: () => Promise<unknown>): Recipe {
  const slices = once(async () => slicesRecipe(await load(), false));
  return { plan: async (context) => (await slices()).plan(context) };
}

function locateOne(path: unknown, call: string): () => Promise<FoundFile> {
  const find = locate(localPath(path, `The path of ${call}`), call);
  return async () => {
    const [file, ...others] = await find();
    if (file && others.length === 0) return file;
    throw invalid(`The path of ${call}`, 'one file (concatenate joins the datasets of several)', path);
  };
}

export function npyRecipe(paths: unknown): Recipe {
  const { structure, leaves } = flatten(
    paths,
    () => false,
    (path) => locateOne(path, 'Dataset.fromNpy'),
  );
  return loadedSlices(async () => {
    const arrays: Tensor[] = [];
    for (const find of leaves) {
      const file = await openSource(await find());
      arrays.push(await readNpy(readBytes(file), file.name));
    }
    return unflatten(structure, (index) => arrays[index]);
  });
}

/** The arrays called `wanted`, or all of them. */
async function readNpz(file: FoundFile, wanted: readonly string[] | undefined): Promise<Map<string, Tensor>> {
  const start = (await readHead(file, 6)).head.toString('latin1');
  if (!start.startsWith('PK')) {
    const problem = start.endsWith('NUMPY') ? 'a single array. Read it with Dataset.fromNpy' : 'not a .npz archive';
    throw new InputError('INVALID_FILE', `${file.name} is ${problem}.`);
  }
  const arrays = new Map<string, Tensor>();
  const names: string[] = [];
  try {
    const archive = await yauzl.openPromise(file.path);
    for await (const entry of archive.eachEntry()) {
      const name = /^(.*)\.npy$/s.exec(entry.fileName)?.[1];
      if (name !== undefined) names.push(name);
      if (name === undefined || wanted?.includes(name) === false) continue;
      arrays.set(name, await readNpy(await archive.openReadStreamPromise(entry), `"${name}" in ${file.name}`));
    }
  } catch (error) {
    throw error instanceof TensorhelmError ? error : unreadable(file.name, error);
  }
  const absent = wanted?.find((name) => !arrays.has(name));
  if (absent === undefined) return arrays;
  const message = `${file.name} has no array "${absent}".${didYouMean(absent, names)} Its arrays are ${quoteAll(names)}.`;
  throw new InputError('COLUMN_NOT_FOUND', message);
}

export function npzRecipe(path: unknown, options: { arrays?: unknown } = {}): Recipe {
  checkOptions(options, 'Dataset.fromNpz', { arrays: is.anything });
  const find = locateOne(path, 'Dataset.fromNpz');
  const chosen =
    options.arrays === undefined
      ? undefined
      : flatten(
          options.arrays,
          () => false,
          (name, place) => {
            is.string(name, `${formatPath(place, 'The value')} of "arrays" of Dataset.fromNpz`);
            return name as string;
          },
        );
  return loadedSlices(async () => {
    const file = await find();
    const arrays = await readNpz(file, chosen?.leaves);
    if (chosen) return unflatten(chosen.structure, (index) => arrays.get(chosen.leaves[index] as string));
    const lengths = [...arrays].map(([name, { shape }]) => `"${name}" has ${shape[0] ?? 'none'}`);
    if (new Set([...arrays.values()].map(({ shape }) => shape[0])).size === 1) return Object.fromEntries(arrays);
    const message = `The arrays in ${file.name} differ in their rows: ${lengths.join(', ')}. Choose some with "arrays".`;
    throw new InputError('SHAPE_MISMATCH', message);
  });
}
