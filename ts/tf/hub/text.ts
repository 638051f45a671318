// What comes before and after a text encoder, as the files of transformers and sentence-transformers say.
import { emit, GraphTensor, memberOf, type Operand } from '../../graph/nodes.js';
import type { Floats, TextArchitecture, Tokens } from './architectures/parts.js';
import { Config, type HubModel, unsupported } from './model.js';
import * as tf from './tf.js';

const sum = (x: Floats): Floats => tf.reduceSum(x, { axis: 1 });

// In the order in which several are joined. `mask` is `[batch, length, 1]`, and the states of padding are zeros.
const poolings: Readonly<Record<string, (states: Floats, mask: Floats) => Floats>> = {
  cls_token: (states) => states.at(':', 0),
  max_tokens: (states, mask) => tf.reduceMax(states.add(mask.sub(1).mul(1e9)), { axis: 1 }),
  mean_tokens: (states, mask) => sum(states).div(tf.maximum(sum(mask), 1)),
  mean_sqrt_len_tokens: (states, mask) => sum(states).div(tf.sqrt(tf.maximum(sum(mask), 1))),
};
// Later releases of sentence-transformers name the modes under one key.
const shortNames: Readonly<Record<string, string>> = { cls: 'cls_token', max: 'max_tokens', mean: 'mean_tokens' };

/** A model that doesn't say how it pools gets the mean, as in sentence-transformers. */
export function poolingModes(model: HubModel): string[] {
  if (!modulesOf(model).includes('Pooling')) return ['mean_tokens'];
  const config = new Config(model, '1_Pooling/config.json');
  if (!config.exists) throw unsupported(model, 'lacks 1_Pooling/config.json, which its modules.json calls for.');
  const { pooling_mode: named, ...others } = config.values;
  const isOn = (mode: string): boolean => config.get(`pooling_mode_${mode}`, mode === 'mean_tokens');
  const flags = Object.keys(others).flatMap((key) => /^pooling_mode_(.+)/.exec(key)?.[1] ?? []);
  const modes = named
    ? [named].flat().map((mode) => shortNames[String(mode)] ?? String(mode))
    : [...new Set([...Object.keys(poolings), ...flags])].filter(isOn);
  if (modes.length > 0 && modes.every((mode) => Object.hasOwn(poolings, mode))) return modes;
  const known = Object.keys(poolings).join(', ');
  throw unsupported(model, `pools by ${modes.join(' and ') || 'nothing'}, but only these are supported: ${known}.`);
}

function modulesOf(model: HubModel): string[] {
  const listed = Object.values(new Config(model, 'modules.json').values) as ({ type?: unknown } | null)[];
  const modules = listed.map((module) => String(module?.type).replace(/^sentence_transformers\..*\./, ''));
  if (/^(Transformer(,Pooling(,Normalize)?)?)?$/.test(modules.join())) return modules;
  const known = 'only Transformer, Pooling and Normalize are supported, in that order';
  throw unsupported(model, `has the modules ${modules.join(', ')} in modules.json, but ${known}.`);
}

function promptOf(model: HubModel): string {
  const config = new Config(model, 'config_sentence_transformers.json');
  const prompt = config.get<Record<string, unknown>>('prompts', {})[config.get('default_prompt_name', '')];
  if (prompt) new Config(model, '1_Pooling/config.json').oneOf('include_prompt', true);
  return String(prompt ?? '');
}

/** What the tokenizer gives on request, beside the tokens. */
export interface TokenExtras {
  /** `[batch, length]`: the token types, by which a model tells the texts of a pair apart. */
  readonly types: GraphTensor<'int32'>;
  /**
   * `[batch, length, 3]`. For each token of a row's last text: its start and end in the JavaScript string, and 1 or 0
   * for whether it continues a word, or -1 if the tokenizer marks no words. Any other token has -1 for all three.
   */
  readonly spans: GraphTensor<'int32'>;
  /** `[batch]`: whether the row's last text has more tokens. */
  readonly isCut: GraphTensor<'bool'>;
  /** `[windows]`, ascending: the index of each window's text. */
  readonly rows: GraphTensor<'int32'>;
}

export interface TokenizeOptions<Extra> {
  readonly extras?: readonly Extra[];
  readonly textPair?: Operand<'string'>;
  /** Reads each text whole, in one or more windows. Neighbours share this many tokens, or half if that is less. */
  readonly overlap?: number;
  /** Lowers the model's own limit. */
  readonly maxLength?: number;
}

export function tokenize<Extra extends keyof TokenExtras = never>(
  model: HubModel,
  architecture: TextArchitecture,
  text: Operand<'string'>,
  options: TokenizeOptions<Extra> = {},
): Tokens & Pick<TokenExtras, Extra> {
  const positions = architecture.maxLength(new Config(model));
  const sentence = new Config(model, 'sentence_bert_config.json');
  const limit = sentence.get(
    'max_seq_length',
    new Config(model, 'tokenizer_config.json').get('model_max_length', positions),
  );
  const settings = {
    maxLength: Math.min(limit, positions, options.maxLength ?? positions),
    prefix: promptOf(model),
    // sentence-transformers trims a text, and transformers doesn't.
    strips: modulesOf(model).includes('Pooling'),
    lowers: sentence.get('do_lower_case', false),
  };
  const ref = emit('hubTokens', { label: 'The tokenizer', text, ...model.tokenizer, ...options, ...settings });
  const names = ['ids', 'mask', ...(options.extras ?? [])];
  const results: object = Object.fromEntries(names.map((name, at) => [name, new GraphTensor(memberOf(ref, at))]));
  return results as Tokens & Pick<TokenExtras, Extra>;
}

/** One vector for each text. */
export function poolTokens(model: HubModel, states: Floats, { mask }: Tokens): Floats {
  const [modules, modes] = [modulesOf(model), poolingModes(model)];
  const counted = tf.expandDims(tf.cast(mask, 'float32'), 2);
  const pooled = tf.concat(
    modes.map((mode) => poolings[mode]?.(states, counted) as Floats),
    1,
  );
  return modules.includes('Normalize') ? tf.math.l2Normalize(pooled, { axis: 1, epsilon: 1e-24 }) : pooled;
}
