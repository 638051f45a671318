// The task of TableClassifier and TableRegressor: trees and networks, blended by cross-validation.

import { InputError } from '../../common/errors.js';
import { quoteAll } from '../../common/text.js';
import type { OpenDataset } from '../../data/open.js';
import type { ModelSpecs, ModelTraits } from '../../estimator/definition/specs.js';
import type { StoredModel } from '../../estimator/definition/stored-model.js';
import { inputOf } from '../../estimator/inputs/elements.js';
import type { Input } from '../../estimator/inputs/input-types.js';
import { Source } from '../../estimator/inputs/source.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import { printLine } from '../../estimator/runtime/progress.js';
import { fitInputs } from '../../estimator/train/fit-data.js';
import { formatStructure } from '../../tensor/structure.js';
import { buildWithEncoder } from '../pretrained/encoders.js';
import type { Examples, Task, Tracing, TrainingSet } from '../task.js';
import { type Findings, type TableSettings, tableModel, withKeptRows } from './model.js';
import { prepare } from './preparation.js';
import { digestOf, feedsFor, readRows, weightFeeds } from './rows.js';
import { guessAt } from './structure/baseline.js';
import { describeSplit, warnOfDate, warnOfEntities, warnOfThreshold } from './structure/stored.js';
import type { EncoderChoice } from './texts/columns.js';

const rowsAtOnce = 2048;
// An encoder's attention takes much memory.
const rowsWithTextsAtOnce = 32;

/** Examples may come in batches already. */
const inBatches = (engine: Engine, examples: Examples, batchSize = rowsAtOnce): Input =>
  fitInputs({ validation: examples, batchSize }, engine.arraySettings).validation as Input;

export class TableTask implements Task {
  readonly name: string;
  readonly traits: ModelTraits;
  findings: Findings | undefined;
  readonly #hasClasses: boolean;
  readonly #settings: TableSettings;
  readonly #encoder: EncoderChoice;

  constructor(name: string, label: 'class' | 'number', settings: TableSettings, encoder: EncoderChoice) {
    this.#encoder = encoder;
    this.name = name;
    const { timeKey, groupKey, weightKey, coverage } = settings;
    this.#settings = { timeKey, groupKey, weightKey, coverage };
    const declared = weightKey === undefined ? undefined : { [weightKey]: 'number' as const };
    this.traits = { takesMissing: true, tableUse: { label, ...(declared && { declared }) } };
    this.#hasClasses = label === 'class';
  }

  get head(): Task['head'] {
    return this.findings?.head;
  }

  get columns(): Task['columns'] {
    return this.findings?.columns;
  }

  get recentBaseline(): Task['recentBaseline'] {
    const { timeKey: key, baseline } = this.findings?.structure ?? {};
    const recent = baseline?.recent;
    return recent && { key, byWeekday: recent.length > 1, at: (time) => guessAt(recent, time) };
  }

  warnOfOtherUse(): void {
    if (this.findings?.structure) warnOfThreshold(this.findings.structure);
  }

  model(tracing: Tracing): ModelSpecs {
    const { specs, findings } = tableModel(tracing, this.#hasClasses, this.#settings, this.#encoder);
    this.findings = findings;
    return specs;
  }

  async build(engine: Engine, examples: Examples): Promise<void> {
    const source = new Source(inBatches(engine, examples), 'the training data', engine);
    const [reference] = this.#encoder.names ?? [];
    await buildWithEncoder(engine, async (open, connection, known) => {
      const opened = known ? undefined : this.#checked(await source.open(connection, undefined));
      // A directory holds the encoder from its first checkpoint on.
      if (reference && engine.directory.entries.length === 0) {
        const encoding = { reference, options: {}, trainable: false };
        const task = { name: this.name, key: 'text' } as const;
        this.#encoder.model = await open(task, encoding);
      }
      if (!opened) return { input: (known as StoredModel).input };
      const input = withKeptRows(
        inputOf(opened, undefined),
        reference !== undefined,
        this.#settings.weightKey !== undefined,
      );
      return { input, data: { dataset: await source.dataset(), opened } };
    });
  }

  async readTrainingSet(engine: Engine, examples: Examples, signal: AbortSignal | undefined): Promise<TrainingSet> {
    const model = await engine.ready('fit');
    const findings = this.findings as Findings;
    const source = new Source(inBatches(engine, examples), 'the training data', engine);
    const opened = this.#checked(await source.open(model.connection, model.binding.input));
    const rows = await readRows(
      { dataset: await source.dataset(), opened },
      model,
      findings,
      engine.showsProgress,
      signal,
    );
    const { structure } = findings;
    const split = structure && describeSplit(structure);
    if (split && engine.showsProgress) {
      const leftOut =
        structure.leftOut.length > 0 ? ` Left out, as of no use on later rows: ${quoteAll(structure.leftOut)}.` : '';
      printLine(`Rows are held out as ${split}.${leftOut}`);
    }
    return {
      ...rows.basis,
      digest: digestOf(rows),
      labels: rows.labels,
      defaultShare: 0,
      isFixed: true,
      feedsOf: (chosen) => ({ ...feedsFor(rows, findings.layout, chosen), ...weightFeeds(rows, chosen) }),
      prepare: (chosen, settings) => prepare(engine, findings, rows, chosen, settings),
      explain: (scores) => {
        if (!structure) return;
        warnOfEntities(structure, scores, findings.layout.texts !== undefined);
        warnOfDate(structure, scores);
      },
    };
  }

  async batches(engine: Engine, examples: Examples): Promise<{ input: Input }> {
    await engine.ready('evaluate');
    return { input: inBatches(engine, examples, this.findings?.layout.texts && rowsWithTextsAtOnce) };
  }

  #checked(opened: OpenDataset): OpenDataset {
    const { name } = this;
    const { structure, sparse } = opened.layout;
    if (!Array.isArray(structure) || structure.length !== 2 || typeof structure[1] !== 'number') {
      throw new InputError(
        'INVALID_DATASET',
        `${name} takes [features, label] elements, but those of "input" are ${formatStructure(structure)}. ` +
          'Name the label when reading, as in Dataset.fromCsv(path, { label }), or make the pair with map.',
      );
    }
    if (sparse.includes(true)) {
      const advice = 'Make it dense with map and tf.sparse.toDense, or use a DNN estimator.';
      throw new InputError('INVALID_DATASET', `${name} takes no sparse tensor, but "input" has one. ${advice}`);
    }
    if (opened.endless) throw new InputError('ENDLESS_DATASET', `${name} reads "input" once. Leave out its repeat().`);
    return opened;
  }
}
