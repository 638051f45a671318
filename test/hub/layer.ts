import { rmSync } from 'node:fs';
import test from 'ava';
import { decodeImage, Estimator, loadModel, Session, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { changedModel, fixture, references } from './helpers.js';

const { texts, images, outputs } = references('tiny');

test.serial('a layer takes tokens, ids alone or pixels, and shares its weights among its calls', async (t) => {
  const session = await Session.create(() => {
    const [bert, vit] = [
      tf.layers.pretrained(fixture('bert')),
      tf.layers.pretrained(fixture('vit-classifier'), { output: ['hiddenStates'] }),
    ];
    const resnet = tf.layers.pretrained(fixture('resnet'));
    const pixels = tf.placeholder('pixels', 'float32', [null, null, 3]).at('newaxis');
    return {
      tokens: bert(bert.preprocess(tf.constant(texts))),
      ids: bert(bert.preprocess(tf.constant(texts.slice(0, 5))).ids),
      states: vit(vit.preprocess(pixels)).hiddenStates,
      resized: resnet(resnet.preprocess(pixels)),
    };
  });
  await session.initialize();
  const result = await session.run(['tokens', 'ids', 'states', 'resized'], { pixels: await decodeImage(images[1]) });
  assertClose(t, result.tokens, outputs.bert.embedding, 1e-4);
  assertClose(t, result.ids, outputs.bert.embedding.slice(0, 5), 1e-4);
  assertClose(t, result.resized, outputs.resnet.embedding[1], 1e-4);
  t.deepEqual(result.states.shape, [1, 17, 16]);
  t.is((await session.variableNames()).filter((name) => name.includes('word_embeddings')).length, 1);
  const idle = () => ({ y: tf.layers.pretrained(fixture('bert'), { pooling: 'avg' })([[1]]) });
  await t.throwsAsync(Session.create(idle), { code: 'INVALID_OPTION', message: /"pooling" has no meaning/ });
});

test.serial('a trainable layer changes, a frozen one does not, and their directory needs no source', async (t) => {
  const [source, modelDir] = [changedModel('bert'), temporaryDirectory()];
  const network = (text) => {
    const [frozen, tuned] = [false, true].map((trainable) =>
      tf.layers.pretrained(source, { trainable, name: `is_${trainable}` }),
    );
    const tokens = frozen.preprocess(text);
    return tf.concat([frozen(tokens), tuned(tokens)], 1);
  };
  const model = Estimator.fromLayers(network, {
    loss: 'meanSquaredError',
    optimizer: 'adam',
    modelDir,
    progress: false,
  });
  await model.fit({ input: [texts, texts.map(() => Array(32).fill(0.25))], epochs: 2 });
  await t.throwsAsync(model.exportSavedModel(temporaryDirectory()), {
    code: 'NOT_EXPORTABLE',
    message: /token ids/,
  });
  await model.close();
  rmSync(source, { recursive: true });

  const rows = Object.values(await (await loadModel(modelDir)).predict(texts))[0].toArray();
  assertClose(
    t,
    rows.map((row) => row.slice(0, 16)),
    outputs.bert.embedding,
    1e-4,
  );
  const error = (values) => values.flat().reduce((sum, value) => sum + (value - 0.25) ** 2, 0);
  t.true(error(rows.map((row) => row.slice(16))) < error(outputs.bert.embedding) - 0.01);
});
