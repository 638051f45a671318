// What a model of the hub does when it is loaded by itself: the job of its head, or else its encoder's embedding.
import type { TextTask } from '../../calls/text/types.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { Config, type HubModel, unsupported } from './model.js';
import { type Network, takesText } from './network.js';
import { activationOf, modulesOf } from './sentence.js';

export type Head = 'embedding' | TextTask['kind'];
type Outputs = Record<string, GraphTensor>;
type Texts = GraphTensor<'string'>;

const heads: readonly (readonly [RegExp, Head])[] = [
  [/ForTokenClassification$/, 'entities'],
  [/ForQuestionAnswering$/, 'answers'],
  [/(?<!Head)Model$/, 'embedding'],
];

// The length that these models are trained on.
const tokensForAnswers = 384;

/** Nothing for a head that can't be served. */
export function headOf({ model, classifies }: Network): Head | undefined {
  // Many sentence encoders keep the class of the model that they were tuned from.
  if (modulesOf(model).some(({ kind }) => kind === 'Pooling')) return 'embedding';
  if (classifies) return 'classification';
  const [name] = new Config(model).get<string[]>('architectures', []);
  const hasHead = Object.keys(model.weights).some((key) => /^(classifier|qa_outputs)\./.test(key));
  if (name === undefined) return hasHead ? undefined : 'embedding';
  return heads.find(([pattern]) => pattern.test(name))?.[1];
}

export function unservedHead(model: HubModel): Error {
  const [name] = new Config(model).get<string[]>('architectures', []);
  const found = name ? `is a ${name}, whose head can't be run` : 'has a head, but no "architectures" in config.json';
  const served = takesText(model) ? 'Classifiers, rerankers, taggers and question answering are' : 'Classifiers are';
  const advice = "For its encoder alone, give { outputs: ['embedding'] }, or --outputs embedding to the command.";
  return unsupported(model, `${found}. ${served} supported. ${advice}`);
}

/** As in transformers, where the tokenizer's class decides whether the model is given them. */
function takesTokenTypes(model: HubModel): boolean {
  const [config, tokenizer] = [new Config(model), new Config(model, 'tokenizer_config.json')];
  const name = tokenizer.get('tokenizer_class', config.get('tokenizer_class', config.get('model_type', '')));
  const givesNone = /roberta|distilbert|mpnet|camembert|^PreTrainedTokenizerFast$|^TokenizersBackend$/i.test(name);
  const inputs = tokenizer.get<string[]>('model_input_names', givesNone ? [] : ['token_type_ids']);
  return inputs.includes('token_type_ids') && config.get('type_vocab_size', 2) > 1;
}

/** What a CrossEncoder of sentence-transformers gives, for a model that is or may be one. */
function scoresOf({ model, labels, labelNames }: Network, logits: GraphTensor<'float32'>): Outputs {
  const config = new Config(model);
  const settings = [
    [new Config(model, 'config_sentence_transformers.json'), 'activation_fn'],
    [config.section('sentence_transformers'), 'activation_fn'],
    [config, 'sbert_ce_default_activation_function'],
  ] as const;
  const stated = settings.find(([source, key]) => source.values[key]);
  if (!stated && labels?.length !== 1) return {};
  const [source, key] = stated ?? settings[0];
  const scores = activationOf(source, key, 'Sigmoid')(logits);
  return { scores: labelNames.length === 1 ? scores.at(':', 0) : scores };
}

function classifyTexts(network: Network, text: Texts, textPair: Texts): Outputs {
  const extras = takesTokenTypes(network.model) ? (['types'] as const) : [];
  const outputs = network.classify(network.encode(network.tokenize(text, { textPair, extras }), false));
  return { ...outputs, ...scoresOf(network, outputs.logits as GraphTensor<'float32'>) };
}

/** For the first window of each row's last text. ts/calls/text goes through the others, and finds the spans. */
function readWindow(network: Network, text: Texts, context?: Texts): Outputs {
  const extras = ['spans', 'isCut', ...(context && takesTokenTypes(network.model) ? ['types' as const] : [])] as const;
  const pair = context && { textPair: context, maxLength: tokensForAnswers };
  const tokens = network.tokenize(text, { ...pair, extras });
  const [head, count] = context ? ['qa_outputs', 2] : ['classifier', network.labelNames.length];
  const logits = network.tokenLogits(head, network.encode(tokens, false), count);
  return { logits, spans: tokens.spans, isCut: tokens.isCut };
}

export function textTaskOf(network: Network, head: Head): TextTask | undefined {
  if (head === 'embedding' || !takesText(network.model)) return undefined;
  return head === 'entities' ? { kind: head, labels: network.labelNames } : { kind: head };
}

/** `inputs` are the images or the texts, and for a text task those of its `textKeys`. */
export function runHead(network: Network, head: Head, inputs: readonly GraphTensor[]): Outputs {
  const [first, second] = inputs as [Texts, Texts?];
  if (head === 'entities' || head === 'answers') return readWindow(network, first, second);
  if (second) return classifyTexts(network, first, second);
  const encoded = network.encode(network.preprocess(first), false);
  return head === 'embedding' ? { embedding: encoded.embedding } : network.classify(encoded);
}
