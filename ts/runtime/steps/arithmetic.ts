// Steps that compute, with the rounding and the overflow of each dtype.
import { type DType, isFloat, sizeOf } from '../../tensor/dtypes.js';
import { transpose } from './shapes.js';
import {
  axisOf,
  broadcast,
  broadcastShape,
  hasNumbers,
  type Item,
  itemOf,
  type Kernel,
  type Kernels,
  make,
  map,
  numberOf,
  numbersOf,
  repeating,
  type Value,
} from './values.js';

/** JavaScript's operators take two bigints as they take two numbers, which its types can't say. */
type Operation = (a: number, b: number) => number;

const narrowings: Partial<Record<DType, (item: never) => Item>> = {
  float32: Math.fround,
  int32: (item: number) => item | 0,
  uint8: (item: number) => item & 255,
  int64: (item: bigint) => BigInt.asIntN(64, item),
};

const narrowing = (dtype: DType) => (narrowings[dtype] ?? ((item: Item) => item)) as (item: Item) => number;

/** What `narrowing` does to each item, for the dtypes of plain numbers. It changes `data`. */
function narrowed(dtype: DType, shape: readonly number[], data: Float64Array): Value {
  if (dtype === 'float32') for (let at = 0; at < data.length; at++) data[at] = Math.fround(data[at] as number);
  if (dtype === 'int32') for (let at = 0; at < data.length; at++) data[at] = (data[at] as number) | 0;
  if (dtype === 'uint8') for (let at = 0; at < data.length; at++) data[at] = (data[at] as number) & 255;
  return { dtype, shape, data };
}

function combine(a: Value<number>, b: Value<number>, dtype: DType, operation: Operation): Value {
  const shape = broadcastShape(a, b);
  if (hasNumbers(a)) {
    const first = repeating(a, shape);
    const second = repeating(b, shape);
    const data = new Float64Array(sizeOf(shape));
    for (let at = 0, one = 0, other = 0; at < data.length; at++) {
      data[at] = operation(first[one] as number, second[other] as number);
      if (++one === first.length) one = 0;
      if (++other === second.length) other = 0;
    }
    return narrowed(dtype, shape, data);
  }
  const [first, second, narrow] = [broadcast(a, shape), broadcast(b, shape), narrowing(dtype)];
  return make(dtype, shape, (index) => narrow(operation(first(index), second(index))));
}

const binary =
  (operation: Operation, byDType: Partial<Record<DType, Operation>> = {}): Kernel =>
  () =>
  (a: Value<number>, b: Value<number>) =>
    combine(a, b, a.dtype, byDType[a.dtype] ?? operation);

const comparison =
  (test: Operation): Kernel =>
  () =>
  (a: Value<number>, b: Value<number>) =>
    combine(a, b, 'bool', test);

const unary =
  (change: (item: number) => number): Kernel =>
  () =>
  (x: Value<number>) =>
    combine(x, x, x.dtype, change);

const predicate =
  (test: (item: number) => number): Kernel =>
  () =>
  (x: Value<number>) =>
    combine(x, x, 'bool', test);

const add: Operation = (a, b) => a + b;
const multiply: Operation = (a, b) => a * b;
const larger: Operation = (a, b) => (a < b || Number.isNaN(b) ? b : a);
const smaller: Operation = (a, b) => (b < a || Number.isNaN(b) ? b : a);

const modulo: Operation = (a, b) => {
  const rest = a % b;
  return rest && rest < 0 !== b < 0 ? rest + b : rest;
};

function wholeModulo(a: number, b: number): number {
  if (!b) throw new Error('Integer division by zero');
  return modulo(a, b);
}

const forIntegers = (operation: Operation) => ({ uint8: operation, int32: operation, int64: operation });

const roundToEven = (item: number): number =>
  Math.abs(item % 1) === 0.5 ? 2 * Math.round(item / 2) : Math.round(item);

function cast(x: Value, dtype: DType): Value {
  if (dtype === 'bool') return map(x, dtype, (item) => Number(Number(item) !== 0));
  // A float that doesn't fit becomes the least integer, as on x86-64.
  const whole = (item: number, limit: number): number => (Math.abs(item) < limit ? Math.trunc(item) : -limit);
  if (dtype === 'int64')
    return map(x, dtype, (item) => BigInt(isFloat(x.dtype) ? whole(item as number, 2 ** 63) : item));
  if (isFloat(dtype) && hasNumbers(x)) return narrowed(dtype, x.shape, new Float64Array(x.data as ArrayLike<number>));
  const narrow = narrowing(dtype);
  if (isFloat(dtype)) return map(x, dtype, (item) => narrow(Number(item)));
  if (x.dtype === 'int64') return map(x, dtype, (item) => narrow(Number(BigInt.asIntN(32, item as bigint))));
  return map(x, dtype, (item) => narrow(isFloat(x.dtype) ? whole(item as number, 2 ** 31) : item));
}

const bits = new ArrayBuffer(8);
const views = {
  float64: new Float64Array(bits),
  int64: new BigInt64Array(bits),
  float32: new Float32Array(bits),
  int32: new Int32Array(bits),
} as unknown as Partial<Record<DType, Item[]>>;

function bitcast(x: Value, dtype: DType): Value {
  const [from, to] = [views[x.dtype], views[dtype]];
  if (!from || !to || from.length !== to.length) throw new Error(`${x.dtype} and ${dtype} differ in size`);
  return map(x, dtype, (item) => {
    from[0] = item;
    return to[0] as Item;
  });
}

/** Gives `sumUp` the values that each result stands for. */
export function reduce(x: Value, axes: readonly number[], keepsAxes: boolean, sumUp: (items: Item[]) => Item): Value {
  const reduced = axes.map((axis) => axisOf(axis, x.shape.length));
  const kept = [...x.shape.keys()].filter((axis) => !reduced.includes(axis));
  const data = transpose(x, [...kept, ...reduced]).data as Item[];
  const width = sizeOf(reduced.map((axis) => x.shape[axis] as number));
  const shape = x.shape.flatMap((size, axis) => (kept.includes(axis) ? size : keepsAxes ? 1 : []));
  return make(x.dtype, shape, (row) => sumUp(data.slice(row * width, (row + 1) * width)));
}

const extremes: Partial<Record<DType, readonly [Item, Item]>> = {
  uint8: [0, 255],
  int32: [-(2 ** 31), 2 ** 31 - 1],
  int64: [-(2n ** 63n), 2n ** 63n - 1n],
};

const reduction =
  (operation: Operation, start: (dtype: DType) => Item): Kernel =>
  ({ keep_dims }: { keep_dims: boolean }) =>
  (x: Value, axes: Value) =>
    reduce(x, numbersOf(axes), keep_dims, (items) =>
      narrowing(x.dtype)((items as number[]).reduce(operation, start(x.dtype) as number)),
    );

function cumsum({ exclusive, reverse }: { exclusive: boolean; reverse: boolean }, x: Value<number>, along: number) {
  const axis = axisOf(along, x.shape.length);
  const [length, inner, narrow] = [x.shape[axis] as number, sizeOf(x.shape.slice(axis + 1)), narrowing(x.dtype)];
  const [data, back] = [new Array<number>(x.data.length), reverse ? inner : -inner];
  for (let count = 0; count < data.length; count++) {
    const index = reverse ? data.length - 1 - count : count;
    const isFirst = Math.floor(index / inner) % length === (reverse ? length - 1 : 0);
    const earlier = (isFirst ? itemOf(x.dtype, 0) : data[index + back]) as number;
    data[index] = exclusive && isFirst ? earlier : narrow(earlier + (x.data[index + (exclusive ? back : 0)] as number));
  }
  return { ...x, data };
}

export const arithmeticKernels: Kernels = {
  Cast:
    ({ DstT }: { DstT: DType }) =>
    (x: Value) =>
      cast(x, DstT),
  Bitcast:
    ({ type }: { type: DType }) =>
    (x: Value) =>
      bitcast(x, type),
  Add: binary(add),
  AddV2: binary(add),
  Sub: binary((a, b) => a - b),
  Mul: binary(multiply, { int32: Math.imul }),
  RealDiv: binary((a, b) => a / b),
  FloorDiv: binary((a, b) => Math.floor(a / b), {
    float32: (a, b) => Math.floor(Math.fround(a / b)),
    ...forIntegers((a, b) => (a - wholeModulo(a, b)) / b),
  }),
  FloorMod: binary(modulo, forIntegers(wholeModulo)),
  Maximum: binary(larger),
  Minimum: binary(smaller),
  Equal: comparison((a, b) => +(a === b)),
  NotEqual: comparison((a, b) => +(a !== b)),
  Less: comparison((a, b) => +(a < b)),
  LessEqual: comparison((a, b) => +(a <= b)),
  Greater: comparison((a, b) => +(a > b)),
  GreaterEqual: comparison((a, b) => +(a >= b)),
  LogicalAnd: binary((a, b) => a & b),
  LogicalOr: binary((a, b) => a | b),
  LogicalNot: predicate((item) => +!item),
  IsFinite: predicate((item) => +Number.isFinite(item)),
  IsNan: predicate((item) => +Number.isNaN(item)),
  IsInf: predicate((item) => +(Math.abs(item) === Number.POSITIVE_INFINITY)),
  Neg: unary((item) => -item),
  Abs: unary((item) => (item < 0 ? -item : item)),
  Square: unary((item) => item * item),
  Floor: unary(Math.floor),
  Ceil: unary(Math.ceil),
  Round: unary((item) => (typeof item === 'number' ? roundToEven(item) : item)),
  Sqrt: unary(Math.sqrt),
  Exp: unary(Math.exp),
  Expm1: unary(Math.expm1),
  Log: unary(Math.log),
  Log1p: unary(Math.log1p),
  Sin: unary(Math.sin),
  Cos: unary(Math.cos),
  Sum: reduction(add, (dtype) => itemOf(dtype, 0)),
  Prod: reduction(multiply, (dtype) => itemOf(dtype, 1)),
  Max: reduction(larger, (dtype) => extremes[dtype]?.[0] ?? Number.NEGATIVE_INFINITY),
  Min: reduction(smaller, (dtype) => extremes[dtype]?.[1] ?? Number.POSITIVE_INFINITY),
  All: reduction(smaller, () => 1),
  Any: reduction(larger, () => 0),
  Cumsum: (options: { exclusive: boolean; reverse: boolean }) => (x: Value<number>, axis: Value) =>
    cumsum(options, x, numberOf(axis)),
  Range: () => (start: Value, limit: Value, delta: Value) => {
    const [from, step, narrow] = [numberOf(start), numberOf(delta), narrowing(start.dtype)];
    const length = Math.max(Math.ceil((numberOf(limit) - from) / step), 0);
    return make(start.dtype, [length], (index) => narrow(itemOf(start.dtype, from + index * step)));
  },
};
