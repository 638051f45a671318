import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Estimator, ImageClassifier, TextClassifier } from 'tensorhelm';
import { messages, taggedMessages } from '../doors/examples.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { changedModel, fixture } from './helpers.js';

const quiet = { progress: false, config: { seed: 1 }, pretrained: fixture('bert') };
const tiny = { ...quiet, tiny: true };

test.serial('a tiny classifier keeps no encoder, reads a text to its end, and starts another', async (t) => {
  const [pretrained, modelDir] = [changedModel('bert'), temporaryDirectory()];
  const { items, labels } = messages(60, 1);
  const model = new TextClassifier({ ...tiny, pretrained, modelDir });
  await model.fit({ input: [items, labels], maxEpochs: 5 });
  const scores = await model.evaluate([items, labels]);
  await model.close();
  rmSync(pretrained, { recursive: true });
  t.is(readdirSync(join(modelDir, 'assets')).length, 1);

  const reopened = await Estimator.fromDisk(modelDir);
  // The fixture's encoder has room for 32 tokens.
  const [first, last] = await reopened.predict([`${'x '.repeat(99)}a b`, `a b ${'x '.repeat(99)}`]);
  const [cut] = await reopened.predict(['x '.repeat(99)]);
  assertClose(t, first.logits, last.logits, 1e-4);
  t.notDeepEqual(first.logits, cut.logits);
  await t.throwsAsync(new TextClassifier({ modelDir, tiny: false }).predict(['a']), { code: 'CHECKPOINT_MISMATCH' });

  const warm = new TextClassifier({ ...tiny, warmStart: modelDir });
  await warm.fit({ input: [items, labels], maxEpochs: 1 });
  t.deepEqual(await warm.variableValue('words/integers'), await reopened.variableValue('words/integers'));
  t.true((await warm.evaluate([items, labels])).accuracy >= scores.accuracy);
});

test.serial('a tiny classifier learns tags, also of long texts', async (t) => {
  const model = new TextClassifier(tiny);
  await model.fit({ input: taggedMessages(60, 1).dataset, maxEpochs: 20 });
  const { f1 } = await model.evaluate(taggedMessages(30, 2).dataset);
  t.true(f1 > 0.8, `${f1}`);
});

test('"tiny" is refused with an encoder that trains, and for images', (t) => {
  t.throws(() => new TextClassifier({ tiny: true, trainable: true }), { code: 'INVALID_OPTION' });
  t.throws(() => new ImageClassifier({ tiny: true }), { message: /tiny/ });
});

test.serial('on labels that are noise, a head is no surer than their shares allow', async (t) => {
  const noise = (count, seed) => {
    const draws = [...randomNumbers(count * 6, seed)].map((draw) => (10 + Math.floor((draw + 1) * 13)).toString(36));
    const texts = Array.from({ length: count }, (_, row) => draws.slice(row * 6, row * 6 + 6).join(' '));
    return [texts, texts.map((_, row) => Number(row % 4 === 0))];
  };
  const entropy = -0.25 * Math.log(0.25) - 0.75 * Math.log(0.75);
  for (const options of [quiet, tiny]) {
    const model = new TextClassifier(options);
    await model.fit({ input: noise(28, 1) });
    const { loss } = await model.evaluate(noise(200, 2));
    t.true(loss < 1.15 * entropy, `${loss}`);
  }
});
