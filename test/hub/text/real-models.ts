// Compares a real reranker, tagger and answering model with what their makers get.
import assert from 'node:assert/strict';
import { loadModel } from 'tensorhelm';
import { resultOf, textCases } from './cases.js';

/** Offsets and labels must be equal, and scores within 1e-3. */
function assertNear(found, expected, where) {
  if (typeof expected === 'string') return assert.equal(found, expected, where);
  if (typeof expected === 'number')
    return assert.ok(Math.abs(found - expected) < 1e-3, `${where}: ${found}, not ${expected}`);
  assert.deepEqual(Object.keys(found), Object.keys(expected), where);
  for (const key of Object.keys(expected)) assertNear(found[key], expected[key], `${where}/${key}`);
}

const story = 'The weather was mild, and the harvest came in early that year. '.repeat(40);

for (const [name, { batch, expected }] of Object.entries(textCases('real'))) {
  const model = await loadModel(`hf://${name}`).catch((error) => {
    if (!['DOWNLOAD_FAILED', 'GATED_MODEL', 'NOT_FOUND'].includes(error.code)) throw error;
    console.log(`${name}: skipped, since the hub does not serve it here (${error.code})`);
  });
  if (!model) continue;
  assertNear(resultOf(await model.predict(batch), expected), expected, name);
  if (expected.entities) {
    const { entities } = await model.predict([`Angela Merkel spoke. ${story}Then Sundar Pichai left Google.`]);
    assert.deepEqual(
      entities[0].map(({ text }) => text),
      ['Angela Merkel', 'Sundar Pichai', 'Google'],
    );
  }
  if (expected.answers) {
    const { answers } = await model.predict({ question: batch.question[0], context: [story + batch.context[0]] });
    assert.equal(answers[0].start, story.length + expected.answers[0].start);
  }
  await model.close();
  console.log(`${name}: as its makers get`);
}
