// Splits a table's rows by time or by group. Node reads the key's column, and tells the sidecar where each row goes.
import { InputError } from '../../common/errors.js';
import type { Connection } from '../../sidecar/connection.js';
import { leafPaths, valueAt } from '../../tensor/structure.js';
import { once } from '../files/once.js';
import { openRecipe, readPass } from '../open.js';
import type { DatasetSplitOptions } from '../options.js';
import type { Recipe } from '../plan.js';
import { addStage, mapRecipe } from '../stages.js';
import { findName } from '../table/names.js';
import { ColumnCollector, groupsIn, type KeyColumn, keyColumn, timesIn } from './columns.js';
import { holdOut } from './hold-out.js';

const rowsAtOnce = 8192;

/** Only the key's column has its values. */
async function readKey(source: Recipe, key: string, isTime: boolean, connection: Connection): Promise<KeyColumn[]> {
  const { layout, batched } = await source.plan({ connection, firstAxisVaries: true });
  if (batched) throw new InputError('INVALID_DATASET', `A split by "${key}" takes single rows. Split before batch.`);
  const paths = leafPaths(layout.structure);
  const names = paths.map((path) => path.filter((step) => typeof step === 'string').join('.'));
  const leaf = findName(key, names);
  if (leaf < 0) return names.filter(Boolean).map((name) => new ColumnCollector(name).finish());
  // A split gives a shuffled source the one order that its parts will see.
  const inOrder = addStage(source, 'split', { fraction: 1, part: 0, seed: 0 });
  const values = mapRecipe(inOrder, (element) => valueAt(element, paths[leaf] ?? []));
  const opened = await openRecipe(
    addStage(values, 'batch', { size: rowsAtOnce }, { firstAxisVaries: false }),
    connection,
  );
  const collector = new ColumnCollector(names[leaf] as string, layout.schema?.[leaf]?.format);
  try {
    for await (const leaves of readPass(opened, { seed: 0, passNumber: 0 }))
      leaves.forEach(collector.addBatch, collector);
  } finally {
    connection.releaseLater(opened.handle);
  }
  return [collector.finish(isTime ? key : undefined)];
}

/** Gives the stage that makes each part. They share one reading of the key. */
export function keyedSplit(fraction: number, { timeKey, groupKey, seed = 0 }: DatasetSplitOptions) {
  const key = (timeKey ?? groupKey) as string;
  const assign = once(async (source: Recipe, connection: Connection) => {
    const columns = await readKey(source, key, timeKey !== undefined, connection);
    const column = keyColumn(columns, key, timeKey ? 'timeKey' : 'groupKey');
    const parts = new Uint8Array(column.ranks.length);
    const order = timeKey ? { times: timesIn(column) } : { groups: groupsIn([column], parts.length) };
    const { heldOut } = holdOut({ targets: parts, hasClasses: false, ...order }, 1 - fraction, seed);
    if (heldOut.length === 0) {
      const problem = `The column "${key}" has too few groups to leave any for the second part of split.`;
      throw new InputError('EMPTY_DATASET', `${problem} Give a smaller fraction.`);
    }
    for (const row of heldOut) parts[row] = 1;
    return Buffer.from(parts).toString('base64');
  });
  return (source: Recipe, part: number): Recipe => {
    const stage = addStage(source, 'split', { part });
    return {
      ...stage,
      async plan(context) {
        const parts = await assign(source, context.connection);
        const planned = await stage.plan(context);
        return { ...planned, plan: { ...planned.plan, args: { ...planned.plan.args, parts } } };
      },
    };
  };
}
