import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { loadModel, Session, tf } from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { changedModel, fixture, references } from './helpers.js';
import { startLocalHub } from './local-hub.js';

const { texts, images, outputs } = references('tiny');
const withPickle = changedModel('bert');
for (const name of ['pytorch_model.bin', 'modeling.py']) writeFileSync(join(withPickle, name), 'never read');

let hub;
test.before(async () => {
  hub = await startLocalHub({
    'tiny/model': { revisions: { main: withPickle, v2: fixture('resnet') }, token: 'right' },
    'tiny/gated': { revisions: { main: fixture('bert') }, token: 'another' },
    'tiny/cut': { revisions: { main: fixture('resnet') } },
    'tiny/gpt': { revisions: { main: changedModel('bert', { 'config.json': { model_type: 'gpt2' } }) } },
  });
  const home = temporaryDirectory();
  const settings = { HF_ENDPOINT: hub.url, HF_HOME: home, HF_HUB_CACHE: join(home, 'hub'), HF_TOKEN: 'right' };
  Object.assign(process.env, settings, { HF_HUB_OFFLINE: '0', HF_HUB_VERBOSITY: 'error' });
});

test.serial(
  'a model is downloaded once, with the token and with no pickle or code, and then needs no hub',
  async (t) => {
    await (await loadModel('hf://tiny/model')).close();
    t.true(hub.downloads.includes('tiny/model/model.safetensors'));
    t.deepEqual(
      hub.downloads.filter((file) => !/\.(json|safetensors|txt)$/.test(file)),
      [],
    );
    hub.isDown = true;
    t.teardown(() => Object.assign(hub, { isDown: false }));
    const model = await loadModel('hf://tiny/model');
    assertClose(t, (await model.predict({ text: texts })).embedding, outputs.bert.embedding, 1e-4);
    await t.throwsAsync(loadModel('hf://tiny/cut'), { code: 'DOWNLOAD_FAILED', message: /not whole in the cache/ });
  },
);

test.serial('TENSORHELM_OFFLINE leaves only the cache, of the hub and of Keras', async (t) => {
  const os = await (await loadModel('hf://tiny/model')).sidecar.python('os');
  // Should the ban fail, Keras's request ends at the local hub.
  await os.environ.update({ TENSORHELM_OFFLINE: '1', https_proxy: hub.url });
  const proxy = process.env.https_proxy ?? process.env.HTTPS_PROXY ?? '';
  t.teardown(() => os.environ.update({ TENSORHELM_OFFLINE: '0', https_proxy: proxy }));
  const refusal = { code: 'DOWNLOAD_FAILED', message: /TENSORHELM_OFFLINE forbids downloads/ };
  await t.notThrowsAsync(loadModel('hf://tiny/model'));
  await t.throwsAsync(loadModel('hf://tiny/cut'), refusal);
  const options = { includeTop: false, inputShape: [160, 160, 3] };
  await t.throwsAsync(
    Session.create(() => ({ y: tf.layers.pretrained('MobileNet', options)(tf.ones([1, 160, 160, 3])) })),
    refusal,
  );
});

test.serial('a revision follows the name', async (t) => {
  const model = await loadModel('hf://tiny/model@v2');
  assertClose(t, (await model.predict({ image: images })).embedding, outputs.resnet.embedding, 1e-4);
  await t.throwsAsync(loadModel('hf://tiny/model@v3'), { code: 'NOT_FOUND', message: /no branch, tag or commit "v3"/ });
});

test.serial('a download that is cut leaves a cache from which the next one succeeds', async (t) => {
  hub.cuts = Number.POSITIVE_INFINITY;
  await t.throwsAsync(loadModel('hf://tiny/cut'), { code: 'DOWNLOAD_FAILED' });
  hub.cuts = 1;
  const model = await loadModel('hf://tiny/cut');
  assertClose(t, (await model.predict({ image: images })).embedding, outputs.resnet.embedding, 1e-4);
});

test.serial('a mistyped, gated or unsupported model is refused as that', async (t) => {
  await t.throwsAsync(loadModel('hf://tiny/modle'), { code: 'NOT_FOUND', message: /no model "hf:\/\/tiny\/modle"/ });
  await t.throwsAsync(loadModel('hf://tiny/gated'), { code: 'GATED_MODEL', message: /HF_TOKEN/ });
  await t.throwsAsync(loadModel('hf://model'), { code: 'INVALID_OPTION', message: /hf:\/\/OWNER\/NAME/ });
  await t.throwsAsync(loadModel('hf://tiny/model', { tags: ['serve'] }), { code: 'INVALID_OPTION' });
  const listed = /"gpt2".*bert, distilbert, roberta, xlm-roberta, mpnet, vit, resnet, dinov2/;
  await t.throwsAsync(loadModel('hf://tiny/gpt'), { code: 'UNSUPPORTED_MODEL', message: listed });
  t.false(hub.downloads.includes('tiny/gpt/model.safetensors'));
});
