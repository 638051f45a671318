// Has a table's model embed its texts apart from the other columns, in small batches and each text once.
import { inBatches, takeRows } from '../../../calls/batches.js';
import { throwIfAborted } from '../../../common/errors.js';
import type { LiveModel } from '../../../estimator/runtime/live-model.js';
import type { Tensor } from '../../../tensor/tensor.js';
import type { Feeds } from '../../task.js';

/** The name of the embedding of the model's input with this index. */
export const embeddingOf = (input: number): string => `table/embedding_${input}`;

async function embed({ runner, binding }: LiveModel, input: number, texts: Tensor<'string'>, signal?: AbortSignal) {
  const keys = texts.data.map((bytes) => Buffer.from(bytes).toString('latin1'));
  const rows = new Map(keys.map((key, row) => [key, row]));
  const name = embeddingOf(input);
  const [embeddings] = await inBatches([takeRows(texts, [...rows.values()])], 'text', async ([batch]) => {
    throwIfAborted(signal, 'Encoding');
    return [(await runner.run(name, { [binding.names[input] as string]: batch as Tensor }))[name] as Tensor];
  });
  const places = new Map([...rows.keys()].map((key, place) => [key, place]));
  return takeRows(
    embeddings as Tensor,
    keys.map((key) => places.get(key) as number),
  );
}

// The encoder is frozen, and the same batches come again in each validation and for each column's importance.
const known = new WeakMap<Tensor, Tensor>();

/** Adds the embeddings of the texts among `feeds`, if the model has an encoder for them. */
export async function withEmbeddings(model: LiveModel, feeds: Feeds, signal?: AbortSignal): Promise<Feeds> {
  const all = { ...feeds };
  for (const input of model.stored.call?.textInputs ?? []) {
    const texts = feeds[model.binding.names[input] as string] as Tensor<'string'> | undefined;
    if (!texts?.data.length) continue;
    if (!known.has(texts)) known.set(texts, await embed(model, input, texts, signal));
    all[embeddingOf(input)] = known.get(texts) as Tensor;
  }
  return all;
}
