// The text models of the hub, which are not trained here: loaded, exported, and both through the command.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadModel } from 'tensorhelm';
import { parseCsv, tensorhelm } from '../cli/helpers.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { resultOf, textCases, textFixture } from '../hub/text/cases.js';
import { assertSame, ship } from '../shipping/helpers.js';

const answerIn = ({ answers_text: text, answers_start, answers_end, answers_score }) => ({
  text,
  start: Number(answers_start),
  end: Number(answers_end),
  score: Number(answers_score),
});

// Each with how the command prints its result. The taggers have the three kinds of tokenizer.
export const hubKinds = {
  'bert-reranker': (line) => Number(line.scores),
  'bert-answers': answerIn,
  'bert-tagger': (line) => JSON.parse(line.entities),
  'roberta-tagger': undefined,
  'xlm-roberta-tagger': undefined,
};

export async function assertHubDoors(t, name) {
  const read = hubKinds[name];
  const { batch, expected } = textCases('tiny')[name];
  const [key] = Object.keys(expected);
  const rows = expected[key].map((_, at) => Object.fromEntries(Object.keys(batch).map((of) => [of, batch[of][at]])));
  const loaded = await loadModel(textFixture(name));
  const { folder, shipped } = await ship(loaded);
  for (const [where, door] of Object.entries({ loaded, shipped })) {
    assertSame(t, resultOf(await door.predict(batch), expected), expected, where);
    const results = (await door.predict(rows)).map((result) => result[key]);
    assertSame(t, results, expected[key], `rows of ${where}`);
    const first = { [key]: expected[key].slice(0, 1) };
    assertSame(t, resultOf(await door.predict(rows[0]), first), first, `plain strings of ${where}`);
  }
  t.deepEqual(Object.keys(await shipped.predict(batch, { keys: [key] })), [key]);
  await Promise.all([loaded.close(), shipped.close()]);
  if (!read) return;

  const file = join(temporaryDirectory(), 'texts.jsonl');
  writeFileSync(file, rows.map((row, id) => JSON.stringify({ id, ...row })).join('\n'));
  for (const model of [textFixture(name), folder]) {
    const { exitCode, stdout, stderr } = await tensorhelm(['predict', model, file]);
    t.is(exitCode, 0, stderr);
    assertSame(t, parseCsv(stdout).map(read), expected[key], `the command on ${model}`);
  }
}
