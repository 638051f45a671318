import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import * as tensorhelm from 'tensorhelm';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';
import { byOutput, tasksOf } from '../promises/tasks.js';
import { changedModel, fixture, references } from './helpers.js';

const { Estimator, loadModel } = tensorhelm;
const { texts, images, outputs } = references('tiny');

for (const [name, expected] of Object.entries(outputs)) {
  test.serial(`the tiny ${name} gives what transformers gives for each input alone`, async (t) => {
    const model = await loadModel(fixture(name), { outputs: expected.embedding && ['embedding'] });
    t.is(model.format, 'hub');
    const result = await model.predict('text' in model.signatures.serving_default.inputs ? texts : images);
    await model.close();
    if (expected.embedding) {
      t.deepEqual(Object.keys(result), ['embedding']);
      return assertClose(t, result.embedding, expected.embedding, 1e-4);
    }
    assertClose(t, result.logits, expected.logits, 1e-4);
    t.deepEqual(result.classes.toArray(), expected.classes);
    const softmax = (row) => row.map((x) => Math.exp(x) / row.reduce((sum, y) => sum + Math.exp(y), 0));
    const sigmoid = (row) => row.map((x) => 1 / (1 + Math.exp(-x)));
    assertClose(t, result.probabilities, expected.logits.map(name === 'bert-classifier' ? sigmoid : softmax), 1e-4);
  });
}

test.serial('any number of texts come back in their order, none included', async (t) => {
  const model = await loadModel(fixture('bert'));
  const picks = Array.from({ length: 600 }, (_, index) => (index * 5) % texts.length);
  const { embedding } = await model.predict(picks.map((pick) => texts[pick]));
  assertClose(
    t,
    embedding,
    picks.map((pick) => outputs.bert.embedding[pick]),
    1e-4,
  );
  t.deepEqual((await model.predict({ text: [] })).embedding.shape, [0, 16]);
  await t.throwsAsync(model.predict({ image: images }), { code: 'UNKNOWN_INPUT' });
});

test.serial('an unreadable image is named by its place', async (t) => {
  const model = await loadModel(fixture('resnet'));
  const image = [...Array(11).fill(images[0]), images[1].subarray(0, 900)];
  await t.throwsAsync(model.predict({ image }), { code: 'INVALID_FILE', message: /^Image 11 is a damaged image/ });
});

test.serial('a model that would be built otherwise than its files mean is refused', async (t) => {
  const refused = (name, changes, message) =>
    t.throwsAsync(loadModel(changedModel(name, changes)), { code: 'UNSUPPORTED_MODEL', message });
  await refused('bert', { 'config.json': { num_hidden_layers: 3 } }, /lacks the weight "encoder\.layer\.2\./);
  await refused('bert', { 'config.json': { num_hidden_layers: 1 } }, /has no place: "encoder\.layer\.1\./);
  await refused(
    'bert',
    { 'config.json': { position_embedding_type: 'relative_key' } },
    /'relative_key'|"relative_key"/,
  );
  await refused('bert', { 'config.json': { hidden_act: 'mish' } }, /"hidden_act"/);
  await refused('bert', { 'config.json': { auto_map: { AutoModel: 'own.Model' } } }, /needs code/);
  await refused('bert', { 'config.json': { pruned_heads: { 0: [1] } } }, /"pruned_heads"/);
  await refused('bert', { '1_Pooling/config.json': { pooling_mode: 'median' } }, /median/);
  await refused('bert', { 'modules.json': { 2: { type: 'sentence_transformers.models.LayerNorm' } } }, /LayerNorm/);
  const encoding = (values) => ({ 'sentence_bert_config.json': values });
  await refused('bert', encoding({ processing_kwargs: { text: { add_special_tokens: false } } }), /add_special/);
  await refused('bert', encoding({ config_args: { hidden_act: 'relu' } }), /"hidden_act" in "config_args"/);
  await refused('bert', encoding({ modality_config: { text: { method_output_name: 'pooler_output' } } }), /pooler/);
  await refused('vit', { 'preprocessor_config.json': { image_processor_type: 'CLIPImageProcessor' } }, /CLIPImage/);
  await refused('vit', { 'preprocessor_config.json': { crop_size: 12 } }, /16x16.*12x12/);
  await refused('vit-cropping', { 'preprocessor_config.json': { crop_size: 20 } }, /"crop_size"/);
  await refused('timm-resnet', { 'config.json': { architecture: 'resnetblur18' } }, /resnetblur18.*are resnet10t/);
  await refused('timm-resnet', { 'config.json': { model_args: { output_stride: 8 } } }, /"output_stride"/);
  await refused('timm-resnet', { 'config.json': { pretrained_cfg: { crop_mode: 'border' } } }, /"crop_mode"/);
  await refused('mpnet', { '2_Dense/config.json': { activation_function: 'torch.nn.Mish' } }, /Mish/);
});

test.serial(
  'a directory of release 0.2.0 goes on ignoring the settings that its head was trained without',
  async (t) => {
    const release = fixture('..', 'release-0.2.0');
    const saved = JSON.parse(readFileSync(join(release, 'tasks.json'), 'utf8'));
    const ignored = {
      'text-classifier': {
        'config_sentence_transformers.json': { truncate_dim: 4 },
        'sentence_bert_config.json': { processing_kwargs: { text: { max_length: 3 } } },
      },
      'image-classifier': { 'preprocessor_config.json': { do_center_crop: true, crop_size: 8 } },
    };
    for (const [name, changes] of Object.entries(ignored)) {
      const modelDir = temporaryDirectory();
      cpSync(join(release, name), modelDir, { recursive: true });
      const stored = JSON.parse(readFileSync(join(modelDir, 'model.json'), 'utf8'));
      const { configs } = stored.learned.find(([key]) => key.startsWith('encoder of'))[1].model;
      for (const [file, values] of Object.entries(changes)) {
        configs[file] = JSON.stringify({ ...JSON.parse(configs[file]), ...values });
      }
      writeFileSync(join(modelDir, 'model.json'), JSON.stringify(stored));
      const model = await Estimator.fromDisk(modelDir, { progress: false });
      const { logits } = byOutput(await model.predict(tasksOf(tensorhelm)[name].question));
      assertClose(t, logits, saved[name].outputs.logits, 1e-3);
      await model.close();
    }
  },
);

test.serial("an image model with a head that can't be run opens only as an encoder", async (t) => {
  const folder = changedModel('vit', { 'config.json': { architectures: ['ViTForMaskedImageModeling'] } });
  await t.throwsAsync(loadModel(folder), { code: 'UNSUPPORTED_MODEL', message: /outputs: \['embedding'\]/ });
  const encoder = await loadModel(folder, { outputs: ['embedding'] });
  assertClose(t, (await encoder.predict(images)).embedding, outputs.vit.embedding, 1e-4);
});

test.serial('damaged and missing files are named', async (t) => {
  const folder = changedModel('bert');
  const weights = join(folder, 'model.safetensors');
  writeFileSync(join(folder, 'tokenizer.json'), '{');
  await t.throwsAsync(loadModel(folder), { code: 'DAMAGED_FILE', message: /tokenizer/ });
  writeFileSync(weights, readFileSync(weights).subarray(0, -10));
  await t.throwsAsync(loadModel(folder), { code: 'DAMAGED_FILE', message: /model\.safetensors/ });
  writeFileSync(weights, 'version https://git-lfs.github.com/spec/v1\n');
  await t.throwsAsync(loadModel(folder), { code: 'LFS_POINTER' });
  rmSync(weights);
  await t.throwsAsync(loadModel(folder), { code: 'FOREIGN_MODEL', message: /has no model\.safetensors/ });
});
