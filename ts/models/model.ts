import { Binding } from '../calls/binding.js';
import { type Arguments, byKey, type Call, readArgument, readSeries, recordInput, runCall } from '../calls/call.js';
import { noProfile } from '../calls/decisions/columns.js';
import { DriftMonitor } from '../calls/decisions/drift.js';
import { explainRows } from '../calls/decisions/explain.js';
import { openMetadata } from '../calls/decisions/facts.js';
import type { ColumnDrift, ExplainOptions, Explanation, Label, Metadata } from '../calls/decisions/types.js';
import { serializeExamples } from '../calls/examples.js';
import { ChosenOutputs } from '../calls/outputs.js';
import type { KnownPairs, PairBatch, PairOutputs } from '../calls/text/types.js';
import type { RowLike, UnknownResult } from '../calls/types.js';
import { InputError, ModelError, StateError } from '../common/errors.js';
import { checkOptions, is } from '../common/options.js';
import { TaskQueue } from '../common/queue.js';
import { formatSummary } from '../common/summary-table.js';
import { quoteAll } from '../common/text.js';
import { pauseWith, takeTurns } from '../common/turns.js';
import { checkOneBatch, type NamedTensors } from '../estimator/inspecting/values.js';
import { unknownName } from '../graph/session/variable-access.js';
import type { CallDescription } from '../runtime/model.js';
import { type CommonOnnxOptions, commonOnnxChecks } from '../shipping/export.js';
import type { SignatureInfo } from '../sidecar/generated/protocol.js';
import type { PythonProxy } from '../sidecar/python/types.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import type { Batcher, BatchFunction } from '../tensor/batcher.js';
import { sizeOf } from '../tensor/dtypes.js';
import type { Tensor } from '../tensor/tensor.js';
import type { Backend } from './backend.js';
import { publicSignature } from './signatures.js';
import type {
  AnyModelType,
  DefaultSignature,
  ExampleOf,
  InputsOf,
  ModelFormat,
  ModelSignature,
  OutputsOf,
  SignatureType,
} from './types.js';

/** The options of a loaded model's `predict` and `predictExamples`. */
export interface LoadedPredictOptions<Name = string> {
  /**
   * The signature to run.
   * @defaultValue the only one, or else `'serving_default'`
   */
  signature?: Name | undefined;
}

/** The options of a loaded model's `exportOnnx`. */
export interface LoadedOnnxOptions<Name = string> extends CommonOnnxOptions {
  /**
   * The signature to export.
   * @defaultValue the one that `predict` runs
   */
  signature?: Name | undefined;
}

const callChecks = { signature: is.name };

function callOf(signature: SignatureInfo, backend: Backend): { call: Call; outputs: ChosenOutputs } {
  const { input, needed } = recordInput(signature.inputs);
  const call = { binding: new Binding(input), needed, ...backend.call, signature };
  return { call, outputs: new ChosenOutputs(byKey(signature.outputs), undefined) };
}

/** A model made elsewhere. Get one from `loadModel`. */
export class LoadedModel<M extends Record<keyof M, SignatureType> = AnyModelType> {
  /** The kind of files that it was opened from. */
  readonly format: ModelFormat;
  /** What was opened: in a folder of versions, the highest one. */
  readonly path: string;
  /** The ways to call it, by name, each with its inputs and outputs. */
  readonly signatures: { readonly [Name in keyof M]: ModelSignature };
  /** The names of the classes, in the order of the scores, where the model's files give them. */
  readonly labels: readonly string[] | undefined;
  /** The same, typed as the labels of its training data were, if it is a model directory. */
  readonly classes: readonly Label[] | undefined;
  /** Of a model directory: when and on how many examples it was trained, and its scores. */
  readonly metadata: Metadata;
  /** The Python process that the model runs in. */
  readonly sidecar: Sidecar;
  readonly #backend: Backend;
  readonly #monitor: DriftMonitor | undefined;
  readonly #batcher: Batcher | undefined;
  readonly #calls: ReadonlyMap<SignatureInfo, { call: Call; outputs: ChosenOutputs }>;
  // Where one call can change what the next one gives, they run in the order in which they were made.
  readonly #queue: TaskQueue | undefined;
  #unfinished = 0;
  #onIdle: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(backend: Backend, sidecar: Sidecar, batcher?: Batcher) {
    const signatures = Object.fromEntries(backend.signatures.map((info) => [info.name, publicSignature(info)]));
    this.format = backend.format;
    this.path = backend.path;
    this.signatures = signatures as LoadedModel<M>['signatures'];
    this.labels = backend.labels;
    this.classes = backend.classes ?? backend.labels;
    this.metadata = openMetadata(backend.metadata);
    this.#monitor = backend.call && new DriftMonitor(backend.call);
    this.sidecar = sidecar;
    this.#backend = backend;
    this.#batcher = batcher;
    this.#calls = new Map(backend.signatures.map((signature) => [signature, callOf(signature, backend)]));
    this.#queue = backend.signatures.some(({ stateful }) => stateful) ? new TaskQueue() : undefined;
  }

  /** The scores of a reranker, or of another classifier of pairs, that was loaded with no type. */
  predict<Pairs extends PairBatch>(
    pairs: string extends keyof M ? KnownPairs<Pairs> : never,
    options?: LoadedPredictOptions<keyof M>,
  ): Promise<PairOutputs>;
  /** Runs a signature on a record of inputs, or on the bare value where it has one input. */
  predict<Name extends keyof M = DefaultSignature<M>>(
    inputs: NoInfer<InputsOf<M[Name]>>,
    options?: LoadedPredictOptions<Name>,
  ): Promise<NoInfer<OutputsOf<M[Name]>>>;
  /** One result, in plain values, for each plain object. You may state its type: `predict<{ scores: number }>(rows)`. */
  predict<Result extends UnknownResult = UnknownResult>(
    rows: readonly RowLike[],
    options?: LoadedPredictOptions<keyof M>,
  ): Promise<NoInfer<Result>[]>;
  async predict(given: unknown, options?: LoadedPredictOptions<keyof M>): Promise<unknown> {
    return this.#run(this.#signature(options, 'predict'), given);
  }

  /** Runs a signature that takes `tf.Example` records, on plain objects. */
  async predictExamples<Name extends keyof M = DefaultSignature<M>>(
    records: readonly NoInfer<ExampleOf<M[Name]>>[],
    options?: LoadedPredictOptions<Name>,
  ): Promise<NoInfer<OutputsOf<M[Name]>>> {
    const signature = this.#signature(options, 'predictExamples');
    if (!signature.features) {
      const others = this.#backend.signatures.filter(({ features }) => features).map(({ name }) => name);
      throw new InputError(
        'NOT_EXAMPLES',
        `The signature "${signature.name}" parses no tf.Example records. Use predict` +
          (others.length > 0 ? `, or set "signature" to one that does: ${quoteAll(others)}.` : '.'),
      );
    }
    const serialized = serializeExamples(records, signature);
    return (await this.#run(signature, serialized)) as OutputsOf<M[Name]>;
  }

  /** For each row, what each column adds to its prediction. Only for the model of a table estimator. */
  async explain(rows: readonly RowLike[], options?: ExplainOptions): Promise<Explanation[]> {
    if (!this.#monitor) throw noProfile('explain');
    const signature = this.#signature(undefined, 'explain');
    const { call, outputs } = this.#calls.get(signature) as ReturnType<typeof callOf>;
    const run: BatchFunction = (inputs) => this.#backend.run(signature.name, inputs, []);
    return this.#use(() =>
      explainRows({ call, structure: outputs.structure, classes: this.labels, run }, rows, options),
    );
  }

  /** For each column of a table estimator's model, how the rows that were predicted so far differ from training's. */
  drift(): Record<string, ColumnDrift> {
    if (!this.#monitor) throw noProfile('drift');
    return this.#monitor.report();
  }

  /**
   * Writes one signature as a folder that `tensorhelm/runtime` opens with no Python, and resolves to its path. It is
   * verified first: a model that can't be converted, or whose results would differ, is refused.
   */
  async exportOnnx(directory: string, options: LoadedOnnxOptions<keyof M> = {}): Promise<string> {
    is.name(directory, 'The directory of exportOnnx');
    checkOptions(options, 'exportOnnx', { ...callChecks, ...commonOnnxChecks });
    const { signature: name, ...common } = options;
    const signature = this.#signature({ signature: name }, 'exportOnnx');
    return this.#use(() => this.#backend.exportOnnx(directory, signature, common));
  }

  /** @internal */
  describeCall(): CallDescription {
    const { call } = this.#calls.get(this.#signature(undefined, 'readExamples')) as ReturnType<typeof callOf>;
    return { ...call, input: call.binding.input };
  }

  /** Each layer's output for what `predict` takes, by the layer's name. With `names`, only those. */
  async activations(input: unknown, names?: readonly string[]): Promise<NamedTensors> {
    checkOneBatch('activations', input, names);
    const { call } = this.#calls.get(this.#signature(undefined, 'activations')) as ReturnType<typeof callOf>;
    const { inputs } = readArgument(input, call);
    return this.#use(() => this.#backend.activations(inputs, names));
  }

  /** The names of the model's variables. */
  variableNames(): Promise<string[]> {
    return this.#use(async () => [...(await this.#backend.variables()).keys()]);
  }

  /** The present value of a variable, by its name. */
  variableValue(name: string): Promise<Tensor> {
    return this.#use(async () => {
      const variables = await this.#backend.variables();
      if (!variables.has(name)) throw unknownName('UNKNOWN_VARIABLE', 'variable', String(name), variables.keys());
      return this.#backend.variableValue(name);
    });
  }

  /** A table of the layers, the shapes of their outputs and the numbers of their weights. A graph lists its variables. */
  summary(): Promise<string> {
    return this.#use(async () => {
      const layers = await this.#backend.layers();
      if (layers.length > 0) return formatSummary(layers);
      const variables = [...(await this.#backend.variables())].map(([name, { shape }]) => {
        return { name, kind: 'variable', shapes: [shape], weights: sizeOf((shape ?? []).map((size) => size ?? 0)) };
      });
      const outputs = this.#backend.signatures.flatMap(({ name, outputs }) =>
        outputs.map(({ key, spec }) => ({ name: `${name}/${key}`, kind: 'output', shapes: [spec.shape], weights: 0 })),
      );
      return formatSummary([...variables, ...outputs]);
    });
  }

  /** Zeroes the state of every stateful recurrent layer. */
  resetState(): Promise<void> {
    return this.#use(() => this.#backend.resetState());
  }

  /** A proxy of the live `model`, `variables`, `graph` and `session`. Those that the format lacks are `None`. */
  python<View = PythonProxy>(): Promise<View> {
    return this.#use(() => this.#backend.python<View>());
  }

  /** Lets the calls that were already made finish, and then frees the model. Calling it is optional. */
  close(): Promise<void> {
    this.#closing ??= new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      if (this.#unfinished === 0) resolve();
    }).then(() => this.#backend.close());
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #signature(options: { signature?: unknown } | undefined, call: string): SignatureInfo {
    checkOptions(options, call, callChecks);
    const { signatures, remark } = this.#backend;
    const isOnlyChoice = options?.signature === undefined && signatures.length === 1;
    const wanted = (options?.signature ?? 'serving_default') as string;
    const found = isOnlyChoice ? signatures[0] : signatures.find(({ name }) => name === wanted);
    if (found) return found;
    if (signatures.length === 0) throw new ModelError('NO_SIGNATURE', `The model can't predict. ${remark ?? ''}`);
    const { message } = unknownName('UNKNOWN_SIGNATURE', 'signature', wanted, Object.keys(this.signatures));
    throw new InputError('UNKNOWN_SIGNATURE', `${message} Name one in "signature".${remark ? `\n${remark}` : ''}`);
  }

  #run(signature: SignatureInfo, given: unknown): Promise<unknown> {
    const { call, outputs } = this.#calls.get(signature) as ReturnType<typeof callOf>;
    const pause = pauseWith(undefined);
    const taken = call.series ? undefined : readArgument(given, call);
    const runOn = async ({ omitted = [], ...read }: Arguments): Promise<unknown> => {
      const execute: BatchFunction = (inputs) => this.#backend.run(signature.name, inputs, omitted);
      const run: BatchFunction = (inputs) =>
        this.#batcher?.run(`${omitted} ${signature.name}`, inputs, execute) ?? execute(inputs);
      const result = await runCall(call, read, outputs, run, pause);
      this.#monitor?.observe(read.inputs, call.needed);
      return result;
    };
    return this.#use(async () => runOn(taken ?? (await takeTurns(readSeries(given, call), pause))));
  }

  async #use<T>(task: () => Promise<T>): Promise<T> {
    if (this.#closing) throw new StateError('CLOSED', `The model "${this.path}" was closed. Load it again to use it.`);
    this.#unfinished++;
    try {
      return await (this.#queue ? this.#queue.run(task) : task());
    } finally {
      if (--this.#unfinished === 0) this.#onIdle?.();
    }
  }
}
