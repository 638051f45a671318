// Runs a function of tensors at once, with no model around it.
import { is } from '../../common/options.js';
import type { Connection } from '../../sidecar/connection.js';
import { chooseSidecar } from '../../sidecar/pool.js';
import { toAnyTensor } from '../../tensor/convert.js';
import { specOf } from '../../tensor/spec.js';
import { flatten, isLeafValue, type Structure, unflatten } from '../../tensor/structure.js';
import { SparseTensor } from '../../tensor/tensor.js';
import type { Described, Features, Values } from '../features.js';
import { traceFunction } from '../functions.js';

type Parameters<Given> = { -readonly [K in keyof Given]: Features<Described<Given[K]>> };

const maxKept = 64;
// By graph and not by function, since the JavaScript variables that a function reads may have changed.
const built = new WeakMap<Connection, Map<string, Promise<number>>>();

/** Keeps the values that were used last. */
function recent<T>(kept: Map<string, T>, key: string, make: () => T, drop: (value: T) => void): T {
  const value = kept.get(key) ?? make();
  kept.delete(key);
  kept.set(key, value);
  for (const [oldest, old] of kept.size > maxKept ? [...kept].slice(0, 1) : []) {
    kept.delete(oldest);
    drop(old);
  }
  return value;
}

/**
 * Runs `fn` on values from Node. `fn` is traced at each call, and built again only if its graph differs.
 * @example const probabilities = await compute((x) => tf.nn.softmax(x), [[1, 2, 3]]);
 */
export async function compute<Given extends readonly unknown[], const Result>(
  fn: (...values: NoInfer<Parameters<Given>>) => Result,
  ...values: Given
): Promise<Values<Described<Result>>> {
  is.function(fn, 'The first argument of compute');
  const tensors: ReturnType<typeof toAnyTensor>[] = [];
  const structure = values.map((value, index): Structure => {
    const add = (leaf: unknown): number => tensors.push(toAnyTensor(leaf, undefined, `Value ${index} of compute`)) - 1;
    const own = flatten(value, (item) => isLeafValue(item, [index]), add);
    return unflatten(own.structure, (leaf) => own.leaves[leaf]) as Structure;
  });
  const specs = tensors.map(specOf);
  const layout = { structure, sparse: tensors.map((tensor) => tensor instanceof SparseTensor) };
  const traced = traceFunction('compute', layout, (inputs: Parameters<Given>) => fn(...inputs));
  const key = JSON.stringify([specs, traced.stored]);

  const connection = await chooseSidecar({}).connection();
  const functions = built.get(connection) ?? new Map<string, Promise<number>>();
  built.set(connection, functions);
  const open = async (): Promise<number> =>
    (await connection.call('function.open', { function: traced.stored, inputs: specs })).value.handle;
  // The calls that are waiting for a function may still be on their way.
  const release = (old: Promise<number>): void =>
    void old.then(
      (handle) => setTimeout(() => connection.releaseLater(handle), 60_000).unref(),
      () => {},
    );
  const handle = await recent(functions, key, open, release);
  const results = (await connection.call('function.run', { handle }, { tensors })).tensors;
  return unflatten(traced.layout.structure, (index) => results[index]) as never;
}
