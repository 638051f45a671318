import { readArgument, readSeries, runCall } from '../../calls/call.js';
import { DriftMonitor } from '../../calls/decisions/drift.js';
import { explainRows } from '../../calls/decisions/explain.js';
import type { ColumnDrift, ExplainOptions, Explanation } from '../../calls/decisions/types.js';
import { ChosenOutputs } from '../../calls/outputs.js';
import { InputError, throwIfAborted } from '../../common/errors.js';
import { checkOptions, is } from '../../common/options.js';
import { pauseWith, takeTurns } from '../../common/turns.js';
import { withSignal } from '../../data/abort.js';
import { readPass } from '../../data/open.js';
import type { TraceInfo } from '../../sidecar/generated/protocol.js';
import type { Batcher } from '../../tensor/batcher.js';
import { snapshot } from '../../tensor/structure.js';
import type { AnyTensor } from '../../tensor/tensor.js';
import { type CheckpointChoice, isCheckpointChoice } from '../checkpoints/directory.js';
import type { Input } from '../inputs/input-types.js';
import { Source } from '../inputs/source.js';
import type { Engine } from '../runtime/engine.js';
import { type CallOptions, callChecks, HookRunner } from '../runtime/hooks.js';
import type { LiveModel } from '../runtime/live-model.js';

/** The options of an estimator's `predict`. */
export interface PredictOptions<Key extends string = string> extends CallOptions {
  /**
   * Computes only these outputs.
   * @defaultValue all outputs
   */
  keys?: readonly Key[] | undefined;
  /**
   * Predicts with these weights, and leaves the live ones alone.
   * @defaultValue the live weights
   */
  checkpoint?: CheckpointChoice | undefined;
  /**
   * Keeps dropout and the like on. No moving statistic is updated.
   * @defaultValue `false`
   */
  isTraining?: boolean | undefined;
}

const predictChecks = {
  ...callChecks,
  keys: is.arrayOf(is.string),
  checkpoint: isCheckpointChoice,
  isTraining: is.boolean,
};

const oneBatch = { steps: 1, examples: 0, lossSum: 0 };

/** The inputs that these outputs depend on, in order. */
export function neededInputs({ outputs }: TraceInfo, indexes: readonly number[]): number[] {
  return [...new Set(indexes.flatMap((index) => outputs[index]?.inputs ?? []))].sort((a, b) => a - b);
}

/** One choice of outputs from one model. */
class Selection extends ChosenOutputs {
  readonly id: string;
  readonly needed: readonly number[];
  readonly #model: LiveModel;
  readonly #trace: 'predict' | 'predictTraining';

  constructor(model: LiveModel, id: string, { keys, isTraining }: PredictOptions) {
    const trace = isTraining ? 'predictTraining' : 'predict';
    super(model.trace(trace).structure ?? 0, keys);
    this.#model = model;
    this.#trace = trace;
    this.id = `${model.handle} ${id}`;
    this.needed = neededInputs(model.trace(trace).info, this.indexes);
  }

  handle(): Promise<number> {
    return this.#model.predictor(this.#trace, this.indexes);
  }

  readonly run = async (tensors: readonly AnyTensor[]): Promise<AnyTensor[]> =>
    this.#model.predict(await this.handle(), tensors);
}

/** Predictions wait for no other call: the sidecar fits them in between the slices of a training run. */
export class Predictor {
  readonly #engine: Engine;
  readonly #batcher: Batcher | undefined;
  readonly #selections = new WeakMap<LiveModel, Map<string, Selection>>();
  #monitor: DriftMonitor | undefined;

  constructor(engine: Engine, batcher: Batcher | undefined) {
    this.#engine = engine;
    this.#batcher = batcher;
  }

  async batch(given: unknown, options: PredictOptions): Promise<unknown> {
    checkOptions(options, 'predict', predictChecks);
    throwIfAborted(options.signal, 'The prediction');
    const live = options.checkpoint === undefined && !options.hooks ? this.#engine.live : undefined;
    if (live) return this.#run(live, given, options, true);
    const copy = snapshot(given);
    const { model, release } = await this.#reserve(options.checkpoint);
    try {
      const [hooks, step] = [new HookRunner(options.hooks), await this.#stepOf(model)];
      await hooks.begin(step);
      const result = await this.#run(model, copy, options, false);
      await hooks.after(oneBatch, step, 1);
      await hooks.end(step);
      return result;
    } finally {
      await release?.();
    }
  }

  async *stream(input: Input, options: PredictOptions): AsyncGenerator<unknown, void, undefined> {
    checkOptions(options, 'predict', predictChecks);
    const { signal } = options;
    throwIfAborted(signal, 'The prediction');
    const { model, release } = await this.#reserve(options.checkpoint);
    try {
      const selection = this.#select(model, options);
      const source = new Source(input, 'the dataset', this.#engine);
      const { opened, feeds } = await withSignal(signal, () => source.bind(model, selection.needed));
      const hooks = new HookRunner(options.hooks);
      const [step, handle] = [await this.#stepOf(model), await selection.handle()];
      const read = (cursor: number) => model.connection.call('predictor.read', { handle, cursor, feeds }, { signal });
      let count = 0;
      await hooks.begin(step);
      const monitor = this.#monitorOf(model);
      const pass = { seed: model.settings.seed, passNumber: 0 };
      // The rows of a model that counts them must pass through Node.
      const runCounted = async (leaves: readonly AnyTensor[]): Promise<AnyTensor[]> => {
        const inputs = feeds.map(({ leaf }) => leaves[leaf] as AnyTensor);
        const outputs = await selection.run(inputs);
        monitor.observe(inputs, selection.needed);
        return outputs;
      };
      for await (const tensors of readPass(opened, pass, signal, monitor.isActive ? undefined : read)) {
        const outputs = monitor.isActive ? await runCounted(tensors) : tensors;
        const batch = selection.arrange(outputs);
        await hooks.after(oneBatch, step, ++count);
        yield batch;
        if (hooks.stopped) break;
      }
      await hooks.end(step);
    } finally {
      await release?.();
    }
  }

  async explain(given: unknown, options: ExplainOptions | undefined): Promise<Explanation[]> {
    const rows = this.#engine.live ? given : snapshot(given);
    const model = this.#engine.live ?? (await this.#engine.ready('explain'));
    const { structure, needed, run } = this.#select(model, {});
    const call = { ...model.stored.call, binding: model.binding, needed };
    return explainRows({ call, structure, classes: model.stored.classes, run }, rows, options);
  }

  drift(model: LiveModel): Record<string, ColumnDrift> {
    return this.#monitorOf(model).report();
  }

  #monitorOf(model: LiveModel): DriftMonitor {
    this.#monitor ??= new DriftMonitor({ binding: model.binding, needed: this.#select(model, {}).needed });
    return this.#monitor;
  }

  async #run(model: LiveModel, given: unknown, options: PredictOptions, copy: boolean): Promise<unknown> {
    const selection = this.#select(model, options);
    if (this.#batcher && model.isStateful) {
      const message =
        '"batching" would mix the states of the calls that it joins, since the model has a stateful layer.';
      throw new InputError('INVALID_OPTION', `${message} Leave it out.`);
    }
    const call = { ...model.stored.call, binding: model.binding, needed: selection.needed };
    const run = (inputs: readonly AnyTensor[]): Promise<AnyTensor[]> => {
      throwIfAborted(options.signal, 'The prediction');
      return this.#batcher?.run(selection.id, inputs, selection.run) ?? selection.run(inputs);
    };
    const pause = pauseWith(options.signal);
    const taken = call.series ? await takeTurns(readSeries(given, call), pause) : readArgument(given, call, copy);
    const result = await runCall(call, taken, selection, run, pause);
    throwIfAborted(options.signal, 'The prediction');
    this.#monitorOf(model).observe(taken.inputs, selection.needed);
    return result;
  }

  #select(model: LiveModel, options: PredictOptions): Selection {
    const known = this.#selections.get(model) ?? new Map<string, Selection>();
    this.#selections.set(model, known);
    const id = `${options.isTraining === true} ${options.keys ? JSON.stringify(options.keys) : ''}`;
    const selection = known.get(id) ?? new Selection(model, id, options);
    known.set(id, selection);
    return selection;
  }

  async #reserve(checkpoint?: CheckpointChoice): Promise<{ model: LiveModel; release?(): Promise<void> }> {
    if (checkpoint !== undefined) return this.#engine.reserveCopy('predict', checkpoint);
    return { model: await this.#engine.ready('predict') };
  }

  async #stepOf(model: LiveModel): Promise<number> {
    return model === this.#engine.live ? this.#engine.weights.now.globalStep : model.globalStep();
  }
}
