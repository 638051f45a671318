// What loadModel refuses or mends, so that a file neither reaches outside nor gives a wrong result.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execa } from 'execa';
import { Estimator, loadModel, tf } from 'tensorhelm';
import { root, runPython, temporaryDirectory } from '../helpers/processes.js';

const folder = temporaryDirectory();
const at = (name) => join(folder, name);
const predict = async (model, input) => Object.values(await model.predict(input))[0].toArray();
const refusal = (op) => ({ code: 'CODE_NOT_ALLOWED', message: new RegExp(`${op}.*allowCode`) });

async function asLayer(name, dtype, options = {}) {
  const modelFn = (x) => ({ predict: { output: { y: tf.layers.pretrained(at(name), options)(x) } } });
  const estimator = new Estimator({ modelFn, progress: false });
  await estimator.setup({ spec: { dtype, shape: [] } });
  return estimator;
}

test.before(() => runPython(readFileSync(new URL('make_guarded.py', import.meta.url), 'utf8'), folder));

const writers = {
  'in-signature': {},
  'in-function': {},
  'in-init': {},
  'in-default': {},
  checkpoint: { outputs: ['y:0'] },
  'frozen.pb': {},
};

for (const [name, options] of Object.entries(writers)) {
  test.serial(`a graph that writes a file runs only with allowCode: ${name}`, async (t) => {
    await t.throwsAsync(loadModel(at(name), options), refusal('WriteFile'));
    t.false(existsSync(at('mark.txt')));
    await (await loadModel(at(name), { ...options, allowCode: true })).predict([1]);
    t.true(existsSync(at('mark.txt')));
    rmSync(at('mark.txt'));
  });
}

test.serial('a pretrained layer, a warm start and inspect write no file either', async (t) => {
  for (const name of ['in-function', 'in-init']) await t.throwsAsync(asLayer(name, 'float32'), refusal('WriteFile'));
  const modelFn = (x) => ({ predict: { output: { y: x.mul(tf.getVariable('w', { initializer: 0 })) } } });
  const warm = new Estimator({ modelFn, warmStart: at('in-init'), progress: false });
  await warm.setup({ spec: { dtype: 'float32', shape: [] } });
  t.deepEqual(await predict(warm, [3]), [6]);
  const command = [join(root, 'dist/cli/main.js'), 'inspect', at('in-init')];
  t.regex((await execa(process.execPath, command, { reject: false })).stderr, /WriteFile.*--allow-code/);
  t.false(existsSync(at('mark.txt')));
});

test('ops that the outputs do not need are no reason to refuse', async (t) => {
  t.deepEqual(await predict(await loadModel(at('checkpoint'), { outputs: ['product:0'] }), [3]), [6]);
});

test('a SavedModel may read its own assets, and no other file', async (t) => {
  for (const name of ['asset', 'asset-in-function']) {
    t.deepEqual(await predict(await loadModel(at(`own-${name}`)), ['green']), [1]);
    await t.throwsAsync(loadModel(at(`other-${name}`)), refusal('InitializeTableFromTextFile'));
  }
  t.deepEqual(await predict(await asLayer('own-asset', 'string'), ['green']), [1]);
});

const rows = [5, 3, 1].map((value) => [value, value + 1]);

test('a TensorFlow Lite model that was converted for one row gives a result for each', async (t) => {
  for (const name of ['first-row', 'folded']) {
    const model = await loadModel(at(`${name}.tflite`));
    for (const batch of [[rows[0], rows[0]], rows, [rows[1]]]) {
      t.deepEqual(
        await predict(model, batch),
        batch.map((row) => row.map((value) => 2 * value)),
      );
    }
  }
  t.deepEqual(await predict(await loadModel(at('pooled.tflite')), rows), [[5, 6]]);
});

test('a model that declares a fixed batch refuses another', async (t) => {
  for (const name of ['declared', 'declared.tflite']) {
    await t.throwsAsync((await loadModel(at(name))).predict(rows), { code: 'SHAPE_MISMATCH' });
  }
});
