const defaultSeed = 101;

/** Numbers from 0 up to 1, the same in every run. */
export function random(seed = defaultSeed): () => number {
  let state = seed;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    const once = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
}

/** The numbers from 0 up to `count`, in a random order. */
export function shuffled(count: number, draw: () => number): Int32Array {
  const order = new Int32Array(count);
  for (let at = 1; at < count; at++) {
    const other = Math.floor(draw() * (at + 1));
    order[at] = order[other] as number;
    order[other] = at;
  }
  return order;
}
