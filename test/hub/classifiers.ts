import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Dataset, ImageClassifier, loadModel, TextClassifier, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { assertSame, batchesDuring, ship } from '../shipping/helpers.js';
import { changedModel, fixture, references } from './helpers.js';

const { texts, images, outputs } = references('tiny');
const quiet = { progress: false, config: { seed: 1 } };

/** Each class has letters of its own, which even a random encoder tells apart. */
function messages(count, seed) {
  const [letters, draws] = [{ early: 'abc', middle: 'lmn', late: 'xyz' }, randomNumbers(count * 8, seed)];
  return Array.from({ length: count }, (_, id) => {
    const [kind, own] = Object.entries(letters)[id % 3];
    const words = [...draws.subarray(id * 8, id * 8 + 4 + (id % 5))].map((draw) => own[Math.floor((draw + 1) * 1.5)]);
    return { id, message: words.join(' '), kind };
  });
}
const dataset = (rows) => Dataset.fromRows(rows, { label: 'kind' });

test.serial('a frozen TextClassifier learns, resumes exactly, and reopens without its source', async (t) => {
  const [pretrained, modelDir] = [changedModel('bert'), temporaryDirectory()];
  const [train, unseen] = [messages(90, 1), messages(30, 2)];
  const whole = new TextClassifier({ ...quiet, pretrained });
  const history = await whole.fit({ input: dataset(train), maxEpochs: 4 });
  t.deepEqual(whole.classes, ['early', 'late', 'middle']);
  t.deepEqual(
    history.map(({ steps }) => steps),
    [3, 3, 3, 3],
  );
  const { accuracy } = await whole.evaluate(dataset(unseen));
  const results = await whole.predict(unseen.map(({ message }) => message));
  t.true(accuracy >= 0.8, `${accuracy}`);
  assertClose(t, accuracy, results.filter(({ classes }, row) => classes === unseen[row].kind).length / 30);
  const metrics = {
    hit: {
      metricFn: ({ predictions, labels }) => tf.metrics.accuracy({ predictions, labels }),
      predictionKey: 'classes',
    },
  };
  assertClose(t, (await whole.evaluate(dataset(unseen), { metrics })).hit, accuracy);
  t.is((await whole.evaluate([['a b c'], ['new']])).accuracy, 0);
  t.deepEqual(Object.keys(results[0]).sort(), ['classIds', 'classes', 'logits', 'probabilities']);
  t.is((await whole.train({ steps: 1 })).steps, 1);
  await t.notThrowsAsync(whole.fit({ input: dataset(train), maxEpochs: 5 }));

  const broken = new TextClassifier({ ...quiet, pretrained, modelDir });
  await broken.fit({
    input: dataset(train),
    maxEpochs: 4,
    hooks: [{ everySteps: 5, afterSteps: ({ stop }) => stop() }],
  });
  t.true(broken.globalStep < 12);
  await broken.close();
  rmSync(pretrained, { recursive: true });
  const resumed = new TextClassifier({ ...quiet, modelDir });
  await resumed.fit({ input: dataset(train), maxEpochs: 4 });
  t.deepEqual(await resumed.predict(unseen), results);
  await t.throwsAsync(
    resumed.fit({
      input: [
        ['a', 'b'],
        ['early', 'new'],
      ],
    }),
    { code: 'UNKNOWN_LABEL' },
  );
  await t.throwsAsync(resumed.predict(['a', 5]), { message: /Item 1 of predict/ });
  await resumed.close();

  // The logits are the head's arithmetic on the embeddings of transformers.
  const loaded = await loadModel(modelDir);
  const read = async (name) => (await loaded.variableValue(`head/${name}`)).toArray();
  const [mean, scale, kernel, bias] = await Promise.all(['mean', 'scale', 'kernel', 'bias'].map(read));
  const confidence = (await loaded.variableValue('cross_validation/confidence')).item();
  const logitsOf = (row) =>
    bias
      .map((start, id) => row.reduce((sum, x, at) => sum + (x - mean[at]) * scale * kernel[at][id], start))
      .map((logit) => confidence * logit + (1 - confidence) * Math.log(1 / 3));
  const short = (all) => all.filter((_, at) => texts[at].length < 30);
  assertClose(
    t,
    (await loaded.predict({ text: short(texts) })).logits,
    short(outputs.bert.embedding).map(logitsOf),
    1e-2,
  );
  const sizes = readdirSync(join(modelDir, 'checkpoints')).map(
    (name) => statSync(join(modelDir, 'checkpoints', name)).size,
  );
  t.true(
    Math.max(...sizes) < statSync(fixture('bert', 'model.safetensors')).size / 2,
    'checkpoints leave the encoder out',
  );
  for (const changed of [{ trainable: true }, { pretrained: fixture('bert-pooled') }]) {
    await t.throwsAsync(new TextClassifier({ modelDir, ...changed }).predict(['a']), { code: 'CHECKPOINT_MISMATCH' });
  }
});

test.serial('a frozen head trains on every example, and scores none that it has seen', async (t) => {
  const model = new TextClassifier({ ...quiet, pretrained: fixture('bert') });
  // The labels have nothing to do with the texts, so only a head that has seen a text can know its label.
  const words = [
    'a b',
    'l x',
    'm m c',
    'z',
    'y n a',
    'c c l z',
    'x b',
    'n',
    'b y y',
    'l a m',
    'z z c',
    'x n l',
    'a',
    'm y',
  ];
  const input = [words, words.map((_, at) => at % 7)];
  const [{ steps }] = await model.fit({ input, batchSize: 1 });
  t.is(steps, words.length);
  t.is((await model.evaluate(input)).accuracy, 1);
  t.true(model.scores.accuracy < 0.5);
  await model.fit({ input: input.map((all) => all.toReversed().slice(1)), epochs: 1 });
  t.true(model.scores.accuracy < 0.5, 'also in a later fit on other data');
});

test.serial('a TextClassifier reads all of a long text', async (t) => {
  const model = new TextClassifier({ ...quiet, pretrained: fixture('bert') });
  const late = (rows) => rows.map(({ message, kind }, at) => ({ message: `${'q '.repeat(40 + at)}${message}`, kind }));
  await model.fit({ input: dataset(late(messages(60, 1))) });
  const { accuracy } = await model.evaluate(dataset(late(messages(30, 2))));
  t.true(accuracy >= 0.7, `${accuracy}`);

  // Its windows take several batches, which the sidecar and the runtime cut at different places.
  const long = messages(2000, 4)
    .map(({ message }) => message)
    .sort()
    .join(' ');
  const { shipped } = await ship(model);
  assertSame(t, await shipped.predict(['a b', long]), await model.predict(['a b', long]));
  const controller = new AbortController();
  const abortsInTurn = (turn) => (turn > 0 ? setImmediate(abortsInTurn, turn - 1) : controller.abort());
  const sizes = await batchesDuring(() => {
    abortsInTurn(3);
    return t.throwsAsync(shipped.predict([long], { signal: controller.signal }), { code: 'ABORTED' });
  });
  t.true(sizes.length > 0 && sizes.length < 4, 'it stops after a few of its 15 batches');
  await t.throwsAsync(model.predict(['a '.repeat(300_000)]), { code: 'LIMIT_EXCEEDED' });
});

test.serial('a trainable TextClassifier changes its encoder, and its directory keeps the change', async (t) => {
  const [modelDir, rows] = [temporaryDirectory(), messages(60, 3)];
  const model = new TextClassifier({
    ...quiet,
    modelDir,
    pretrained: fixture('distilbert-classifier'),
    trainable: true,
  });
  const input = [rows.map(({ message }) => message), rows.map(({ id }) => id % 3)];
  const history = await model.fit({ input, validation: input, maxEpochs: 6, batchSize: 10 });
  t.true(history.at(-1).validation.loss < history[0].validation.loss);
  const name = 'transformer/layer/0/ffn/lin1/weight';
  const original = await (await loadModel(fixture('distilbert-classifier'))).variableValue(name);
  t.notDeepEqual((await model.variableValue(`encoder/${name}`)).data, original.data);
  const results = await model.predict(input[0]);
  t.true(results.filter(({ classes }, row) => classes === input[1][row]).length >= 54);
  await model.close();
  assertClose(
    t,
    (await (await loadModel(modelDir)).predict(input[0])).logits,
    results.map(({ logits }) => logits),
    1e-4,
  );
});

function photos() {
  const folder = temporaryDirectory();
  for (const [index, name] of ['wide', 'tall', 'grey'].entries()) {
    mkdirSync(join(folder, name));
    for (let copy = 0; copy < 7; copy++) writeFileSync(join(folder, name, `${copy}.png`), images[index]);
  }
  return folder;
}

for (const trainable of [false, true]) {
  test.serial(`an ImageClassifier with trainable: ${trainable} sees a file as it saw it in the folder`, async (t) => {
    const folder = photos();
    const model = new ImageClassifier({ ...quiet, pretrained: fixture('resnet'), trainable });
    await model.fit({ input: Dataset.fromImageFolder(folder), maxEpochs: 2 });
    const results = await model.predict(images);
    t.deepEqual(
      results.map(({ classes }) => classes),
      ['wide', 'tall', 'grey'],
    );
    const { loss } = await model.evaluate(Dataset.fromImageFolder(folder));
    assertClose(
      t,
      loss,
      results.reduce((sum, { probabilities, classIds }) => sum - Math.log(probabilities[classIds]) / 3, 0),
    );
    await t.throwsAsync(model.predict([images[0], Buffer.from('no image')]), {
      code: 'INVALID_FILE',
      message: /^Image 1 /,
    });
    writeFileSync(join(folder, 'tall', 'cut.jpg'), images[1].subarray(0, 900));
    await t.throwsAsync(model.fit({ input: Dataset.fromImageFolder(folder) }), {
      code: 'INVALID_FILE',
      message: /cut\.jpg/,
    });
  });
}

test.serial('data and options that a classifier cannot use are refused', async (t) => {
  const fitOn = (input, pretrained = fixture('bert')) => new TextClassifier({ ...quiet, pretrained }).fit({ input });
  await t.throwsAsync(
    fitOn([
      ['a', 'b'],
      ['same', 'same'],
    ]),
    { code: 'INVALID_LABEL', message: /Every training example/ },
  );
  const twoTexts = messages(6, 1).map((row) => ({ ...row, title: 'a' }));
  await t.throwsAsync(fitOn(dataset(twoTexts)), { code: 'INVALID_DATASET', message: /"message", "title"/ });
  await t.throwsAsync(fitOn(Dataset.fromRows(messages(6, 1))), { code: 'INVALID_DATASET', message: /label/ });
  await t.throwsAsync(fitOn(dataset(messages(6, 1)).repeat()), { code: 'ENDLESS_DATASET' });
  await t.throwsAsync(fitOn(dataset(messages(6, 1)), fixture('vit')), {
    code: 'UNSUPPORTED_MODEL',
    message: /no texts/,
  });
  await t.throwsAsync(new TextClassifier().predict(['a']), { code: 'NOT_SET_UP' });
  t.throws(() => new TextClassifier({ config: { precision: 'mixed_bfloat16' } }), { code: 'INVALID_OPTION' });
});
