// The vectors that a tiny classifier starts from: the encoder's own for each token, weighted by how rare the token is in
// the training texts, and narrowed to their main directions. No label is used, so the folds' heads may share them.
import { planBatches, takeRows } from '../../calls/batches.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { Session } from '../../graph/session/session.js';
import type { Connection } from '../../sidecar/connection.js';
import { sidecarOf } from '../../sidecar/sidecar.js';
import { Tensor } from '../../tensor/tensor.js';
import type { HubModel } from '../../tf/hub/model.js';
import { Network } from '../../tf/hub/network.js';
import * as tf from '../../tf/index.js';
import { openEncoder } from './encoders.js';
import { roundVectors, tokenizeWords, wordScope, wordSizes } from './words.js';

type Floats = GraphTensor<'float32'>;

/** The directions are found from about so many of the texts' tokens, and so many of the vocabulary's. */
const sampledTokens = 60_000;
const sampledVocabulary = 4000;

/** Its trace is 1, so that two of them count alike. */
const spreadOf = (rows: Floats): Floats =>
  tf.matmul(tf.transpose(rows), rows).div(tf.maximum(tf.reduceSum(tf.square(rows)), 1e-6));

function narrowing(model: HubModel) {
  const { count, width } = wordSizes(model);
  const { ids, mask } = tokenizeWords(model, tf.placeholder('texts', 'string', [null]), false);
  const rarities = tf.placeholder('rarities', 'float32', [count, 1]);
  const tokens = tf.placeholder('tokens', 'int32', [null]);
  const rows = tf.placeholder('rows', 'int32', [null]);
  const all = new Network(model, 'unsaved').tokenTable();
  const center = tf.reduceMean(all, { axis: 0, keepdims: true });
  const weighted = (some: GraphTensor<'int32'>): Floats =>
    tf.gather(all, some).sub(center).mul(tf.gather(rarities, some));
  const texts = tf.math.l2Normalize(tf.math.segmentSum(weighted(tokens), rows), { axis: 1 });
  // The vocabulary's directions keep the meaning of the words that the texts lack.
  const vocabulary = weighted(tf.range(0, count, { delta: Math.ceil(count / sampledVocabulary) }));
  const spread = spreadOf(texts.sub(tf.reduceMean(texts, { axis: 0 }))).add(spreadOf(vocabulary));
  const directions = (tf.linalg.eigh(spread)[1] as Floats).at(':', `-${width}:`);
  const vectors = tf.matmul(all, directions).sub(tf.matmul(center, directions)).mul(rarities);
  const usualLength = tf.reduceMean(tf.sqrt(tf.reduceSum(tf.square(tf.gather(vectors, tokens)), { axis: 1 })));
  return { ids, mask, ...roundVectors(vectors.div(usualLength)) };
}

type Narrowing = Session<ReturnType<typeof narrowing>>;

async function tokensOf(session: Narrowing, texts: Tensor): Promise<Int32Array[]> {
  const lists: Int32Array[] = [];
  for (const rows of planBatches([texts], undefined)) {
    const { ids, mask } = await session.run(['ids', 'mask'], { texts: takeRows(texts, rows) });
    for (const [at, row] of rows.entries()) {
      const counts = mask.slice(at, at + 1).data;
      lists[row] = ids.slice(at, at + 1).data.filter((_, place) => counts[place]);
    }
  }
  return lists;
}

async function valuesFrom(session: Narrowing, model: HubModel, texts: Tensor): Promise<Record<string, Tensor>> {
  const { count, tuned } = wordSizes(model);
  const lists = await tokensOf(session, texts);
  const frequencies = new Float32Array(count);
  for (const list of lists) for (const id of new Set(list)) frequencies[id] = (frequencies[id] as number) + 1;
  // The inverse document frequency, as scikit-learn smooths it.
  const rarities = frequencies.map((frequency) => 1 + Math.log((1 + lists.length) / (1 + frequency)));
  const stride = Math.ceil(lists.reduce((sum, { length }) => sum + length, 0) / sampledTokens);
  const sample = lists.filter((_, row) => row % stride === 0).map((list) => [...list.subarray(0, sampledTokens)]);
  await session.initialize();
  const { integers, scales } = await session.run(['integers', 'scales'], {
    rarities: new Tensor('float32', [count, 1], rarities),
    tokens: Int32Array.from(sample.flat()),
    rows: Int32Array.from(sample.flatMap((list, row) => list.map(() => row))),
  });
  const commonest = [...frequencies.keys()].sort((a, b) => (frequencies[b] as number) - (frequencies[a] as number));
  return {
    [`${wordScope}/integers`]: integers,
    [`${wordScope}/scales`]: scales,
    [`${wordScope}/tuned_tokens`]: new Tensor('int32', [tuned], Int32Array.from(commonest.slice(0, tuned))),
  };
}

/** The values of the variables of `embedWords`. The encoder is opened for this alone, so no directory holds it. */
export async function initialWords(connection: Connection, { name }: HubModel, texts: Tensor) {
  const source = { reference: name, options: {}, trainable: false };
  const { model, handle } = await openEncoder(connection, { name: 'TextClassifier', key: 'text' }, source, false);
  let session: Narrowing | undefined;
  try {
    session = await Session.create(() => narrowing(model as HubModel), { sidecar: sidecarOf(connection) });
    return await valuesFrom(session, model as HubModel, texts);
  } finally {
    await session?.close();
    await connection.release(handle);
  }
}
