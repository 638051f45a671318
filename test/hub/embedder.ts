import test from 'ava';
import { Estimator, loadModel, TextEmbedder } from 'tensorhelm';
import { whyUntunedIsBetter } from '../../dist/tasks/embedder/untuned.js';
import { warningsDuring } from '../helpers/models.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';
import { fixture } from './helpers.js';

const options = { progress: false, config: { seed: 1 }, pretrained: fixture('bert') };
const answers = ['x', 'y', 'z'];

/** `answerOf` gives the index of an answer from that of a query's letters, and from the pair's own. */
function pairs(count, seed, answerOf = (letters, _at) => letters) {
  const draws = randomNumbers(count * 6, seed);
  const queries = Array.from({ length: count }, (_, at) =>
    Array.from(draws.subarray(at * 6, at * 6 + 6), (draw) => ['ab', 'cd', 'lm'][at % 3][Number(draw > 0)]).join(' '),
  );
  return [queries, queries.map((_, at) => answers[answerOf(at % 3, at)])];
}

test.serial('an embedder learns its pairs, and right answers are no negatives', async (t) => {
  const model = new TextEmbedder(options);
  await model.fit({ input: pairs(60, 1), maxEpochs: 3, stepsPerEpoch: 80, earlyStopping: { metric: 'mrr' } });
  const report = await model.report(pairs(30, 2));
  t.true(report.scores.accuracy > report.baseline.accuracy + 0.2, String(report));
  t.regex(report.toHtml(), /Worst pairs/);
  // Each query has both answers, so nothing is wrong and the loss is 0.
  const both = [
    ['a', 'a', 'b', 'b'],
    ['x', 'y', 'x', 'y'],
  ];
  const [{ loss }] = await model.fit({ input: both, epochs: 1, earlyStopping: { restoreBest: false } });
  t.is(loss, 0);
  t.like(await model.evaluate(both), { loss: 0, accuracy: 1 });
  t.is((await model.predict({ text: 'a' })).embedding.shape[0], 1);
  await t.throwsAsync(model.evaluate([answers, [1, 2, 3]]), { code: 'INVALID_LABEL' });
  await t.throwsAsync(model.evaluate([answers, ['x', ' ', 'z']]), { message: /Pair 1 .* empty/ });
  await model.close();
});

test.serial('an embedder that tuning makes worse ends as its encoder was, also when it is reopened', async (t) => {
  const modelDir = temporaryDirectory();
  const model = new TextEmbedder({ ...options, modelDir });
  const settings = { input: pairs(30, 1), validation: pairs(30, 2, (letters) => (letters + 1) % 3), maxEpochs: 2 };
  const [warning] = await warningsDuring(() => model.fit(settings));
  t.like(warning, { code: 'NO_BETTER_THAN_BASELINE' });
  t.regex(warning.message, /30 held-out .* loss went from \d\.\d+ to \d\.\d+/);
  await warningsDuring(async () => t.deepEqual(await model.fit(settings), []));
  await model.close();
  const onTop = new TextEmbedder({ ...options, pretrained: modelDir });
  await t.throwsAsync(onTop.fit(settings), { code: 'UNSUPPORTED_MODEL', message: /is a model directory.*"modelDir"/ });
  await onTop.close();

  const [reopened, encoder] = [
    await Estimator.fromDisk(modelDir, { progress: false }),
    await loadModel(options.pretrained),
  ];
  const [untuned] = (await encoder.predict({ text: ['a b'] })).embedding.toArray();
  const [{ embedding }] = await reopened.predict(['a b']);
  assertClose(
    t,
    embedding,
    untuned.map((value) => value / Math.hypot(...untuned)),
  );
  assertClose(t, reopened.scores.loss, (await reopened.evaluate(settings.validation)).loss);
  await Promise.all([reopened.close(), encoder.close()]);
});

test('a lower loss keeps the tuning, unless another score falls beyond chance', (t) => {
  const outcomes = (probability, misses) => {
    const ranks = Array.from({ length: 15 }, (_, at) => (at < misses ? 2 : 1));
    return { truths: ranks.map(() => 0), outputs: ranks.map(() => [probability]), ranks, candidates: 20 };
  };
  t.is(whyUntunedIsBetter(outcomes(0.8, 2), outcomes(0.7, 1)), undefined);
  t.regex(whyUntunedIsBetter(outcomes(0.8, 9), outcomes(0.7, 0)), /accuracy went from 1.000 to 0.4000/);
  t.regex(whyUntunedIsBetter(outcomes(0.5, 0), outcomes(0.7, 1)), /loss went from 0.3567 to 0.6931/);
  t.regex(whyUntunedIsBetter(outcomes(0.05, 0), outcomes(0.01, 0)), /guessing is 2.996/);
});
