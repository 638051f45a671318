// Layers that learn their state from the training data. The estimator, which has the data, does the learning.
import { InputError, ModelError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import type { Graph, StoredFunction } from '../../sidecar/generated/protocol.js';
import { encode } from '../tracing/encode.js';
import type { QuestionContext } from '../tracing/questions.js';
import { at, userSite } from '../tracing/site.js';
import type { Trace } from '../tracing/trace.js';
import { encodeOptions } from './keras-object.js';

type Options = Readonly<Record<string, unknown>>;

/** One layer's wish to learn. The results of `source` are its input and its options. */
export interface Adaptation {
  readonly name: string;
  readonly kind: string;
  /** The same in every mode and process, for as long as what was learned still holds. */
  readonly settings: string;
  readonly source: StoredFunction;
}

export interface AdaptingContext extends QuestionContext {
  /** Gives the options that the layer has learned. */
  adapt(adaptation: Adaptation): Options;
}

const vocabulary = ['vocabulary', 'idfWeights'];

/** The options that each kind learns. */
const learnedOptions: Readonly<Record<string, readonly string[]>> = {
  'layers.normalization': ['mean', 'variance'],
  'layers.discretization': ['binBoundaries'],
  'layers.stringLookup': vocabulary,
  'layers.integerLookup': vocabulary,
  'layers.textVectorization': vocabulary,
};

export function checkAdaptOptions(kind: string, options: Options): void {
  const learned = learnedOptions[kind] ?? [];
  const given = (names: readonly string[]): string[] => names.filter((name) => options[name] !== undefined);
  const refuse = (reason: string): InputError => new InputError('INVALID_OPTION', `tf.${kind} ${reason}.`);
  if (!options.adapt) {
    const missing = learned.find((name) => name !== 'idfWeights' && options[name] === undefined);
    if (missing) throw new InputError('MISSING_OPTION', `tf.${kind} needs the option "${missing}", or adapt: true.`);
    const [idle] = learned.includes('binBoundaries') ? given(['numBins', 'epsilon']) : [];
    if (idle) throw refuse(`takes "${idle}" only with adapt: true`);
  } else if (given(learned).length > 0) {
    throw refuse(`takes adapt: true or ${quoteAll(given(learned))}, but not both`);
  } else if (options.invert) {
    throw refuse("can't adapt with invert: true, since its input is not the data to learn from");
  } else if (learned.includes('binBoundaries') && options.numBins === undefined) {
    throw new InputError('MISSING_OPTION', `tf.${kind} with adapt: true needs the option "numBins".`);
  }
}

/** The graph with dropout and random augmentation switched off. */
export function inInference({ nodes, sites }: Graph): Graph {
  return {
    sites,
    nodes: nodes.map((node) => {
      if (node.op !== 'call') return node;
      const { entries } = node.args.options as { entries: object };
      return { ...node, args: { ...node.args, options: { $: 'record', entries: { ...entries, training: false } } } };
    }),
  };
}

/** The options of a layer with `adapt: true`, with what it has learned from `input` in the place of those for learning. */
export function adaptedOptions(trace: Trace, name: string, kind: string, given: Options, input: unknown): Options {
  const context = trace.questions?.context;
  const refuse = (reason: string): ModelError =>
    new ModelError('OUTSIDE_MODEL', `The layer "${name}" has adapt: true, so ${reason}.${at(userSite())}`);
  if (!context || !('adapt' in context)) throw refuse("it only works in an estimator's model, which has training data");
  if (input === undefined || trace.openBlocks.length > 1) {
    throw refuse('it must first be called by itself, outside any branch, loop or other layer');
  }
  const options = kind === 'layers.textVectorization' ? { ...given, unicode: given.unicode ?? true } : given;
  const settings = Object.entries(options).filter(([key, value]) => key !== 'trainable' && value !== undefined);
  const results = [encode(trace, input, `tf.${kind}`), encodeOptions(trace, kind, options)];
  const learned = (context as AdaptingContext).adapt({
    name,
    kind,
    settings: JSON.stringify(settings.sort(([a], [b]) => (a < b ? -1 : 1))),
    source: { results, graph: inInference(trace.toGraph()) },
  });
  return { ...options, numBins: undefined, epsilon: undefined, ...learned };
}

/** The tokens of a lookup layer by their ids, as Keras numbers them. */
export function vocabularyOf(kind: string, options: Options): (string | number)[] {
  const isText = kind === 'layers.textVectorization';
  const mask = isText ? '' : options.maskToken;
  const unknown = options.oovToken ?? (kind === 'layers.integerLookup' ? -1 : '[UNK]');
  const masks = mask !== undefined && (options.outputMode ?? 'int') === 'int' ? [mask] : [];
  const special = [...masks, ...Array<unknown>(Number(options.numOovIndices ?? 1)).fill(unknown)];
  const words = (options.vocabulary as unknown[]).filter((word) => word !== mask && word !== unknown);
  return [...special, ...words] as (string | number)[];
}
