// Searches for each query among the answers, and tells where its own came.
import { inBatches } from '../../calls/batches.js';
import { random, shuffled } from '../../data/split/hold-out.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { toTensor } from '../../tensor/convert.js';
import type { Tensor } from '../../tensor/tensor.js';
import { labelName } from '../evaluate.js';
import { embeddingTensor } from '../pretrained/model.js';
import type { Outcomes } from '../scores.js';
import type { Feeds } from '../task.js';
import { sharpness } from './model.js';
import { answersByQuery, type Pair } from './pairs.js';

export interface Hit extends Pair {
  /** The place of the answer, from 1. The query's other right answers are not counted. */
  readonly rank: number;
  /** That of the answer, by the softmax that training uses. */
  readonly probability: number;
  /** The wrong answer that came nearest. */
  readonly rival: string;
}

// They are encoded anew for each validation.
const mostOthers = 2000;

async function embed({ runner }: LiveModel, texts: readonly string[]): Promise<Float32Array> {
  const all = toTensor(texts, 'string', 'The texts');
  const [embeddings] = await inBatches([all], 'text', async ([text]) => [
    (await runner.run(embeddingTensor, { text: text as Tensor }))[embeddingTensor] as Tensor,
  ]);
  return embeddings?.data as Float32Array;
}

function cosinesOf(query: Float32Array, candidates: Float32Array): Float64Array {
  const width = query.length;
  return new Float64Array(candidates.length / width).map((_, row) => {
    let sum = 0;
    for (let at = 0; at < width; at++) sum += (query[at] as number) * (candidates[row * width + at] as number);
    return sum;
  });
}

/** The hits of each batch, among the answers of all of them and some of `others`. */
export async function* search(model: LiveModel, batches: readonly (readonly Pair[])[], others: readonly string[] = []) {
  const pairs = batches.flat();
  const distinct = [...new Set(others)];
  const some = Array.from(shuffled(distinct.length, random()).slice(0, mostOthers), (at) => distinct[at] as string);
  const candidates = [...new Set([...pairs.map(({ answer }) => answer), ...some])];
  const places = new Map(candidates.map((text, place) => [text, place]));
  const right = answersByQuery(pairs);
  const embeddings = await embed(model, candidates);
  const width = embeddings.length / candidates.length;
  for (const batch of batches) {
    const queries = await embed(
      model,
      batch.map(({ query }) => query),
    );
    const hits = batch.map(({ query, answer }, row): Hit => {
      const cosines = cosinesOf(queries.subarray(row * width, (row + 1) * width), embeddings);
      const own = cosines[places.get(answer) as number] as number;
      for (const text of [query, ...(right.get(query) ?? [])]) {
        const place = places.get(text);
        if (place !== undefined) cosines[place] = Number.NEGATIVE_INFINITY;
      }
      const rank = 1 + cosines.filter((cosine) => !(cosine < own)).length;
      const probability = 1 / cosines.reduce((sum, cosine) => sum + Math.exp(sharpness * (cosine - own)), 1);
      const nearest = cosines.indexOf(cosines.reduce((a, b) => Math.max(a, b)));
      return { query, answer, rank, probability, rival: candidates[nearest] as string };
    });
    yield { hits, candidates: candidates.length };
  }
}

export const outcomesOf = (hits: readonly Hit[], candidates: number): Outcomes => ({
  truths: hits.map(() => 0),
  outputs: hits.map(({ probability }) => [probability]),
  ranks: hits.map(({ rank }) => rank),
  candidates,
});

export async function* rankAnswers(model: LiveModel, feeds: AsyncIterable<Feeds> | Iterable<Feeds>, others?: Tensor) {
  const batches: Pair[][] = [];
  for await (const batch of feeds) {
    const [queries = [], answers = []] = [batch.text, batch[labelName(model)]].map((all) => all?.toArray() as string[]);
    batches.push(queries.map((query, at) => ({ query, answer: answers[at] as string })));
  }
  for await (const { hits, candidates } of search(model, batches, others?.toArray() as string[] | undefined))
    yield outcomesOf(hits, candidates);
}
