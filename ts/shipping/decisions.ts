// Whether two results of `predict` decide the same. It goes by the values and a few names, so a new kind needs no code.

import { groupBy } from '../common/groups.js';
import { dot, mean, sum } from '../common/numbers.js';

type Vector = readonly number[];
/** A last axis of numbers, or one value of another type. */
type Entry = Vector | string;
/** An answer's entries, by their path of keys. The items of a list share one path. */
type Answer = ReadonlyMap<string, readonly Entry[]>;

interface Rule {
  decide?(entry: Vector): readonly unknown[];
  hasMoved?(before: Vector, after: Vector): boolean;
}

const leastCosine = 0.99;
// As shares of the spread of a value over the examples. The second is for a whole vector, and is about that cosine.
const mostMove = 0.05;
const mostWideMove = 0.15;
const widestRead = 16;
const leastForSpread = 8;
const mostDescribed = 4;
// An answer with this many decisions, such as an image's mask, may differ in a hundredth of them.
const manyDecisions = 500;
// Larger floats are whole numbers by their precision alone.
const largestId = 2 ** 20;
// TensorFlow Lite rounds probabilities to these, in 8 and in 16 bits, also where it gives them as floats.
const probabilitySteps = [2 ** -8, 2 ** -15];
// An id that is only handed through is no decision that a score beside it would explain.
const decisionName = /\/(class(es|Ids?)?|labels?|tags?|start)$/i;

const cosine = (a: Vector, b: Vector): number => (dot(a, b) + 1e-30) / (Math.sqrt(dot(a, a) * dot(b, b)) + 1e-30);
const largestAt = (values: Vector): number[] => [values.indexOf(values.reduce((a, b) => Math.max(a, b)))];
const logit = (share: number): number => Math.log((share + 1e-4) / (1 - share + 1e-4));
const isVector = (entry: Entry): entry is Vector => typeof entry !== 'string';
const isWhole = (entry: Entry): boolean =>
  !isVector(entry) || entry.every((value) => Number.isInteger(value) && Math.abs(value) < largestId);
const isEmbedding = (path: string): boolean => /embeddings?$/i.test(path);

function* entriesOf(value: unknown, path = ''): Generator<{ path: string; entry: Entry }> {
  if (typeof value === 'number') yield { path, entry: [value] };
  else if (typeof value !== 'object' || value === null) yield { path, entry: String(value) };
  else if (!Array.isArray(value))
    for (const [key, one] of Object.entries(value)) yield* entriesOf(one, `${path}/${key}`);
  else if (typeof value[0] === 'number') yield { path, entry: value };
  else for (const item of value) yield* entriesOf(item, path);
}

function toAnswer(result: unknown): Answer {
  const groups = groupBy(entriesOf(result), ({ path }) => path);
  return new Map([...groups].map(([path, group]) => [path, group.map(({ entry }) => entry)]));
}

/** A few examples have no spread to speak of, so there a fifth of the values' size stands in for it. */
function spreadOf(column: Vector): number {
  const values = column.filter(Number.isFinite);
  const center = mean(values);
  const deviation = Math.sqrt(mean(values.map((value) => (value - center) ** 2)));
  return Math.max(deviation, Math.abs(center) * (values.length < leastForSpread ? 0.2 : 1e-5)) || 0;
}

/** The values of a short vector each have a meaning and a unit of their own. A long one is judged as a whole. */
function againstSpread(
  vectors: readonly Vector[],
  scale = (value: number): number => value,
  step = 0,
): Rule['hasMoved'] {
  const width = vectors.reduce((most, { length }) => Math.max(most, length), 0);
  const spreads = Array.from({ length: width }, (_, at) => spreadOf(vectors.map((one) => scale(one[at] as number))));
  return (before, after) => {
    const moves = before.map((value, at) =>
      Object.is(value, after[at]) || Math.abs((after[at] as number) - value) <= step
        ? 0
        : scale(after[at] as number) - scale(value),
    );
    if (width > widestRead) return !(dot(moves, moves) <= mostWideMove ** 2 * dot(spreads, spreads));
    return moves.some((move, at) => !(Math.abs(move) <= mostMove * (spreads[at] as number)));
  };
}

/** Rounding to `step` may take from any share, but has added only to those above 0. */
function addsUpToOne(shares: Vector, step: number): boolean {
  const excess = sum(shares) - 1;
  const rounded = excess > 0 ? shares.filter((share) => share > 0).length : shares.length + 1;
  return Math.abs(excess) < 1e-3 + (rounded * step) / 2;
}

/** `vectors` are all that the float32 model gave for this path. */
function ruleFor(path: string, vectors: readonly Vector[], hasDecisions: boolean): Rule {
  const width = vectors[0]?.length ?? 0;
  if (isEmbedding(path)) return { hasMoved: (before, after) => !(cosine(before, after) >= leastCosine) };
  // These only explain a decision. A single logit is a score to rank by.
  if (hasDecisions && (/\/(probabilities|scores?)$/.test(path) || (path.endsWith('/logits') && width > 1))) return {};
  const hasMoved = againstSpread(vectors);
  if (/\/(predictions|lower|upper)$/.test(path)) return { hasMoved };
  if (vectors.every((vector) => vector.every((value) => value >= 0 && value <= 1))) {
    const step = probabilitySteps.find((one) => vectors.every((shares) => shares.every((share) => share % one === 0)));
    if (width > 1 && vectors.every((shares) => addsUpToOne(shares, step ?? 0))) return { decide: largestAt };
    return { decide: (shares) => shares.map((share) => share > 0.5), hasMoved: againstSpread(vectors, logit, step) };
  }
  return width <= widestRead || /logits$/i.test(path) ? { decide: largestAt, hasMoved } : { hasMoved };
}

function isChanged(before: readonly Entry[], after: readonly Entry[], { decide, hasMoved }: Rule): boolean {
  if (before.length !== after.length) return true;
  const [old, found] = [before, after].map((entries) =>
    entries.flatMap((entry) => (isVector(entry) ? (decide?.(entry) ?? []) : entry)),
  ) as [unknown[], unknown[]];
  const moved = before.filter((entry, at) => isVector(entry) && hasMoved?.(entry, after[at] as Vector));
  const exceeds = (count: number, of: number): boolean => count > (of < manyDecisions ? 0 : of / 100);
  const differing = old.filter((decision, at) => decision !== found[at]);
  return old.length !== found.length || exceeds(differing.length, old.length) || exceeds(moved.length, before.length);
}

/** The entries of one path in one answer, before and after. */
type Change = readonly [before: readonly Entry[], after: readonly Entry[]];

function describeChanges(path: string, changes: readonly Change[], all: readonly Entry[]): string {
  const name = path === '' ? 'The output' : JSON.stringify(path.slice(1).replaceAll('/', '.'));
  const counted = `${name} changed in ${changes.length}`;
  const moves = changes.flatMap(([before, after]) =>
    before.flatMap((entry, at) => {
      const other = after[at] ?? '';
      return isVector(entry) && isVector(other) ? entry.map((value, i) => Math.abs((other[i] ?? value) - value)) : [];
    }),
  );
  if (moves.length === 0 || decisionName.test(path)) return `${counted}.`;
  const values = all.filter(isVector).flat();
  const extreme = (of: Vector, pick: typeof Math.max): number => Number(of.reduce((a, b) => pick(a, b)).toPrecision(4));
  const range = `${extreme(values, Math.min)} to ${extreme(values, Math.max)}`;
  return `${counted}: its values, which range from ${range}, moved by up to ${extreme(moves, Math.max)}.`;
}

/**
 * Each side has one result for each example, in plain values. The cosine is of embeddings, if there are any. `details`
 * has a sentence for each of the outputs that changed most often.
 */
export function compareDecisions(expected: readonly unknown[], found: readonly unknown[]) {
  const [before, after] = [expected.map(toAnswer), found.map(toAnswer)];
  const under = (path: string, answers: readonly Answer[]) => answers.flatMap((answer) => answer.get(path) ?? []);
  const paths = [...new Set([...before, ...after].flatMap((answer) => [...answer.keys()]))];
  const discrete = paths.filter((path) => under(path, [...before, ...after]).every(isWhole));
  const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));
  const rules = paths.map((path): [string, Rule] => {
    if (discrete.includes(path)) return [path, { decide: (entry) => entry }];
    const hasDecisions = discrete.some((other) => parentOf(other) === parentOf(path) && decisionName.test(other));
    return [path, ruleFor(path, under(path, before).filter(isVector), hasDecisions)];
  });
  const changeAt = (path: string, row: number): Change => [before[row]?.get(path) ?? [], after[row]?.get(path) ?? []];
  const outputs = rules
    .map(([path, rule]) => ({
      path,
      rows: [...before.keys()].filter((row) => isChanged(...changeAt(path, row), rule)),
    }))
    .filter(({ rows }) => rows.length > 0)
    .sort((a, b) => b.rows.length - a.rows.length);
  const details = outputs.slice(0, mostDescribed).map(({ path, rows }) => {
    const changes = rows.map((row) => changeAt(path, row));
    return describeChanges(path, changes, under(path, before));
  });
  const cosines = paths.filter(isEmbedding).flatMap((path) => {
    const others = under(path, after).filter(isVector);
    return under(path, before)
      .filter(isVector)
      .map((vector, at) => cosine(vector, others[at] ?? []));
  });
  const meanCosine = cosines.length > 0 ? Number(mean(cosines).toFixed(5)) : undefined;
  return { changed: new Set(outputs.flatMap(({ rows }) => rows)).size, meanCosine, details };
}

/** Whether two results have the same numbers, but for the rounding of floats. */
export function isAlike(a: unknown, b: unknown): boolean {
  const numbersOf = (result: unknown) => [...entriesOf(result)].flatMap(({ entry }) => (isVector(entry) ? entry : []));
  const [first, second] = [numbersOf(a), numbersOf(b)];
  return first.every((value, at) => !(Math.abs(value - (second[at] as number)) > 1e-4 * Math.max(Math.abs(value), 1)));
}
