// Notices take and skip on one shuffled dataset, whose two parts trade examples in every pass.
import { warn } from '../common/errors.js';
import { at } from '../graph/tracing/site.js';

type Cut = 'take' | 'skip';

/** What has been cut from a shuffle, by all the datasets that are built on it. */
interface Shuffle {
  readonly site: string | undefined;
  readonly cuts: Record<Cut, number>;
}

/** The shuffle that a dataset's order comes from, and the cuts on the way from there. */
export interface ShuffledOrder {
  readonly shuffle: Shuffle;
  readonly cuts: Readonly<Record<Cut, number>>;
}

// Two shuffles of one dataset leak just as one does, even with the same seed.
const shuffles = new WeakMap<object, Shuffle>();
// A function that builds the dataset anew for each part shows only in the line of its shuffle, and in equal counts.
const lastCounts = new Map<string, Partial<Record<Cut, number>>>();
const reported = new Set<string | undefined>();

export function shuffledOrder(source: object, site: string | undefined): ShuffledOrder {
  const shuffle = shuffles.get(source) ?? { site, cuts: { take: 0, skip: 0 } };
  shuffles.set(source, shuffle);
  return { shuffle, cuts: { take: 0, skip: 0 } };
}

/** Warns if this is the second part of a split. A cut of a cut, as in `skip(5).take(3)`, is only a sample. */
export function cutOrder(order: ShuffledOrder, cut: Cut, count: number, site: string | undefined): ShuffledOrder {
  const { shuffle, cuts } = order;
  if (count === 0) return order;
  const other = cut === 'take' ? 'skip' : 'take';
  let leaks = shuffle.cuts[other] > cuts[other];
  shuffle.cuts[cut]++;
  if (shuffle.site !== undefined && cuts.take + cuts.skip === 0) {
    const counts = { ...lastCounts.get(shuffle.site), [cut]: count };
    lastCounts.set(shuffle.site, counts);
    leaks ||= counts.take === counts.skip;
  }
  if (leaks && !reported.has(shuffle.site)) {
    reported.add(shuffle.site);
    warn(
      'SHUFFLE_LEAK',
      'take and skip cut a shuffled dataset in two, but each pass shuffles anew, so validation examples leak into ' +
        `training. Use const [train, validation] = dataset.split(0.8), and shuffle train after that.${at(site)}`,
    );
  }
  return { shuffle, cuts: { ...cuts, [cut]: cuts[cut] + 1 } };
}
