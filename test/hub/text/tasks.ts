import test from 'ava';
import { inspectModel, loadModel } from 'tensorhelm';
import { assertSame, ship } from '../../shipping/helpers.js';
import { changedModel, fixture } from '../helpers.js';
import { resultOf, textCases, textFixture } from './cases.js';

const cases = textCases('tiny');
const changedConfig = (name, changes) => changedModel(`../text-tasks/${name}`, { 'config.json': changes });
// With these labels each word is an entity.
const id2label = { 0: 'S-WORD', 1: 'B-WORD', 2: 'U-WORD', 3: 'B-WORD' };
const spansOf = (entities) => entities.map(({ text }) => text);

for (const [name, { batch, expected }] of Object.entries(cases)) {
  test.serial(`the tiny ${name} gives what transformers gives`, async (t) => {
    const model = await loadModel(textFixture(name));
    assertSame(t, resultOf(await model.predict(batch), expected), expected, name);
    await model.close();
  });
}

test.serial('a pair may be left out or shared, but not be misspelt or of another length', async (t) => {
  const model = await loadModel(textFixture('bert-reranker'));
  const scores = async (batch) => (await model.predict(batch)).scores.toArray();
  const [onTop, empty] = cases['bert-reranker'].expected.scores.slice(1);
  assertSame(t, await scores({ text: 'card', textPair: ['on top', ''] }), [onTop, empty], 'one query');
  assertSame(t, await scores({ text: ['card', 'card'], textPair: '' }), [empty, empty], 'one passage');
  const [alone] = await scores(['card']);
  t.true(Math.abs(alone - empty) > 1e-3);
  const rows = await model.predict([{ text: 'card' }, { text: 'card', textPair: 'on top', id: 7 }]);
  assertSame(t, [rows[0].scores, rows[1].scores], [alone, onTop], 'rows');
  t.deepEqual(await scores({ text: 'card', textPair: [] }), []);
  await t.throwsAsync(model.predict({ text: ['a'], textPair: ['b', 'c'] }), { code: 'UNEQUAL_BATCH' });
  await t.throwsAsync(model.predict({ text: ['a'], text_pair: ['b'] }), { code: 'UNKNOWN_INPUT' });
  await t.throwsAsync(model.predict([{ text: 'a', text_pair: 'b' }]), { code: 'UNKNOWN_INPUT' });
});

test.serial('a word keeps its marks, and ends at punctuation and in Chinese, whatever the tokenizer', async (t) => {
  for (const name of ['bert-tagger', 'roberta-tagger', 'xlm-roberta-tagger']) {
    const model = await loadModel(changedConfig(name, { id2label }));
    const { entities } = await model.predict(['😀 (top) a, cafe\u0301s\n我卡 e\u0301']);
    t.deepEqual(spansOf(entities[0]), ['😀', '(', 'top', ')', 'a', ',', 'cafe\u0301s', '我', '卡', 'e\u0301'], name);
    await model.close();
  }
});

test.serial('a tagger with the Whitespace pre-tokenizer finds the same words in its export', async (t) => {
  const model = await loadModel(
    changedModel('../text-tasks/bert-tagger', {
      'config.json': { id2label },
      'tokenizer.json': { pre_tokenizer: { type: 'Whitespace' } },
      'tokenizer_config.json': { tokenizer_class: 'PreTrainedTokenizerFast' },
    }),
  );
  const { shipped } = await ship(model);
  for (const door of [model, shipped]) {
    const { entities } = await door.predict('😀 top_up?!  a,card');
    t.deepEqual(spansOf(entities[0]), ['😀', 'top_up', '?!', 'a', ',', 'card']);
    await door.close();
  }
});

test.serial('a control character that SentencePiece drops after an added token shifts no offset', async (t) => {
  // A table of characters that only drops U+0001: the length of its trie, the trie, and one empty replacement.
  const trie = Object.assign(new Uint32Array(512), { 0: 256 << 10, 257: (3 << 10) | 0x101, 258: 2 ** 31 });
  const table = Buffer.concat([Buffer.from(Uint32Array.of(2048).buffer), Buffer.from(trie.buffer), Buffer.of(0)]);
  const model = await loadModel(
    changedModel('../text-tasks/xlm-roberta-tagger', {
      'config.json': { id2label },
      'tokenizer.json': { normalizer: { type: 'Precompiled', precompiled_charsmap: table.toString('base64') } },
    }),
  );
  const { entities } = await model.predict('\x01😀 </s>\x01\x01card on top');
  t.deepEqual(spansOf(entities[0]), ['😀', '</s>', 'card', 'on', 'top']);
  await model.close();
});

test.serial('an answer is found in any window, and a context may have none', async (t) => {
  const model = await loadModel(textFixture('bert-finder'));
  const context = [0, 11, 12, 13, 14, 26, 150, 300].map((at) => `${'😀 '.repeat(at)}card${' on'.repeat(300 - at)}`);
  const { answers } = await model.predict({ question: 'card?', context: [...context, 'on top '.repeat(50), ''] });
  const expected = context.map((text) => ['card', text.indexOf('card'), text.indexOf('card') + 4]);
  t.deepEqual(
    answers.map(({ text, start, end }) => [text, start, end]),
    [...expected, ['', 0, 0], ['', 0, 0]],
  );
  await t.throwsAsync(model.predict({ question: ['card?'] }), { code: 'MISSING_INPUT' });
  await t.throwsAsync(model.predict([{ context: 'card' }]), { code: 'MISSING_INPUT' });
  t.regex((await inspectModel(textFixture('bert-finder'))).toTypeScript(), /outputs: {\s+answers: 'answers';\s+}/);
});

test.serial('a head that is not served is refused, unless the encoder alone is asked for', async (t) => {
  const refusal = { code: 'UNSUPPORTED_MODEL', message: /outputs: \['embedding'\]/ };
  await t.throwsAsync(loadModel(fixture('xlm-roberta')), refusal);
  for (const architectures of [['BertForMultipleChoice'], ['BertLMHeadModel'], []])
    await t.throwsAsync(loadModel(changedConfig('bert-reranker', { architectures })), refusal);
  const encoder = await loadModel(textFixture('bert-reranker'), { outputs: ['embedding'] });
  t.deepEqual((await encoder.predict(['card'])).embedding.shape, [1, 16]);
  await t.throwsAsync(loadModel(fixture('bert'), { outputs: ['logits'] }), { code: 'INVALID_OPTION' });
  // A sentence encoder may keep the class of the model that it was tuned from.
  const tuned = await loadModel(changedModel('bert', { 'config.json': { architectures: ['BertForMaskedLM'] } }));
  t.deepEqual(Object.keys(await tuned.predict(['card'])), ['embedding']);
  const unknown = changedConfig('bert-reranker', { sentence_transformers: { activation_fn: 'own.Activation' } });
  await t.throwsAsync(loadModel(unknown), { code: 'UNSUPPORTED_MODEL', message: /activation_fn/ });
});
