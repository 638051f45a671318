// A step of migrate.ts: a task's encoder of the hub. Version 1 stored its files whole, but heeded only some of their
// settings. The head was trained on what that gave, so the files are changed to say just that.
import { isPlainObject } from '../../common/options.js';

type Values = Record<string, unknown>;

function heededProcessor({ do_pad: _, default_to_square: __, ...values }: Values, modelType: unknown): Values {
  const usual = modelType === 'resnet' ? 'ConvNext' : 'ViT';
  const name = String(values.image_processor_type ?? values.feature_extractor_type ?? usual);
  return name.startsWith('DeiT') ? values : { ...values, do_center_crop: false, resample: values.resample ?? 2 };
}

export function migrateEncoder(encoder: unknown): unknown {
  const model = isPlainObject(encoder) ? encoder.model : undefined;
  if (!isPlainObject(encoder) || !isPlainObject(model) || !isPlainObject(model.configs)) return encoder;
  const configs = { ...model.configs } as Record<string, string>;
  const read = (file: string): Values => JSON.parse(configs[file] ?? '{}');
  const change = (file: string, heeded: (values: Values) => Values): void => {
    if (file in configs) configs[file] = JSON.stringify(heeded(read(file)));
  };
  const cleaning = {
    strips: configs['modules.json']?.includes('Pooling') ?? false,
    lowers: read('sentence_bert_config.json').do_lower_case === true,
  };
  change('sentence_bert_config.json', ({ max_seq_length }) => ({ max_seq_length }));
  change('config_sentence_transformers.json', ({ truncate_dim: _, ...values }) => values);
  change('1_Pooling/config.json', (values) => ({ pooling_mode_mean_tokens: true, ...values }));
  change('preprocessor_config.json', (values) => heededProcessor(values, read('config.json').model_type));
  return { ...encoder, model: { ...model, configs, cleaning } };
}
