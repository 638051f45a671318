import { InputError } from '../common/errors.js';
import type { Upload } from '../sidecar/generated/protocol.js';
import { toAnyTensor } from '../tensor/convert.js';
import { flatten, formatPath, isLeafValue, leafPaths } from '../tensor/structure.js';
import { SparseTensor } from '../tensor/tensor.js';
import type { Recipe } from './plan.js';
import { RemoteCache } from './remote-cache.js';

export function slicesRecipe(value: unknown, copy: boolean): Recipe {
  const nameOf = (path: readonly (string | number)[]): string => formatPath(path, 'The data');
  const { structure, leaves } = flatten(value, isLeafValue, (leaf, path) =>
    toAnyTensor(leaf, undefined, nameOf(path), copy),
  );
  const names = leafPaths(structure).map(nameOf);
  if (leaves.length === 0) throw new InputError('INVALID_DATASET', 'Dataset.fromSlices needs at least one tensor.');
  const rows = leaves[0]?.shape[0];
  for (const [index, { shape }] of leaves.entries()) {
    if (shape.length === 0) {
      const advice = 'Give one array for each feature, with a row for each example.';
      throw new InputError('SHAPE_MISMATCH', `${names[index]} is a scalar, so it has no rows to slice. ${advice}`);
    }
    if (shape[0] !== rows) {
      throw new InputError(
        'SHAPE_MISMATCH',
        `Dataset.fromSlices needs the same number of rows everywhere, but ${names[0]} has ${rows} and ${names[index]} ` +
          `has ${shape[0]}. A flat array gets its rows from a shape: tensor(values, [rows, columns]).`,
      );
    }
  }
  const layout = { structure, sparse: leaves.map((leaf) => leaf instanceof SparseTensor) };
  const uploads = new RemoteCache<Upload>();
  return {
    layout,
    async plan({ connection }) {
      const upload = await uploads.get(connection, async () => {
        return (await connection.call('dataset.upload', {}, { tensors: leaves })).value;
      });
      return { plan: { op: 'slices', args: { ...upload } }, layout, batched: false };
    },
  };
}
