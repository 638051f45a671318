// The values that a head starts from: those that pick the class whose examples are most alike. With few examples little
// is left to learn, and an encoder that trains is spared the errors of a random head.
import { clamp, dot, mean } from '../../common/numbers.js';
import { Tensor } from '../../tensor/tensor.js';
import { peakShare } from './windows.js';

type Vector = Float64Array;

const sharpness = 15;
/** How much the extremes of the tokens weigh beside the embedding. */
const extremesWeight = 2;
/** For how many examples a class's name counts at most. */
const mostNameWeight = 2;

/** Adds each row of `rows`, which are as wide as `sums`. */
function addTo(sums: Vector, rows: ArrayLike<number>, factor = 1): Vector {
  for (let start = 0; start < rows.length; start += sums.length) {
    for (let at = 0; at < sums.length; at++) sums[at] = (sums[at] as number) + factor * (rows[start + at] as number);
  }
  return sums;
}

/** Each of `embeddings` has a row for each window. What follows `ownWidth` in a row is scaled apart. */
export function standardization(embeddings: readonly Float32Array[], width: number, ownWidth: number) {
  const count = embeddings.reduce((sum, { length }) => sum + length, 0) / width;
  const center = embeddings.reduce((sums, rows) => addTo(sums, rows, 1 / count), new Float64Array(width) as Vector);
  let [own, extremes] = [0, 0];
  for (const rows of embeddings) {
    for (let at = 0; at < rows.length; at++) {
      const square = ((rows[at] as number) - (center[at % width] as number)) ** 2;
      if (at % width < ownWidth) own += square;
      else extremes += square;
    }
  }
  const scaleOf = (squares: number): number => (squares > 1e-12 * count ? Math.sqrt(count / squares) : 1);
  const scales = center.map((_, at) => (at < ownWidth ? scaleOf(own) : extremesWeight * scaleOf(extremes)));
  const pointOf = (rows: Float32Array): Vector =>
    addTo(new Float64Array(width), rows, width / rows.length).map(
      (value, at) => (value - (center[at] as number)) * (scales[at] as number),
    );
  return {
    mean: Float32Array.from(center),
    scale: width > ownWidth ? Float32Array.from(scales) : (scales[0] as number),
    points: embeddings.map(pointOf),
  };
}

/** Standardized examples, each with the id of its class or those of its tags. */
export interface Points {
  readonly points: readonly Vector[];
  readonly ids: readonly (readonly number[])[];
}

/**
 * What the name of each class adds to the sum of its examples. Names such as "refund" tell as much as two examples, and
 * names such as "B" nothing. So they count by how far beyond chance the examples are nearest to their own class's name.
 */
export function namePoints(names: readonly Vector[], { points, ids }: Points): Vector[] {
  let [lead, variance] = [0, 0];
  // Some hundred examples settle it.
  for (let row = 0; row < points.length; row += Math.ceil(points.length / 500)) {
    const likenesses = names.map((name) => dot(name, points[row] as Vector));
    const usual = mean(likenesses);
    lead += (likenesses[ids[row]?.[0] as number] as number) - usual;
    variance += mean(likenesses.map((likeness) => (likeness - usual) ** 2));
  }
  const weight = clamp(lead / Math.sqrt(variance) - 1 || 0, 0, mostNameWeight);
  return names.map((name) => name.map((value) => value * weight));
}

/** The weights and the bias of one class or tag. */
export interface Unit {
  readonly weights: Vector;
  readonly bias: number;
}

function sumsOf({ points, ids }: Points, units: number) {
  const sums = Array.from({ length: units }, () => ({ count: 0, sum: new Float64Array(points[0]?.length ?? 0) }));
  for (const [row, point] of points.entries()) {
    for (const id of ids[row] ?? []) {
      const own = sums[id] as (typeof sums)[number];
      addTo(own.sum, point);
      own.count++;
    }
  }
  return sums;
}

/** All classes get weights of one length, since the mean of fewer examples is longer by chance alone. */
export function classUnits(examples: Points, classes: number, names: readonly Vector[]): Unit[] {
  const sums = sumsOf(examples, classes);
  const length = mean(sums.flatMap(({ count, sum }) => (count > 0 ? Math.sqrt(dot(sum, sum)) / count : [])));
  return sums.map(({ count, sum }, id) => {
    const bias = Math.log((count + 0.5) / examples.points.length);
    if (count === 0) return { weights: sum, bias: bias - sharpness / 2 };
    addTo(sum, names[id] ?? []);
    const factor = (sharpness * length) / (Math.sqrt(dot(sum, sum)) || 1);
    return { weights: sum.map((value) => value * factor), bias };
  });
}

/** A rare tag's mean is drawn to that of all examples, which is 0. */
export function tagUnits(examples: Points, tags: number): Unit[] {
  const { points } = examples;
  const factor = sharpness / Math.max(mean(points.map((point) => dot(point, point))), 1);
  return sumsOf(examples, tags).map(({ count, sum }) => {
    const center = sum.map((value) => value / (count + 2));
    const odds = (count + 0.5) / (points.length - count + 0.5);
    return {
      weights: center.map((value) => value * factor),
      bias: Math.log(odds) - (factor * dot(center, center)) / 2,
    };
  });
}

export function unitsOf(kernel: Tensor, bias: Tensor): Unit[] {
  const [width = 0, units = 0] = kernel.shape;
  return Array.from(bias.data as Float32Array, (value, id) => ({
    weights: new Float64Array(width).map((_, at) => kernel.data[at * units + id] as number),
    bias: value,
  }));
}

/** The variables of the linear head in `scope`. */
export function headValues(scope: string, units: readonly Unit[], learnsPeaks = false) {
  const width = units[0]?.weights.length ?? 0;
  const kernel = new Float32Array(width * units.length);
  for (const [id, { weights }] of units.entries()) {
    for (const [at, value] of weights.entries()) kernel[at * units.length + id] = value;
  }
  const peaks = learnsPeaks && kernel.map((value) => value * peakShare);
  return {
    ...(peaks && { [`${scope}/peaks`]: new Tensor('float32', [width, units.length], peaks) }),
    [`${scope}/kernel`]: new Tensor('float32', [width, units.length], kernel),
    [`${scope}/bias`]: Float32Array.from(units, ({ bias }) => bias),
  };
}
