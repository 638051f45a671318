// Reads pairs of a query and its answer, and finds which answers are right for each query.
import { InputError } from '../../common/errors.js';
import { groupBy } from '../../common/groups.js';
import { Dataset } from '../../data/dataset.js';
import { readPass } from '../../data/open.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import { toTensor } from '../../tensor/convert.js';
import { formatSpec } from '../../tensor/spec.js';
import { Tensor } from '../../tensor/tensor.js';
import { openExamples } from '../pretrained/examples.js';
import type { Examples } from '../task.js';

export interface Pair {
  readonly query: string;
  readonly answer: string;
}

const pairsAtOnce = 4096;
// The ids of all pairs are as wide as the widest, and a batch seldom has two of a query's many answers.
const mostOtherAnswers = 30;

export async function readPairs(engine: Engine, examples: Examples, what: string, signal?: AbortSignal) {
  const connection = await engine.sidecar.connection();
  const task = { name: 'TextEmbedder', key: 'text' } as const;
  const found = await openExamples(task, examples, what, { connection, ...engine.context });
  const opened = await found.dataset.batch(pairsAtOnce).open(connection);
  const [, spec] = opened.specs;
  if (spec && (spec.dtype !== 'string' || (spec.shape?.length ?? 1) !== 1)) {
    const problem = `TextEmbedder takes one text as the answer to each query, but those of ${what} are ${formatSpec(spec)}.`;
    throw new InputError('INVALID_LABEL', `${problem} For a query with several answers, give a pair for each.`);
  }
  const pairs: Pair[] = [];
  for await (const leaves of readPass(opened, { seed: 0, passNumber: 0 }, signal)) {
    const [queries = [], answers = []] = leaves.map((leaf) => (leaf as Tensor).toArray() as string[]);
    for (const [at, query] of queries.entries()) pairs.push({ query, answer: answers[at] as string });
  }
  const empty = pairs.findIndex(({ query, answer }) => !query.trim() || !answer.trim());
  if (empty >= 0) throw new InputError('MISSING_VALUE', `Pair ${empty} of ${what} has an empty text. Filter it out.`);
  if (new Set(pairs.map(({ answer }) => answer)).size > 1) return { pairs, found };
  const problem = `${what} has fewer than two different answers, so a search has nothing to choose from.`;
  throw new InputError('EMPTY_DATASET', `${problem} Give more pairs.`);
}

export const textsOf = (pairs: readonly Pair[], side: keyof Pair): Tensor =>
  toTensor(
    pairs.map((pair) => pair[side]),
    'string',
    side,
  );

/** As the model takes them, and then `more`. */
export const datasetOf = (pairs: readonly Pair[], ...more: Tensor[]): Dataset =>
  Dataset.fromSlices([{ text: textsOf(pairs, 'query') }, textsOf(pairs, 'answer'), ...more], { copy: false });

export const answersByQuery = (pairs: readonly Pair[]): Map<string, Set<string>> =>
  new Map(
    [...groupBy(pairs, ({ query }) => query)].map(([query, own]) => [query, new Set(own.map(({ answer }) => answer))]),
  );

/** Gives each text a number, which is the same for the same text. */
export function numbering(): (text: string) => number {
  const ids = new Map<string, number>();
  return (text) => ids.get(text) ?? ids.set(text, ids.size).size - 1;
}

/** For each pair the ids of its query, of its answer, and of the query's other answers, padded with -1. */
export function textIds(pairs: readonly Pair[]): Tensor {
  const idOf = numbering();
  const known = new Map([...answersByQuery(pairs)].map(([query, all]) => [query, [...all].slice(0, mostOtherAnswers)]));
  const width = 2 + [...known.values()].reduce((most, { length }) => Math.max(most, length), 0);
  const ids = new Int32Array(pairs.length * width).fill(-1);
  for (const [row, { query, answer }] of pairs.entries())
    ids.set([query, answer, ...(known.get(query) ?? [])].map(idOf), row * width);
  return new Tensor('int32', [pairs.length, width], ids);
}
