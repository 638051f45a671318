// The growing of a table's trees, which needs no sidecar.
import test from 'ava';
import { random } from '../../dist/common/random.js';
import { binColumn, byRows, coarsened } from '../../dist/tasks/table/trees/bins.js';
import { Grower } from '../../dist/tasks/table/trees/grow.js';
import { fourGradients, leafPenalty, oneGradient } from '../../dist/tasks/table/trees/histograms.js';
import { inThisThread, inWorkers } from '../../dist/tasks/table/trees/team.js';

const count = 300;
const draw = random(7);
const columns = [40, 2, 9, 200, 1].map((values) =>
  binColumn(
    Float32Array.from({ length: count }, () => Math.floor(draw() * values)),
    32,
  ),
);
const table = byRows(columns, count);
const allRows = () => Int32Array.from({ length: count }, (_, row) => row);

for (const kernels of [oneGradient, fourGradients]) {
  test(`each split on ${kernels.size - 1} gradients is the best that trying every cut finds`, (t) => {
    const { size } = kernels;
    const grower = new Grower({ coarse: table, fine: table }, count, kernels, { leaves: 12, leastRows: 10 });
    grower.slopes.set(grower.slopes.map((_, at) => (at % size === 0 ? 1 : draw() - 0.5)));
    const worth = (rows: number[]) => {
      const sums = Array.from({ length: size }, (_, part) =>
        rows.reduce((sum, row) => sum + grower.slopes[row * size + part], 0),
      );
      return sums.slice(1).reduce((sum, value) => sum + value ** 2, 0) / (sums[0] + leafPenalty);
    };
    const order = allRows();
    const nodes = grower.grow(order, Int32Array.of(0, 2, 3, 4));
    t.is(nodes.length, 23);
    for (const { start, end, split } of nodes.filter((node) => node.split)) {
      const rows = [...order.subarray(start, end)];
      const sidesOf = (column: number, bin: number) =>
        [true, false].map((isLeft) => rows.filter((row) => columns[column].bins[row] <= bin === isLeft));
      const worths = [0, 2, 3]
        .flatMap((column) => Array.from(columns[column].cuts, (_, bin) => sidesOf(column, bin)))
        .filter((sides) => sides.every((side) => side.length >= 10))
        .map(([left, right]) => worth(left) + worth(right));
      const [left, right] = sidesOf(split.column, split.bin);
      t.true(Math.abs(worth(left) + worth(right) - Math.max(...worths)) < 1e-9);
      t.deepEqual([...left, ...right], rows);
    }
  });
}

test('a step in the label is cut exactly, also inside a coarse bin', (t) => {
  const grower = new Grower({ coarse: coarsened(table, 4), fine: table }, count, oneGradient, {
    leaves: 2,
    leastRows: 2,
  });
  for (let bin = 3; bin < 28; bin++) {
    for (const [row, own] of columns[3].bins.entries()) grower.slopes.set([1, own > bin ? 1 : -1], 2 * row);
    t.deepEqual(grower.grow(allRows(), Int32Array.of(0, 3))[0].split, { column: 3, bin, left: 1 });
  }
});

for (const units of [1, 2, 6]) {
  test(`workers grow the forests that the main thread does, for ${units} units`, async (t) => {
    const targets = Float32Array.from(columns[0].bins, (bin) => (units > 1 ? bin % units : bin));
    const assignment = {
      table,
      objective: { hasClasses: units > 1, prior: Array(units).fill(0), targets, weights: targets.map(() => 1) },
      steps: { learningRate: 0.1 },
      forests: Array.from({ length: 6 }, (_, seed) => ({
        seed,
        rows: allRows().filter((row) => row % 5 !== seed),
        judged: allRows().filter((row) => row % 5 === seed),
      })),
    };
    const [here, there] = [inThisThread(assignment), inWorkers(assignment)];
    t.teardown(there.close);
    for (let round = 0; round < 4; round++) {
      const wanted = assignment.forests.map((_, index) => index !== round);
      const grown = await there.addTrees(wanted);
      t.deepEqual(grown.map(Boolean), wanted);
      t.deepEqual(grown, await here.addTrees(wanted));
    }
  });
}
