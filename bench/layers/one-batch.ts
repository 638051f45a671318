// `trainOnBatch`, beside Keras's `train_on_batch` and the last release.
import * as present from 'tensorhelm';
import { type Features, tensor } from 'tensorhelm';
import { interleave, latency, type Result, row } from '../measure.js';
import { mnist } from '../models.js';
import type { Peer } from '../peer.js';
import { importRelease, releaseName } from '../release.js';

type Library = typeof present;
type Step = () => Promise<unknown>;

const quietly = { progress: false, config: { seed: 1 } };
const calls = 200;

function mlp({ Estimator, tf }: Library, metrics: 'accuracy'[], sizes: readonly number[]): Step {
  const { rescaling, dense } = tf.layers;
  const stack = [rescaling({ scale: 1 / 255 }), dense({ units: 128, activation: 'relu' }), dense({ units: 10 })];
  const loss = tf.losses.sparseCategoricalCrossentropy({ fromLogits: true });
  const estimator = Estimator.fromLayers(stack, { loss, metrics, ...quietly });
  const batches = sizes.map((size) => [mnist.train.images, mnist.train.labels].map((each) => asData(each, size)));
  let count = 0;
  return () => estimator.trainOnBatch(batches[count++ % batches.length] as never);
}

/** Both libraries take a tensor in this form. */
function asData(values: present.Tensor, size: number) {
  const { dtype, shape, data } = values.slice(0, size);
  return { dtype, shape, data };
}

function record({ Estimator, tf }: Library): Step {
  const estimator = new Estimator({
    ...quietly,
    modelFn({ state, item, reward }: Features<{ state: 'float32'; item: 'int32'; reward: 'float32' }>) {
      const { dense, embedding } = tf.layers;
      const joined = tf.concat([state, embedding({ inputDim: 100, outputDim: 8 })(item)], 1);
      const predictions = dense({ units: 1 })(dense({ units: 64, activation: 'relu' })(joined));
      const loss = tf.losses.meanSquaredError({ labels: reward, predictions });
      return { train: { loss, trainOp: tf.optimizers.adam().minimize(loss) } };
    },
  });
  const numbers = (width: number) => asData(tensor(new Float32Array(64 * width).fill(0.5), [64, width]), 64);
  const batch = { state: numbers(12), item: Int32Array.from({ length: 64 }, (_, at) => at), reward: numbers(1) };
  return () => estimator.trainOnBatch(batch as never);
}

const changing = [32, 7, 19, 48, 25];
const cases = [
  { work: 'MLP', model: 'mlp', sizes: [32], make: (library: Library) => mlp(library, [], [32]) },
  {
    work: 'MLP with a metric and batches of changing size',
    model: 'scored',
    sizes: changing,
    make: (library: Library) => mlp(library, ['accuracy'], changing),
  },
  { work: 'A model function on a record', model: 'record', sizes: [64], make: record },
];

export async function oneBatch(keras: Peer, rounds: number): Promise<Result[]> {
  const release = await importRelease();
  const results: Result[] = [];
  for (const { work, model, sizes, make } of cases) {
    const { ours, theirs, released } = await interleave(rounds, {
      ours: latency(calls, make(present)),
      theirs: () => keras.ask('train_on_batch', { model, sizes, count: calls }),
      released: latency(calls, make(release)),
    });
    results.push(
      row(`${work}, trainOnBatch`, 'Keras train_on_batch', 'µs', ours, theirs, 1),
      row(`${work}, trainOnBatch`, releaseName, 'µs', ours, released, 1.5),
    );
  }
  return results;
}
