// Refuses to cut a shuffled dataset into parts, since those would trade examples in every pass.
import { InputError } from '../common/errors.js';
import { at } from '../graph/tracing/site.js';

/** Places in the shuffled order, from `start` to before `end`. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** What has been cut from a shuffle, by all the datasets that are built on it. */
interface Shuffle {
  readonly site: string | undefined;
  firstEnd: number;
  lastStart: number;
}

/** The shuffle that a dataset's order comes from, and the part of it that is left. */
export interface ShuffledOrder extends Span {
  readonly shuffle: Shuffle;
  /** How many of the shuffled elements are in one of this dataset's. */
  readonly unit: number;
}

// Two shuffles of one dataset leak just as one does, even with the same seed.
const shuffles = new WeakMap<object, Shuffle>();
// A function that builds the dataset anew for each part shows only in the line of its shuffle, and in equal counts.
const lastCounts = new Map<string, { take?: number; skip?: number }>();

function leak(what: string, advice: string, site: string | undefined): InputError {
  const cause = 'but each pass shuffles anew, so the parts would share examples and miss others';
  return new InputError('SHUFFLE_LEAK', `${what}, ${cause}. ${advice}${at(site)}`);
}

export function shuffledOrder(source: object, site: string | undefined): ShuffledOrder {
  const shuffle = shuffles.get(source) ?? { site, firstEnd: Infinity, lastStart: 0 };
  shuffles.set(source, shuffle);
  return { shuffle, start: 0, end: Infinity, unit: 1 };
}

function mirrorsLastCut({ shuffle, start, end }: ShuffledOrder, cut: 'take' | 'skip', count: number): boolean {
  if (shuffle.site === undefined || start > 0 || end < Infinity) return false;
  const counts = { ...lastCounts.get(shuffle.site), [cut]: count };
  if (counts.take === counts.skip) return true;
  lastCounts.set(shuffle.site, counts);
  return false;
}

/** Refuses a part that is meant to have nothing in common with an earlier one. Cuts that overlap are samples. */
function cutOrder(order: ShuffledOrder, cut: 'take' | 'skip', count: number, site: string | undefined): ShuffledOrder {
  const { shuffle } = order;
  const place = Math.min(order.start + count * order.unit, order.end);
  const { start, end }: Span = cut === 'take' ? { ...order, end: place } : { ...order, start: place };
  if (count === 0 || start === end) return order;
  if (start >= shuffle.firstEnd || end <= shuffle.lastStart || mirrorsLastCut(order, cut, count)) {
    const advice = 'Use const [train, validation] = dataset.split(0.8), and shuffle train after that.';
    throw leak('take and skip cut a shuffled dataset in two', advice, site);
  }
  shuffle.firstEnd = Math.min(shuffle.firstEnd, end);
  shuffle.lastStart = Math.max(shuffle.lastStart, start);
  return { ...order, start, end };
}

/** The order after a stage of `parent`, or undefined if that is the same in every pass. */
export function orderAfter(
  parent: { readonly shuffled?: ShuffledOrder | undefined },
  op: string,
  { count = 1, size = 1 }: { count?: number; size?: number },
  site: string | undefined,
): ShuffledOrder | undefined {
  const { shuffled } = parent;
  if (op === 'shuffle') return shuffled ?? shuffledOrder(parent, site);
  // The first two fix the order. After a repeat, take and skip count steps and divide no examples.
  if (!shuffled || op === 'cache' || op === 'split' || op === 'repeat') return undefined;
  if (op === 'take' || op === 'skip') return cutOrder(shuffled, op, count, site);
  // The other shards are often made by other processes, so one is enough to refuse.
  if (op === 'shard' && count > 1)
    throw leak('shard cuts a shuffled dataset', 'Call shard before shuffle or sample.', site);
  if (['batch', 'paddedBatch', 'bucketByLength'].includes(op)) return { ...shuffled, unit: shuffled.unit * size };
  return op === 'unbatch' || op === 'flatMap' ? { ...shuffled, unit: 1 } : shuffled;
}
