// The task of TextClassifier and ImageClassifier: encode the examples once, and train a head on them.

import { inBatches } from '../../calls/batches.js';
import { checkTextLengths } from '../../calls/items.js';
import { InputError } from '../../common/errors.js';
import { quoteAll, show } from '../../common/text.js';
import { Dataset } from '../../data/dataset.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { toTensor } from '../../tensor/convert.js';
import { Tensor } from '../../tensor/tensor.js';
import { labelReader } from '../evaluate.js';
import { labelOfTags, tagsInLabel } from '../tags.js';
import type { Examples, Feeds, Task, Tracing, TrainingSet } from '../task.js';
import { type Encoded, encode } from './encoded.js';
import { buildWithEncoder, resizingFor } from './encoders.js';
import { fileOfResized, labelsOf, openExamples, readAll, warnOfUnused } from './examples.js';
import { headScope } from './head.js';
import {
  type Encoder,
  embeddingTensor,
  inputFor,
  isFrozen,
  resizedTensor,
  type TaskDesign,
  taskModel,
  trainingKey,
  windowRowsTensor,
} from './model.js';
import { predictInputs } from './predict-inputs.js';
import { defaultBatchSize, prepare } from './preparation.js';
import { learnTags, tagReader } from './tag-labels.js';
import { encoderFor } from './text-encoder.js';
import { areLong, floatsOf, packWindows } from './windows.js';

const labelsAtOnce = 4096;
// Below this, a held-out example says too little and is missed too much.
const leastToSplit = 20;

/** The share that is held out falls as the examples grow, since some hundred tell when to stop. */
export const defaultShare = (count: number): number =>
  count < leastToSplit ? 0 : Math.min(0.15, Math.max(500 / count, 0.02));

/** "cardArrival" and "card_arrival" as "card arrival". */
const inWords = (name: string): string => name.replace(/(?<=\p{Ll})(?=\p{Lu})|[_-]+/gu, ' ');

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
    const { task, pretrained, options, trainable = false, tiny, multiLabel, classes } = this.#design;
    await buildWithEncoder(engine, async (open, connection, known) => {
      if (known && engine.directory.entries.length > 0) return { input: known.input };
      const reader = { ...task, tags: multiLabel ?? ('lists' as const) };
      const found = await openExamples(reader, examples, '"input"', { connection, ...engine.context });
      const { tagForm, column } = found;
      const lists = tagForm ? (await readAll(labelsOf(found), connection)).map(String) : [];
      this.#design.tags = tagForm && learnTags(lists, tagForm, classes, multiLabel ?? false);
      warnOfUnused(task, found);
      const readsWindows = task.key === 'text';
      const texts = readsWindows
        ? await readAll(
            found.dataset.map(([text]) => text),
            connection,
          )
        : [];
      const suited = encoderFor(texts);
      const encoding = { reference: pretrained ?? suited ?? task.defaultModel, options, trainable };
      const model = await open(task, encoding);
      const reading = {
        readsWindows,
        learnsPeaks: areLong(texts),
        addsExtremes: readsWindows && !tiny && tagForm !== undefined,
      };
      this.#design.encoder = { model, trainable, tiny, column, ...reading, crossValidates: !trainable };
      const labels = labelsOf(found).batch(labelsAtOnce);
      const opened = await labels.open(connection);
      return { input: inputFor(this.#design, opened), data: { dataset: labels, opened } };
    });
  }

  async readTrainingSet(engine: Engine, examples: Examples, signal: AbortSignal | undefined): Promise<TrainingSet> {
    const model = await engine.ready('fit');
    const encoder = this.#encoder;
    const { tags, head, examples: count = 0 } = this.#design;
    const kernel = await model.variables.read(`${headScope}/kernel`);
    // A head that a warm start has filled stays as it is.
    const needsHead = engine.weights.now.globalStep === 0 && (kernel.data as Float32Array).every((value) => !value);
    const embeds = isFrozen(encoder) || (needsHead && !encoder.tiny);
    const encoded = await this.#encode(engine, examples, '"input"', signal, embeds);
    const { digest, labels, groups } = encoded;
    const unseen: string[] = [];
    const sets: number[][] = [];
    const idOf = labelReader(model, unseen, sets);
    const truths = Array.from({ length: labels.length }, (_, row) => idOf(labels.at(row).item({ bigint: true })));
    if (unseen.length > 0) {
      const message = `The label ${show(unseen[0])} is not one of the model's classes: ${quoteAll(model.stored.classes ?? [])}.`;
      throw new InputError('UNKNOWN_LABEL', `${message} To add it, train a new model.`);
    }
    // Each part of a split gets its share of the examples of each rare tag.
    const rarity = (ids: number[]): number => Math.min(1, ...ids.map((id) => head?.baseline[id] as number));
    const basis = { targets: tags ? sets.map(rarity) : truths, hasClasses: !tags, groups };
    const ids = tags ? sets : truths.map((id) => [id]);
    const feedsOf = (rows: readonly number[]) => this.#features(encoded, rows);
    const embedTexts = (texts: Tensor) => this.#embedTexts(engine, texts);
    const names = this.#classNames;
    const problem = {
      engine,
      encoder,
      encoded,
      basis,
      ids,
      examples: count,
      needsHead,
      prior: head?.prior ?? [],
      names,
      feedsOf,
      embedTexts,
    };
    return {
      ...basis,
      digest,
      labels,
      defaultShare: encoder.crossValidates ? 0 : defaultShare(truths.length),
      isFixed: false,
      feedsOf,
      prepare: (rows, settings) => prepare(problem, rows, settings),
    };
  }

  async batches(engine: Engine, examples: Examples, what: string, signal: AbortSignal | undefined, predicts = false) {
    await engine.ready('evaluate');
    const encoded = await this.#encode(engine, examples, what, signal, isFrozen(this.#encoder), predicts);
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
    return predictInputs(await this.#open(engine, examples, what), resizingFor(this.#encoder.model), rows);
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
    const { connection } = await engine.ready('fit');
    const opened = await this.#open(engine, examples, what);
    const { tags } = this.#design;
    const tagsIn = tags && opened.tagForm && tagReader(opened.tagForm, tags);
    const toLabel = (given: unknown): string => labelOfTags(tagsIn?.(String(given)) ?? []);
    return encode(opened, what, {
      resizing: resizingFor(this.#encoder.model),
      connection,
      embed: embeds ? (batch) => this.#embed(engine, batch) : undefined,
      readLabels: tags && ((batch) => toTensor((batch.toArray() as unknown[]).map(toLabel), 'string', 'The tags')),
      keepsInputs: keepsInputs || !isFrozen(this.#encoder),
      showsProgress: engine.showsProgress,
      signal,
    });
  }

  async #open(engine: Engine, examples: Examples, what: string) {
    const { connection } = await engine.ready('fit');
    const { task, tags } = this.#design;
    return openExamples({ ...task, tags: tags !== undefined }, examples, what, { connection, ...engine.context });
  }

  async #embed(engine: Engine, batch: Tensor): Promise<Tensor> {
    const { runner } = await engine.ready('fit');
    if (this.#encoder.readsWindows) checkTextLengths(batch);
    const feeds = { [this.#design.task.key === 'text' ? 'text' : resizedTensor]: batch };
    const fetches = this.#encoder.readsWindows ? [embeddingTensor, windowRowsTensor] : [embeddingTensor];
    const { [embeddingTensor]: embeddings, [windowRowsTensor]: rows } = await runner.run(fetches, feeds);
    return rows ? packWindows(embeddings as Tensor, rows, batch.data.length) : (embeddings as Tensor);
  }

  get #classNames(): Tensor | undefined {
    const { task, tags, head } = this.#design;
    const names = head?.classes ?? [];
    if (task.key !== 'text' || tags || typeof names[0] !== 'string') return undefined;
    return toTensor(names.map(String).map(inWords), 'string', 'The classes');
  }

  async #embedTexts(engine: Engine, texts: Tensor): Promise<Float32Array[]> {
    const [all] = await inBatches([texts], 'text', async ([batch]) => [await this.#embed(engine, batch as Tensor)]);
    return Array.from({ length: texts.data.length }, (_, row) => floatsOf((all as Tensor).slice(row, row + 1)));
  }

  #features({ inputs, embeddings, labels }: Encoded, rows: readonly number[]): Feeds {
    const encoder = this.#encoder;
    const { task, tags } = this.#design;
    const feeds = { [trainingKey(task, encoder)]: (isFrozen(encoder) ? embeddings : inputs).gather(rows) };
    if (!tags) return feeds;
    const ids = new Map(tags.names.map((name, id) => [String(name), id]));
    const targets = new Float32Array(rows.length * ids.size);
    for (const [at, row] of rows.entries()) {
      for (const id of tagsInLabel(labels.at(row).item()).flatMap((tag) => ids.get(tag) ?? []))
        targets[at * ids.size + id] = 1;
    }
    return { ...feeds, targets: new Tensor('float32', [rows.length, ids.size], targets) };
  }
}
