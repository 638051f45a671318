import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { chooseTask, Dataset, Estimator, ImageClassifier, TextClassifier } from 'tensorhelm';
import { photos, taggedMessages } from '../doors/examples.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { fixture } from './helpers.js';

const quiet = { progress: false, config: { seed: 1 }, pretrained: fixture('bert') };
const { items: texts, labels: lists, dataset, file } = taggedMessages(60, 1);
const names = ['early', 'late', 'middle'];
const rowsWith = (labels) => texts.map((text, at) => ({ text, tags: labels[at] }));

test.serial('tags mean the same from every source, and one that the model lacks counts as missed', async (t) => {
  const model = new TextClassifier({ ...quiet, multiLabel: true, modelDir: temporaryDirectory() });
  await model.fit({ input: Dataset.fromCsv(file, { label: 'label' }), maxEpochs: 10 });
  t.deepEqual(model.classes, names);
  const scores = await model.evaluate(dataset);
  t.true(scores.f1 > 0.8, `${scores.f1}`);
  const jsonLines = join(temporaryDirectory(), 'tags.jsonl');
  writeFileSync(
    jsonLines,
    rowsWith(lists)
      .map((row) => JSON.stringify(row))
      .join('\n'),
  );
  for (const source of [
    [texts, lists],
    Dataset.fromSlices([texts, lists]),
    Dataset.fromSlices([texts, lists.map((tags) => tags.join(', '))]).batch(7),
    Dataset.fromJsonLines(jsonLines, { label: 'tags' }).map(([{ text }, tags]) => [text, tags]),
  ])
    t.deepEqual(await model.evaluate(source), scores);

  const { precision, recall } = await model.evaluate([texts, lists.map((tags) => [...tags, 'new'])]);
  const count = lists.flat().length;
  t.is(precision, scores.precision);
  t.is(recall.toFixed(9), ((scores.recall * count) / (count + texts.length)).toFixed(9));
  await t.throwsAsync(model.fit({ input: [['a'], [['new']]], epochs: 1 }), { code: 'UNKNOWN_LABEL' });
  await t.throwsAsync(model.fit({ input: dataset, epochs: 1, classWeight: { late: 2 } }), { code: 'INVALID_OPTION' });
  const single = new TextClassifier({ modelDir: model.modelDir, multiLabel: false });
  await t.throwsAsync(single.predict(['a']), { code: 'CHECKPOINT_MISMATCH' });
});

test.serial('tags may be ids, or rows of 0 and 1, also for images and an encoder that trains', async (t) => {
  const ids = lists.map((tags) => tags.map((tag) => 5 * names.indexOf(tag)));
  const tuned = new TextClassifier({ ...quiet, trainable: true, modelDir: temporaryDirectory() });
  await tuned.fit({ input: Dataset.fromRows(rowsWith(ids), { label: 'tags' }), maxEpochs: 1 });
  const reopened = await Estimator.fromDisk(tuned.modelDir);
  t.deepEqual([reopened.classes, reopened.scores], [[0, 5, 10], tuned.scores]);
  const results = await tuned.predict(texts);
  t.deepEqual(
    results.map(({ classes }) => classes),
    results.map(({ classIds }) => classIds.map((id) => 5 * id)),
  );

  const { items, labels } = photos(20, 1);
  const flags = labels.map((label) => (label === 'red' ? [1, 1] : [0, 0]));
  const options = { ...quiet, pretrained: fixture('resnet'), classes: ['red', 'warm'] };
  const oneHot = flags.map(([flag]) => [flag, 1 - flag]);
  await t.throwsAsync(new ImageClassifier(options).fit({ input: [items, oneHot] }), { message: /one-hot/ });
  const images = new ImageClassifier(options);
  await images.fit({ input: [items, flags], maxEpochs: 3 });
  const [green, red] = await images.predict([items[0], items[19]]);
  t.deepEqual([green.classes, red.classes], [[], ['red', 'warm']]);
});

test.serial('the command finds tags in a column, and its report scores each', async (t) => {
  const {
    estimator,
    train,
    test: heldOut,
    counts,
    description,
  } = await chooseTask(file, { label: 'label', multiLabel: true });
  t.regex(description, /3 tags/);
  t.is(counts.train + counts.test, texts.length);
  const model = new estimator(quiet);
  await model.fit({ input: train, maxEpochs: 2 });
  const report = await model.report(heldOut);
  t.regex(`${report}`, /Tag +Examples +Precision +Recall.*\n {2}middle +\d/s);
  t.regex(report.toHtml(), /<h2>Each tag/);

  const header = 'text,topics\n';
  const sentences = (labels) => {
    const path = join(temporaryDirectory(), 'topics.csv');
    writeFileSync(
      path,
      header +
        labels.map((label, at) => `I wrote to you about my order on day ${at} and got no reply,${label}`).join('\n'),
    );
    return chooseTask(path, { label: 'topics' });
  };
  t.regex((await sentences(lists.map((tags) => tags.join(';')))).description, /3 tags/);
  t.regex((await sentences(lists.map((_, at) => `team ${at % 2}|case ${at % 3}`))).description, /6 classes/);
});
