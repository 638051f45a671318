import { InputError } from '../../common/errors.js';
import { groupBy } from '../../common/groups.js';
import { holdOut, type SplitBasis } from '../../data/split/hold-out.js';
import { fold } from '../../table/categories.js';
import type { Label } from './labels.js';
import type { ChooseTaskOptions } from './types.js';

/** Raise it when other examples are held out, and keep the old rule: a stored run must not be tested on its own rows. */
export const splitVersion = 2;

const defaultShare = 0.2;
const maxHeldByDefault = 20_000;

/** The rule of release 0.2.0. */
function splitVersion1(labels: readonly Label[], hasClasses: boolean, share: number, seed: number): number[] {
  const order = [...labels.keys()];
  let state = Math.imul(seed, 0x2c1b3c6d);
  for (let last = order.length - 1; last > 0; last--) {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const lot = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0;
    const other = Math.floor((lot / 2 ** 32) * (last + 1));
    [order[last], order[other]] = [order[other] as number, order[last] as number];
  }
  let seen = 0;
  return [...groupBy(order, (at) => hasClasses && fold(String(labels[at]))).values()].flatMap((members) => {
    const count = Math.round((seen + members.length) * share) - Math.round(seen * share);
    seen += members.length;
    return members.slice(0, Math.min(count, members.length - 1));
  });
}

export function targetsOf(labels: readonly Label[], hasClasses: boolean): number[] {
  const ids = new Map([...new Set(labels)].map((label, id) => [label, id]));
  return labels.map((label) => (hasClasses ? ids.get(label) : label) as number);
}

export function chooseHeldOut(labels: readonly Label[], basis: SplitBasis, options: ChooseTaskOptions): Set<number> {
  const { holdout: share = Math.min(defaultShare, maxHeldByDefault / labels.length), seed = 0 } = options;
  const held =
    options.splitVersion === 1
      ? splitVersion1(labels, basis.hasClasses, share, seed)
      : holdOut(basis, share, seed).heldOut;
  if (held.length > 0) return new Set(held);
  const advice = 'Give more data, a larger share in "holdout", or other data in "test".';
  const cause =
    basis.groups && new Set(Array.from(basis.groups)).size < labels.length
      ? ', since copies and groups stay together'
      : '';
  throw new InputError('EMPTY_DATASET', `Of ${labels.length} examples none can be held out${cause}. ${advice}`);
}
