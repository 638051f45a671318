import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Estimator, loadModel, tensor } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { root, runPython, temporaryDirectory } from '../helpers/processes.js';
import { sharedPath, testWithSharedData } from '../helpers/shared-data.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { assertSame, manifestOf, newFolder, predictor, ship } from './helpers.js';

const only = (outputs) => Object.values(outputs)[0];

test('a Keras file with a mask exports, as a loaded model and as an estimator', async (t) => {
  const file = join(root, 'test/fixtures/faults/models/mask-time-distributed.h5');
  const ids = [
    [3, 1, 4, 0, 0, 0],
    [5, 2, 6, 7, 8, 0],
  ];
  // From TensorFlow 2.14, which wrote the file.
  const assertRight = (output) => assertClose(t, [...output.data.slice(0, 2)], [0.0030969, 0.0008116], 1e-6);
  const loaded = await loadModel(file);
  const { shipped } = await ship(loaded);
  assertRight(only(await shipped.predict(ids)));
  const { code, message } = await t.throwsAsync(loaded.predict({ wrong: ids }));
  await t.throwsAsync(shipped.predict({ wrong: ids }), { code, message });

  const estimator = await Estimator.fromKeras(file);
  const named = { [estimator.inputNames[0]]: ids };
  assertSame(t, await (await ship(estimator)).shipped.predict(named), await estimator.predict(named));
});

test('tensorhelm export takes a Keras file, whose random crop is idle in prediction', async (t) => {
  const [cli, file] = ['dist/cli/main.js', 'test/fixtures/faults/models/random-crop.h5'].map((path) =>
    join(root, path),
  );
  const folder = newFolder();
  t.is((await execa(process.execPath, [cli, 'export', file], { reject: false })).exitCode, 2);
  await execa(process.execPath, [cli, 'export', file, '--out', folder]);
  const pixels = Float32Array.from({ length: 288 }, (_, at) => ((37 * at + 11) % 101) / 101);
  const cropped = only(await (await openModel(folder)).predict(tensor(pixels, [2, 8, 6, 3])));
  assertClose(t, [...cropped.data.slice(0, 2)], [0.6262376, 0.2425743]);
});

test('a SavedModel and a model directory export with the predict of a loaded model', async (t) => {
  const estimator = await predictor({ x: { dtype: 'float32', shape: [] } }, ({ x }) => x.mul(3), {
    modelDir: newFolder(),
  });
  await estimator.saveCheckpoint();
  for (const path of [await estimator.exportSavedModel(newFolder()), estimator.modelDir]) {
    const { shipped } = await ship(await loadModel(path));
    assertClose(t, (await shipped.predict([1, 2], { signature: 'serving_default' })).output, [3, 6]);
    t.deepEqual(await shipped.predict([{ x: 5 }]), [{ output: 15 }]);
  }
});

test('TensorFlow Lite files export, also quantized, and a refusal names their own op', async (t) => {
  const folder = temporaryDirectory('lite-');
  await runPython(readFileSync(new URL('make_lite.py', import.meta.url), 'utf8'), folder);
  const open = (name) => loadModel(join(folder, `${name}.tflite`));
  const pixels = tensor(
    Float32Array.from({ length: 384 }, (_, at) => ((37 * at + 11) % 101) / 101),
    [3, 8, 8, 2],
  );
  for (const [name, tolerance] of Object.entries({ float16: 1e-4, weights: 0.02, int8: 1 })) {
    const loaded = await open(name);
    const { shipped } = await ship(loaded);
    const [found, expected] = [only(await shipped.predict(pixels)), only(await loaded.predict(pixels))];
    t.is(found.dtype, expected.dtype);
    assertClose(t, [...found.data], [...expected.data], tolerance);
  }
  // Probabilities in int8 decide by the largest, however the others move.
  const [classifier, images] = [await open('softmax'), tensor(randomNumbers(40 * 128).map(Math.abs), [40, 8, 8, 2])];
  const tops = async ({ shipped }) =>
    only(await shipped.predict(images))
      .toArray()
      .map((row) => row.indexOf(Math.max(...row)));
  const small = await ship(classifier, { quantize: true, maxChanged: 1, examples: [images], onQuantized() {} });
  const [before, after] = [await tops(await ship(classifier)), await tops(small)];
  const changed = before.filter((top, row) => top !== after[row]).length;
  t.like(manifestOf(small.folder).quantization, { weights: 128 * 8, changed });
  await t.throwsAsync(ship(await open('diagonal')), { code: 'NOT_EXPORTABLE', message: /MATRIX_DIAG \("spread"\)/ });
});

testWithSharedData("other people's graphs give their reference values", async (t) => {
  const open = async (name, options?, more?) =>
    (await ship(await loadModel(sharedPath('models', name), options), more)).shipped;
  const integers = await (await open('int64-multiply')).predict([3n, 9_007_199_254_740_993n]);
  t.deepEqual(integers.output_0.toArray({ bigint: true }), [18n, 54_043_195_528_445_958n]);
  const regression = await open('regression-tf1-checkpoint', { inputs: ['X:0'], outputs: ['pred:0'] });
  assertClose(t, only(await regression.predict([0, 1, 2])), [1.0495254, 1.2634871, 1.4774489]);
  const parser = await open('half-plus-two-tf1', {}, { signature: 'regress_x_to_y' });
  assertClose(t, (await parser.predictExamples([{ x: 4 }])).outputs, [4]);
  await t.throwsAsync(parser.predictExamples([{ x: Number.NaN }]), { code: 'NONFINITE_DATA', message: /"x"/ });
  const taxi = await open('taxi-estimator', {}, { signature: 'predict' });
  const trip = {
    fare: 12.5,
    trip_miles: 3.2,
    trip_seconds: 900,
    trip_start_hour: 18,
    trip_start_day: 5,
    trip_start_month: 6,
  };
  const trips = ['Cash', 'Credit Card'].map((payment_type) => ({ ...trip, payment_type }));
  assertClose(t, (await taxi.predictExamples(trips)).logistic, [0.18773149, 0.30294034]);
  await t.throwsAsync(open('counter-tf1', {}, { signature: 'incr_counter' }), {
    code: 'NOT_EXPORTABLE',
    message: /keeps a state/,
  });
});
