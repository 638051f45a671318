// One small network for each fold, all in the same few ops. Much of the recipe is RealMLP's: smooth clipping, a learned
// scale for each input, and weights of unit size, so that one learning rate suits any width.
import type { GraphTensor } from '../../graph/nodes.js';
import { choose } from '../../premade/columns/encoded.js';
import * as tf from '../../tf/index.js';
import { foldCount } from './folds.js';
import { bagSum, float32, type Inputs, int32, type Layout } from './inputs.js';
import { missingNumber, type NumberColumn } from './numbers.js';

type Floats = GraphTensor<'float32'>;

/**
 * `[width, batch]` if all networks share it, since a gather of columns would copy the values one by one. Otherwise it is
 * `[networks, batch, width]`.
 */
interface Block {
  readonly values: Floats;
  readonly width: number;
}

const hiddenUnits = [96, 96, 96];
const dropout = 0.1;
const [mostOneHot, embeddingSize] = [32, 8];
const clippedAt = 3;
// Adam moves every weight by about the same amount, so a factor on a weight is one on its learning rate.
const gains = { scale: 3, bias: 0.1, embedding: 0.5, piece: 0.5, text: 0.25 };

const weights = (name: string, shape: number[], deviation: number): Floats =>
  tf.getVariable(`networks/${name}`, {
    shape,
    initializer: deviation > 0 ? tf.initializers.randomNormal({ stddev: deviation }) : 0,
  });

const rowsAt = <T extends GraphTensor>(values: T, positions: readonly number[]): T =>
  tf.gather(values, int32(positions)) as T;

const upright = <T extends GraphTensor>(values: T): T => tf.expandDims(values, 1) as T;

/** Each number; a ramp over each stretch between its quantiles, which lets a layer bend it anywhere; and its gaps. */
function numberBlocks(numbers: Floats, columns: readonly NumberColumn[]): Block[] {
  const isMissing = tf.less(numbers, missingNumber / 2);
  const filled = choose(isMissing, 0, numbers);
  const smooth = filled.div(tf.sqrt(tf.square(filled.div(clippedAt)).add(1)));
  const blocks = [{ values: smooth, width: columns.length }];
  const pieces = columns.flatMap(({ quantiles }, position) =>
    quantiles.length < 3
      ? []
      : quantiles.slice(1).map((end, at) => ({ position, start: quantiles[at] as number, end })),
  );
  if (pieces.length > 0) {
    const chosen = rowsAt(
      filled,
      pieces.map(({ position }) => position),
    );
    const middles = float32(pieces.map(({ start, end }) => start / 2 + end / 2));
    const slopes = float32(pieces.map(({ start, end }) => gains.piece / Math.max(end - start, 1e-20)));
    const values = tf.clipByValue(chosen.sub(upright(middles)).mul(upright(slopes)), -gains.piece / 2, gains.piece / 2);
    blocks.push({ values, width: pieces.length });
  }
  const gappy = columns.flatMap(({ hasGaps }, position) => (hasGaps ? position : []));
  if (gappy.length > 0) blocks.push({ values: rowsAt(tf.cast(isMissing, 'float32'), gappy), width: gappy.length });
  return blocks;
}

function oneHotBlocks(ids: GraphTensor<'int32'>, { categories }: Layout): Block[] {
  const slots = categories.flatMap(({ firstId, size }, position) =>
    size > mostOneHot ? [] : Array.from({ length: size }, (_, at) => ({ position, id: firstId + at })),
  );
  if (slots.length === 0) return [];
  const chosen = rowsAt(
    ids,
    slots.map(({ position }) => position),
  );
  return [
    { values: tf.cast(tf.equal(chosen, upright(int32(slots.map(({ id }) => id)))), 'float32'), width: slots.length },
  ];
}

/** Each network has its own embeddings, or it would learn of the rows that it leaves out. They all start at 0. */
function embeddedBlock({ ids, bags }: Inputs, { categories, idCount }: Layout): Block | undefined {
  const large = categories.flatMap(({ size }, position) => (size > mostOneHot ? position : []));
  const count = large.length + bags.length;
  if (count === 0) return undefined;
  const table = weights('embeddings', [idCount, foldCount * embeddingSize], 0).mul(gains.embedding);
  const rows = bags.map((bag) => tf.expandDims(bagSum(table, bag), 1));
  if (ids && large.length > 0) rows.push(tf.gather(table, tf.gather(ids, int32(large), { axis: 1 })));
  const apart = tf.reshape(tf.concat(rows, 1), [-1, count, foldCount, embeddingSize]);
  const width = count * embeddingSize;
  return { values: tf.reshape(tf.transpose(apart, { perm: [2, 0, 1, 3] }), [foldCount, -1, width]), width };
}

function firstLayer(inputs: Inputs, layout: Layout, units: number): Floats {
  const shared = [
    ...(inputs.numbers ? numberBlocks(tf.transpose(inputs.numbers), layout.numbers) : []),
    ...(inputs.ids ? oneHotBlocks(tf.transpose(inputs.ids), layout) : []),
  ];
  const embedded = embeddedBlock(inputs, layout);
  const factor = 1 / Math.sqrt(layout.numbers.length + layout.categories.length + layout.bags.length);
  const terms = embedded
    ? [tf.matmul(embedded.values, weights('embedded/kernel', [foldCount, embedded.width, units], 1).mul(factor / 2))]
    : [];
  if (shared.length > 0) {
    const width = shared.reduce((sum, block) => sum + block.width, 0);
    const scale = tf.getVariable('networks/input_scale', {
      shape: [foldCount, width, 1],
      initializer: 1 / gains.scale,
    });
    const kernel = weights('layer_0/kernel', [foldCount, width, units], 1).mul(scale.mul(gains.scale * factor));
    const values = tf.concat(
      shared.map((block) => block.values),
      0,
    );
    terms.push(tf.matmul(tf.expandDims(values, 0), kernel, { transposeA: true }));
  }
  if (inputs.texts && layout.texts) {
    const width = layout.texts.inputs.length * (layout.texts.width + 1);
    const kernel = weights('texts/kernel', [foldCount, width, units], 0).mul(gains.text);
    terms.push(tf.matmul(tf.reshape(inputs.texts, [1, -1, width]), kernel));
  }
  return tf.addN(terms);
}

/** `[networks, batch, outputs]`. */
export function networks(inputs: Inputs, layout: Layout, outputs: number, isTraining: boolean): Floats {
  const biased = (values: Floats, layer: number, units: number, deviation: number): Floats =>
    values.add(weights(`layer_${layer}/bias`, [foldCount, 1, units], deviation / gains.bias).mul(gains.bias));
  let values = biased(firstLayer(inputs, layout, hiddenUnits[0] as number), 0, hiddenUnits[0] as number, 0.5);
  for (const [at, width] of hiddenUnits.entries()) {
    values = values.mul(tf.sigmoid(values));
    // Drawing random numbers is slow, so the networks drop the same units. A copy is quicker than broadcasting.
    const kept = isTraining && tf.nn.dropout(tf.ones([1, values.dim(1), width]), dropout);
    if (kept) values = values.mul(tf.tile(kept, [foldCount, 1, 1]));
    const [units, isLast] = [hiddenUnits[at + 1] ?? outputs, at + 1 === hiddenUnits.length];
    const kernel = weights(`layer_${at + 1}/kernel`, [foldCount, width, units], isLast ? 0 : 1);
    values = biased(tf.matmul(values, kernel.mul(1 / Math.sqrt(width))), at + 1, units, 0);
  }
  return values;
}
