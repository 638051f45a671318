import test from 'ava';
import { Estimator, loadModel, TextClassifier, tensor, tf } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { fixture, references } from './helpers.js';

const { texts, outputs } = references('tiny');

// One for each kind of tokenizer.
for (const name of ['bert-pooled', 'roberta-classifier', 'xlm-roberta']) {
  test.serial(`the export of the tiny ${name} takes raw text, and gives what transformers gives`, async (t) => {
    const shipped = await openModel(await (await loadModel(fixture(name))).exportOnnx(temporaryDirectory()));
    const [result, expected] = [await shipped.predict({ text: texts }), outputs[name]];
    assertClose(t, result.embedding ?? result.logits, expected.embedding ?? expected.logits, 1e-4);
    t.deepEqual(result.classes?.toArray(), expected.classes);
  });
}

test.serial('the export of a TextClassifier takes and gives what its predict does', async (t) => {
  const model = new TextClassifier({ pretrained: fixture('bert'), progress: false });
  await model.fit({ input: [{ message: texts }, texts.map((_, row) => (row % 2 ? 'odd' : 'even'))], epochs: 1 });
  const folder = await model.exportOnnx(temporaryDirectory());
  const shipped = await openModel(folder, { tokenizers: await import('@huggingface/tokenizers') });
  const expected = await model.predict(texts);
  for (const given of [texts, texts.map((message) => ({ message }))]) {
    const results = await shipped.predict(given);
    t.deepEqual(
      results.map(({ classes }) => classes),
      expected.map(({ classes }) => classes),
    );
    assertClose(
      t,
      results.map(({ logits }) => logits),
      expected.map(({ logits }) => logits),
      1e-2,
    );
  }
  t.deepEqual(await shipped.predict([]), []);
});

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
