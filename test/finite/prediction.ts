import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, Estimator, loadModel, tf } from 'tensorhelm';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { collect } from '../helpers/values.js';
import { newFolder, ship } from '../shipping/helpers.js';
import { badData, batch, examples, lstm, quiet, refusesSteps, regressor, relu } from './models.js';

const { NaN: nan, POSITIVE_INFINITY: infinity } = Number;
const folder = temporaryDirectory();
const written = runPython(readFileSync(new URL('make_models.py', import.meta.url), 'utf8'), folder);
const at = (name) => written.then(() => join(folder, name));

test('NaN gets no prediction from a live model, its directory or its exports', async (t) => {
  const model = regressor([relu()], { modelDir: temporaryDirectory() });
  await model.train({ input: batch([2]) });
  await model.saveCheckpoint();
  // After so many calls, a copy in a session answers.
  for (let call = 0; call < 20; call++) await model.predict(examples([2]));
  const saved = await loadModel(await model.exportSavedModel(temporaryDirectory()));
  for (const door of [model, await loadModel(model.modelDir), saved, (await ship(model)).shipped]) {
    for (const odd of [nan, infinity]) await t.throwsAsync(door.predict(examples([2], odd)), badData(/example 2/));
    await door.predict(examples([2]));
  }
  const stream = model.predict(Dataset.fromSlices(examples([2], nan)).batch(1));
  await t.throwsAsync(collect(stream), badData(/"xs"/));
});

test('an evaluation refuses NaN in a feature and in a label', async (t) => {
  const model = regressor([relu()]);
  await model.train({ input: batch([2]) });
  await t.throwsAsync(model.evaluate(batch([2], nan)), badData(/"xs"/));
  await t.throwsAsync(model.evaluate(batch([2], 1, nan)), badData(/"ys"/));
});

test("an evaluation refuses NaN in a classifier's label, whatever its metrics", async (t) => {
  const model = Estimator.fromLayers([tf.layers.dense({ units: 1, activation: 'sigmoid' })], {
    loss: 'binaryCrossentropy',
    metrics: ['accuracy', 'auc'],
    ...quiet,
  });
  const labelled = (last) => Dataset.fromSlices([examples([2]), Float32Array.of(0, 1, 0, last)]).batch(4);
  await model.train({ input: labelled(1) });
  await t.throwsAsync(model.evaluate(labelled(nan)), badData(/"ys"/));
});

test('NaN in a tf.Example is refused, unless the model replaces it', async (t) => {
  const model = await loadModel(await at('records'));
  for (const odd of [nan, infinity]) {
    await t.throwsAsync(
      model.predictExamples([{ x: 1 }, { x: odd }], { signature: 'plain' }),
      badData(/"x".*example 1/),
    );
  }
  t.deepEqual((await model.predictExamples([{ x: nan }, { x: 1 }], { signature: 'filling' })).y.toArray(), [[0], [3]]);
});

test('exports refuse NaN that the model makes, and weights that are not finite are not exported', async (t) => {
  const model = regressor([(x) => tf.sqrt(x.add(1e6)), relu({ name: 'hidden' })]);
  await model.train({ input: batch([2]) });
  const saved = await loadModel(await model.exportSavedModel(temporaryDirectory()));
  for (const door of [model, saved, (await ship(model)).shipped]) {
    await t.throwsAsync(door.predict(examples([2], -1e7)), badData(/what the model computes from/));
  }
  await model.setVariable('hidden/bias', [0, nan, 0, 0]);
  const error = { code: 'NONFINITE_WEIGHTS', message: /"hidden\/bias"/ };
  await t.throwsAsync(model.exportSavedModel(temporaryDirectory()), error);
  await t.throwsAsync(model.exportOnnx(newFolder()), error);
});

test('a refused prediction leaves a recurrent state as it was', async (t) => {
  const [model, twin] = [0, 1].map(() => regressor([lstm({ units: 2, stateful: true })]));
  const input = Dataset.fromSlices([examples([3, 2]), examples([1])]).batch(4, { dropRemainder: true });
  for (const each of [model, twin]) await each.setup({ train: input });
  await t.throwsAsync(model.predict(examples([3, 2], nan)), badData(/"xs"/));
  t.deepEqual(await model.predict(examples([3, 2])), await twin.predict(examples([3, 2])));
});

test('a loaded model of each format refuses NaN, unless it replaces it', async (t) => {
  for (const name of ['plain.keras', 'plain-export', 'plain.pb', 'plain.tflite', 'recurrent.keras']) {
    const model = await loadModel(await at(name));
    const shape = name.startsWith('plain') ? [2] : [3, 2];
    await t.throwsAsync(model.predict(examples(shape, nan)), badData(/example 2/), name);
    await t.throwsAsync(model.predict(examples(shape, infinity)), badData(/example 2/), name);
  }
  for (const name of ['filling', 'filling.tflite']) {
    const { y } = await (await loadModel(await at(name))).predict([[nan, 3]]);
    t.deepEqual(y.toArray(), [[6]]);
  }
});

test('a Keras model that is trained keeps its moving statistics', async (t) => {
  const model = await Estimator.fromKeras(await at('plain.keras'), quiet);
  await refusesSteps(t, model, batch([2]), [
    [batch([2], nan), badData(/step 2/)],
    [batch([2], 1, nan), badData(/step 2/)],
  ]);
  await t.throwsAsync(model.predict(examples([2], nan)), badData(/example 2/));
});
