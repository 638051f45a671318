import test from 'ava';
import { Estimator, loadModel, tensor, tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { fixture, references } from './helpers.js';

const { texts, outputs } = references('tiny');

// One for each kind of tokenizer, and one with every pooling.
for (const name of ['bert-pooled', 'roberta-classifier', 'roberta-pooled', 'xlm-roberta']) {
  test.serial(`the export of the tiny ${name} takes raw text, and gives what transformers gives`, async (t) => {
    const model = await loadModel(fixture(name), { outputs: outputs[name].embedding && ['embedding'] });
    const folder = await model.exportOnnx(temporaryDirectory());
    const tokenizers = name === 'bert-pooled' ? await import('@huggingface/tokenizers') : undefined;
    const shipped = await openModel(folder, { tokenizers });
    const [result, expected] = [await shipped.predict({ text: texts }), outputs[name]];
    assertClose(t, result.embedding ?? result.logits, expected.embedding ?? expected.logits, 1e-4);
    t.deepEqual(result.classes?.toArray(), expected.classes);
  });
}

test.serial('an image model is exported as a layer on pixels', async (t) => {
  const pixels = tensor(
    randomNumbers(2 * 16 * 16 * 3).map((value) => 127 + 127 * value),
    [2, 16, 16, 3],
  );
  const network = (x) =>
    tf.concat(
      ['vit', 'resnet'].map((name) => tf.layers.pretrained(fixture(name), { name })(x)),
      1,
    );
  const model = Estimator.fromLayers((x) => tf.layers.dense({ units: 1 })(network(x)), {
    loss: 'meanSquaredError',
    progress: false,
  });
  await model.trainOnBatch([pixels, [0, 1]]);
  const shipped = await openModel(await model.exportOnnx(temporaryDirectory()));
  assertClose(t, await shipped.predict(pixels), (await model.predict(pixels)).toArray(), 1e-3);
});
