// Nodes that run a TensorFlow graph from an asset: a pretrained layer, a Keras model or a Python model function.
import { InputError } from '../common/errors.js';
import { type Check, is } from '../common/options.js';
import { localPath } from '../common/paths.js';
import type { Connection } from '../sidecar/connection.js';
import type { ModelSource } from '../sidecar/generated/protocol.js';
import { handleOfProxy } from '../sidecar/python/live.js';
import type { PythonProxy } from '../sidecar/python/types.js';
import { sidecarOf } from '../sidecar/sidecar.js';
import { emit, type NodeRef } from './nodes.js';
import { encoded } from './tracing/encode.js';
import type { Questions } from './tracing/questions.js';
import type { Trace } from './tracing/trace.js';

/** The path of a saved model, the name of one of `keras.applications`, or a proxy of a live Keras model. */
export type ModelReference = string | URL | PythonProxy;

/** How a model from a file, or one of `keras.applications`, is opened. */
export interface ModelSourceOptions {
  /**
   * Lets a Keras file run the Python code that it holds or names. Only for files that you trust.
   * @defaultValue `false`
   */
  allowCode?: boolean | undefined;
  /** A Python file that defines the model's custom layers, losses and metrics. It needs `allowCode`. */
  customObjects?: string | undefined;
  /**
   * Of an application: `'imagenet'` (downloaded once), a weights file, or `null` for random weights.
   * @defaultValue `'imagenet'`
   */
  weights?: string | null | undefined;
  /** Of an application: whether it keeps its classifier. */
  includeTop?: boolean | undefined;
  /** Of an application: the shape of one image. */
  inputShape?: readonly (number | null)[] | undefined;
  /** Of an application without its top: how the last feature map becomes a vector. */
  pooling?: 'avg' | 'max' | undefined;
  /** Of an application with its top: the number of classes. */
  classes?: number | undefined;
}

const orNull =
  (check: Check): Check =>
  (value, name) =>
    value === null || check(value, name);

export const modelSourceChecks: Readonly<Record<keyof ModelSourceOptions, Check>> = {
  allowCode: is.boolean,
  customObjects: is.name,
  weights: orNull(is.name),
  includeTop: is.boolean,
  inputShape: is.arrayOf(orNull(is.positiveInteger)),
  pooling: is.oneOf('avg', 'max'),
  classes: is.positiveInteger,
};

export function checkModelSource(model: unknown, options: ModelSourceOptions, call: string): void {
  if (!handleOfProxy(model)) localPath(model, `The model of ${call}`);
  if (options.customObjects !== undefined && !options.allowCode) {
    throw new InputError('INVALID_OPTION', '"customObjects" runs Python code, so it needs allowCode: true.');
  }
}

export function modelSource(connection: Connection, model: ModelReference, options: ModelSourceOptions): ModelSource {
  const sidecar = sidecarOf(connection);
  const proxy = handleOfProxy(model);
  if (proxy && proxy.connection !== connection) {
    const message = "The Keras model's proxy is of another sidecar, or of one that has died.";
    throw new InputError('WRONG_SIDECAR', `${message} Pass the proxy's own as "sidecar", or save the model to a file.`);
  }
  const name = proxy ? 'the live model' : localPath(model);
  const { allowCode, customObjects, weights, includeTop, inputShape, pooling, classes } = options;
  const given = Object.entries({ weights, includeTop, inputShape, pooling, classes });
  const isFile = typeof weights === 'string' && weights !== 'imagenet';
  const application = { includeTop, inputShape, pooling, classes };
  return {
    name,
    path: sidecar.resolvePath(name),
    application: {
      ...application,
      weights: isFile ? sidecar.resolvePath(weights) : weights === null ? null : 'imagenet',
    },
    applicationOptions: given.filter(([, value]) => value !== undefined).map(([key]) => key),
    proxy: proxy?.handle,
    allowCode,
    customObjects: customObjects && sidecar.resolvePath(customObjects),
  };
}

/** Asks the sidecar for an asset. Its handle is released some time after the build, which holds the asset itself. */
export function askForAsset<T extends { readonly handle: number }>(
  questions: Questions,
  key: unknown,
  make: (connection: Connection) => Promise<{ value: T }>,
): T {
  const { context } = questions;
  return questions.ask(JSON.stringify(['asset', key]), async () => {
    const { value } = await make(context.connection);
    context.connection.releaseWith(context, value.handle);
    return value;
  });
}

export interface EmbeddedNode {
  readonly asset: string;
  /** How errors name it. */
  readonly label: string;
  /** The scope of its variables. */
  readonly name?: string;
  readonly weightsRefusal?: string;
  /** Keeps its weights out of checkpoints. They must never change. */
  readonly unsaved?: boolean;
  /** The asset may come from a directory and not from the user's code, so ops that can run code are refused. */
  readonly distrusted?: boolean;
}

export type CallPart = (part: string, inputs: readonly unknown[], extra?: object) => NodeRef;

/** Adds the asset's variables to the model. The result calls one of its parts, which gives a list of tensors. */
export function embed(trace: Trace, node: EmbeddedNode): CallPart {
  // Like a layer, it belongs to no branch or loop, and waits for no op.
  const id = trace.add('embedded', { ...node }, { block: undefined, after: undefined });
  const [model, { label }] = [encoded({ $: 'node', id }), node];
  return (part, inputs, extra) => emit('embeddedCall', { label, model, part, inputs, ...extra }, label);
}
