import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, loadModel, Session, tensor, tf } from 'tensorhelm';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { kerasFiles } from './keras-files.js';

const { layers } = tf;
const stateful = { units: 3, stateful: true };
const cells = () => [layers.lstmCell({ units: 2 }), layers.gruCell({ units: 3 })];

test('a stateful layer gives for the pieces of a sequence what it gives for the whole', async (t) => {
  const session = await Session.create(() => {
    const x = tf.placeholder('x', 'float32', [null, null, 2]);
    const all = [
      layers.lstm(stateful),
      layers.gru(stateful),
      layers.rnn({ cell: layers.stackedRnnCells({ cells: cells() }), stateful: true }),
      layers.bidirectional({ layer: layers.simpleRnn(stateful) }),
    ];
    // Only the forward half of a bidirectional layer reads the pieces in their order.
    const y = tf.concat(
      all.map((layer) => layer(x).at(':', ':3')),
      1,
    );
    return { y, reset: tf.group(all.map((layer) => layer.resetState())) };
  });
  await session.initialize();
  const rows = tensor(randomNumbers(16), [2, 4, 2]).toArray();
  const run = async (from, to) => (await session.run(['y'], { x: rows.map((row) => row.slice(from, to)) })).y;
  const whole = await run(0, 4);
  await session.run('reset');
  await run(0, 3);
  assertClose(t, await run(3, 4), whole);
  await session.close();
});

/** Its state is the sum of all that it has been given. */
function summing(x) {
  const options = { activation: null, useBias: false, kernelInitializer: 'ones', recurrentInitializer: 'ones' };
  const sum = layers.simpleRnn({ units: 1, stateful: true, ...options })(tf.reshape(x, [-1, 1, 1]));
  const loss = tf.reduceMean(sum);
  return { train: { loss, trainOp: tf.noOp() }, evaluation: { loss }, predict: { output: sum } };
}

test('training, evaluation and prediction each have a state, and that of training is saved', async (t) => {
  const [modelDir, train] = [temporaryDirectory(), Dataset.fromSlices(Float32Array.of(1, 3)).batch(2)];
  const first = new Estimator({ modelFn: summing, modelDir, progress: false });
  await first.setup({ train });
  t.is((await first.train()).loss, 2);
  const predict = async (values) => (await first.predict(values)).toArray().flat();
  t.deepEqual([await predict([5, 1]), await predict([1]), await predict([1, 1, 1])], [[5, 1], [6], [7, 2, 1]]);
  for (let run = 0; run < 2; run++) t.is((await first.evaluate(train.repeat(2))).loss, 3);
  await first.saveCheckpoint();
  await first.close();

  const reopened = await Estimator.fromDisk(modelDir, { progress: false });
  await reopened.setup({ train });
  t.is((await reopened.train()).loss, 4);
  const saved = (await reopened.variableNames()).filter((name) => name.includes('train'));
  t.deepEqual(saved, ['simple_rnn/state_0/train']);
  const compiled = new Estimator({ modelFn: summing, progress: false, config: { xla: true } });
  await t.throwsAsync(compiled.train({ input: train }), { code: 'UNSUPPORTED_VALUE', message: /config.xla/ });
});

test('a pretrained stateful model keeps its state until it is reset', async (t) => {
  const { at } = await kerasFiles();
  const session = await Session.create(() => {
    const counter = layers.pretrained(at('counter'));
    return { sum: counter(tensor([[[1], [2]]])), reset: counter.resetState() };
  });
  await session.initialize();
  const sum = async () => (await session.run(['sum'])).sum.item();
  t.deepEqual([await sum(), await sum()], [3, 6]);
  await session.run('reset');
  t.is(await sum(), 3);
  await session.close();
});

test('a stateful Keras model carries its state through an evaluation', async (t) => {
  const { at } = await kerasFiles();
  const model = await Estimator.fromKeras(at('counter'), { loss: 'mae', optimizer: 'sgd', progress: false });
  const data = Dataset.fromSlices([tensor([[[1]], [[2]]]), tensor([[0], [0]])]).batch(1);
  await model.setup({ train: data });
  t.is((await model.evaluate(data)).loss, (1 + 3) / 2);
});

test("a SavedModel holds no key of a Keras model's tables, and finds what the model does", async (t) => {
  const { at } = await kerasFiles();
  const model = await Estimator.fromKeras(at('lookups'), { progress: false });
  const word = tensor([['bob@example.org'], ['eve']]);
  const number = tensor(BigInt64Array.of(4917012345n, 4917012346n), [2, 1]);
  await model.setup({ train: Dataset.fromSlices({ word, number }).batch(2) });
  const folder = await model.exportSavedModel(temporaryDirectory(), { asText: true });
  t.notRegex(readFileSync(join(folder, 'saved_model.pbtxt'), 'utf8'), /example\.org/);
  for (const door of [await loadModel(folder), model]) {
    const results = Object.values(await door.predict({ word, number })).map((value) => String(value.toArray()));
    t.deepEqual(results.sort(), ['3,2', 'one,two']);
  }
});

test('each stacked cell inside a bidirectional layer has weights of its own', async (t) => {
  const modelDir = temporaryDirectory();
  const modelFn = (x) => {
    const cell = layers.stackedRnnCells({ cells: [0, 1].map(() => layers.simpleRnnCell({ units: 1 })) });
    return { predict: { output: layers.bidirectional({ layer: layers.rnn({ cell }) })(x) } };
  };
  const estimator = new Estimator({ modelFn, modelDir, progress: false });
  await estimator.setup({ spec: { dtype: 'float32', shape: [2, 1] } });
  const kernels = (await estimator.variableNames()).filter((name) => name.endsWith('/kernel'));
  t.is(kernels.length, 4);

  // A checkpoint as release 0.1.0 wrote it, with the first cell's weights alone.
  const { file } = await estimator.saveCheckpoint();
  await runPython(
    `import json, sys, tensorflow as tf
file = json.load(sys.stdin)
reader = tf.train.load_checkpoint(file)
names = [name for name in reader.get_variable_to_shape_map() if "stacked_cell_" not in name]
tf.raw_ops.SaveV2(prefix=file, tensor_names=names, shape_and_slices=[""] * len(names), tensors=[tf.constant(reader.get_tensor(name)) for name in names])
print(0)`,
    file,
  );
  await estimator.restoreCheckpoint();
  t.deepEqual(await estimator.variableValue(kernels[1]), await estimator.variableValue(kernels[0]));
});
