// Gives encoded columns their weights: as the input of a network, or as a linear model.
import type { GraphTensor, Size } from '../../graph/nodes.js';
import type { Variable } from '../../graph/variable.js';
import * as tf from '../../tf/index.js';
import {
  type Categories,
  type CategoryGroup,
  type Combiner,
  columnsAt,
  type Embedding,
  type Encoded,
  inOneTable,
} from './encoded.js';

type Floats = GraphTensor<'float32'>;

const maxIndicatorSize = 64;
// A bin's value moves by about the learning rate in a step, which is too slow for the few examples that it has.
const binGain = 5;
const binPenaltyShare = 0.15;

/** Makes the weights of one part of a model, and keeps the list of them. */
export class Weights {
  readonly variables: Variable<'float32'>[] = [];
  readonly #l2: number;
  readonly #names = new Set<string>();

  constructor(l2 = 0) {
    this.#l2 = l2;
  }

  /** `title` may be any header text. Without a `deviation` the weights start at zero. */
  add(title: string, role: string, shape: readonly Size[], { deviation = 0, penaltyScale = 1 } = {}): Floats {
    const base = title.replace(/[^\w-]+/g, '_').slice(0, 100) || 'column';
    let name = `${base}/${role}`;
    for (let count = 1; this.#names.has(name); count++) name = `${base}_${count}/${role}`;
    this.#names.add(name);
    const l2 = this.#l2 * penaltyScale;
    const variable = tf.getVariable(name, {
      shape,
      initializer: deviation ? tf.initializers.truncatedNormal({ stddev: deviation }) : tf.initializers.zeros(),
      regularizer: l2 > 0 ? tf.regularizers.l2({ l2 }) : undefined,
    });
    this.variables.push(variable);
    return variable;
  }
}

/** The row of `table` for each id, zeros for none, and a 1 for each that there is. Both have a last axis more. */
function lookUp(table: Floats, ids: GraphTensor<'int64'>): { rows: Floats; present: Floats } {
  const present = tf.expandDims(tf.cast(tf.greaterEqual(ids, 0), 'float32'), 2);
  return { rows: tf.gather(table, tf.maximum(ids, 0)).mul(present), present };
}

function combine(table: Floats, ids: GraphTensor<'int64'>, combiner: Combiner): Floats {
  const { rows, present } = lookUp(table, ids);
  const sum = tf.reduceSum(rows, { axis: 1 });
  if (combiner === 'sum') return sum;
  const count = tf.maximum(tf.reduceSum(present, { axis: 1 }), 1);
  return sum.div(combiner === 'mean' ? count : tf.sqrt(count));
}

function embeddingOf({
  size,
  form,
}: Pick<Categories, 'size' | 'form'>): (Embedding & { dimension: number }) | undefined {
  if (form === 'indicator' || (form === undefined && size <= maxIndicatorSize)) return undefined;
  return { ...form, dimension: form?.dimension ?? Math.min(Math.ceil(2 * size ** 0.25), 32) };
}

/** What the columns would give one by one, in a few ops. Those with embeddings of one length share a table. */
function groupInput({ name, ids, sizes }: CategoryGroup, weights: Weights): Floats {
  const dimensions = sizes.map((size) => embeddingOf({ size })?.dimension);
  const parts = [...new Set(dimensions)].map((dimension) => {
    const positions = [...sizes.keys()].filter((position) => dimensions[position] === dimension);
    const own = positions.map((position) => sizes[position] as number);
    if (dimension === undefined) {
      const repeated = columnsAt(
        ids,
        positions.flatMap((position, at) => Array<number>(own[at] as number).fill(position)),
      );
      const wanted = own.flatMap((size) => [...Array(size).keys()]);
      return tf.cast(tf.equal(repeated, tf.constant(wanted, { dtype: 'int64' })), 'float32');
    }
    const joined = inOneTable(columnsAt(ids, positions), own);
    const table = weights.add(name, `embedding_${dimension}`, [joined.size, dimension], { deviation: 0.05 });
    return tf.reshape(lookUp(table, joined.ids).rows, [-1, positions.length * dimension]);
  });
  return tf.concat(parts, 1);
}

function toInput(column: Encoded, weights: Weights): Floats {
  if ('values' in column) return column.values;
  if ('sizes' in column) return groupInput(column, weights);
  const { name, ids, size } = column;
  if ('count' in column) {
    // One learned value for each bin lets the network see each number through a curve of any shape.
    const table = weights.add(name, 'embedding', [size, 1], { penaltyScale: binPenaltyShare * binGain ** 2 });
    return tf.squeeze(lookUp(table, ids).rows, { axis: [2] }).mul(binGain);
  }
  const embedding = embeddingOf(column);
  if (!embedding) return tf.reduceSum(tf.oneHot(ids, size), { axis: 1 });
  const table = weights.add(name, 'embedding', [size, embedding.dimension], { deviation: 0.05 });
  return combine(table, ids, embedding.combiner ?? 'mean');
}

export function denseInput(columns: readonly Encoded[], weights: Weights): Floats {
  return tf.concat(
    columns.map((column) => toInput(column, weights)),
    1,
  );
}

/** Without a bias. */
export function weightedSum(columns: readonly Encoded[], units: number, weights: Weights): Floats {
  const terms = columns.map((column) => {
    const form = 'form' in column && typeof column.form === 'object' ? column.form : undefined;
    if ('values' in column || form?.dimension) {
      const values = toInput(column, weights);
      return tf.matmul(values, weights.add(column.name, 'weights', [values.dim(1), units]));
    }
    const { ids, size } = 'sizes' in column ? inOneTable(column.ids, column.sizes) : column;
    const table = weights.add(column.name, 'weights', [size, units]);
    return combine(table, ids, form ? (form.combiner ?? 'mean') : 'sum');
  });
  return tf.addN(terms);
}

function activeIn(column: Encoded): number {
  if ('values' in column) return column.width || 1;
  return 'sizes' in column ? column.sizes.length : 'count' in column ? column.count : 1;
}

/** About how many inputs are not zero for one example. */
export const activeInputs = (columns: readonly Encoded[]): number =>
  columns.reduce((sum, column) => sum + activeIn(column), 0);
