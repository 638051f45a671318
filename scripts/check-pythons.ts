// Usage: check-pythons.ts OLDEST NEWEST, two interpreters. Models must move between them, and compute the same in both.
import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import {
  Dataset,
  DNNClassifier,
  Estimator,
  type Features,
  type Input,
  type PythonAttribute,
  Sidecar,
  type Tensor,
  tensor,
  tf,
} from 'tensorhelm';

const folder = mkdtempSync(join(tmpdir(), 'pythons-'));
const sidecars = await Promise.all(process.argv.slice(2).map((python) => Sidecar.start({ python })));
const [oldest, newest] = sidecars as [Sidecar, Sidecar];

const ids = tensor([1, 2, 3, 0, 4, 2, 0, 0, 3, 3, 1, 4, 2, 0, 0, 0], [4, 4], 'int32');
const labels = Int32Array.of(0, 1, 1, 0);
const sequences = Dataset.fromSlices([ids, labels]).batch(2);
const table = Dataset.fromSlices([{ size: Float32Array.of(1, 5, 6, 2), kind: ['a', 'b', 'b', 'c'] }, labels]).batch(2);

interface Place {
  sidecar: Sidecar;
  modelDir: string;
  progress: false;
  config: { seed: number };
}

type Trainable = Pick<Estimator, 'train' | 'saveCheckpoint' | 'close'>;

function ownModel(place: Place): Trainable {
  return new Estimator({
    ...place,
    modelFn([ids, labels]: Features<['int32', 'int32']>) {
      const embedded = tf.layers.embedding({ inputDim: 5, outputDim: 3, maskZero: true })(ids);
      const steps = tf.layers.bidirectional({ layer: tf.layers.lstm({ units: 3, returnSequences: true }) })(embedded);
      const hidden = tf.layers.batchNormalization()(tf.layers.gru({ units: 3 })(steps));
      const logits = tf.layers.dense({ units: 2 })(hidden);
      const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
      const trainOp = tf.optimizers.adam({ learningRate: 0.05 }).minimize(loss);
      return { train: { loss, trainOp }, evaluation: { loss }, predict: { output: { logits } } };
    },
  }) as unknown as Trainable;
}

async function kerasModel(place: Place): Promise<Trainable> {
  const [keras, builtins] = await Promise.all([place.sidecar.python('keras'), place.sidecar.python('builtins')]);
  const layers =
    'k.Input([4], dtype="int32"), k.layers.Embedding(5, 3), k.layers.LSTM(3), k.layers.Dense(2, "softmax")';
  const make = await (builtins.eval as PythonAttribute)(`lambda k: k.Sequential([${layers}])`, {});
  const model = await make(keras);
  return Estimator.fromKeras(model, { ...place, loss: 'sparse_categorical_crossentropy', optimizer: 'adam' });
}

const models: [string, (place: Place) => Trainable | Promise<Trainable>, Input][] = [
  ['own', ownModel, sequences],
  ['ready-made', (place) => new DNNClassifier({ ...place, hiddenUnits: [4] }) as unknown as Trainable, table],
  ['Keras', kerasModel, sequences],
];

/** Opens the directory with no code, and gives its step, its outputs, and the weights after two more steps. */
async function reopened(modelDir: string, sidecar: Sidecar, input: Input): Promise<number[]> {
  const copy = mkdtempSync(join(folder, 'copy-'));
  cpSync(modelDir, copy, { recursive: true });
  const estimator = await Estimator.fromDisk(copy, { sidecar, progress: false });
  const results: Tensor[] = [];
  for await (const output of estimator.predict(input)) results.push(...Object.values(output as object));
  await estimator.train({ input });
  for (const name of await estimator.variableNames()) results.push(await estimator.variableValue(name));
  await estimator.close();
  return results
    .filter(({ dtype }) => dtype !== 'string')
    .flatMap(({ data }) => Array.from(data as Float32Array, Number));
}

try {
  for (const [name, make, input] of models) {
    for (const [from, to] of [
      [oldest, newest],
      [newest, oldest],
    ] as const) {
      const place = { modelDir: mkdtempSync(join(folder, 'model-')), progress: false, config: { seed: 1 } } as const;
      const first = await make({ ...place, sidecar: from });
      await first.train({ input });
      await first.saveCheckpoint();
      await first.close();
      const [home, away] = await Promise.all([from, to].map((sidecar) => reopened(place.modelDir, sidecar, input)));
      assert.ok(home?.length && home.length === away?.length);
      for (const [index, value] of home.entries()) {
        assert.ok(Math.abs(value - (away[index] as number)) < 1e-4, `${name}: ${value} became ${away[index]}`);
      }
      // The same program goes on where it stopped.
      const second = await make({ ...place, sidecar: to });
      assert.equal((await second.train({ input })).globalStep, 4);
      await second.close();
    }
    console.log(`The ${name} model moves between the Pythons in both directions.`);
  }
} finally {
  await Promise.all(sidecars.map((sidecar) => sidecar.close()));
  rmSync(folder, { recursive: true, force: true });
}
