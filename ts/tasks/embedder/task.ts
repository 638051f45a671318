// The task of TextEmbedder: tune an encoder on pairs, so that each query lies nearest to its answer.
import { createHash } from 'node:crypto';
import { invalid } from '../../common/options.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import { Column } from '../column.js';
import { buildWithEncoder } from '../pretrained/encoders.js';
import { warnOfUnused } from '../pretrained/examples.js';
import type { Encoder } from '../pretrained/model.js';
import { tuningEpochs } from '../pretrained/preparation.js';
import { defaultShare } from '../pretrained/task.js';
import { encoderFor, englishEncoder } from '../pretrained/text-encoder.js';
import { type Examples, otherModel, type Task, type Tracing, type TrainingSet } from '../task.js';
import { embedderInput, embedderModel } from './model.js';
import { datasetOf, numbering, type Pair, readPairs, textIds, textsOf } from './pairs.js';
import { rankAnswers } from './search.js';
import { whyUntunedIsBetter } from './untuned.js';

const defaultBatchSize = 32;

const digestOf = (pairs: readonly Pair[]): string =>
  pairs.reduce((hash, pair) => hash.update(JSON.stringify(pair)), createHash('sha256')).digest('hex');

export class EmbedderTask implements Task {
  readonly name = 'TextEmbedder';
  readonly traits = {};
  readonly rank = rankAnswers;
  readonly whyInitialIsBetter = whyUntunedIsBetter;
  head: Task['head'];
  /** What a directory may call the constructor's `pretrained`. The first opens it. */
  readonly #names: readonly string[] | undefined;
  /** That of a new model. */
  #encoder: Encoder | undefined;

  constructor(names: readonly string[] | undefined) {
    this.#names = names;
  }

  model(tracing: Tracing): ModelSpecs {
    tracing.stored.encoder ??= this.#encoder;
    const encoder = tracing.stored.encoder as Encoder;
    if (this.#names && !this.#names.includes(encoder.model.name))
      throw otherModel(`was trained on "${encoder.model.name}", but "pretrained" is "${this.#names[0]}"`);
    this.head = { prior: [], baseline: [] };
    return embedderModel(encoder, tracing);
  }

  async build(engine: Engine, examples: Examples): Promise<void> {
    await buildWithEncoder(engine, async (open, connection, known) => {
      if (known && engine.directory.entries.length > 0) return { input: known.input };
      const { pairs, found } = await readPairs(engine, examples, '"input"');
      const task = { name: this.name, key: 'text' } as const;
      warnOfUnused(task, found);
      const texts = pairs.flatMap(({ query, answer }) => [query, answer]);
      const reference = this.#names?.[0] ?? encoderFor(texts) ?? englishEncoder;
      const encoding = { reference, options: {}, trainable: true };
      const model = await open(task, encoding);
      this.#encoder = { model, trainable: true, column: found.column };
      const dataset = datasetOf(pairs.slice(0, 1));
      return { input: embedderInput, data: { dataset, opened: await dataset.open(connection) } };
    });
  }

  async readTrainingSet(engine: Engine, examples: Examples, signal: AbortSignal | undefined): Promise<TrainingSet> {
    const { pairs } = await readPairs(engine, examples, '"input"', signal);
    const pairsAt = (rows: readonly number[]): Pair[] => rows.map((row) => pairs[row] as Pair);
    const idOf = numbering();
    const labels = new Column();
    labels.add(textsOf(pairs, 'answer'));
    return {
      targets: pairs.map(({ answer }) => idOf(answer)),
      hasClasses: false,
      groups: pairs.map(({ query }) => idOf(query)),
      digest: digestOf(pairs),
      labels,
      defaultShare: defaultShare(pairs.length),
      isFixed: false,
      feedsOf: (rows) => ({ text: textsOf(pairsAt(rows), 'query') }),
      prepare: async (rows, { batchSize = defaultBatchSize }) => {
        if (batchSize < 2)
          throw invalid('"batchSize"', "2 or more, as a batch's other answers are the wrong ones", batchSize);
        return {
          data: { input: datasetOf(pairsAt(rows), textIds(pairsAt(rows))), batchSize },
          batchSize,
          stepsPerEpoch: Math.ceil(rows.length / batchSize),
          earlyStopping: { patience: 3, minDelta: 1e-3 },
          maxEpochs: tuningEpochs,
        };
      },
    };
  }

  async batches(engine: Engine, examples: Examples, what: string, signal: AbortSignal | undefined) {
    const { pairs } = await readPairs(engine, examples, what, signal);
    return { input: datasetOf(pairs).batch(defaultBatchSize), digest: digestOf(pairs) };
  }
}
