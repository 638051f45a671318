// Other people's models, against what plain TensorFlow computes for them.
import { readFileSync } from 'node:fs';
import { loadModel, tensor } from 'tensorhelm';
import { sharedPath, testWithSharedData as test } from '../helpers/shared-data.js';
import { assertClose } from '../helpers/values.js';
import './stand-ins.js';

const open = (name, options) => loadModel(sharedPath('models', name), options);
const indexOfMost = (values) => values.indexOf(Math.max(...values));

test('half-plus-two from TF1 predicts from tensors and from examples', async (t) => {
  const model = await open('half-plus-two-tf1');
  t.deepEqual((await model.predict({ x: [[1], [2], [5]] })).y.toArray(), [[2.5], [3], [4.5]]);
  t.deepEqual((await model.predictExamples([{ x: 4 }], { signature: 'regress_x_to_y' })).outputs.toArray(), [[4]]);
});

test('half-plus-two from TF2 predicts from tensors and from examples', async (t) => {
  const model = await open('half-plus-two-tf2');
  t.deepEqual((await model.predict({ x: [1] })).y.toArray(), [2.5]);
  assertClose(t, (await model.predictExamples([{ x: 4 }], { signature: 'regress_x_to_y' })).outputs, [4]);
});

test('the counter keeps its state between signatures', async (t) => {
  const model = await open('counter-tf1');
  const calls = [
    ['get_counter'],
    ['incr_counter'],
    ['incr_counter_by', { delta: 3 }],
    ['get_counter'],
    ['reset_counter'],
  ];
  const counts = [];
  for (const [signature, inputs = {}] of calls) counts.push((await model.predict(inputs, { signature })).output.item());
  t.deepEqual(counts, [0, 1, 4, 4, 0]);
});

test('integers keep every digit and their dtypes', async (t) => {
  const large = await (await open('int64-multiply')).predict({ x: [3, 9007199254740993n] });
  t.deepEqual(large.output_0.toArray({ bigint: true }), [18n, 54043195528445958n]);
  const small = await (await open('uint8-multiply')).predict({ x: [200] });
  t.deepEqual(small.output_0.data, Int32Array.of(1200));
});

test('several outputs and several signatures are told apart', async (t) => {
  const outputs = await (await open('multi-output')).predict({ x: 2, y: 5 });
  t.deepEqual([outputs.output_0.item(), outputs.output_1.item()], [4, 5]);
  const model = await open('multi-signature');
  t.is((await model.predict({ x: 2 })).output_0.item(), 6);
  t.is((await model.predict({ x: 2 }, { signature: 'timestwo' })).output_0.item(), 4);
});

test('the regression gives the same from its checkpoint and its frozen graph', async (t) => {
  const named = { inputs: ['X:0'], outputs: ['pred:0'] };
  const ways = [['regression-tf1-checkpoint', named], ['regression-frozen.pb', named], ['regression-frozen.pb']];
  for (const [name, options] of ways) {
    const outputs = await (await open(name, options)).predict({ 'X:0': [0, 1, 2] });
    assertClose(t, outputs['pred:0'], [1.0495254, 1.2634871, 1.4774489]);
  }
  await t.throwsAsync(open('regression-tf1-checkpoint'), { message: /inputs: "X:0".*outputs: "pred:0"/s });
});

test('the taxi estimator gives its variables and predicts from examples', async (t) => {
  const model = await open('taxi-estimator');
  t.is((await model.variableValue('global_step')).item(), 1000);
  const kernel = await model.variableValue('dnn/hiddenlayer_0/kernel');
  t.deepEqual(kernel.shape, [3, 100]);
  assertClose(t, [...kernel.data.slice(0, 3)], [-0.04730912, 0.03258915, 0.1061868]);
  const start = { trip_start_hour: 18, trip_start_day: 5, trip_start_month: 6 };
  const trip = { fare: 12.5, trip_miles: 3.2, trip_seconds: 900, ...start };
  const records = ['Cash', 'Credit Card'].map((payment_type) => ({ ...trip, payment_type }));
  assertClose(t, (await model.predictExamples(records, { signature: 'predict' })).logistic, [0.18773149, 0.30294034]);
});

test('basic-pitch hears the A above middle C', async (t) => {
  const samples = Float32Array.from({ length: 43_844 }, (_, i) => 0.5 * Math.sin((2 * Math.PI * 440 * i) / 22_050));
  const { note } = await (await open('basic-pitch')).predict({ input_2: tensor(samples, [1, 43_844, 1]) });
  const [frames] = note.toArray();
  const means = frames[0].map((_, pitch) => frames.reduce((sum, frame) => sum + frame[pitch], 0) / frames.length);
  t.is(indexOfMost(means), 48);
  assertClose(t, means[48], 0.62774, 1e-3);
});

test('the keypoint classifier is right on 4,295 rows', async (t) => {
  const lines = readFileSync(sharedPath('tables', 'keypoint.csv'), 'utf8').trim().split('\n');
  const rows = lines.map((line) => line.split(',').map(Number));
  const outputs = await (await open('keypoint-classifier.hdf5')).predict(rows.map((row) => row.slice(1)));
  const scores = Object.values(outputs)[0].toArray();
  assertClose(t, scores[0], [0.89387476, 0.10347248, 0.00265277]);
  t.is(scores.filter((score, row) => indexOfMost(score) === rows[row][0]).length, 4295);
});
