// An estimator is built on its training data, but a Keras model has weights from the start. So until it is set up,
// the calls that only read the weights go to a stand-in: a second estimator, built on the model's own input specs.
import { StateError } from '../common/errors.js';
import { Dataset } from '../data/dataset.js';
import type { OpenedKerasModel } from '../sidecar/generated/protocol.js';
import { snapshot } from '../tensor/structure.js';
import { isArrayPair } from './inputs/arrays.js';
import { isInput } from './inputs/source.js';
import { fitInputs } from './train/fit-data.js';

const readers = [
  'variableNames',
  'variableValue',
  'exportSavedModel',
  'exportOnnx',
  'summary',
  'resetState',
  'activations',
  'shapes',
] as const;
type Name = (typeof readers)[number] | 'predict' | 'evaluate' | 'gradients' | 'setup' | 'close';
type Methods = Record<Name, (...args: unknown[]) => Promise<unknown> & AsyncIterable<unknown>>;

const plainArrays = { isSupervised: false, takesMissing: false };

function unlessNotSetUp(error: unknown): void {
  if (!(error instanceof StateError && error.code === 'NOT_SET_UP')) throw error;
}

/** Overrides the reading methods of `estimator`. `create` makes another like it, with no model directory. */
export function withStandIn(estimator: object, create: () => object, keras: OpenedKerasModel): object {
  const { inputs, inputNames, outputNames } = keras;
  const own: Methods = Object.getPrototypeOf(estimator);
  let shared: Promise<Methods> | undefined;
  let isBuilt = false;

  async function standInFor(train: unknown): Promise<Methods> {
    const standIn = create() as Methods;
    await standIn.setup({ train }).catch(async (error) => {
      await standIn.close();
      throw error;
    });
    return standIn;
  }

  function sharedStandIn(): Promise<Methods> {
    const spec = inputs.length === 1 ? inputs[0] : Object.fromEntries(inputNames.map((name, at) => [name, inputs[at]]));
    shared ??= standInFor(Dataset.fromGenerator(() => [], { spec: spec as never }));
    return shared;
  }

  async function read(name: Name, ...args: unknown[]): Promise<unknown> {
    // The second try comes after an await, by when the caller may have changed its arrays.
    const copies = isBuilt ? args : args.map((arg) => snapshot(arg));
    try {
      const result = await own[name].apply(estimator, args);
      isBuilt = true;
      return result;
    } catch (error) {
      unlessNotSetUp(error);
    }
    return (await sharedStandIn())[name](...copies);
  }

  /** The shared stand-in knows no labels. */
  const readLabelled = (name: Name, input: unknown, options?: unknown) =>
    own[name].call(estimator, input, options).catch(async (error) => {
      unlessNotSetUp(error);
      const standIn = await standInFor(isArrayPair(input) ? fitInputs({ input }, plainArrays).train : input);
      return standIn[name](input, options).finally(() => standIn.close());
    });

  async function* predictAll(...args: unknown[]): AsyncGenerator<unknown> {
    try {
      yield* own.predict.apply(estimator, args);
    } catch (error) {
      unlessNotSetUp(error);
      yield* (await sharedStandIn()).predict(...args);
    }
  }

  const overrides = {
    ...Object.fromEntries(readers.map((name) => [name, (...args: unknown[]) => read(name, ...args)])),
    predict: (given: unknown, options: unknown) =>
      isInput(given) ? predictAll(given, options) : read('predict', given, options),
    evaluate: (input: unknown, options: unknown) => readLabelled('evaluate', input, options),
    gradients: (batch: unknown) => readLabelled('gradients', snapshot(batch)),
    async close(): Promise<void> {
      await own.close.call(estimator);
      await (await shared?.catch(() => undefined))?.close();
    },
  };
  return Object.assign(estimator, overrides, { inputNames, outputNames });
}
