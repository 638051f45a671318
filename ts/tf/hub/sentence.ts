// What the files of sentence-transformers say: the prompt, the longest text, and the modules after the encoder.
import { type Floats, gelu, type Parts, type Tokens } from './architectures/parts.js';
import { Config, type HubModel, unsupported } from './model.js';
import * as tf from './tf.js';

interface Module {
  /** The name of its class, without the package if that is sentence-transformers. */
  readonly kind: string;
  /** The folder of its config and weights. */
  readonly path: string;
  readonly config: Config;
}

export function modulesOf(model: HubModel): Module[] {
  const listed = Object.values(new Config(model, 'modules.json').values) as (Record<string, unknown> | null)[];
  return listed.map((module) => {
    const path = String(module?.path ?? '');
    const kind = String(module?.type).replace(/^sentence_transformers\.(.*\.)?/, '');
    return { kind, path, config: new Config(model, `${path}/config.json`) };
  });
}

export const encoderConfigOf = (model: HubModel): Config => new Config(model, 'sentence_bert_config.json');
const modelConfigOf = (model: HubModel): Config => new Config(model, 'config_sentence_transformers.json');
const promptNameOf = (model: HubModel): string => modelConfigOf(model).get('default_prompt_name', '');

/** What is put before each text. */
export const promptOf = (model: HubModel): string =>
  modelConfigOf(model).section('prompts').get(promptNameOf(model), '');

/** The most tokens of a text that are read, by a model that has so many `positions`. */
export function maxLengthOf(model: HubModel, positions: number): number {
  const config = encoderConfigOf(model);
  const [text, common] = ['text', 'common'].map((key) => config.section('processing_kwargs').section(key));
  const truncation = common?.values.truncation ?? text?.values.truncation;
  if (truncation === false || truncation === 'do_not_truncate') return positions;
  // Each overrules those before it.
  const limits = [
    [new Config(model, 'tokenizer_config.json'), 'model_max_length'],
    [config, 'max_seq_length'],
    [config.section('processor_kwargs'), 'model_max_length'],
    [config.section('tokenizer_args'), 'model_max_length'],
    [text, 'max_length'],
    [common, 'max_length'],
  ] as [Config, string][];
  const limit = limits.reduce((before, [source, key]) => source.get(key, before), positions);
  return Math.min(limit, positions);
}

/** The tokens that a pooling counts. `mask` and `places` are `[batch, length, 1]`, and zero for the others. */
interface Counted {
  readonly mask: Floats;
  /** From 1 for the first token, counted or not. */
  readonly places: Floats;
  /** The index of the first that counts. */
  readonly first: number;
}

const sum = (x: Floats): Floats => tf.reduceSum(x, { axis: 1 });
const weightedMean = (states: Floats, weights: Floats): Floats =>
  sum(states.mul(weights)).div(tf.maximum(sum(weights), 1));

const poolings: Readonly<Record<string, (states: Floats, counted: Counted) => Floats>> = {
  cls: (states, { first }) => states.at(':', first),
  max: (states, { mask }) => tf.reduceMax(states.add(mask.sub(1).mul(1e9)), { axis: 1 }),
  mean: (states, { mask }) => weightedMean(states, mask),
  mean_sqrt_len_tokens: (states, { mask }) => sum(states.mul(mask)).div(tf.sqrt(tf.maximum(sum(mask), 1))),
  weightedmean: (states, { places }) => weightedMean(states, places),
  lasttoken(states, { places }) {
    const isLast = tf.equal(places, tf.reduceMax(places, { axis: 1, keepdims: true }));
    return weightedMean(states, tf.cast(isLast, 'float32'));
  },
};

/** Older models have a key for each mode. This is the order in which several are joined. */
export const poolingKeys: Readonly<Record<string, string>> = {
  pooling_mode_cls_token: 'cls',
  pooling_mode_max_tokens: 'max',
  pooling_mode_mean_tokens: 'mean',
  pooling_mode_mean_sqrt_len_tokens: 'mean_sqrt_len_tokens',
  pooling_mode_weightedmean_tokens: 'weightedmean',
  pooling_mode_lasttoken: 'lasttoken',
};

/** A model that doesn't say how it pools gets the mean, as in sentence-transformers. */
function poolingModes(config: Config | undefined): string[] {
  if (!config) return ['mean'];
  const flagged = Object.entries(poolingKeys).flatMap(([key, mode]) => (config.get(key, false) ? mode : []));
  const modes = [config.values.pooling_mode ?? flagged].flat().map(String);
  if (modes.every((mode) => Object.hasOwn(poolings, mode))) return modes.length > 0 ? modes : ['mean'];
  throw config.refuse('pooling_mode', Object.keys(poolings).join(' or '));
}

const activations: Readonly<Record<string, (x: Floats) => Floats>> = {
  Tanh: (x) => tf.tanh(x),
  Identity: (x) => x,
  ReLU: (x) => tf.nn.relu(x),
  GELU: gelu,
  SiLU: (x) => tf.nn.silu(x),
  Sigmoid: (x) => tf.sigmoid(x),
  Softmax: (x) => tf.nn.softmax(x),
};

/** The one whose PyTorch class `key` names. */
export function activationOf(config: Config, key: string, fallback: string): (x: Floats) => Floats {
  const name = config.get(key, fallback).replace(/^torch\.nn\.(.*\.)?/, '');
  const activation = Object.hasOwn(activations, name) ? activations[name] : undefined;
  if (activation) return activation;
  throw config.refuse(key, `PyTorch's ${Object.keys(activations).join(' or ')}`);
}

function dense(parts: Parts, { path, config }: Module, x: Floats): Floats {
  const activation = activationOf(config, 'activation_function', 'Tanh');
  if (!parts.weights.has(`${path}/linear.weight`)) {
    const advice = "PyTorch's pickles are not read, so save the model again with sentence-transformers.";
    throw unsupported(config.model, `has no ${path}/model.safetensors with the weights of its Dense module. ${advice}`);
  }
  const y = activation(parts.dense(`${path}/linear`, x, config.get('bias', true)));
  if (!config.get('use_residual', false)) return y;
  const keepsWidth = config.values.in_features === config.values.out_features;
  return y.add(keepsWidth ? x : parts.dense(`${path}/residual`, x, false));
}

/** The length of an embedding, from that of a hidden state. */
export function embeddingWidth(model: HubModel, stateWidth: number): number {
  const [, pooling, ...later] = modulesOf(model);
  const pooled = stateWidth * poolingModes(pooling?.config).length;
  const width = later.findLast(({ kind }) => kind === 'Dense')?.config.get('out_features', pooled) ?? pooled;
  return Math.min(width, modelConfigOf(model).get('truncate_dim', width));
}

/** One vector for each text. */
export function embedTokens(parts: Parts, states: Floats, tokens: Tokens): Floats {
  const { model } = parts.config;
  const [, pooling, ...later] = modulesOf(model);
  const skipsPrompt = pooling?.config.get('include_prompt', true) === false && promptOf(model) !== '';
  const first = skipsPrompt ? (model.promptLengths?.[promptNameOf(model)] ?? 0) : 0;
  const all = tf.expandDims(tf.cast(tokens.mask, 'float32'), 2);
  const places = tf.cumsum(all, { axis: 1 });
  const mask = first > 0 ? all.mul(tf.cast(tf.greater(places, first), 'float32')) : all;
  const counted = { mask, places: places.mul(mask), first };
  const pooled = poolingModes(pooling?.config).map((mode) => poolings[mode]?.(states, counted) as Floats);

  let x = tf.concat(pooled, 1);
  for (const module of later) {
    x = module.kind === 'Dense' ? dense(parts, module, x) : tf.math.l2Normalize(x, { axis: 1, epsilon: 1e-24 });
  }
  // As in sentence-transformers, a shortened embedding is not normalized again.
  const kept = modelConfigOf(model).get('truncate_dim', 0);
  return kept > 0 ? x.at(':', `:${kept}`) : x;
}
