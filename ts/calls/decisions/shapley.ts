// Shapley values as means over orders of the columns. Each order changes a background row into the explained one,
// column by column, and each column is credited with what its step changes. So the values always add up.
import { clamp } from '../../common/numbers.js';
import { random, shuffled } from '../../common/random.js';

/** A row to predict: the explained row's values in the first `size` columns of an order, and else a background row's. */
export interface Coalition {
  readonly background: number;
  /** For each column, its place in the order. */
  readonly places: ArrayLike<number>;
  readonly size: number;
}

export interface ShapleyPlan {
  /** The first is the explained row itself. */
  readonly coalitions: readonly Coalition[];
  /** For each order, its coalitions by their size. */
  readonly walks: readonly { readonly places: ArrayLike<number>; readonly coalitions: readonly number[] }[];
}

/** With so many columns or fewer, every order is taken. */
const mostExactColumns = 5;
const predictionsForRow = 800;
const leastBackground = 16;
const mostBackground = 128;

/** The number of background rows that a model with so many columns can afford. */
export function backgroundSize(columns: number): number {
  const predictions = columns > mostExactColumns ? 2 * columns - 1 : 2 ** columns - 1;
  // A multiple of four holds halves and quarters exactly.
  const size = 4 * Math.floor(predictionsForRow / predictions / 4);
  return clamp(size, leastBackground, mostBackground);
}

function allOrders(count: number): number[][] {
  if (count === 0) return [[]];
  return allOrders(count - 1).flatMap((order) =>
    Array.from({ length: count }, (_, at) => [...order.slice(0, at), count - 1, ...order.slice(at)]),
  );
}

export function planShapley(columns: number): ShapleyPlan {
  const draw = random();
  // An order and its reverse share the interaction of any two columns evenly, as all orders do.
  const someOrders = (): ArrayLike<number>[] => {
    const places = shuffled(columns, draw);
    return [places, places.map((place) => columns - 1 - place)];
  };
  const everyOrder = columns <= mostExactColumns ? allOrders(columns) : undefined;
  const coalitions: Coalition[] = [{ background: 0, places: shuffled(columns, draw), size: columns }];
  const walks = Array.from({ length: backgroundSize(columns) }, (_, background) => {
    const known = new Map<string, number>();
    const indexOf = (places: ArrayLike<number>, size: number): number => {
      if (size === columns) return 0;
      const key = Array.from(places, (place) => Number(place < size)).join('');
      if (!known.has(key)) known.set(key, coalitions.push({ background, places, size }) - 1);
      return known.get(key) as number;
    };
    return (everyOrder ?? someOrders()).map((places) => ({
      places,
      coalitions: Array.from({ length: columns + 1 }, (_, size) => indexOf(places, size)),
    }));
  });
  return { coalitions, walks: walks.flat() };
}

/** `values` has the prediction for each of the plan's coalitions. */
export function shapleyValues(
  { walks }: ShapleyPlan,
  values: readonly number[],
): { baseline: number; shares: number[] } {
  const meanOver = (termOf: (walk: ShapleyPlan['walks'][number]) => number): number =>
    walks.reduce((sum, walk) => sum + termOf(walk), 0) / walks.length;
  const valueAt = (coalitions: readonly number[], size: number): number => values[coalitions[size] as number] as number;
  const shares = Array.from({ length: walks[0]?.places.length ?? 0 }, (_, column) =>
    meanOver(({ places, coalitions }) => {
      const place = places[column] as number;
      return valueAt(coalitions, place + 1) - valueAt(coalitions, place);
    }),
  );
  return { baseline: meanOver(({ coalitions }) => valueAt(coalitions, 0)), shares };
}
