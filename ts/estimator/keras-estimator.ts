import { StateError } from '../common/errors.js';
import { isPlainObject } from '../common/options.js';
import { Dataset } from '../data/dataset.js';
import type { UnknownFeatures } from '../graph/features.js';
import type { OpenedKerasModel } from '../sidecar/generated/protocol.js';
import { snapshot } from '../tensor/structure.js';
import type { EmbeddedSpecs } from './embedded-model.js';
import { Estimator } from './estimator.js';
import type { Input } from './input-types.js';
import { isInput } from './inputs.js';
import type { EstimatorOptions } from './options.js';
import type { Params } from './specs.js';

type Base = Estimator<UnknownFeatures, Params, EmbeddedSpecs>;
type Options = EstimatorOptions<UnknownFeatures, Params, EmbeddedSpecs>;
type Method = (this: Base, ...args: unknown[]) => unknown;

const base = Estimator.prototype as unknown as Readonly<Record<keyof Base, Method>>;
const isNotSetUp = (error: unknown): boolean => error instanceof StateError && error.code === 'NOT_SET_UP';

/**
 * What `Estimator.fromKeras` gives. An estimator is built on its training data, but this one has weights from the
 * start, so until it is set up the calls that only read them go to a stand-in.
 */
export class KerasEstimator extends Estimator<UnknownFeatures, Params, EmbeddedSpecs> {
  readonly inputNames: readonly string[];
  readonly outputNames: readonly string[];
  readonly #options: Options;
  readonly #inputs: OpenedKerasModel['inputs'];
  #reader: Promise<Base> | undefined;
  #isBuilt = false;

  /** @internal */
  constructor(options: Options, { inputs, inputNames, outputNames }: OpenedKerasModel) {
    super(options);
    this.inputNames = inputNames;
    this.outputNames = outputNames;
    this.#options = { ...options, modelDir: undefined };
    this.#inputs = inputs;
  }

  override variableNames = this.#reading('variableNames');
  override variableValue = this.#reading('variableValue');
  override exportSavedModel = this.#reading('exportSavedModel');

  override predict = ((given: unknown, options: unknown) =>
    isInput(given)
      ? this.#predictAll(given, options)
      : this.#read('predict', [this.#unwrap(given), options])) as Base['predict'];

  override evaluate = (async (input: Input, options: unknown) => {
    try {
      return await base.evaluate.call(this, input, options);
    } catch (error) {
      if (!isNotSetUp(error)) throw error;
    }
    const standIn = await this.#standIn(input);
    return (base.evaluate.call(standIn, input, options) as Promise<unknown>).finally(() => standIn.close());
  }) as Base['evaluate'];

  override async close(): Promise<void> {
    await super.close();
    await (await this.#reader?.catch(() => undefined))?.close();
  }

  /** The one input goes by its name too, though the training data gave it none. */
  #unwrap(given: unknown): unknown {
    const [name = '', ...others] = this.inputNames;
    return others.length === 0 && isPlainObject(given) && `${Object.keys(given)}` === name ? given[name] : given;
  }

  #reading<Name extends keyof Base>(name: Name): Base[Name] {
    return ((...args: unknown[]) => this.#read(name, args)) as Base[Name];
  }

  async #read(name: keyof Base, args: unknown[]): Promise<unknown> {
    // The second try comes after an await, by when the caller may have changed its arrays.
    const copies = this.#isBuilt ? args : args.map((arg) => snapshot(arg));
    try {
      const result = await base[name].apply(this, args);
      this.#isBuilt = true;
      return result;
    } catch (error) {
      if (!isNotSetUp(error)) throw error;
    }
    return base[name].apply(await this.#sharedStandIn(), copies);
  }

  async *#predictAll(input: Input, options: unknown): AsyncGenerator<unknown, void, undefined> {
    try {
      return yield* base.predict.call(this, input, options) as AsyncGenerator<unknown, undefined>;
    } catch (error) {
      if (!isNotSetUp(error)) throw error;
    }
    yield* base.predict.call(await this.#sharedStandIn(), input, options) as AsyncGenerator<unknown>;
  }

  #sharedStandIn(): Promise<Base> {
    const named = Object.fromEntries(this.inputNames.map((name, index) => [name, this.#inputs[index]]));
    const spec = this.#inputs.length === 1 ? this.#inputs[0] : named;
    this.#reader ??= this.#standIn(Dataset.fromGenerator(() => [], { spec: spec as never }));
    return this.#reader;
  }

  async #standIn(train: Input): Promise<Base> {
    const standIn = new Estimator<UnknownFeatures, Params, EmbeddedSpecs>(this.#options);
    try {
      await base.setup.call(standIn, { train });
    } catch (error) {
      await standIn.close();
      throw error;
    }
    return standIn;
  }
}
