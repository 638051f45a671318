import type { StringUse } from '../calls/batches.js';
import { type Arguments, type Call, readSeries, runCall } from '../calls/call.js';
import { DriftMonitor } from '../calls/decisions/drift.js';
import { explainRows } from '../calls/decisions/explain.js';
import { labelsOf, openMetadata } from '../calls/decisions/facts.js';
import type { ColumnDrift, ExplainOptions, Explanation, Label, Metadata } from '../calls/decisions/types.js';
import { serializeExamples } from '../calls/examples.js';
import { ChosenOutputs } from '../calls/outputs.js';
import type { Port } from '../calls/signature.js';
import {
  type KnownPairs,
  type PairBatch,
  type PairOutputs,
  spanKeyOf,
  type UnknownSpans,
} from '../calls/text/types.js';
import type { AnyBatch, RowLike, UnknownOutputs, UnknownResult } from '../calls/types.js';
import { InputError, StateError, throwIfAborted } from '../common/errors.js';
import { type Check, checkOptions, is } from '../common/options.js';
import { nextTurn, pauseWith, takeTurns } from '../common/turns.js';
import type { BatchFunction } from '../tensor/batcher.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { AnyTensor } from '../tensor/tensor.js';
import { callOf, readWithDefaults } from './calls.js';
import { copyOfLongList, cutting, mayCut, readInTurns } from './large-calls.js';
import type { Manifest } from './manifest.js';
import { denseParts, joinParts, type Program } from './program.js';
import type { Session } from './session.js';

/** What an export's `model.d.ts` declares. */
export interface ModelType {
  /** One batch, as `predict` takes it. */
  readonly batch: unknown;
  /** The tensors that `predict` gives for a batch. */
  readonly output: unknown;
  /** One example as a plain object. */
  readonly row: unknown;
  /** The plain values that `predict` gives for a row. */
  readonly result: unknown;
}

/** The type of a model about which nothing is known before it is opened. */
export interface AnyModel {
  /** Any batch, by name or by position. */
  readonly batch: AnyBatch;
  /** A tensor, a record of them, or the spans that a text model finds. */
  readonly output: UnknownOutputs & UnknownSpans;
  /** Any plain object. */
  readonly row: RowLike;
  /** A record of plain values. */
  readonly result: UnknownResult;
}

/** The options of an exported model's `predict`. */
export interface RuntimePredictOptions<Key extends string = string> {
  /**
   * Gives only these outputs.
   * @defaultValue all outputs
   */
  keys?: readonly Key[] | undefined;
  /** Stops the call after its current batch, and makes it reject with an `AbortError`. */
  signal?: AbortSignal | undefined;
  /** For code that was written for a loaded model. It can only be the one that was exported. */
  signature?: string | undefined;
}

/** What `predictFiles` needs to know of a model, be that exported or an estimator. */
export type CallDescription = Pick<
  Manifest['call'],
  'input' | 'needed' | 'items' | 'column' | 'classes' | 'textTask' | 'series' | 'labelKey' | 'weightKey' | 'multiLabel'
>;

type KeyOf<M extends ModelType> = keyof M['output'] & string;
type Chosen<All, Key extends string> = [Key] extends [never] ? All : { [K in Key]: All[K & keyof All] };

/** The labels of a model of this type. One of no known type may have none. */
export type ClassesOf<M extends ModelType> = M['result'] extends { classes: infer Class }
  ? readonly (Class extends readonly (infer Tag)[] ? Tag : Class)[]
  : readonly Label[] | undefined;

const specsOf = (ports: readonly Port[]): Record<string, TensorSpec> =>
  Object.fromEntries(ports.map(({ key, spec }) => [key, structuredClone(spec)]));

/** An exported model, which runs with no Python. Get one from `openModel`. */
export class RuntimeModel<M extends ModelType = AnyModel> {
  /** The dtype and the shape of each input, under the name that a SavedModel would give it. */
  readonly inputs: Readonly<Record<string, TensorSpec>>;
  /** The dtype and the shape of each output, under the name that a SavedModel would give it. */
  readonly outputs: Readonly<Record<string, TensorSpec>>;
  /** A classifier's labels, in the order of `probabilities`. */
  readonly classes: ClassesOf<M>;
  /** When and on how many examples it was trained, its scores, and what `exportOnnx` was given as `metadata`. */
  readonly metadata: Metadata;
  readonly #monitor: DriftMonitor;
  readonly #manifest: Pick<Manifest, 'inputs' | 'outputs' | 'call'>;
  readonly #call: Call;
  readonly #everything: ChosenOutputs;
  readonly #checks: Readonly<Record<string, Check>>;
  readonly #program: Program;
  readonly #session: Session;
  readonly #isDense: boolean;
  readonly #mayCut: boolean;
  readonly #stringUse: StringUse;
  #unfinished = 0;
  #onIdle: (() => void) | undefined;
  #closing: Promise<void> | undefined;

  /** @internal */
  constructor(manifest: Manifest, program: Program, session: Session) {
    this.inputs = specsOf(manifest.inputs);
    this.outputs = specsOf(manifest.outputs);
    const { call, inputs, outputs } = manifest;
    this.#manifest = { call, inputs, outputs };
    this.#call = callOf(manifest);
    const labelType = call.labelType ?? outputs.find(({ key }) => key === 'classes')?.spec.dtype;
    this.classes = labelsOf(call.classes, labelType) as ClassesOf<M>;
    this.metadata = openMetadata(manifest.metadata);
    this.#monitor = new DriftMonitor(this.#call);
    this.#everything = new ChosenOutputs(call.structure, undefined);
    const signature = call.kind === 'signature' && { signature: is.oneOf(call.name) };
    this.#checks = { keys: is.arrayOf(is.string), signal: is.signal, ...signature };
    this.#program = program;
    this.#session = session;
    this.#isDense = inputs.every(({ spec }) => !spec.sparse);
    this.#mayCut = mayCut(manifest);
    const ops = manifest.program.before.map(({ op }) => op);
    this.#stringUse = ops.includes('ResizeImages') ? 'image' : ops.includes('Tokenize') ? 'text' : undefined;
  }

  /** One result, in plain values, for each plain object. */
  predict<Key extends KeyOf<M> = never>(
    rows: readonly M['row'][],
    options?: RuntimePredictOptions<Key>,
  ): Promise<Chosen<M['result'], NoInfer<Key>>[]>;
  /** The scores of a reranker, or of another classifier of pairs, that was opened with no type. */
  predict<Key extends KeyOf<M> = never, Pairs extends PairBatch = never>(
    pairs: string extends KeyOf<M> ? KnownPairs<Pairs> : never,
    options?: RuntimePredictOptions<Key>,
  ): Promise<Chosen<PairOutputs, NoInfer<Key>>>;
  /** The outputs for one batch, given by name or by position. */
  predict<Key extends KeyOf<M> = never>(
    batch: M['batch'],
    options?: RuntimePredictOptions<Key>,
  ): Promise<Chosen<M['output'], NoInfer<Key>>>;
  async predict(given: unknown, options?: RuntimePredictOptions): Promise<unknown> {
    this.#checkOpen();
    checkOptions(options, 'predict', this.#checks);
    throwIfAborted(options?.signal, 'The prediction');
    const chosen = options?.keys ? this.#choose(options.keys) : this.#everything;
    const pause = pauseWith(options?.signal);
    const read = (argument: unknown): Arguments => readWithDefaults(argument, this.#call, this.#manifest);
    let batches = 0;
    const run: BatchFunction = async (inputs) => {
      if (batches++ > 0) await pause();
      const parts = await this.#program.run(denseParts(inputs), this.#session.run, pause);
      throwIfAborted(options?.signal, 'The prediction');
      const all = joinParts(parts, this.#manifest.outputs);
      return chosen.indexes.map((index) => all[index] as AnyTensor);
    };
    this.#unfinished++;
    try {
      const list = this.#isDense && !this.#call.series && copyOfLongList(given, this.#call);
      const taken = this.#call.series
        ? await takeTurns(readSeries(given, this.#call), pause)
        : list
          ? await readInTurns(list, read, pause)
          : read(given);
      const result = await runCall(
        this.#call,
        taken,
        chosen,
        this.#mayCut ? cutting(this.#stringUse, run) : run,
        pause,
      );
      this.#monitor.observe(taken.inputs, this.#call.needed);
      return result;
    } finally {
      this.#finish();
    }
  }

  /** For each row, what each column adds to its prediction. Only for the model of a table estimator. */
  async explain(rows: readonly M['row'][], options?: ExplainOptions): Promise<Explanation[]> {
    this.#checkOpen();
    const { call, outputs } = this.#manifest;
    const run: BatchFunction = async (inputs) => {
      await nextTurn();
      return joinParts(await this.#program.run(denseParts(inputs), this.#session.run, nextTurn), outputs);
    };
    const model = { call: this.#call, structure: call.structure, classes: call.classes, run };
    this.#unfinished++;
    return explainRows(model, rows, options).finally(() => this.#finish());
  }

  /** For each column of a table estimator's model, how the rows that were predicted so far differ from training's. */
  drift(): Record<string, ColumnDrift> {
    return this.#monitor.report();
  }

  #checkOpen(): void {
    if (this.#closing) throw new StateError('CLOSED', 'The model was closed. Open it again to use it.');
  }

  #finish(): void {
    if (--this.#unfinished === 0) this.#onIdle?.();
  }

  #choose(keys: readonly string[]): ChosenOutputs {
    const spans = spanKeyOf(this.#call.textTask);
    const chosen = new ChosenOutputs(spans ? { [spans]: 0 } : this.#manifest.call.structure, keys);
    // Spans are found in all of the outputs.
    return spans ? this.#everything : chosen;
  }

  /** For a loaded model's signature that takes `tf.Example` records: runs it on plain objects. */
  async predictExamples(
    records: readonly object[],
    options?: Omit<RuntimePredictOptions, 'keys'>,
  ): Promise<M['output']> {
    const { signature } = this.#call;
    if (!signature?.features)
      throw new InputError(
        'NOT_EXAMPLES',
        'The export is of no signature that parses tf.Example records. Use predict.',
      );
    return this.predict(serializeExamples(records, signature) as M['batch'], options as undefined);
  }

  /** @internal */
  describeCall(): CallDescription {
    return { ...this.#manifest.call, input: this.#call.binding.input };
  }

  /** Lets the calls that were already made finish, and then frees the model. Calling it is optional. */
  close(): Promise<void> {
    this.#closing ??= new Promise<void>((resolve) => {
      this.#onIdle = resolve;
      if (this.#unfinished === 0) resolve();
    }).then(() => this.#session.close());
    return this.#closing;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}
