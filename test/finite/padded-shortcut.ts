// Left to itself, oneDNN's graph pass crashes the sidecar on the sum of a convolution and a Pad.
import { join } from 'node:path';
import test from 'ava';
import { Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { plainPython } from '../helpers/plain-python.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { ship } from '../shipping/helpers.js';

const values = [1, 2, 3, 4];
const images = tensor(values, [1, 2, 2, 1]);
const expected = values.map((x) => [2 * x + 10 + x, 3 * x + 20]);

test('a model function with a padded shortcut predicts, trains and exports', async (t) => {
  const channels = [0, 0, 0, 1].map((after) => [0, after]);
  const model = Estimator.fromLayers(
    (x) => tf.nn.relu(tf.layers.conv2d({ filters: 2, kernelSize: 1, name: 'conv' })(x).add(tf.pad(x, channels))),
    { loss: 'meanSquaredError', progress: false },
  );
  await model.fit({ input: [images, tensor(expected.flat(), [1, 2, 2, 2])], epochs: 1 });
  await model.setVariable('conv/kernel', [[[[2, 3]]]]);
  await model.setVariable('conv/bias', [10, 20]);
  for (const each of [model, (await ship(model)).shipped]) assertClose(t, await each.predict(images), expected);
});

test('so does a SavedModel or a frozen graph with one', async (t) => {
  const folder = temporaryDirectory();
  await plainPython(new URL('padded_shortcut.py', import.meta.url))('write', folder);
  for (const name of ['saved', 'frozen.pb']) {
    const model = await loadModel(join(folder, name));
    for (const each of [model, (await ship(model)).shipped])
      assertClose(
        t,
        Object.values(await each.predict(images)).map((y) => y.toArray()),
        expected,
      );
  }
});
