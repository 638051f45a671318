// The encoder of a task: a model of the hub or, for images, any model that can be a layer.
import { InputError, ModelError } from '../../common/errors.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import { embed, type ModelReference, type ModelSourceOptions, modelSource } from '../../graph/embedded.js';
import { GraphTensor, memberOf } from '../../graph/nodes.js';
import { noteBuilt, weightsOf } from '../../graph/parts/layer-weights.js';
import { currentTrace } from '../../graph/tracing/trace.js';
import type { Variable } from '../../graph/variable.js';
import type { Resizing } from '../../runtime/images/resize.js';
import type { Connection } from '../../sidecar/connection.js';
import type { ImageEncoder } from '../../sidecar/generated/protocol.js';
import { handleOfProxy } from '../../sidecar/python/live.js';
import type { Tokens } from '../../tf/hub/architectures/parts.js';
import { bilinear, resize, resizingOf } from '../../tf/hub/images.js';
import type { HubModel } from '../../tf/hub/model.js';
import { Network, takesText } from '../../tf/hub/network.js';
import { openHubModel } from '../../tf/hub/open.js';
import type { TokenExtras, TokenizeOptions } from '../../tf/hub/text.js';
import * as tf from '../../tf/index.js';
import type { Modality } from './examples.js';

/** How an image model that is not of the hub is opened and fed. */
export interface ImageEncoderOptions
  extends Pick<ModelSourceOptions, 'allowCode' | 'customObjects' | 'weights' | 'inputShape'> {
  /**
   * The layer or output that gives the features.
   * @defaultValue what comes before a Keras model's last dense layer
   */
  output?: string | undefined;
  /**
   * What the model takes for black and for white, such as `[0, 1]` or `[-1, 1]`.
   * @defaultValue `[0, 255]`
   */
  pixelRange?: readonly [black: number, white: number] | undefined;
}

interface EmbeddedModel extends Omit<ImageEncoder, 'handle'> {
  readonly options: ImageEncoderOptions;
}

/** Plain data, which the model directory keeps. */
export type EncoderModel = HubModel | EmbeddedModel;

export const isEmbedded = (model: EncoderModel): model is EmbeddedModel => 'size' in model;

type EncodingTask = { readonly name: string; readonly key: Modality['key'] };
type Encoding = { reference: ModelReference; options: ImageEncoderOptions; trainable: boolean };
type SourceOfBuild = Parameters<Engine['build']>[0];

/** Says what lies at a path that holds no model of the hub. */
async function noTextEncoder(connection: Connection, task: string, path: string): Promise<Error> {
  const expected = `"pretrained" must be hf://OWNER/NAME or a folder with such a model's config.json, but "${path}"`;
  const found = await connection.call('loaded.open', { path, inspect: true }).then(
    ({ value }) => value,
    (error: Error) => error,
  );
  if (found instanceof Error) {
    const message = `${expected} is neither. ${found.message}`;
    const isAbsent = found instanceof InputError && found.code === 'NOT_FOUND';
    return isAbsent ? new InputError('NOT_FOUND', message) : new ModelError('UNSUPPORTED_MODEL', message);
  }
  if (found.handle !== undefined) await connection.release(found.handle);
  const ofDirectory = [
    `is a model directory, from which ${task} can't read an encoder.`,
    'To train that model further, give it as "modelDir" to its own class.',
    'A TextEmbedder, or a TextClassifier with "trainable", can start from its tuned weights:',
    'give the original encoder as "pretrained", and add warmStart: { from: DIRECTORY, variables: /^encoder\\// }.',
  ].join(' ');
  const cause = found.format === 'tensorhelm' ? ofDirectory : 'is another kind of model. Use tf.layers.pretrained.';
  return new ModelError('UNSUPPORTED_MODEL', `${expected} ${cause}`);
}

/** The sidecar keeps the model's assets until `handle` is released. */
export async function openEncoder(
  connection: Connection,
  task: EncodingTask,
  { reference, options, trainable }: Encoding,
  showsProgress: boolean,
): Promise<{ model: EncoderModel; handle: number }> {
  const hub = handleOfProxy(reference) ? undefined : await openHubModel(connection, reference as string, showsProgress);
  if (!hub && task.key === 'text') throw await noTextEncoder(connection, task.name, reference as string);
  if (!hub) {
    const { output, pixelRange } = options;
    const source = modelSource(connection, reference, options);
    const request = { source, trainable, output, pixelRange: pixelRange && [...pixelRange] };
    const { handle, ...model } = (await connection.call('embedded.imageEncoder', request)).value;
    return { handle, model: { ...model, options } };
  }
  const [idle] = Object.entries(options).find(([, value]) => value !== undefined) ?? [];
  if (!idle && takesText(hub.model) === (task.key === 'text')) return hub;
  await connection.release(hub.handle);
  throw idle
    ? new InputError('INVALID_OPTION', `"${idle}" has no meaning for "${reference}", which is a model of the hub.`)
    : new ModelError('UNSUPPORTED_MODEL', `"${reference}" takes no ${task.key}s, so ${task.name} can't use it.`);
}

type OpenEncoder = (task: EncodingTask, encoding: Encoding) => Promise<EncoderModel>;

/** Builds the engine's model. An encoder that `source` opens is released once that is done. */
export async function buildWithEncoder(
  engine: Engine,
  source: (open: OpenEncoder, ...given: Parameters<SourceOfBuild>) => ReturnType<SourceOfBuild>,
): Promise<void> {
  let release: (() => Promise<void>) | undefined;
  try {
    await engine.build((connection, known) => {
      const open: OpenEncoder = async (task, encoding) => {
        const { model, handle } = await openEncoder(connection, task, encoding, engine.showsProgress);
        release = () => connection.release(handle);
        return model;
      };
      return source(open, connection, known);
    });
  } finally {
    await release?.();
  }
}

/** Nothing for a model of texts. */
export function resizingFor(model: EncoderModel): Resizing | undefined {
  if (!isEmbedded(model)) return takesText(model) ? undefined : resizingOf(model);
  const size = model.size as [number, number];
  return { to: size, size, resample: bilinear };
}

export const widthOf = (model: EncoderModel): number =>
  isEmbedded(model) ? model.width : new Network(model, 'unsaved').width;

/** An encoder in one trace. Its variables are under `encoder/`, and those of a frozen one are in no checkpoint. */
export interface TracedEncoder {
  preprocess(batch: GraphTensor): Tokens | GraphTensor;
  /** For an encoder of texts: in place of `preprocess`, the windows of each text. */
  tokenizeWhole?(texts: GraphTensor, windowing: TokenizeOptions<never>): Tokens & Pick<TokenExtras, 'rows'>;
  /** With `addsExtremes`, a text's embedding is followed by each feature's largest and least value among its tokens. */
  embed(input: Tokens | GraphTensor, isTraining: boolean, addsExtremes?: boolean): GraphTensor<'float32'>;
  variables(): Variable[];
}

const scope = 'encoder';

/** Of the states of a text encoder's tokens. */
export const stateWidthOf = (model: EncoderModel): number => new Network(model as HubModel, 'unsaved').stateWidth;

function extremesOf(states: GraphTensor<'float32'>, { mask }: Tokens): GraphTensor<'float32'>[] {
  const padding = tf.expandDims(tf.cast(tf.logicalNot(mask), 'float32'), 2).mul(1e4);
  return [tf.reduceMax(states.sub(padding), { axis: 1 }), tf.reduceMin(states.add(padding), { axis: 1 })];
}

export function traceEncoder(model: EncoderModel, trainable: boolean, allowCode: boolean): TracedEncoder {
  if (!isEmbedded(model)) {
    const network = new Network(model, trainable ? 'trainable' : 'unsaved');
    return {
      preprocess: (batch) => network.preprocess(batch),
      tokenizeWhole: (texts, windowing) =>
        network.tokenize(texts as GraphTensor<'string'>, { ...windowing, extras: ['rows'] }),
      embed(input, isTraining, addsExtremes) {
        const { embedding, hiddenStates } = tf.variableScope(scope, () => network.encode(input, isTraining));
        return addsExtremes ? tf.concat([embedding, ...extremesOf(hiddenStates, input as Tokens)], 1) : embedding;
      },
      variables: () => network.variables,
    };
  }
  const trace = currentTrace('ImageClassifier');
  return {
    preprocess: (batch) => resize(resizingFor(model) as Resizing, batch),
    embed(pixels) {
      const node = { asset: model.asset, name: scope, label: scope, unsaved: !trainable, distrusted: !allowCode };
      const results = embed(trace, node)('inference', [pixels]);
      noteBuilt(trace, scope);
      return new GraphTensor(memberOf(results, 0));
    },
    variables: () => weightsOf(trace, scope),
  };
}
