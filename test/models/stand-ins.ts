// What the tests on ../shared/data cover, on small models of our own, so that every clone runs it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { loadModel, Session, tensor, tf } from 'tensorhelm';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { ship } from '../shipping/helpers.js';

const folder = temporaryDirectory();
const open = (name, options?) => loadModel(join(folder, name), options);

test.before(() => runPython(readFileSync(new URL('make_stand_ins.py', import.meta.url), 'utf8'), folder));

test("an estimator's export of TF1 parses examples and looks words up, here and in ONNX", async (t) => {
  const [model, options] = [await open('wide'), { signature: 'regression' }];
  const records = [
    { size: 1, colour: 'blue' },
    { size: 4, colour: 'green' },
  ];
  assertClose(t, (await model.predictExamples(records, options)).outputs, [22, 8]);
  assertClose(t, (await (await ship(model, options)).shipped.predictExamples(records)).outputs, [22, 8]);
});

test('a reference variable keeps its state between signatures, which ONNX refuses', async (t) => {
  const model = await open('counter');
  const counts = [];
  for (const [signature, inputs = {}] of [['get'], ['add', { delta: 3 }], ['get'], ['reset']]) {
    counts.push((await model.predict(inputs, { signature })).count.item());
  }
  t.deepEqual(counts, [0, 3, 3, 0]);
  await t.throwsAsync(ship(model, { signature: 'add' }), { code: 'NOT_EXPORTABLE', message: /keeps a state/ });
});

test('a checkpoint of TF1 exports to ONNX', async (t) => {
  const { shipped } = await ship(await open('line', { inputs: ['x:0'], outputs: ['y:0'] }));
  assertClose(t, (await shipped.predict([0, 2]))['y:0'], [1, 7]);
});

test('signatures take large integers, bytes and scalars', async (t) => {
  const model = await open('numbers');
  for (const door of [model, (await ship(model)).shipped]) {
    t.deepEqual((await door.predict([2n ** 53n + 1n])).output_0.data, BigInt64Array.of(3n * (2n ** 53n + 1n)));
  }
  t.deepEqual((await model.predict([200], { signature: 'bytes' })).output_0.data, Int32Array.of(600));
  const pair = await model.predict({ x: 2, y: 5 }, { signature: 'pair' });
  t.deepEqual([pair.output_0.item(), pair.output_1.item()], [7, -3]);
});

test("a SavedModel with an optimizer's slots predicts, and is a layer by its signature", async (t) => {
  const x = tensor([[1, 10]]);
  assertClose(t, (await (await open('slotted')).predict(x)).y, [2, 30]);
  const session = await Session.create(() => ({ y: tf.layers.pretrained(join(folder, 'slotted'))(x) }));
  await session.initialize();
  assertClose(t, (await session.run(['y'])).y, [2, 30]);
});
