import { cpSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execa } from 'execa';
import { inspectModel, loadModel, sparseTensor } from 'tensorhelm';
import { isRunning, root, runPython, temporaryDirectory, waitUntil } from '../helpers/processes.js';

const folder = temporaryDirectory('models é ');
const at = (...parts) => join(folder, ...parts);
const open = (name, options) => loadModel(at(name), options);
const plain = (outputs) => Object.fromEntries(Object.entries(outputs).map(([key, value]) => [key, value.toArray()]));
const predict = async (model, inputs, signature) => plain(await model.predict(inputs, { signature }));
const range = (length) => Array.from({ length }, (_, index) => index);

function copyOf(name) {
  const path = join(temporaryDirectory(), name);
  cpSync(at(name), path, { recursive: true });
  return path;
}

test.before(() => runPython(readFileSync(new URL('make_models.py', import.meta.url), 'utf8'), folder));

test.serial(
  'a model comes back after its sidecar dies, unless it has lost its state or its files changed',
  async (t) => {
    const [counter, versioned, replaced] = [await open('counter'), copyOf('versions'), copyOf('frozen.pb')];
    const [affine, changed] = [await loadModel(versioned), await loadModel(replaced)];
    const [unused, edited] = [await open('counter'), await open('dense.keras')];
    await counter.predict({});
    await (await edited.python()).variables['head/bias'].assign([5]);
    cpSync(at('versions/9'), join(versioned, '12'), { recursive: true });
    cpSync(at('dense.keras'), replaced);
    const { pid } = counter.sidecar;
    const connection = await counter.sidecar.connection();
    process.kill(pid, 'SIGKILL');
    await waitUntil(() => !isRunning(pid) && !connection.alive);

    const results = await Promise.all([predict(unused, {}), predict(affine, [1]), predict(affine, [2])]);
    t.like(results, [{ count: 1 }, { y: [11] }, { y: [21] }]);
    await t.throwsAsync(changed.predict([1]), { code: 'MODEL_CHANGED' });
    for (let time = 0; time < 2; time++) await t.throwsAsync(counter.predict({}), { code: 'STATE_RESET' });
    await t.throwsAsync(edited.predict([[1, 1]]), { code: 'STATE_RESET', message: /python\(\)/ });
  },
);

test('a folder of versions opens at the highest complete one, from a relative path or a URL', async (t) => {
  for (const path of [relative('.', at('versions')), pathToFileURL(at('versions'))]) {
    const model = await loadModel(path);
    t.like(model, { format: 'savedModel', path: at('versions/10') });
    t.deepEqual(await predict(model, [1, 2]), { y: [11, 21], again: [11, 21], same: [1, 2] });
  }
});

test('an input with a default may be given or left out', async (t) => {
  const model = await open('versions/9');
  t.deepEqual(model.signatures.serving_default.inputs, {
    shift: { dtype: 'float32', shape: [], optional: true },
    x: { dtype: 'float32', shape: [null] },
  });
  t.like(await predict(model, { x: [1], shift: 5 }), { y: [14] });
  t.like(await predict(model, { x: [1] }), { y: [10] });
});

test('a SavedModel may be text and have any tags', async (t) => {
  t.like(await predict(await open('text'), [3]), { y: [7] });
  t.like(await predict(await open('tagged'), [3]), { y: [7] });
  t.deepEqual(await predict(await open('tagged', { tags: ['gpu', 'serve'] }), [3]), { negated: [-7] });
  await t.throwsAsync(open('tagged', { tags: ['train'] }), { code: 'UNKNOWN_TAGS', message: /'serve', 'gpu'/ });
});

test('tables are filled from assets, and strings cross intact', async (t) => {
  for (const name of ['tables', 'tf2']) {
    t.deepEqual(await predict(await open(name), ['blue', 'pink', 'red'], 'lookup'), { ids: [2, -1, 0] });
  }
  t.deepEqual(await predict(await open('tf2'), 'Zoë\0', 'greet'), { text: '¡hola Zoë\0' });
});

test('sparse values go in and come out', async (t) => {
  const [indices, values, denseShape] = [range(2).map((row) => [row, row + 1]), [4, 5], [2, 3]];
  const rows = sparseTensor({ indices, values, denseShape });
  const { doubled } = await (await open('tables')).predict(rows, { signature: 'sparse' });
  t.deepEqual([doubled.indices.toArray(), doubled.values.toArray(), doubled.denseShape], [indices, [8, 10], [2, 3]]);
  const model = await open('tf2');
  t.deepEqual(await predict(model, { rows }, 'sparse'), { sums: [4, 5] });
  t.deepEqual(await predict(model, { rows: indices, rows_1: values, rows_2: denseShape }, 'sparse'), { sums: [4, 5] });
});

test('variables are read live, and a partitioned one whole', async (t) => {
  const counter = await open('counter');
  await counter.predict();
  t.deepEqual(await counter.variableNames(), ['count']);
  t.is((await counter.variableValue('count')).item(), 1);
  await t.throwsAsync(counter.variableValue('cont'), { code: 'UNKNOWN_VARIABLE', message: /Did you mean "count"/ });
  t.deepEqual((await (await open('tables')).variableValue('split')).toArray(), [1, 2, 3]);
});

test('calls to a stateful model run in the order in which they were made', async (t) => {
  const counter = await open('counter');
  const counts = await Promise.all(range(50).map(async () => (await counter.predict({})).count.item() - 1));
  t.deepEqual(counts, range(50));
  await t.throwsAsync(open('counter', { batching: true }), { code: 'INVALID_OPTION', message: /stateful/ });
});

test('predictExamples encodes each feature as the parser declares it', async (t) => {
  const model = await open('tf2');
  const records = [
    { price: 12, size: [-1, 2n ** 62n], tags: ['é', 'x'.repeat(300)], steps: true },
    { price: 0.5, size: null, tags: 'b' },
  ];
  const { size, ...rest } = await model.predictExamples(records, { signature: 'parse' });
  t.deepEqual(size.toArray({ bigint: true }).flat(), [-1n, 2n ** 62n, 7n, 7n]);
  t.deepEqual(plain(rest), { price: [12, 0.5], tags: [records[0].tags, ['b', '']], steps: [[1], [0]] });

  const refused = (record, code, message) =>
    t.throwsAsync(model.predictExamples([{ price: 1 }, record], { signature: 'parse' }), { code, message });
  await refused({}, 'MISSING_INPUT', /"price" of record 1.*size: int64 \[2\], optional/s);
  await refused({ price: 1, tag: 'a' }, 'UNKNOWN_INPUT', /Did you mean "tags"/);
  await refused({ price: 1, size: [1.5, 1] }, 'DTYPE_MISMATCH', /"size" of record 1/);
  await refused({ price: [1, 2] }, 'SHAPE_MISMATCH', /2 values, but the model expects 1/);
  await t.throwsAsync(model.predictExamples(records), { code: 'NOT_EXAMPLES', message: /"parse"/ });
});

for (const name of ['dense.keras', 'dense.h5', 'dense-export', 'dense.tflite']) {
  test(`${name} predicts at any batch size`, async (t) => {
    const model = await open(name);
    for (const rows of [1, 3, 1]) {
      const outputs = await predict(model, { point: range(rows).map((row) => [row, 1]) });
      t.deepEqual(Object.values(outputs), [range(rows).map((row) => [2 * row + 4])]);
    }
  });
}

test('a TensorFlow Lite file without signatures goes by its tensors', async (t) => {
  t.deepEqual(await predict(await open('unsigned.tflite'), { x: [[-1, 2]] }), { y: [[1, 2]] });
});

test("a Keras model's keys are those of its dicts, or else its layers' names", async (t) => {
  t.deepEqual(await predict(await open('lists.keras'), { a: [[1]], b: [[5]] }), { minus: [[4]], add: [[6]] });
  t.deepEqual(await predict(await open('dicts.keras'), { left: [[1]], right: [[5]] }), { z: [[4]], sum: [[6]] });
});

test('an HDF5 file that Keras 3 writes but cannot read back opens', async (t) => {
  const grid = range(2).map((row) => [4 * row, 4 * row]);
  t.deepEqual(Object.values(await predict(await open('operations.h5'), [grid])), [[[-0.5, -0.5]]]);
});

test('a SavedModel without signatures offers its functions', async (t) => {
  const model = await open('unsigned');
  t.deepEqual(Object.keys(model.signatures), ['halves', 'same', 'serving_default']);
  t.deepEqual(await predict(model, { x: [3] }), { output_0: [6] });
  t.deepEqual(await predict(model, [4], 'halves'), { half: [2], quarter: [1] });
  t.is((await model.variableValue('weight')).item(), 2);
});

test('a text graph may come from Windows, and a folder may have brackets in its name', async (t) => {
  const text = `\ufeff${readFileSync(at('frozen.pbtxt'), 'utf8').replaceAll('\n', '\r\n')}`;
  for (const encoding of ['utf8', 'utf16le']) {
    writeFileSync(at(`${encoding}.pbtxt`), text, encoding);
    t.deepEqual(await predict(await open(`${encoding}.pbtxt`), [3]), { 'y:0': [7] });
  }
  cpSync(at('estimator'), at('run [2]'), { recursive: true });
  const model = await open('run [2]');
  t.like(await predict(model, [1]), { y: [5] });
  t.is((await model.variableValue('global_step')).item(), 10);
});

test('a Lambda layer runs only with allowCode', async (t) => {
  await t.throwsAsync(open('lambda.keras'), { code: 'CODE_NOT_ALLOWED', message: /"triple".*allowCode/ });
  t.deepEqual(await predict(await open('lambda.keras', { allowCode: true }), [[2]]), { triple: [[6]] });
});

test('what is changed through python() shows in the predictions', async (t) => {
  const keras = await open('dense.keras');
  t.deepEqual(await keras.variableNames(), ['head/kernel', 'head/bias']);
  t.deepEqual(await predict(keras, [[1, 1]]), { head: [[6]] });
  await (await keras.python()).variables['head/bias'].assign([10]);
  t.deepEqual(await predict(keras, [[1, 1]]), { head: [[15]] });
  t.deepEqual((await keras.variableValue('head/bias')).toArray(), [10]);

  const graph = await open('text');
  const live = await graph.python();
  await live.variables.w.assign(5);
  t.like(await predict(graph, [1]), { y: [6] });
  t.is(await live.session.run(await live.variables.w.tensor), 5);

  const module = await open('tf2');
  await (await module.python()).variables.values.assign([1, 2, 3]);
  t.like(await predict(module, [2]), { picked: [3] });
});

test('a frozen graph, binary or text, has its tensors inferred or named', async (t) => {
  for (const name of ['frozen.pb', 'frozen.pbtxt']) t.deepEqual(await predict(await open(name), [3]), { 'y:0': [7] });
  const inner = await open('frozen.pb', { inputs: ['x', 'w:0'], outputs: ['mul'] });
  t.deepEqual(await predict(inner, { x: [3], 'w:0': 5 }), { mul: [15] });
  await t.throwsAsync(open('frozen.pb', { outputs: ['mull:0'] }), { code: 'UNKNOWN_KEY', message: /mean "mul:0"/ });
  await t.throwsAsync(open('frozen.pb', { outputs: ['y:1'] }), { code: 'UNKNOWN_KEY' });
  await t.throwsAsync(open('frozen.pb', { inputs: ['shift:0'] }), { code: 'MISSING_INPUT', message: /"x:0"/ });
  await t.throwsAsync(open('estimator/graph.pbtxt'), { code: 'GRAPH_ONLY' });
});

test('a checkpoint opens by folder, prefix or file with its devices cleared, or lists the candidates', async (t) => {
  for (const name of [
    'checkpoint',
    'checkpoint/model',
    'checkpoint/model.meta',
    'first-format',
    'first-format-sharded',
  ]) {
    t.deepEqual(await predict(await open(name, { inputs: ['x:0'], outputs: ['y:0'] }), [3]), { 'y:0': [7] });
  }
  const message = /inputs: "x:0", "shift:0", "target:0".\nCandidate outputs: "y:0"/;
  await t.throwsAsync(open('checkpoint'), { code: 'MISSING_OPTION', message });
  await t.throwsAsync(open('tf2-checkpoint'), { code: 'WEIGHTS_ONLY', message: /warmStart/ });
});

test('an estimator directory gives its latest checkpoint that exists and its newest export', async (t) => {
  const model = await open('estimator');
  t.is((await model.variableValue('global_step')).item(), 10);
  t.like(await predict(model, [1]), { y: [5] });

  const unexported = copyOf('estimator');
  rmSync(join(unexported, 'export'), { recursive: true });
  const weights = await loadModel(unexported);
  t.deepEqual(await weights.variableNames(), ['global_step', 'w']);
  await t.throwsAsync(weights.predict([1]), { code: 'NO_SIGNATURE', message: /no export/ });
  t.deepEqual(await predict(await loadModel(unexported, { outputs: ['y'] }), [1]), { y: [3] });
});

test('a wrong input gets an error that shows the signature', async (t) => {
  const model = await open('lists.keras');
  const message = /serving_default\({ b: float32 \[\?, 1\], a: float32 \[\?, 1\] }\) -> { minus/;
  const wrong = {
    MISSING_INPUT: { a: [[1]] },
    UNKNOWN_INPUT: { a: [[1]], b: [[1]], c: [[1]] },
    SHAPE_MISMATCH: { a: [1], b: [[1]] },
    DTYPE_MISMATCH: { a: [['1']], b: [[1]] },
    INVALID_INPUT: [[1]],
  };
  for (const [code, inputs] of Object.entries(wrong)) await t.throwsAsync(model.predict(inputs), { code, message });
  await t.throwsAsync(model.predict({}, { signature: 'x' }), { code: 'UNKNOWN_SIGNATURE', message: /serving_default/ });
  await t.throwsAsync(open('lists.keras', { tags: ['serve'] }), { code: 'INVALID_OPTION', message: /"tags"/ });
  await t.throwsAsync(open('lists.keras', { allowcode: true }), { code: 'UNKNOWN_OPTION' });
});

const parts = [
  ['dense.keras'],
  ['dense.h5'],
  ['dense.tflite'],
  ['frozen.pb'],
  ['tf2', 'saved_model.pb'],
  ['tf2', 'variables/variables.index'],
  ['tf2', 'variables/variables.data-00000-of-00001'],
  ['checkpoint', 'model.meta'],
];
for (const [name, part = ''] of parts) {
  test(`${join(name, part)} is reported when it is truncated or a Git LFS pointer`, async (t) => {
    const path = copyOf(name);
    const file = join(path, part);
    truncateSync(file, part.includes('data-') ? 4 : Math.floor(statSync(file).size * 0.6));
    await t.throwsAsync(loadModel(path), { code: 'DAMAGED_FILE', message: /truncated/ });
    writeFileSync(file, 'version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 10\n');
    await t.throwsAsync(loadModel(path), { code: 'LFS_POINTER', message: /git lfs pull/ });
  });
}

test("another framework's model, a missing op and a missing file are each named", async (t) => {
  const foreign = { ONNX: '\x08\x07\x12\x07pytorch', pickle: '\x80\x04\x95' };
  for (const [kind, content] of Object.entries(foreign)) {
    writeFileSync(at(kind), content, 'latin1');
    await t.throwsAsync(open(kind), { code: 'FOREIGN_MODEL', message: new RegExp(`is .*${kind}`) });
  }
  await t.throwsAsync(open('custom-op.pb'), { code: 'MISSING_OP', message: /"Addons>Blend".*tensorflow-addons/ });
  t.deepEqual(await predict(await open('custom-op.pb', { outputs: ['mul'] }), [3]), { mul: [6] });
  await t.throwsAsync(open('nothing'), { code: 'NOT_FOUND' });
  await t.throwsAsync(open('tf2/assets/colours.txt'), { code: 'UNKNOWN_FORMAT' });
});

for (const batching of [false, true]) {
  test(`a thousand concurrent calls get their own answers and errors, batching ${batching}`, async (t) => {
    const model = await open('tf2', { batching });
    const idOf = (call) => (call === 500 ? 99 : call % 3);
    const results = await Promise.all(range(1000).map((call) => predict(model, [idOf(call)]).catch((error) => error)));
    t.deepEqual(
      results.map((result) => result.code ?? result.picked[0]),
      range(1000).map((call) => (call === 500 ? 'RUN_FAILED' : 10 * (idOf(call) + 1))),
    );
    t.is(results[1].batch[0], batching ? 256 : 1);
  });
}

test('a call keeps the values that its inputs had, and finishes though the model is closed', async (t) => {
  const model = await open('frozen.pb');
  const values = Float32Array.of(3);
  const result = predict(model, values);
  values[0] = 100;
  await Promise.all([model.close(), model.close()]);
  t.deepEqual(await result, { 'y:0': [7] });
  await t.throwsAsync(model.predict(values), { code: 'CLOSED' });
  await t.throwsAsync(model.variableNames(), { code: 'CLOSED' });
});

const cli = (...args) => execa(process.execPath, [join(root, 'dist/cli/main.js'), ...args], { reject: false });

test('inspect prints the format, the signatures and the variables', async (t) => {
  const inspect = async (name) => String(await inspectModel(at(name)));
  const { stdout } = await cli('inspect', at('tf2'));
  t.regex(stdout, /^Format: SavedModel\n.*\nTags: serve\n/);
  t.regex(stdout, /Signature lookup\n {2}inputs:\n {4}colours {2}string \[\?\]\n {2}outputs:\n {4}ids {2}int64 \[\?\]/);
  t.regex(stdout, /features:\n +price +float32 \[1\]\n/);
  t.regex(stdout, /Variables \(3 values\):\n {2}values {2}float32 \[3\]/);
  t.regex(await inspect('checkpoint'), /Candidate outputs: "y:0".*global_step +int64/s);
  t.regex(await inspect('tf2-checkpoint'), /count +int32/);
  t.like(await cli('inspect'), { exitCode: 2 });
});

test('types writes a type that makes a wrong signature, key or dtype a compile error', async (t) => {
  const project = temporaryDirectory();
  t.like(await cli('types', at('tf2'), '--out', join(project, 'model.mts')), { exitCode: 0, stderr: '' });
  const program = `
    import { loadModel, type Tensor, tensor } from ${JSON.stringify(join(root, 'dist/index.js'))};
    import type { Tf2Model } from './model.mjs';
    const model = await loadModel<Tf2Model>('tf2');
    (await model.predict([1])).picked satisfies Tensor<'float32'>;
    await model.predictExamples([{ price: 1 }], { signature: 'parse' });
    await model.predict([1], { signature: 'lookups' });
    await model.predict({ id: [1] });
    await model.predict({ ids: tensor([1.5]) });`;
  writeFileSync(join(project, 'app.mts'), program);
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --target esnext --module nodenext'.split(' ');
  const { stdout } = await execa('tsc', [...flags, join(project, 'app.mts')], { preferLocal: true, reject: false });
  t.deepEqual(stdout.match(/\w+\.mts\(\d+/g), ['app.mts(7', 'app.mts(8', 'app.mts(9']);
});
