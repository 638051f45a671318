// Each kind of layer that adapts, beside Keras's `adapt`.
import { Dataset, Estimator, type Features, type Tensor, tensor, tf } from 'tensorhelm';
import { interleave, type Result, row, type Side, secondsOf } from '../measure.js';
import { mnist } from '../models.js';
import type { Peer } from '../peer.js';

type MakeLayer = () => (x: never) => unknown;

/** Numbers below 20,000, of which the least are the commonest. The peer makes the same. */
const idAt = (place: number): number => Math.floor(20_000 ** ((place * 0.618034) % 1));
const listOf = <T>(length: number, make: (at: number) => T): T[] => Array.from({ length }, (_, at) => make(at));
const makeTexts = (count: number): Tensor =>
  tensor(listOf(count, (text) => listOf(30, (word) => `W${idAt(text * 30 + word)},`).join(' ')));

/** All of a build, less that of a model that is given what this one learns. */
function secondsToAdapt(data: Dataset, adapting: MakeLayer, given: MakeLayer): Side {
  const build = async (make: MakeLayer): Promise<number> => {
    const modelFn = (x: unknown) => ({ predict: { output: make()(x as never) as Features<'float32'> } });
    const estimator = new Estimator({ modelFn, progress: false });
    const seconds = await secondsOf(() => estimator.setup({ train: data }));
    await estimator.close();
    return seconds;
  };
  return async () => (await build(adapting)) - (await build(given));
}

const { discretization, integerLookup, normalization, stringLookup, textVectorization } = tf.layers;
const common = { adapt: true, maxTokens: 1000 } as const;

const kinds: Record<string, { values(): Tensor; adapting: MakeLayer; given: MakeLayer }> = {
  texts: {
    values: () => makeTexts(20_000),
    adapting: () => textVectorization(common),
    given: () => textVectorization({ vocabulary: ['a'] }),
  },
  words: {
    values: () => tensor(listOf(1_000_000, (at) => `W${idAt(at)}`)),
    adapting: () => stringLookup(common),
    given: () => stringLookup({ vocabulary: ['a'] }),
  },
  ids: {
    values: () => tensor(new Int32Array(4_000_000).map((_, at) => idAt(at))),
    adapting: () => integerLookup(common),
    given: () => integerLookup({ vocabulary: [1] }),
  },
  images: {
    values: () => mnist.train.images,
    adapting: () => normalization({ adapt: true }),
    given: () => normalization({ mean: 0, variance: 1 }),
  },
  numbers: {
    values: () => tensor(new Float32Array(4_000_000).map((_, at) => idAt(at))),
    adapting: () => discretization({ adapt: true, numBins: 10 }),
    given: () => discretization({ binBoundaries: [0] }),
  },
};

const streamed = 10_000;

export async function adapt(keras: Peer, rounds: number): Promise<Result[]> {
  const results: Result[] = [];
  for (const [kind, { values, adapting, given }] of Object.entries(kinds)) {
    const all = values();
    // A map after the batch keeps the batches as small as they are.
    const batches = Dataset.fromSlices(all.slice(0, streamed))
      .batch(32)
      .map((batch) => batch);
    const { array, kerasArray, dataset, kerasDataset } = await interleave(rounds, {
      array: secondsToAdapt(Dataset.fromSlices(all).batch(32), adapting, given),
      kerasArray: () => keras.ask('adapt', { kind }),
      dataset: secondsToAdapt(batches, adapting, given),
      kerasDataset: () => keras.ask('adapt', { kind, streamed }),
    });
    results.push(
      row(`adapt, ${all.shape[0]?.toLocaleString('en')} ${kind}`, 'Keras adapt', 's', array, kerasArray, 1),
      row(`adapt, 10,000 ${kind} in batches of 32`, 'Keras adapt', 's', dataset, kerasDataset, 1),
    );
  }
  return [...results, await growth(rounds)];
}

async function growth(rounds: number): Promise<Result> {
  const { adapting, given } = kinds.texts as (typeof kinds)[string];
  const on = (count: number) => secondsToAdapt(Dataset.fromSlices(makeTexts(count)).batch(32), adapting, given);
  const { few, many } = await interleave(rounds, { few: on(10_000), many: on(100_000) });
  return { work: 'The time of adapt on ten times the texts', unit: '×', value: many.median / few.median, limit: 11 };
}
