// Steps that move values without looking at them.
import { type DType, sizeOf } from '../../tensor/dtypes.js';
import {
  axisOf,
  broadcast,
  broadcastShape,
  doubles,
  hasNumbers,
  type Item,
  indexes,
  itemOf,
  type Kernels,
  make,
  numberOf,
  numbersOf,
  repeating,
  strided,
  stridesOf,
  type Value,
} from './values.js';

type Masks = Record<`${'begin' | 'end' | 'ellipsis' | 'new_axis' | 'shrink_axis'}_mask`, number>;

const reshaped = ({ dtype, data }: Value, shape: readonly number[]): Value => ({ dtype, shape, data });

function reshape(x: Value, wanted: readonly number[]): Value {
  // As in TensorFlow, axes of length 0 don't count towards the one that is left open.
  const filled = (shape: readonly number[]): number => sizeOf(shape.filter((size) => size > 0));
  const open = (wanted.includes(0) ? filled(x.shape) : x.data.length) / filled(wanted);
  const shape = wanted.map((size) => (size < 0 ? open : size));
  if (sizeOf(shape) === x.data.length && shape.every(Number.isInteger)) return reshaped(x, shape);
  throw new Error(`A tensor of shape [${x.shape}] can't take the shape [${wanted}]`);
}

function expand(x: Value, axis: number): Value {
  const shape = [...x.shape];
  shape.splice(axisOf(axis, shape.length + 1), 0, 1);
  return reshaped(x, shape);
}

function concatenate(parts: readonly Value[], along: number): Value {
  const first = parts[0] as Value;
  const axis = axisOf(along, first.shape.length);
  if (parts.some(({ shape }) => shape.some((size, at) => at !== axis && size !== first.shape[at]))) {
    throw new Error(`Tensors of these shapes can't be joined: ${parts.map(({ shape }) => `[${shape}]`).join(', ')}`);
  }
  const length = parts.reduce((sum, { shape }) => sum + (shape[axis] as number), 0);
  const rows = sizeOf(first.shape.slice(0, axis));
  const inner = sizeOf(first.shape.slice(axis + 1));
  const stride = length * inner;
  const data = hasNumbers(first) ? new Float64Array(rows * stride) : new Array<Item>(rows * stride);
  let start = 0;
  for (const part of parts) {
    const width = (part.shape[axis] as number) * inner;
    if (data instanceof Float64Array) {
      const numbers = doubles(part);
      for (let row = 0; row < rows; row++)
        for (let at = 0; at < width; at++) data[row * stride + start + at] = numbers[row * width + at] as number;
    } else {
      for (let row = 0; row < rows; row++)
        for (let at = 0; at < width; at++) data[row * stride + start + at] = part.data[row * width + at] as Item;
    }
    start += width;
  }
  return { dtype: first.dtype, shape: first.shape.map((size, at) => (at === axis ? length : size)), data };
}

function gather(table: Value, places: Value, along: number, batchAxes = 0): Value {
  const axis = axisOf(along, table.shape.length);
  const [length, inner, wanted] = [table.shape[axis] as number, sizeOf(table.shape.slice(axis + 1)), numbersOf(places)];
  const outside = wanted.find((place) => place < 0 || place >= length);
  if (outside !== undefined) throw new Error(`The index ${outside} is not in [0, ${length})`);
  const [count, rowsInBatch] = [sizeOf(places.shape.slice(batchAxes)), sizeOf(table.shape.slice(batchAxes, axis))];
  const shape = [...table.shape.slice(0, axis), ...places.shape.slice(batchAxes), ...table.shape.slice(axis + 1)];
  return make(table.dtype, shape, (index) => {
    const slot = Math.floor(index / inner);
    const row = Math.floor(slot / count);
    const place = wanted[Math.floor(row / rowsInBatch) * count + (slot % count)] as number;
    return table.data[(row * length + place) * inner + (index % inner)] as Item;
  });
}

function stridedSlice(masks: Masks, x: Value, begins: number[], ends: number[], steps: number[]): Value {
  const own = stridesOf(x.shape);
  const [shape, strides] = [[] as number[], [] as number[]];
  const has = (mask: number, entry: number): boolean => ((mask >> entry) & 1) === 1;
  let [axis, start] = [0, 0];
  const keep = (length: number, stride: number): void => {
    shape.push(length);
    strides.push(stride);
  };
  const keepUpTo = (end: number): void => {
    for (; axis < end; axis++) keep(x.shape[axis] as number, own[axis] as number);
  };
  for (const [entry, step] of steps.entries()) {
    if (has(masks.ellipsis_mask, entry)) {
      keepUpTo(x.shape.length - steps.filter((_, later) => later > entry && !has(masks.new_axis_mask, later)).length);
    } else if (has(masks.new_axis_mask, entry)) keep(1, 0);
    else {
      const [size, stride] = [x.shape[axis] as number, own[axis++] as number];
      const [least, most] = step > 0 ? [0, size] : [-1, size - 1];
      const within = (place: number): number => Math.min(Math.max(axisOf(place, size), least), most);
      let from = has(masks.begin_mask, entry) ? (step > 0 ? least : most) : within(begins[entry] as number);
      const to = has(masks.end_mask, entry) ? (step > 0 ? most : least) : within(ends[entry] as number);
      if (has(masks.shrink_axis_mask, entry)) {
        from = axisOf(begins[entry] as number, size);
        if (from < 0 || from >= size) throw new Error(`The index ${begins[entry]} is not in [0, ${size})`);
      } else keep(Math.max(Math.ceil((to - from) / step), 0), stride * step);
      start += from * stride;
    }
  }
  keepUpTo(x.shape.length);
  return strided(x, shape, strides, start);
}

function pad(x: Value, paddings: Value, filler?: Value): Value {
  const amounts = numbersOf(paddings);
  const shape = x.shape.map((size, axis) => size + (amounts[2 * axis] as number) + (amounts[2 * axis + 1] as number));
  const [outer, inner] = [stridesOf(shape), stridesOf(x.shape)];
  const blank = filler?.data[0] ?? (x.dtype === 'string' ? '' : itemOf(x.dtype, 0));
  return make(x.dtype, shape, (index) => {
    let offset = 0;
    for (const [axis, size] of shape.entries()) {
      const place = (Math.floor(index / (outer[axis] as number)) % size) - (amounts[2 * axis] as number);
      if (place < 0 || place >= (x.shape[axis] as number)) return blank;
      offset += place * (inner[axis] as number);
    }
    return x.data[offset] as Item;
  });
}

function select(condition: Value, x: Value, y: Value): Value {
  const shape = broadcastShape(condition, x, y);
  if (hasNumbers(x)) {
    const [isFirst, first, second] = [repeating(condition, shape), repeating(x, shape), repeating(y, shape)];
    const data = new Float64Array(sizeOf(shape));
    for (let at = 0; at < data.length; at++)
      data[at] = (isFirst[at % isFirst.length] ? first[at % first.length] : second[at % second.length]) as number;
    return { dtype: x.dtype, shape, data };
  }
  const [isFirst, first, second] = [broadcast(condition, shape), broadcast(x, shape), broadcast(y, shape)];
  return make(x.dtype, shape, (index) => (isFirst(index) ? first(index) : second(index)));
}

function block(x: Value, begin: readonly number[], size: readonly number[]): Value {
  const strides = stridesOf(x.shape);
  const shape = size.map((length, axis) => (length < 0 ? (x.shape[axis] as number) - (begin[axis] as number) : length));
  if (shape.some((length, axis) => (begin[axis] as number) + length > (x.shape[axis] as number))) {
    throw new Error(`The slice of [${shape}] at [${begin}] is outside the shape [${x.shape}]`);
  }
  const start = begin.reduce((sum, place, axis) => sum + place * (strides[axis] as number), 0);
  return strided(x, shape, strides, start);
}

function splitUp(x: Value, along: number, lengths: readonly number[]): Value[] {
  const axis = axisOf(along, x.shape.length);
  const rest = lengths.reduce((left, length) => left - Math.max(length, 0), x.shape[axis] as number);
  const onAxis = (value: number, others: number): number[] => x.shape.map((_, at) => (at === axis ? value : others));
  let end = 0;
  return lengths.map((given) => {
    const length = given < 0 ? rest : given;
    end += length;
    return block(x, onAxis(end - length, 0), onAxis(length, -1));
  });
}

export function transpose(x: Value, order: readonly number[]): Value {
  const pick = (sizes: readonly number[]): number[] => order.map((axis) => sizes[axis] as number);
  return strided(x, pick(x.shape), pick(stridesOf(x.shape)));
}

function where({ shape, data }: Value): Value {
  const strides = stridesOf(shape);
  const places = Array.from(data, (_, index) => index).filter((index) => data[index]);
  const rows = places.flatMap((index) =>
    shape.map((size, axis) => Math.floor(index / (strides[axis] as number)) % size),
  );
  return indexes('int64', [places.length, shape.length], rows);
}

function gatherNd(table: Value, places: Value): Value {
  const [depth, wanted, strides] = [places.shape.at(-1) as number, numbersOf(places), stridesOf(table.shape)];
  const rows = reshaped(table, [sizeOf(table.shape.slice(0, depth)), ...table.shape.slice(depth)]);
  const inner = sizeOf(table.shape.slice(depth));
  const flat = make('int32', places.shape.slice(0, -1), (row) =>
    wanted.slice(row * depth, (row + 1) * depth).reduce((sum, place, axis) => {
      const isInside = place >= 0 && place < (table.shape[axis] as number);
      return isInside ? sum + (place * (strides[axis] as number)) / inner : Number.NEGATIVE_INFINITY;
    }, 0),
  );
  return gather(rows, flat, 0);
}

const filledLike = (number: number) => () => (x: Value) =>
  make(x.dtype, x.shape, () => (x.dtype === 'string' ? '' : itemOf(x.dtype, number)));

export const shapeKernels: Kernels = {
  EnsureShape: () => (x: Value) => x,
  Shape:
    ({ out_type }: { out_type: DType }) =>
    ({ shape }: Value) =>
      indexes(out_type, [shape.length], shape),
  Size:
    ({ out_type }: { out_type: DType }) =>
    ({ data }: Value) =>
      indexes(out_type, [], [data.length]),
  Reshape: () => (x: Value, shape: Value) => reshape(x, numbersOf(shape)),
  ExpandDims: () => (x: Value, axis: Value) => expand(x, numberOf(axis)),
  Squeeze:
    ({ squeeze_dims: axes }: { squeeze_dims: number[] }) =>
    (x: Value) => {
      const named = axes.map((axis) => axisOf(axis, x.shape.length));
      const isKept = (size: number, axis: number): boolean => (axes.length > 0 ? !named.includes(axis) : size !== 1);
      return reshape(x, x.shape.filter(isKept));
    },
  Transpose: () => (x: Value, order: Value) => transpose(x, numbersOf(order)),
  ConcatV2:
    () =>
    (...inputs: Value[]) =>
      concatenate(inputs.slice(0, -1), numberOf(inputs.at(-1) as Value)),
  Pack:
    ({ axis }: { axis: number }) =>
    (...parts: Value[]) =>
      concatenate(
        parts.map((part) => expand(part, axis)),
        axis,
      ),
  Unpack:
    ({ num, axis }: { num: number; axis: number }) =>
    (x: Value) =>
      Array.from({ length: num }, (_, place) => gather(x, indexes('int32', [], [place]), axis)),
  Split:
    ({ num_split: count }: { num_split: number }) =>
    (axis: Value, x: Value) =>
      splitUp(x, numberOf(axis), Array<number>(count).fill((x.shape.at(numberOf(axis)) as number) / count)),
  SplitV: () => (x: Value, lengths: Value, axis: Value) => splitUp(x, numberOf(axis), numbersOf(lengths)),
  GatherV2:
    ({ batch_dims }: { batch_dims: number }) =>
    (table: Value, places: Value, axis: Value) =>
      gather(table, places, numberOf(axis), axisOf(batch_dims, places.shape.length)),
  GatherNd: () => gatherNd,
  StridedSlice: (masks: Masks) => (x: Value, begins: Value, ends: Value, steps: Value) =>
    stridedSlice(masks, x, numbersOf(begins), numbersOf(ends), numbersOf(steps)),
  Slice: () => (x: Value, begin: Value, size: Value) => block(x, numbersOf(begin), numbersOf(size)),
  Pad: () => pad,
  PadV2: () => pad,
  Fill: () => (shape: Value, x: Value) => make(x.dtype, numbersOf(shape), () => x.data[0] as Item),
  ZerosLike: filledLike(0),
  OnesLike: filledLike(1),
  BroadcastTo: () => (x: Value, shape: Value) => make(x.dtype, numbersOf(shape), broadcast(x, numbersOf(shape))),
  Tile: () => (x: Value, multiples: Value) => {
    const counts = numbersOf(multiples);
    const pairs = counts.flatMap((count, axis) => [count, x.shape[axis] as number]);
    const strides = stridesOf(x.shape).flatMap((stride) => [0, stride]);
    const shape = counts.map((count, axis) => count * (x.shape[axis] as number));
    return reshaped(strided(x, pairs, strides), shape);
  },
  SelectV2: () => select,
  Select: () => (condition: Value, x: Value, y: Value) => {
    const byRow = x.shape.map((_, axis) => condition.shape[axis] ?? 1);
    return select(reshaped(condition, byRow), x, y);
  },
  Where: () => where,
};
