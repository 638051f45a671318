import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import test from 'ava';
import { Dataset, loadModel, sparseTensor, tensor, tf } from 'tensorhelm';
import { lineBatches, lineModel, noisyModel, quiet } from '../helpers/models.js';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';

/** Runs each request through both of TensorFlow's loaders, in a Python that has no tensorhelm. */
const serve = `
import json, sys, numpy as np, tensorflow as tf
def example(record):
    message = tf.train.Example()
    for key, values in record.items():
        message.features.feature[key].float_list.value.extend(values)
    return message.SerializeToString()
def plain(outputs):
    return {key: np.asarray(value).tolist() for key, value in outputs.items()}
results = []
for path, name, inputs in json.load(sys.stdin):
    if "examples" in inputs:
        inputs = {"examples": [example(record) for record in inputs["examples"]]}
    with tf.compat.v1.Session(graph=tf.Graph()) as session:
        signature = tf.compat.v1.saved_model.loader.load(session, ["serve"], path).signature_def[name]
        assert set(signature.inputs) == set(inputs), list(signature.inputs)
        feeds = {signature.inputs[key].name: value for key, value in inputs.items()}
        first = session.run({key: info.name for key, info in signature.outputs.items()}, feeds)
    loaded = tf.saved_model.load(path)
    second = loaded.signatures[name](**{key: tf.constant(value, signature.inputs[key].dtype) for key, value in inputs.items()})
    results.append([plain(first), plain(second)])
print(json.dumps(results))`;

async function ready(modelFn, train = lineBatches()) {
  const estimator = quiet({ modelFn, modelDir: temporaryDirectory() });
  await estimator.setup({ train });
  return estimator;
}

test('plain TensorFlow gets the same predictions from each kind of export', async (t) => {
  const base = temporaryDirectory();
  const cases = [];
  const expect = (path, inputs, outputs, name = 'serving_default') =>
    cases.push({ request: [path, name, inputs], outputs });

  const noisy = await ready(noisyModel);
  await noisy.train();
  const x = [
    [1, 2],
    [3, 4],
  ];
  expect(await noisy.exportSavedModel(base), { x }, { output: (await noisy.predict({ x })).toArray() });

  const line = await ready((...values) => {
    const { predict } = lineModel(...values);
    return { predict: { ...predict, exportOutputs: { negated: { value: tf.negative(predict.output.value) } } } };
  });
  await line.saveCheckpoint();
  await line.setVariable('b', 10);
  const live = { value: [13, 17], double: [26, 34] };
  const asText = await line.exportSavedModel(base, { asText: true });
  t.true(existsSync(join(asText, 'saved_model.pbtxt')) && !existsSync(join(asText, 'saved_model.pb')));
  expect(asText, { x }, live);
  expect(asText, { x }, { value: [-13, -17] }, 'negated');
  expect(await line.exportSavedModel(base, { checkpoint: 0 }), { x }, { value: [3, 7], double: [6, 14] });
  expect(
    await line.exportSavedModel(base, { servingInput: 'examples' }),
    { examples: x.map((row) => ({ x: row })) },
    live,
  );
  const servingInput = () => ({ x: tf.strings.toNumber(tf.placeholder('text', 'string', [null, 2])) });
  expect(await line.exportSavedModel(base, { servingInput }), { text: x.map((row) => row.map(String)) }, live);

  const odd = { 'Body Mass (g)': [1], body_mass__g_: [2], ünï: [3], class: [4] };
  const total = (features) => Object.values(features).reduce((sum, value) => sum.mul(10).add(value));
  const named = await ready(
    ([features]) => ({ predict: { output: { 'The Sum': total(features) } } }),
    Dataset.fromSlices([odd, [0]]).batch(1),
  );
  expect(await named.exportSavedModel(base), odd, { 'The Sum': [1234] });

  const vocabulary = ['red', 'green'];
  const looked = await ready(
    (words) => ({ predict: { output: tf.layers.stringLookup({ vocabulary })(words) } }),
    Dataset.fromSlices(vocabulary).batch(1),
  );
  expect(await looked.exportSavedModel(base), { input: ['green', 'blue', 'red'] }, { output: [2, 0, 1] });

  const counts = sparseTensor({ indices: [[0, 1]], values: [5], denseShape: [1, 2] });
  const sparse = await ready(
    ({ counts }) => ({ predict: { output: tf.sparse.toDense(counts) } }),
    Dataset.fromSlices({ counts }).batch(1),
  );
  const parts = { 'counts/indices': [[0, 0]], 'counts/values': [7], 'counts/dense_shape': [1, 2] };
  expect(await sparse.exportSavedModel(base), parts, { output: [7, 0] });

  const results = await runPython(
    serve,
    cases.map(({ request }) => request),
  );
  for (const [index, { outputs }] of cases.entries()) {
    for (const actual of results[index]) {
      t.deepEqual(Object.keys(actual).sort(), Object.keys(outputs).sort());
      for (const key of Object.keys(outputs)) assertClose(t, actual[key], outputs[key], 1e-6, `case ${index}, ${key}`);
    }
  }
  const versions = [...new Set(cases.map(({ request }) => basename(request[0])))];
  t.deepEqual(readdirSync(base).sort(), versions);
  t.true(Math.abs(Number(versions[0]) - Date.now() / 1000) < 600);
});

test('extra assets are copied, and a failed export leaves nothing', async (t) => {
  const [base, source] = [temporaryDirectory(), join(temporaryDirectory(), 'notes.txt')];
  writeFileSync(source, 'notes');
  const estimator = await ready(lineModel);
  const failing = (options, code) => t.throwsAsync(estimator.exportSavedModel(base, options), { code });
  await failing({ assetsExtra: { a: `${source}.gone` } }, 'NOT_FOUND');
  await failing({ assetsExtra: { '../../out': source } }, 'INVALID_OPTION');
  await failing({ servingInput: () => ({ z: tensor([[1, 2]]) }) }, 'MISSING_INPUT');
  await failing({ servingInput: () => ({ x: tf.placeholder('x', 'float32', [null, 3]) }) }, 'SHAPE_MISMATCH');
  t.deepEqual(readdirSync(base), []);
  const path = await estimator.exportSavedModel(base, { assetsExtra: { 'sub/copy.txt': source } });
  t.is(readFileSync(join(path, 'assets.extra/sub/copy.txt'), 'utf8'), 'notes');
});

test("TensorBoard's own reader finds the graph, the loss, the metrics and the summaries", async (t) => {
  const modelFn = (features, ...rest) => {
    tf.summary.scalar('step', tf.getGlobalStep());
    tf.summary.histogram('inputs', features.x);
    tf.summary.image('picture', tf.reshape(features.x, [1, -1, 2, 1]));
    tf.summary.text('note', 'hello');
    tf.summary.audio('sound', features.x, { sampleRate: 8000 });
    return lineModel(features, ...rest);
  };
  const estimator = quiet({ modelFn, modelDir: temporaryDirectory(), config: { saveSummarySteps: 2 } });
  await estimator.setup({ train: lineBatches(), validation: lineBatches() });
  const first = await estimator.train({ steps: 1 });
  const metrics = await estimator.train().validate();
  await estimator.evaluate(lineBatches(), { name: 'held out' });
  const logs = await runPython(
    `
import json, sys, tensorflow as tf
from tensorboard.backend.event_processing.event_accumulator import EventAccumulator
root, result = json.load(sys.stdin), {}
for name in ("train", "validation", "eval_held out"):
    log = EventAccumulator(f"{root}/{name}").Reload()
    tags = log.Tags()
    result[name] = {
        "nodes": len(log.Graph().node),
        "others": [tags[kind] for kind in ("histograms", "images", "tensors", "audio")],
        "scalars": {tag: [[event.step, event.value] for event in log.Scalars(tag)] for tag in tags["scalars"]},
    }
print(json.dumps(result))`,
    estimator.modelDir,
  );
  t.deepEqual(logs.train.scalars.step, [
    [1, 0],
    [2, 1],
    [4, 3],
  ]);
  t.deepEqual(
    logs.train.scalars.loss.map(([step]) => step),
    [1, 2, 4, 5],
  );
  assertClose(t, logs.train.scalars.loss[0], [1, first.loss]);
  for (const log of Object.values(logs)) {
    t.true(log.nodes > 10);
    t.deepEqual(
      log.others.map(([tag]) => tag.split('/')[0]),
      ['inputs', 'picture', 'note', 'sound'],
    );
  }
  for (const { scalars } of [logs.validation, logs['eval_held out']]) {
    assertClose(t, [scalars.loss, scalars.mae], [5, metrics.loss, 5, metrics.mae]);
  }
});

test("an export's variables have the names that the estimator gives them", async (t) => {
  const estimator = await ready(({ x }) =>
    tf.variableScope('top', () => {
      const scale = tf.getVariable('scale', { initializer: 2 });
      return { predict: { output: tf.layers.dense({ units: 1 })(x).mul(scale) } };
    }),
  );
  const model = await loadModel(await estimator.exportSavedModel(temporaryDirectory()));
  t.deepEqual((await model.variableNames()).sort(), ['top/dense/bias', 'top/dense/kernel', 'top/scale']);
});

test('a model that needs no feature is exported for tf.Example too', async (t) => {
  const estimator = await ready(() => ({ predict: { output: tf.getVariable('v', { initializer: [3] }) } }));
  const model = await loadModel(await estimator.exportSavedModel(temporaryDirectory(), { servingInput: 'examples' }));
  t.deepEqual(await model.predict(['']), { output: tensor([3]) });
});
