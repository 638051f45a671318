import { InputError } from '../common/errors.js';
import { type Check, checkOptions, invalid, is } from '../common/options.js';
import { localPath } from '../common/paths.js';
import { chooseSidecar, type SidecarChoice, sidecarChoiceChecks } from '../sidecar/pool.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import { Batcher, type BatchingOptions, checkBatching } from '../tensor/batcher.js';
import { isHubName } from '../tf/hub/open.js';
import type { Backend } from './backend.js';
import { DirectoryBackend } from './directory-backend.js';
import { HubBackend } from './hub-backend.js';
import { LoadedModel } from './model.js';
import { SidecarBackend } from './sidecar-backend.js';
import type { AnyModelType, SignatureType } from './types.js';

/** The options of `loadModel`. */
export interface LoadModelOptions extends SidecarChoice {
  /** The tensors of a graph to feed, such as `X:0`, or the layers of a Keras model. They become keys of `predict`. */
  inputs?: readonly string[] | undefined;
  /**
   * The tensors of a graph to fetch, such as `Y:0`, or the layers of a Keras model. They become the result's keys.
   * For a model of the hub, `['embedding']` opens its encoder alone.
   */
  outputs?: readonly string[] | undefined;
  /**
   * Which graph of a SavedModel to open.
   * @defaultValue its only one, or else the one tagged `serve`
   */
  tags?: readonly string[] | undefined;
  /**
   * Lets a model run the code that it holds or names, and ops that reach files. Only for those that you trust.
   * @defaultValue `false`
   */
  allowCode?: boolean | undefined;
  /** A Python file that defines a Keras model's custom layers and functions. It needs `allowCode`. */
  customObjects?: string | undefined;
  /**
   * Merges concurrent calls into one batch. Only right for a model whose rows are independent.
   * @defaultValue `false`
   */
  batching?: boolean | BatchingOptions | undefined;
}

const names = is.arrayOf(is.name);
const someNames: Check = (value, name) => {
  names(value, name);
  if ((value as string[]).length === 0) throw invalid(name, 'an array with at least one name', value);
};

export const loadChecks: Readonly<Record<keyof LoadModelOptions, Check>> = {
  ...sidecarChoiceChecks,
  inputs: names,
  outputs: someNames,
  tags: names,
  allowCode: is.boolean,
  customObjects: is.name,
  batching: checkBatching,
};

/** With `inspect`, a model that has variables but can't predict is opened too. */
export async function openBackend(
  sidecar: Sidecar,
  path: string,
  { inputs, outputs, tags, allowCode, customObjects }: LoadModelOptions,
  inspect = false,
): Promise<Backend> {
  const openHub = (location: string): Promise<Backend> => {
    if (outputs && `${outputs}` !== 'embedding')
      throw invalid('"outputs" for a model of the hub', "['embedding'], for its encoder alone", outputs);
    return HubBackend.load(sidecar, location, { embeds: outputs !== undefined, inspect });
  };
  if (isHubName(path)) {
    const [idle] = Object.entries({ inputs, tags, customObjects }).find(([, value]) => value) ?? [];
    if (!idle) return openHub(path);
    throw new InputError(
      'INVALID_OPTION',
      `"${idle}" has no meaning for "${path}", whose format is hub. Leave it out.`,
    );
  }
  const request = {
    ...structuredClone({ inputs, outputs, tags, allowCode, inspect }),
    path: sidecar.resolvePath(path),
    customObjects: customObjects && sidecar.resolvePath(customObjects),
  };
  const connection = await sidecar.connection();
  const { value: opened } = await connection.call('loaded.open', request);
  if (opened.format === 'hub') return openHub(opened.path);
  if (opened.handle === undefined) return DirectoryBackend.open(sidecar, opened.path, allowCode);
  return new SidecarBackend(sidecar, request, opened, { connection, handle: opened.handle });
}

/**
 * Opens a SavedModel, a Keras file, a frozen graph, a TF1 checkpoint, a `tf.estimator` directory, a `.tflite` file,
 * a TensorFlow.js model, a tensorhelm model directory, or `hf://OWNER/NAME`. `tensorhelm types MODEL` writes the type
 * argument.
 * @example
 * const model = await loadModel('models/half-plus-two');
 * console.log(model.signatures, await model.predict({ x: [[1], [2], [5]] }));
 */
export async function loadModel<M extends Record<keyof M, SignatureType> = AnyModelType>(
  path: string | URL,
  options: LoadModelOptions = {},
): Promise<LoadedModel<NoInfer<M>>> {
  const location = isHubName(path) ? path : localPath(path, 'The path of loadModel');
  checkOptions(options, 'loadModel', loadChecks);
  const sidecar = chooseSidecar(options);
  const batcher = Batcher.from(options.batching);
  const backend = await openBackend(sidecar, location, options);
  if (batcher && backend.signatures.some(({ stateful }) => stateful)) {
    await backend.close();
    const message = `"${backend.path}" is stateful, so its calls can't be merged. Leave out "batching".`;
    throw new InputError('INVALID_OPTION', message);
  }
  return new LoadedModel(backend, sidecar, batcher);
}
