// The model function of TextClassifier and ImageClassifier.
import type { OpenDataset } from '../../data/open.js';
import { modelFacts } from '../../estimator/definition/learned.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { StoredInput, StoredTask } from '../../estimator/definition/stored-model.js';
import { inputOf } from '../../estimator/inputs/elements.js';
import type { ModelReference } from '../../graph/embedded.js';
import type { GraphTensor, Operation } from '../../graph/nodes.js';
import type { Variable } from '../../graph/variable.js';
import { Feature } from '../../premade/columns/feature.js';
import { classifierHead, type Head } from '../../premade/heads.js';
import type { TensorSpec } from '../../tensor/spec.js';
import * as tf from '../../tf/index.js';
import { evaluationSpec, otherModel, runProgress, type Tracing } from '../task.js';
import {
  type EncoderModel,
  type ImageEncoderOptions,
  isEmbedded,
  resizingFor,
  traceEncoder,
  widthOf,
} from './encoders.js';
import type { Modality } from './examples.js';
import { linearHead } from './head.js';

type Floats = GraphTensor<'float32'>;

/** What the model directory keeps, so that it needs no hub. */
export interface Encoder {
  readonly model: EncoderModel;
  readonly trainable: boolean;
  /** The column that the texts or images came from. */
  readonly column?: string | undefined;
}

export interface TaskDesign {
  readonly task: Modality;
  readonly pretrained: ModelReference | undefined;
  /** What a directory may call that model: a name is a path or one of `keras.applications`. */
  readonly names: readonly string[] | undefined;
  readonly options: ImageEncoderOptions;
  readonly trainable: boolean | undefined;
  /** That of a new model, until tracing has found the directory's own. */
  encoder?: Encoder;
  head?: Pick<Head, 'prior' | 'classes' | 'baseline'>;
}

/** The tensors by which `fit` has the model encode. */
export const [embeddingTensor, resizedTensor] = ['encoded', 'resized'];

/** What the model trains on. A frozen encoder has done its work beforehand. */
export const trainingKey = ({ key }: Modality, { trainable }: Encoder): string =>
  !trainable ? 'embedding' : key === 'image' ? 'pixels' : key;

/** The raw input, from which the model predicts, and what it trains on. */
function featureSpecs(task: Modality, encoder: Encoder): Record<string, TensorSpec> {
  const raw = { [task.key]: { dtype: 'string', shape: [null] } } as const;
  if (!encoder.trainable) return { ...raw, embedding: { dtype: 'float32', shape: [null, widthOf(encoder.model)] } };
  const resizing = resizingFor(encoder.model);
  return resizing ? { ...raw, pixels: { dtype: 'uint8', shape: [null, ...resizing.size, 3] } } : raw;
}

/** The label is input 0, as it is leaf 0 of `labels`, from which the model learns its classes. */
export function inputFor(task: Modality, encoder: Encoder, labels: OpenDataset): StoredInput {
  const features = featureSpecs(task, encoder);
  const structure = [Object.fromEntries(Object.keys(features).map((key, at) => [key, at + 1])), 0];
  return { structure, specs: [...inputOf(labels, undefined).specs, ...Object.values(features)] };
}

function storedEncoder(design: TaskDesign, task: StoredTask): Encoder {
  const { names, options, trainable } = design;
  task.encoder ??= design.encoder;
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
  return encoder;
}

/** The rates rise over the first `warmUp` of the run, and then fall in a line, almost to nothing. */
export function schedule(warmUp: number): Floats {
  const progress = runProgress();
  const falling = tf.maximum(tf.subtract(1, progress).div(1 - warmUp), 0.02);
  return warmUp > 0 ? tf.minimum(progress.div(warmUp), falling) : falling;
}

/** `encoderWeights` are absent where it is frozen. */
function trainOp(objective: Floats, model: EncoderModel, head: Variable[], encoderWeights?: Variable[]): Operation {
  const [factor, width] = [schedule(encoderWeights ? 0.1 : 0), widthOf(model)];
  // Adam moves each weight by about its rate, so an output moves with the number of weights behind it.
  const forHead = tf.optimizers.adam({ learningRate: factor.mul(0.2 / Math.sqrt(width)), name: 'head' });
  if (!encoderWeights) return forHead.minimize(objective, { variables: head });
  // Another model's last layer may be far narrower than those before it.
  const rate = 0.02 / (isEmbedded(model) ? Math.max(width, 200) : width);
  const forEncoder = tf.optimizers.adamW({ learningRate: factor.mul(rate), weightDecay: 0.01, name: 'encoder' });
  const variables = encoderWeights.filter((variable) => variable.trainable);
  return tf.group([forEncoder.minimize(objective, { variables }), forHead.minimize(objective, { variables: head })]);
}

export function taskModel(design: TaskDesign, { element, isTraining, mode, classes, stored }: Tracing): ModelSpecs {
  const { task } = design;
  const encoder = storedEncoder(design, stored);
  const [features, labels] = element as [Record<string, GraphTensor>, GraphTensor];
  const label = new Feature('label', labels);
  const head = classifierHead(label, classes);
  const facts = modelFacts(task.name);
  facts.call = { ...facts.call, items: task.key, column: encoder.column ?? task.key };
  Object.assign(design, { encoder, head: { prior: head.prior, classes: head.classes, baseline: head.baseline } });

  const network = traceEncoder(encoder.model, encoder.trainable, design.options.allowCode ?? false);
  const embed = (): Floats => {
    const given = features[mode === 'predict' ? task.key : trainingKey(task, encoder)] as GraphTensor;
    if (mode !== 'predict' && !encoder.trainable) return given as Floats;
    let input = mode === 'predict' || task.key === 'text' ? network.preprocess(given) : given;
    if (task.key === 'image') input = tf.identity(input as GraphTensor, { name: resizedTensor });
    return tf.identity(network.embed(input, isTraining && encoder.trainable), { name: embeddingTensor });
  };
  const examples = label.learn('count', (survey) => survey.examples);
  const { logits, penalty, variables } = linearHead(embed(), widthOf(encoder.model), head.prior.length, examples);
  const verdict = head.judge(logits, undefined, mode);
  const { losses, objective, output } = verdict;
  if (mode === 'predict') return { predict: { output } };
  if (mode === 'evaluate') return evaluationSpec(verdict);
  const loss = tf.reduceMean(losses);
  const tuned = encoder.trainable ? network.variables() : undefined;
  return { train: { loss, trainOp: trainOp(tf.reduceMean(objective).add(penalty), encoder.model, variables, tuned) } };
}
