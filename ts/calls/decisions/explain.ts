// `explain`, by any door.
import { InputError, throwIfAborted } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import type { BatchFunction } from '../../tensor/batcher.js';
import { isRecordStructure, type Structure } from '../../tensor/structure.js';
import type { Tensor } from '../../tensor/tensor.js';
import { copyRow, takeRows } from '../batches.js';
import { type Call, readArgument } from '../call.js';
import { type Background, backgroundTensor, drawBackground } from './background.js';
import { columnName, noProfile, type ProfiledColumn, profiledColumns } from './columns.js';
import { backgroundSize, planShapley, type ShapleyPlan, shapleyValues } from './shapley.js';
import type { ExplainOptions, Explanation } from './types.js';

/** A model as `explain` needs it. */
export interface Explained {
  readonly call: Call;
  /** The arrangement of the outputs that `run` gives. */
  readonly structure: Structure;
  readonly classes: readonly string[] | undefined;
  readonly run: BatchFunction;
}

const rowsInBatch = 1024;

const prepared = new WeakMap<object, { plan: ShapleyPlan; backgrounds: Background[] }>();

function prepare({ binding }: Call, columns: readonly ProfiledColumn[]) {
  const known = prepared.get(binding) ?? {
    plan: planShapley(columns.length),
    backgrounds: drawBackground(columns, backgroundSize(columns.length)),
  };
  prepared.set(binding, known);
  return known;
}

/** Gives the function that finds the explained values in the outputs of all batches. The first row decides the class. */
function valueReader({ structure, classes }: Explained): (batches: readonly (readonly Tensor[])[]) => number[] {
  const places = (isRecordStructure(structure) ? structure : {}) as Partial<Record<string, number>>;
  const scores = classes ? places.probabilities : places.predictions;
  const decision = classes ? (places.classIds ?? places.classes) : scores;
  if (scores === undefined || decision === undefined) {
    const wanted = classes ? '"classIds" and "probabilities"' : '"predictions"';
    throw new InputError(
      'UNKNOWN_KEY',
      `explain needs ${wanted}. Export the model again, with no "keys" or with those.`,
    );
  }
  return (batches) => {
    const [decided] = takeRows(batches[0]?.[decision] as Tensor, [0]).toArray({ bigint: true }) as unknown[];
    const id = !classes ? 0 : decision === places.classIds ? Number(decided) : classes.indexOf(String(decided));
    const width = classes?.length ?? 1;
    return batches.flatMap((outputs) =>
      Array.from(outputs[scores]?.data as Float32Array).filter((_, at) => at % width === id),
    );
  };
}

/** 0 for each feature, which stays for those that the model ignores. */
function noContributions(call: Call): Record<string, number> {
  const features = call.binding.paths.flatMap((path, leaf) => (path[0] === 0 ? columnName(call, leaf) : []));
  return Object.fromEntries(features.filter((name) => name !== call.weightKey).map((name) => [name, 0]));
}

/** Each row has batches of its own, so no other row of the call can change its figures. */
export async function explainRows(model: Explained, given: unknown, options?: ExplainOptions): Promise<Explanation[]> {
  checkOptions(options, 'explain', { signal: is.signal });
  throwIfAborted(options?.signal, 'The explanation');
  const { call, run } = model;
  const columns = profiledColumns(call);
  if (!columns) throw noProfile('explain');
  const valuesIn = valueReader(model);
  const inputs = readArgument(given, call).inputs as readonly Tensor[];
  const count = inputs[0]?.shape[0] ?? 0;
  if (inputs.some(({ shape }) => shape[0] !== count))
    throw new InputError('UNEQUAL_BATCH', 'The columns that explain was given differ in length.');
  if (count === 0) return [];
  const { plan, backgrounds } = prepare(call, columns);
  const own = backgroundSize(columns.length);
  const pools = columns.map((column, at) => backgroundTensor(column, backgrounds[at] ?? [], inputs[at] as Tensor, own));
  const explanations: Explanation[] = [];
  for (let row = 0; row < count; row++) {
    for (const [at, pool] of pools.entries()) copyRow(inputs[at] as Tensor, row, pool, own);
    const batches: Tensor[][] = [];
    for (let start = 0; start < plan.coalitions.length; start += rowsInBatch) {
      const some = plan.coalitions.slice(start, start + rowsInBatch);
      const sourcesOf = (column: number): number[] =>
        some.map(({ places, size, background }) => ((places[column] as number) < size ? own : background));
      batches.push((await run(pools.map((pool, column) => takeRows(pool, sourcesOf(column))))) as Tensor[]);
      throwIfAborted(options?.signal, 'The explanation');
    }
    const values = valuesIn(batches);
    const { baseline, shares } = shapleyValues(plan, values);
    const found = Object.fromEntries(columns.map(({ name }, at) => [name, shares[at] as number]));
    explanations.push({ baseline, value: values[0] as number, contributions: { ...noContributions(call), ...found } });
  }
  return explanations;
}
