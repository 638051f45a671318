import { Binding } from '../../calls/binding.js';
import { ModelError } from '../../common/errors.js';
import type { SummaryRow } from '../../common/summary-table.js';
import { Runner, type RunTarget, runTarget } from '../../graph/session/runner.js';
import { unknownName, VariableAccess } from '../../graph/session/variable-access.js';
import { referencesIn } from '../../graph/tracing/encode.js';
import type { Connection } from '../../sidecar/connection.js';
import type { Digests, Graph, OpenedModel, OpenModel, TraceInfo } from '../../sidecar/generated/protocol.js';
import type { AnyTensor } from '../../tensor/tensor.js';
import { type Direction, directionOf } from '../definition/metric-direction.js';
import { inputWithSchema, type StoredModel, type StoredTrace, type TraceName } from '../definition/stored-model.js';

const specAdvice = {
  train: "a train spec, so it can't train. Return train: { loss, trainOp }",
  evaluate: "an evaluation spec, so it can't be evaluated. Return evaluation: { loss, metrics }",
  predict: "a predict spec, so it can't predict or be exported. Return predict: { output }",
  predictTraining: "a predict spec with isTraining set, so it can't predict that way. Return predict: { output }",
};

/** A name that several modes have runs as in prediction. Only an op that trains runs as in training. */
function runTargets({ graphs, traces }: StoredModel, inputNames: readonly string[]): RunTarget[] {
  return (['predict', 'evaluate', 'train'] as const).flatMap((name) => {
    const graph: Graph | undefined = graphs[traces[name]?.graph ?? -1];
    if (!graph) return [];
    const target = runTarget(name, graph, inputNames);
    const training = new Set<number>();
    for (const [id, { op, args }] of name === 'train' ? [] : graph.nodes.entries()) {
      if (op === 'minimize' || referencesIn(args).some((other) => training.has(other))) training.add(id);
    }
    const others = [...target.fetchable].filter(([, value]) => !training.has(referencesIn(value)[0] as number));
    return { ...target, fetchable: new Map(others) };
  });
}

export type ModelSettings = Omit<OpenModel, 'model'>;

/** A model that one sidecar has built, with its weights. */
export class LiveModel {
  readonly connection: Connection;
  readonly stored: StoredModel;
  readonly settings: ModelSettings;
  readonly handle: number;
  /** Whether a layer carries a state from call to call. */
  readonly isStateful: boolean;
  readonly variables: VariableAccess;
  readonly runner: Runner;
  #binding: Binding;
  #digests: Promise<Digests> | undefined;
  readonly #info: OpenedModel['traces'];
  readonly #predictors = new Map<string, Promise<number>>();

  private constructor(connection: Connection, stored: StoredModel, settings: ModelSettings, opened: OpenedModel) {
    this.connection = connection;
    this.stored = stored;
    this.settings = settings;
    this.handle = opened.handle;
    this.isStateful = opened.stateful === true;
    this.#info = opened.traces;
    this.#binding = new Binding(inputWithSchema(stored));
    this.variables = new VariableAccess(connection, this.handle);
    const targets = runTargets(stored, this.binding.names);
    this.runner = new Runner(connection, this.handle, targets, this.variables);
  }

  static async open(connection: Connection, stored: StoredModel, settings: ModelSettings): Promise<LiveModel> {
    const { value } = await connection.call('model.open', { model: JSON.stringify(stored), ...settings });
    return new LiveModel(connection, stored, settings, value);
  }

  get binding(): Binding {
    return this.#binding;
  }

  /** From now on, the members of the tuples that are given go by these names. */
  setDataKeys(dataKeys: readonly string[]): void {
    this.#binding = new Binding(inputWithSchema(this.stored), dataKeys);
  }

  has(name: TraceName): boolean {
    const trace = this.stored.traces[name];
    return trace !== undefined && (name !== 'train' || trace.trainOp !== undefined);
  }

  trace(name: TraceName): StoredTrace & { readonly info: TraceInfo } {
    if (!this.has(name)) throw new ModelError('MISSING_SPEC', `modelFn did not return ${specAdvice[name]}.`);
    return { ...(this.stored.traces[name] as StoredTrace), info: this.#info[name] as TraceInfo };
  }

  /** Which way the metric that `option` follows improves. It must be one of this model's. */
  directionOf(followed: { metric: string; mode?: Direction | undefined }, option: string): Direction {
    const names = ['loss', ...(this.trace('evaluate').metrics ?? []).map(({ name }) => name)];
    if (!names.includes(followed.metric)) throw unknownName('UNKNOWN_KEY', 'metric', followed.metric, names);
    return directionOf(this.stored, followed, option);
  }

  /** The handle of a function that gives `outputs`. */
  predictor(trace: TraceName, outputs: readonly number[]): Promise<number> {
    const key = `${trace} ${outputs}`;
    const opening =
      this.#predictors.get(key) ??
      this.connection.call('predictor.open', { model: this.handle, trace, outputs }).then(({ value }) => value.handle);
    this.#predictors.set(key, opening);
    return opening;
  }

  /** Runs a `predictor` on one batch. */
  async predict(handle: number, tensors: readonly AnyTensor[]): Promise<AnyTensor[]> {
    return (await this.connection.call('predictor.run', { handle }, { tensors })).tensors;
  }

  /** The training metrics of the steps that gave these sums. */
  async metrics(sums: readonly number[]): Promise<Record<string, number>> {
    if (sums.length === 0) return {};
    const { value } = await this.connection.call('model.metrics', { model: this.handle, sums });
    return Object.fromEntries(value) as Record<string, number>;
  }

  async globalStep(): Promise<number> {
    return (await this.connection.call('model.step', { model: this.handle })).value;
  }

  digests(): Promise<Digests> {
    this.#digests ??= this.connection.call('model.digests', { model: this.handle }).then(({ value }) => value);
    return this.#digests;
  }

  async layers(): Promise<readonly SummaryRow[]> {
    return (await this.connection.call('model.summary', { model: this.handle })).value;
  }

  async plan(): Promise<readonly string[]> {
    return (await this.connection.call('model.plan', { model: this.handle })).value;
  }

  async resetState(): Promise<void> {
    await this.connection.call('model.resetState', { model: this.handle });
  }

  /** Resolves to the checkpoint's global step. */
  async restore(file: string): Promise<number> {
    return (await this.connection.call('model.restore', { model: this.handle, file })).value;
  }

  async close(): Promise<void> {
    const predictors = await Promise.allSettled(this.#predictors.values());
    const handles = predictors.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    await this.connection.release(...handles, ...(await this.runner.handles()), this.handle);
  }
}
