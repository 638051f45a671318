import test from 'ava';
import fc from 'fast-check';
import { sparseTensor, tensor } from 'tensorhelm';
import { toTensor } from '../../dist/tensor/convert.js';
import { halfToNumber, numberToHalf } from '../../dist/tensor/half.js';
import { conform } from '../../dist/tensor/spec.js';
import { snapshot } from '../../dist/tensor/structure.js';

const seeded = { seed: 7, numRuns: 200 };

test('a typed array keeps its type, and plain values give the default of their kind', (t) => {
  const inputs = [new Float64Array(1), new Int16Array(1), Buffer.alloc(1), [[1, 2]], 3, 3n, [true], 'a', []];
  t.deepEqual(
    inputs.map((values) => tensor(values).dtype),
    ['float64', 'int16', 'uint8', 'float32', 'float32', 'int64', 'bool', 'string', 'float32'],
  );
});

test('data is the matching typed array', (t) => {
  t.deepEqual(tensor([1, -2], [2], 'int64').data, BigInt64Array.of(1n, -2n));
  t.deepEqual(tensor([true, false]).data, Uint8Array.of(1, 0));
  t.deepEqual(tensor([1, -2], [2], 'float16').data, Uint16Array.of(0x3c00, 0xc000));
  t.deepEqual(tensor([1, -2], [2], 'bfloat16').data, Uint16Array.of(0x3f80, 0xc000));
  t.deepEqual(tensor([1, 2], [2], 'complex64').data, Float32Array.of(1, 0, 2, 0));
  t.deepEqual(tensor(['é']).data, [Uint8Array.of(0xc3, 0xa9)]);
});

test('nested arrays of any shape come back as they went in', (t) => {
  const nested = (shape, leaf) =>
    shape.reduceRight((inner, size) => fc.array(inner, { minLength: size, maxLength: size }), leaf);
  const leaves = [
    ['float64', fc.double()],
    ['float32', fc.float()],
    ['int32', fc.integer()],
    ['int64', fc.maxSafeInteger()],
    ['bool', fc.boolean()],
    ['string', fc.string({ unit: 'binary' })],
  ];
  const cases = fc
    .tuple(fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 4 }), fc.constantFrom(...leaves))
    .chain(([shape, [dtype, leaf]]) => nested(shape, leaf).map((values) => ({ shape, dtype, values })));
  const check = ({ shape, dtype, values }) => {
    const made = tensor(values, undefined, dtype);
    return t.deepEqual([made.shape, made.toArray()], [shape, values]);
  };
  fc.assert(fc.property(cases, check), seeded);
});

test('an integer is converted exactly when its dtype holds it, and refused by name otherwise', (t) => {
  const widths = fc.constantFrom(8, 16, 32, 64);
  const values = fc.tuple(fc.integer({ min: 0, max: 65 }), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n));
  const check = (bits, signed, [power, offset, sign]) => {
    const value = sign * 2n ** BigInt(power) + offset;
    const convert = () => toTensor(value, `${signed ? '' : 'u'}int${bits}`, '"ids"');
    if ((signed ? BigInt.asIntN : BigInt.asUintN)(bits, value) === value) t.is(BigInt(convert().data[0]), value);
    else t.throws(convert, { code: 'DTYPE_MISMATCH', message: /"ids"/ });
  };
  fc.assert(fc.property(widths, fc.boolean(), values, check), { ...seeded, numRuns: 1000 });
});

test('a value that would not survive is refused', (t) => {
  const cases = [
    [1.5, 'uint8'],
    [300, 'uint8'],
    [2 ** 53, 'int64'],
    [Number.NaN, 'int32'],
    [1e39, 'float32'],
    [70_000, 'float16'],
    [2, 'bool'],
    ['1', 'float32'],
    [1, 'string'],
    [[1, null], 'float32'],
    [Float32Array.of(0.5), 'int32'],
  ];
  for (const [value, dtype] of cases) t.throws(() => toTensor(value, dtype, 'x'), { code: 'DTYPE_MISMATCH' });
});

test('every 16-bit float survives a trip through a number, and ties round to even', (t) => {
  for (const dtype of ['float16', 'bfloat16']) {
    const changed = Array.from({ length: 65_536 }, (_, bits) => bits).filter((bits) => {
      const value = halfToNumber(bits, dtype);
      return !Number.isNaN(value) && numberToHalf(value, dtype) !== bits;
    });
    t.deepEqual(changed, []);
  }
  t.deepEqual(tensor([2049, 2051, 65_504, 2 ** -24, 2 ** -25], [5], 'float16').toArray(), [
    2048,
    2052,
    65_504,
    2 ** -24,
    0,
  ]);
});

test('a 64-bit integer outside the safe range needs { bigint: true }', (t) => {
  const large = tensor(2n ** 53n + 1n);
  t.throws(() => large.item(), { code: 'UNSAFE_INTEGER', message: /bigint: true/ });
  t.throws(() => large.toArray(), { code: 'UNSAFE_INTEGER' });
  t.is(large.item({ bigint: true }), 9_007_199_254_740_993n);
});

test('slice counts rows as an array does', (t) => {
  const rows = [0, 1, 2, 3, 4].map((row) => [row, row + 0.5]);
  const index = fc.integer({ min: -7, max: 7 });
  const check = (start, end) => t.deepEqual(tensor(rows).slice(start, end).toArray(), rows.slice(start, end));
  fc.assert(fc.property(index, fc.option(index, { nil: undefined }), check), seeded);
  t.throws(() => tensor(1).slice(0, 1), { code: 'SHAPE_MISMATCH' });
});

test('ragged arrays, wrong shapes, cycles and other things get errors that name the cause', (t) => {
  const cycle = [];
  cycle.push(cycle);
  t.throws(() => tensor([[1, 2], [3]]), { code: 'RAGGED_ARRAY', message: /at \[1\] it has 1 values/ });
  t.throws(() => tensor([1, 2, 3], [2, 2]), { code: 'SHAPE_MISMATCH', message: /3 values.*needs 4/ });
  t.throws(() => tensor([1], [1], 'float'), { code: 'INVALID_OPTION' });
  t.throws(() => tensor(cycle), { code: 'LIMIT_EXCEEDED' });
  t.throws(() => tensor(null), { code: 'INVALID_TENSOR' });
  t.throws(() => tensor([1, 2]).item(), { code: 'SHAPE_MISMATCH' });
});

test('any { dtype, shape, data } object is converted, and a missing batch axis is pointed out', (t) => {
  const spec = { dtype: 'float32', shape: [null, 2] };
  t.deepEqual(conform({ dtype: 'int32', shape: [1, 2], data: [1, 2] }, spec, 'x').data, Float32Array.of(1, 2));
  t.throws(() => conform([1, 2], spec, '"x"'), { message: /"x" has shape \[2\].*\[batch, 2\]\.\nPass a batch/ });
});

test('a converted value and a snapshot share no memory with their source', (t) => {
  const source = Buffer.from([1, 2]);
  const copies = [toTensor(source, 'uint8', 'x').data, snapshot({ x: tensor(source) }).x.data];
  source.fill(9);
  for (const copy of copies) t.deepEqual([...copy], [1, 2]);
});

test('a sparse tensor keeps its parts, and an index outside its shape is refused', (t) => {
  const parts = { indices: [[0, 2]], values: ['a'], denseShape: [1, 3] };
  const { dtype, shape, indices } = sparseTensor(parts);
  t.deepEqual([dtype, shape, indices.toArray()], ['string', [1, 3], [[0, 2]]]);
  t.throws(() => sparseTensor({ ...parts, denseShape: [1, 2] }), { code: 'SHAPE_MISMATCH' });
});
