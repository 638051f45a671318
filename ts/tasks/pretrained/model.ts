// The model function of TextClassifier and ImageClassifier.
import type { OpenDataset } from '../../data/open.js';
import { modelFacts } from '../../estimator/definition/learned.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import {
  foldScope,
  type StoredInput,
  type StoredTags,
  type StoredTask,
} from '../../estimator/definition/stored-model.js';
import { inputOf } from '../../estimator/inputs/elements.js';
import type { ModelReference } from '../../graph/embedded.js';
import type { GraphTensor, Operation } from '../../graph/nodes.js';
import type { Variable } from '../../graph/variable.js';
import { Feature } from '../../premade/columns/feature.js';
import { classifierHead, type Head, type Label } from '../../premade/heads.js';
import type { TensorSpec } from '../../tensor/spec.js';
import type { HubModel } from '../../tf/hub/model.js';
import * as tf from '../../tf/index.js';
import { withThreshold } from '../decisions/stored.js';
import { evaluationSpec, otherModel, runProgress, type Tracing } from '../task.js';
import { calibrated } from './calibration.js';
import {
  type EncoderModel,
  type ImageEncoderOptions,
  isEmbedded,
  resizingFor,
  stateWidthOf,
  traceEncoder,
  widthOf,
} from './encoders.js';
import type { Modality } from './examples.js';
import { declareDealtFolds, foldCount } from './folds.js';
import { headScope, linearHead, standardized, tagHead } from './head.js';
import { countOf, type Embedded, embedInBatches, unpackWindows, windowing } from './windows.js';
import { embedWords, tokenizeWords, wordScope, wordSizes } from './words.js';

type Floats = GraphTensor<'float32'>;

/** What the model directory keeps, so that it needs no hub. */
export interface Encoder {
  readonly model: EncoderModel;
  readonly trainable: boolean;
  /** Whether the model has only vectors for the encoder's tokens, and not the encoder. */
  readonly tiny?: boolean | undefined;
  /** The column that the texts or images came from. */
  readonly column?: string | undefined;
  /** Whether it reads all of a long text. The models of release 0.2.0 cut it. */
  readonly readsWindows?: boolean | undefined;
  /** Whether the head has weights of its own for what one window of a text says. */
  readonly learnsPeaks?: boolean | undefined;
  /** Whether the head also gets the extremes of the tokens, since a tag often hangs on one word. */
  readonly addsExtremes?: boolean | undefined;
  /** Whether its scores are those of cross-validation. Otherwise some examples are held out. */
  readonly crossValidates?: boolean | undefined;
}

export interface TaskDesign {
  readonly task: Modality;
  readonly pretrained: ModelReference | undefined;
  /** What a directory may call that model: a name is a path or one of `keras.applications`. */
  readonly names: readonly string[] | undefined;
  readonly options: ImageEncoderOptions;
  readonly trainable: boolean | undefined;
  readonly tiny: boolean | undefined;
  readonly multiLabel: boolean | undefined;
  readonly classes: readonly Label[] | undefined;
  /** Those of a new model, until tracing has found the directory's own. */
  encoder?: Encoder;
  tags?: StoredTags | undefined;
  /** How many examples the model was built on. */
  examples?: number;
  head?: Pick<Head, 'prior' | 'classes' | 'baseline'>;
}

/** The tensors by which `fit` has the model encode. */
export const [embeddingTensor, resizedTensor, windowRowsTensor] = ['encoded', 'resized', 'window_rows'];

/** Each example's logits from the head that has not trained on its fold. */
export const outOfFoldTensor = `${foldScope}/logits`;

export const embeddingWidth = ({ model, tiny }: Encoder): number =>
  tiny ? wordSizes(model as HubModel).width : widthOf(model);

/** The length of what the head takes. */
export const featureWidth = (encoder: Encoder): number =>
  embeddingWidth(encoder) + (encoder.addsExtremes ? 2 * stateWidthOf(encoder.model) : 0);

/** Whether training leaves the embeddings as they are, so that each example is encoded once. */
export const isFrozen = ({ trainable, tiny }: Encoder): boolean => !trainable && !tiny;

/** What the model trains on. A frozen encoder has done its work beforehand. */
export const trainingKey = ({ key }: Modality, encoder: Encoder): string =>
  isFrozen(encoder) ? 'embedding' : key === 'image' ? 'pixels' : key;

/** The raw input, from which the model predicts, and what it trains on. */
function featureSpecs(task: Modality, encoder: Encoder): Record<string, TensorSpec> {
  const raw = { [task.key]: { dtype: 'string', shape: [null] } } as const;
  const embedding: TensorSpec = encoder.readsWindows
    ? { dtype: 'string', shape: [null] }
    : { dtype: 'float32', shape: [null, featureWidth(encoder)] };
  const fold: TensorSpec = { dtype: 'int32', shape: [null] };
  if (!encoder.trainable) return encoder.tiny ? { ...raw, fold } : { ...raw, embedding, fold };
  const resizing = resizingFor(encoder.model);
  return resizing ? { ...raw, pixels: { dtype: 'uint8', shape: [null, ...resizing.size, 3] } } : raw;
}

/** The label is input 0, as it is leaf 0 of `labels`, from which the model learns its classes. */
export function inputFor({ task, encoder, tags }: TaskDesign, labels: OpenDataset): StoredInput {
  const targets: TensorSpec | undefined = tags && { dtype: 'float32', shape: [null, tags.names.length] };
  const features = { ...featureSpecs(task, encoder as Encoder), ...(targets && { targets }) };
  const label: readonly TensorSpec[] = tags ? [{ dtype: 'string', shape: [null] }] : inputOf(labels, undefined).specs;
  const structure = [Object.fromEntries(Object.keys(features).map((key, at) => [key, at + 1])), 0];
  return { structure, specs: [...label, ...Object.values(features)] };
}

function storedEncoder(design: TaskDesign, task: StoredTask): Encoder {
  const { names, options, trainable, tiny, multiLabel } = design;
  if (!task.encoder) Object.assign(task, { encoder: design.encoder, tags: design.tags });
  if (multiLabel === !task.tags) throw otherModel(`was trained with multiLabel: ${!multiLabel}`);
  const encoder = task.encoder as Encoder;
  if (names && !names.includes(encoder.model.name)) {
    throw otherModel(`was trained on "${encoder.model.name}", but "pretrained" is "${names[0]}"`);
  }
  const stored = isEmbedded(encoder.model) ? encoder.model.options : {};
  for (const key of ['output', 'pixelRange', 'weights', 'inputShape'] as const) {
    if (options[key] !== undefined && `${options[key]}` !== `${stored[key]}`)
      throw otherModel(`was trained with another "${key}"`);
  }
  if ((trainable ?? encoder.trainable) !== encoder.trainable)
    throw otherModel(`was trained with trainable: ${!trainable}`);
  if (tiny === !encoder.tiny) throw otherModel(`was trained with tiny: ${!tiny}`);
  return encoder;
}

/** The rates rise over the first `warmUp` of the run, and then fall in a line, almost to nothing. */
export function schedule(warmUp: number): Floats {
  const progress = runProgress();
  const falling = tf.maximum(tf.subtract(1, progress).div(1 - warmUp), 0.02);
  return warmUp > 0 ? tf.minimum(progress.div(warmUp), falling) : falling;
}

/** `encoderWeights` are absent where it is frozen. */
function trainOp(objective: Floats, design: TaskDesign, head: Variable[], encoderWeights?: Variable[]): Operation {
  const encoder = design.encoder as Encoder;
  const { model } = encoder;
  // The weights of a tag have further to go from where they start.
  const headRate = design.tags ? 0.4 : 0.2;
  const factor = schedule(encoder.trainable ? 0.1 : 0);
  const width = embeddingWidth(encoder);
  // Adam moves each weight by about its rate, so an output moves with the number of weights behind it.
  const forHead = tf.optimizers.adam({ learningRate: factor.mul(headRate / Math.sqrt(width)), name: 'head' });
  if (!encoderWeights) return forHead.minimize(objective, { variables: head });
  // Another model's last layer may be far narrower than those before it.
  const rate = 0.02 / (isEmbedded(model) ? Math.max(width, 200) : width);
  const forEncoder = encoder.tiny
    ? tf.optimizers.adam({ learningRate: factor.mul(0.01), name: wordScope })
    : tf.optimizers.adamW({ learningRate: factor.mul(rate), weightDecay: 0.01, name: 'encoder' });
  const variables = encoderWeights.filter((variable) => variable.trainable);
  return tf.group([forEncoder.minimize(objective, { variables }), forHead.minimize(objective, { variables: head })]);
}

/** The loss of each head on each example, as `[batch, heads]`. It is one node, which class weights then find. */
function lossesOfHeads(logits: Floats, targets: GraphTensor, heads: number, { head, tags }: TaskDesign): Floats {
  const rows = tf.reshape(logits, [-1, head?.prior.length ?? 0]);
  const repeated = heads > 1 ? tf.repeat(targets, heads, { axis: 0 }) : targets;
  const losses = tags
    ? tf.reduceSum(tf.nn.sigmoidCrossEntropyWithLogits(repeated as Floats, rows), { axis: 1 })
    : tf.nn.sparseSoftmaxCrossEntropyWithLogits(repeated as GraphTensor<'int64'>, rows);
  return tf.reshape(losses, [-1, heads]);
}

/** What the head takes, and the weights before it that train, with their penalty. */
type Body = Embedded & { readonly variables?: Variable[] | undefined; readonly penalty?: Floats };

function encoderBody(design: TaskDesign, given: GraphTensor, { mode, isTraining }: Tracing): Body {
  const { key } = design.task;
  const encoder = design.encoder as Encoder;
  if (mode !== 'predict' && !encoder.trainable) {
    return encoder.readsWindows
      ? unpackWindows(given as GraphTensor<'string'>, featureWidth(encoder))
      : { embeddings: given as Floats };
  }
  const network = traceEncoder(encoder.model, encoder.trainable, design.options.allowCode ?? false);
  const tokens = encoder.readsWindows ? network.tokenizeWhole?.(given, windowing) : undefined;
  let input = tokens ?? (mode === 'predict' || key === 'text' ? network.preprocess(given) : given);
  if (key === 'image') input = tf.identity(input as GraphTensor, { name: resizedTensor });
  const embed = (batch: typeof input): Floats =>
    network.embed(batch, isTraining && encoder.trainable, encoder.addsExtremes);
  const embeddings = tokens && mode !== 'train' ? embedInBatches(tokens, featureWidth(encoder), embed) : embed(input);
  return {
    embeddings: tf.identity(embeddings, { name: embeddingTensor }),
    windows: tokens && { rows: tf.identity(tokens.rows, { name: windowRowsTensor }), count: countOf(given) },
    variables: mode === 'train' ? network.variables() : undefined,
  };
}

/** It has no limit to a text's length, so it reads in windows only where it can learn what one of them says. */
function tinyBody({ encoder, examples = 0 }: TaskDesign, texts: GraphTensor, { mode, isTraining }: Tracing): Body {
  const { model, learnsPeaks = false } = encoder as Encoder & { model: HubModel };
  const tokens = tokenizeWords(model, texts, learnsPeaks);
  const words = embedWords(model, tokens, { mode, isTraining, examples, folds: foldCount(examples) });
  if (mode === 'predict') {
    tf.identity(words.embeddings, { name: embeddingTensor });
    tf.identity(tokens.rows, { name: windowRowsTensor });
  }
  return { ...words, windows: learnsPeaks ? { rows: tokens.rows, count: countOf(texts) } : undefined };
}

export function taskModel(design: TaskDesign, tracing: Tracing): ModelSpecs {
  const { element, mode, classes, stored } = tracing;
  const { task } = design;
  const encoder = storedEncoder(design, stored);
  const { tags } = stored;
  const [features, labels] = element as [Record<string, GraphTensor>, GraphTensor];
  const label = new Feature('label', labels);
  const head = tags ? tagHead(tags, features.targets as Floats) : classifierHead(label, classes);
  const examples = label.learn('count', (survey) => survey.examples);
  const facts = modelFacts(task.name);
  facts.call = {
    ...facts.call,
    items: task.key,
    column: encoder.column ?? task.key,
    multiLabel: tags && true,
    readsWhole: encoder.readsWindows || undefined,
  };
  const { prior, baseline } = head;
  Object.assign(design, { encoder, tags, examples, head: { prior, classes: head.classes, baseline } });

  const given = features[mode === 'predict' ? task.key : trainingKey(task, encoder)] as GraphTensor;
  const body = (encoder.tiny ? tinyBody : encoderBody)(design, given, tracing);
  const width = featureWidth(encoder);
  const embedded = standardized(body, width, encoder.addsExtremes ?? false);
  const settings = { width, examples, learnsPeaks: encoder.learnsPeaks };
  const own = linearHead(headScope, embedded, prior.length, settings);
  const judged = head.judge(
    encoder.crossValidates && !tags ? calibrated(own.logits, prior) : own.logits,
    undefined,
    mode,
  );
  const verdict = tags ? judged : withThreshold(judged, head, label);
  if (mode === 'predict') return { predict: { output: verdict.output } };

  const folds = encoder.crossValidates ? foldCount(examples) : 0;
  const others = folds > 0 ? linearHead(foldScope, embedded, folds * prior.length, settings) : undefined;
  const isHeldOut = others && tf.oneHot(features.fold as GraphTensor<'int32'>, folds);
  if (others && isHeldOut) {
    declareDealtFolds(examples);
    const byFold = tf.reshape(others.logits, [-1, folds, prior.length]).mul(tf.expandDims(isHeldOut, 2));
    if (mode === 'evaluate') tf.identity(tf.reduceSum(byFold, { axis: 1 }), { name: outOfFoldTensor });
  }
  if (mode === 'evaluate') return evaluationSpec(verdict);
  const logits = others ? tf.concat([own.logits, others.logits], 1) : own.logits;
  const losses = lossesOfHeads(logits, verdict.targets, 1 + folds, design);
  const loss = tf.reduceMean(losses.at(':', 0));
  let objective = loss.add(own.penalty).add(body.penalty ?? 0);
  if (others && isHeldOut) {
    const counted = losses.at(':', '1:').mul(tf.subtract(1, isHeldOut));
    objective = objective.add(tf.reduceMean(tf.reduceSum(counted, { axis: 1 }))).add(others.penalty);
  }
  const variables = [...own.variables, ...(others?.variables ?? [])];
  return {
    train: {
      loss: tags ? loss.div(prior.length) : loss,
      trainOp: trainOp(objective, design, variables, body.variables),
    },
  };
}
