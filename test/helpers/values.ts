/** Fails unless the numbers in `actual` (a tensor or nested arrays) are within `tolerance` of those in `expected`. */
export function assertClose(t, actual, expected, tolerance = 1e-5, label = 'values') {
  const flat = (value) => [value?.toArray ? value.toArray() : value].flat(Number.POSITIVE_INFINITY);
  const [got, wanted] = [flat(actual), flat(expected)];
  t.is(got.length, wanted.length, `${label}: the counts differ`);
  const worst = got.findIndex((value, index) => !(Math.abs(value - wanted[index]) <= tolerance));
  t.is(worst, -1, `${label}: at index ${worst}, ${got[worst]} is not within ${tolerance} of ${wanted[worst]}`);
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

/** Repeatable numbers from -1 to 1. */
export function randomNumbers(count, seed = 1) {
  let state = seed;
  return Float32Array.from({ length: count }, () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 31 - 1;
  });
}
