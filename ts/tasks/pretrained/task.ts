// The task of TextClassifier and ImageClassifier: encode the examples once, and train a head on them.
import { InputError } from '../../common/errors.js';
import { quoteAll, show } from '../../common/text.js';
import { Dataset } from '../../data/dataset.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { GraphTensor } from '../../graph/nodes.js';
import type { Tensor } from '../../tensor/tensor.js';
import { labelReader } from '../evaluate.js';
import type { Examples, Preparation, Task, Tracing, TrainingSet } from '../task.js';
import { type Encoded, encode } from './encoded.js';
import { openEncoder, resizingFor } from './encoders.js';
import { fileOfResized, labelsOf, openExamples, readAll, warnOfUnused } from './examples.js';
import { initialHead, kernelVariable } from './head.js';
import {
  type Encoder,
  embeddingTensor,
  inputFor,
  resizedTensor,
  type TaskDesign,
  taskModel,
  trainingKey,
} from './model.js';
import { predictInputs } from './predict-inputs.js';
import { encoderFor } from './text-encoder.js';

const defaultBatchSize = 32;
const labelsAtOnce = 4096;
// Below this, a held-out example says too little and is missed too much.
const leastToSplit = 20;

/** The share that is held out falls as the examples grow, since some hundred tell when to stop. */
export const defaultShare = (count: number): number =>
  count < leastToSplit ? 0 : Math.min(0.15, Math.max(500 / count, 0.02));

/** From 5 to 20, so as to take 100 steps. */
export const tuningEpochs = (steps: number): number => Math.min(Math.max(5, Math.ceil(100 / steps)), 20);

export class PretrainedTask implements Task {
  readonly name: string;
  readonly traits = {};
  readonly trainsBySteps = true;
  readonly #design: TaskDesign;

  constructor(design: TaskDesign) {
    this.name = design.task.name;
    this.#design = design;
  }

  get head(): Task['head'] {
    return this.#design.head;
  }

  model(tracing: Tracing): ModelSpecs {
    return taskModel(this.#design, tracing);
  }

  async build(engine: Engine, examples: Examples): Promise<void> {
    const { task, pretrained, options, trainable = false } = this.#design;
    let release: (() => Promise<void>) | undefined;
    try {
      await engine.build(async (connection, known) => {
        if (known && engine.directory.entries.length > 0) return { input: known.input };
        const found = await openExamples(task, examples, '"input"', { connection, ...engine.context });
        warnOfUnused(task, found);
        const texts = !pretrained && task.key === 'text' && found.dataset.map(([text]) => text);
        const suited = texts ? encoderFor(await readAll(texts, connection)) : undefined;
        const encoding = { reference: pretrained ?? suited ?? task.defaultModel, options, trainable };
        const { model, handle } = await openEncoder(connection, task, encoding, engine.showsProgress);
        release = () => connection.release(handle);
        this.#design.encoder = { model, trainable, column: found.column };
        const labels = labelsOf(found).batch(labelsAtOnce);
        const opened = await labels.open(connection);
        return { input: inputFor(task, this.#design.encoder, opened), data: { dataset: labels, opened } };
      });
    } finally {
      await release?.();
    }
  }

  async readTrainingSet(engine: Engine, examples: Examples, signal: AbortSignal | undefined): Promise<TrainingSet> {
    const { trainable } = this.#encoder;
    const model = await engine.ready('fit');
    const kernel = await model.variables.read(kernelVariable);
    // A head that a warm start has filled stays as it is.
    const needsHead = engine.weights.now.globalStep === 0 && (kernel.data as Float32Array).every((value) => !value);
    const encoded = await this.#encode(engine, examples, '"input"', signal, needsHead || !trainable);
    const unseen: string[] = [];
    const idOf = labelReader(model, unseen);
    const targets = Array.from({ length: encoded.labels.length }, (_, row) =>
      idOf(encoded.labels.at(row).item({ bigint: true })),
    );
    if (unseen.length > 0) {
      const message = `The label ${show(unseen[0])} is not one of the model's classes: ${quoteAll(model.stored.classes ?? [])}.`;
      throw new InputError('UNKNOWN_LABEL', `${message} To add it, train a new model.`);
    }
    const feedsOf = (rows: readonly number[]) => this.#features(encoded, rows);
    const prepare: TrainingSet['prepare'] = async (rows, { batchSize = defaultBatchSize }): Promise<Preparation> => {
      if (needsHead) {
        const embeddings = rows.map((row) => encoded.embeddings.at(row).data as Float32Array);
        const classIds = rows.map((row) => targets[row] as number);
        await engine.setVariables(initialHead(embeddings, classIds, kernel.shape[1] as number));
      }
      return {
        data: { input: Dataset.fromSlices([feedsOf(rows), encoded.labels.gather(rows)], { copy: false }), batchSize },
        batchSize,
        stepsPerEpoch: Math.ceil(rows.length / batchSize),
        earlyStopping: { patience: trainable ? 3 : 5, minDelta: 1e-3 },
        maxEpochs: trainable ? tuningEpochs : () => 40,
      };
    };
    const { digest, labels, groups } = encoded;
    const share = defaultShare(targets.length);
    return { targets, hasClasses: true, groups, digest, labels, defaultShare: share, isFixed: false, feedsOf, prepare };
  }

  async batches(engine: Engine, examples: Examples, what: string, signal: AbortSignal | undefined, predicts = false) {
    await engine.ready('evaluate');
    const encoded = await this.#encode(engine, examples, what, signal, !this.#encoder.trainable, predicts);
    const rows = [...Array(encoded.labels.length).keys()];
    const items = predicts && { [this.#design.task.key]: encoded.inputs.gather(rows) };
    const members = [{ ...this.#features(encoded, rows), ...items }, encoded.labels.gather(rows)];
    let dataset: Dataset = Dataset.fromSlices(members, { copy: false });
    const resizing = predicts && resizingFor(this.#encoder.model);
    if (resizing) {
      dataset = (dataset as Dataset<[Record<string, unknown>, unknown]>).map(([features, label]) => [
        { ...features, image: fileOfResized(features.image as GraphTensor, resizing) },
        label,
      ]);
    }
    return { input: dataset.batch(defaultBatchSize), digest: encoded.digest };
  }

  async predictInputs(engine: Engine, examples: Examples, what: string, rows?: ReadonlySet<number>) {
    const { connection } = await engine.ready('exportOnnx');
    const opened = await openExamples(this.#design.task, examples, what, { connection, ...engine.context });
    return predictInputs(opened, resizingFor(this.#encoder.model), rows);
  }

  get #encoder(): Encoder {
    return this.#design.encoder as Encoder;
  }

  async #encode(
    engine: Engine,
    examples: Examples,
    what: string,
    signal: AbortSignal | undefined,
    embeds: boolean,
    keepsInputs = false,
  ) {
    const { connection, runner } = await engine.ready('fit');
    const resizing = resizingFor(this.#encoder.model);
    const embed = async (batch: Tensor): Promise<Tensor> =>
      (await runner.run(embeddingTensor, { [resizing ? resizedTensor : 'text']: batch }))[embeddingTensor] as Tensor;
    return encode(await openExamples(this.#design.task, examples, what, { connection, ...engine.context }), what, {
      resizing,
      connection,
      embed: embeds ? embed : undefined,
      keepsInputs: keepsInputs || this.#encoder.trainable,
      showsProgress: engine.showsProgress,
      signal,
    });
  }

  #features({ inputs, embeddings }: Encoded, rows: readonly number[]): Record<string, Tensor> {
    const encoder = this.#encoder;
    return { [trainingKey(this.#design.task, encoder)]: (encoder.trainable ? inputs : embeddings).gather(rows) };
  }
}
