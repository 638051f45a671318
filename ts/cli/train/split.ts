import { InputError } from '../../common/errors.js';
import { groupBy } from './scores.js';

const defaultShare = 0.2;
const maxHeldByDefault = 20_000;

/** The numbers below `count`, in an order that depends only on the seed. */
export function shuffled(count: number, seed: number): number[] {
  const order = [...Array(count).keys()];
  let state = Math.imul(seed, 0x2c1b3c6d);
  for (let last = count - 1; last > 0; last--) {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const lot = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0;
    const other = Math.floor((lot / 2 ** 32) * (last + 1));
    [order[last], order[other]] = [order[other] as number, order[last] as number];
  }
  return order;
}

/** The examples to hold out: the same share of each group, but never all of one. */
export function chooseHeldOut(groups: readonly unknown[], given: number | undefined, seed: number): Set<number> {
  const share = given ?? Math.min(defaultShare, maxHeldByDefault / groups.length);
  const held = new Set<number>();
  let seen = 0;
  for (const members of groupBy(shuffled(groups.length, seed), (index) => groups[index]).values()) {
    // What rounding leaves over goes to the next group, so that many small ones still give the share.
    const count = Math.min(Math.round((seen + members.length) * share) - Math.round(seen * share), members.length - 1);
    seen += members.length;
    for (const index of members.slice(0, count)) held.add(index);
  }
  if (held.size > 0) return held;
  const message = `Of ${groups.length} examples none can be held out. Give more data, a larger --holdout, or --test.`;
  throw new InputError('EMPTY_DATASET', message);
}
