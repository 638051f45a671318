// Refuses a model whose files hold a setting that would change its arithmetic, and that nothing here reads.
import { Config, type HubModel, isTimm, timmInputOf, unsupported } from './model.js';
import { encoderConfigOf, modulesOf, poolingKeys } from './sentence.js';

function checkConfig(config: Config): void {
  const { model, values } = config;
  if (values.auto_map) {
    throw unsupported(model, 'needs code from its repository ("auto_map" in config.json), which is never run.');
  }
  if (new Config(model, 'adapter_config.json').exists) {
    throw unsupported(model, "has an adapter beside its weights. Merge the two with peft's merge_and_unload.");
  }
  config.oneOf('is_causal', false);
  config.oneOf('transformers_weights', 'model.safetensors', 'model.safetensors.index.json');
  config.section('pruned_heads').allowOnly();
  config.section('quantization_config').allowOnly();
  new Config(model, 'tokenizer_config.json').oneOf('split_special_tokens', false);
}

/** These only change sizes, which are read from the weights, or what happens in training. */
const timmArguments = `num_classes in_chans global_pool layers channels base_width stem_width channel_multiplier
  depth_multiplier drop_rate drop_path_rate drop_block_rate zero_init_last`.split(/\s+/);

function checkTimm(config: Config): void {
  const given = config.section('model_args');
  given.allowOnly(...timmArguments);
  given.oneOf('in_chans', 3);
  for (const source of [config, given]) source.oneOf('global_pool', 'avg');
  timmInputOf(config).oneOf('label_offset', 0);
}

/** The module that holds the encoder. Its lengths and expansion for queries are not used by a plain `encode`. */
function checkEncoderModule(config: Config, pools: boolean): void {
  const loading = ['model_args', 'model_kwargs', 'config_args', 'config_kwargs', 'tokenizer_args', 'processor_kwargs'];
  config.allowOnly(
    ...['max_seq_length', 'do_lower_case', 'transformer_task', 'modality_config', 'module_output_name'],
    ...['processing_kwargs', 'unpad_inputs', 'query_length', 'document_length', 'query_expansion', ...loading],
  );
  const harmless = ['trust_remote_code', 'add_pooling_layer', 'attn_implementation', 'dtype', 'torch_dtype'];
  for (const key of loading) config.section(key).allowOnly('model_max_length', 'use_fast', ...harmless);

  const tasks = pools ? ['feature-extraction'] : ['feature-extraction', 'sequence-classification'];
  const scores = config.oneOf('transformer_task', ...tasks) === 'sequence-classification';
  const modalities = config.section('modality_config');
  modalities.allowOnly('text');
  modalities.section('text').oneOf('method', 'forward');
  modalities.section('text').oneOf('method_output_name', scores ? 'logits' : 'last_hidden_state');
  config.oneOf('module_output_name', scores ? 'scores' : 'token_embeddings');

  for (const key of ['text', 'common']) {
    const given = config.section('processing_kwargs').section(key);
    const padding = ['padding', 'pad_to_multiple_of', 'padding_side'];
    given.allowOnly('max_length', 'truncation', 'add_special_tokens', 'return_tensors', ...padding);
    given.oneOf<unknown>(
      'truncation',
      true,
      'longest_first',
      false,
      'do_not_truncate',
      ...(pools ? ['only_first'] : []),
    );
    given.oneOf('add_special_tokens', true);
    given.oneOf('padding_side', 'right');
  }
}

function checkModules(model: HubModel): void {
  const modules = modulesOf(model);
  const kinds = modules.map(({ kind }) => kind);
  if (kinds.length > 0 && !model.tokenizer) {
    const advice = "For the encoder's own embedding, open a copy of its folder without modules.json.";
    throw unsupported(model, `has the modules of sentence-transformers, which are only applied to texts. ${advice}`);
  }
  if (!/^(Transformer(,Pooling(,Dense|,Normalize)*)?)?$/.test(kinds.join())) {
    const known = 'only Transformer, then Pooling, and then any of Dense and Normalize are supported';
    throw unsupported(model, `has the modules ${kinds.join(', ')} in modules.json, but ${known}.`);
  }
  if (modules[0]?.path)
    throw unsupported(model, `has its encoder in "${modules[0].path}", and not beside modules.json.`);
  checkEncoderModule(encoderConfigOf(model), kinds.includes('Pooling'));
  for (const { kind, path, config } of modules.slice(1)) {
    if (kind !== 'Normalize' && !config.exists) {
      throw unsupported(model, `lacks ${path}/config.json, which its modules.json calls for.`);
    }
    for (const key of ['module_input_name', 'module_output_name']) config.oneOf(key, 'sentence_embedding');
    const widths = ['embedding_dimension', 'word_embedding_dimension'];
    if (kind === 'Pooling') config.allowOnly('pooling_mode', 'include_prompt', ...widths, ...Object.keys(poolingKeys));
  }
}

/** Only for a model that is being opened: one in a model directory has passed the checks of the release that stored it. */
export function checkSettings(model: HubModel): void {
  const config = new Config(model);
  checkConfig(config);
  if (isTimm(config)) checkTimm(config);
  checkModules(model);
}
