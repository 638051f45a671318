// The scores of models on the same labelled files, from what each one's `predict` gives.

import { describeStep } from '../../calls/series/calendar.js';
import type { StoredSeries } from '../../calls/series/types.js';
import { InputError, ModelError, warn } from '../../common/errors.js';
import { mean } from '../../common/numbers.js';
import { checkOptions, invalid, is } from '../../common/options.js';
import { alignColumns } from '../../common/summary-table.js';
import { quoteAll } from '../../common/text.js';
import type { Paths } from '../../data/files/locate.js';
import type { Estimator } from '../../estimator/estimator.js';
import type { Label } from '../../premade/heads.js';
import type { CallDescription, RuntimeModel } from '../../runtime/model.js';
import { checkPositive, positiveId } from '../decisions/choose.js';
import { usualPositive } from '../decisions/curve.js';
import { type Difference, dealBlocks, differencesOf, scoresWithoutEach } from '../decisions/differences.js';
import { formatCount, formatFigure, scoreTitles } from '../report/findings.js';
import { directionOf, type Outcomes, type Scores, scoresOf } from '../scores.js';
import { forecastOutcomes } from './forecast-outcomes.js';
import { readChecks, refuseOptions } from './table.js';
import { outcomesOf, type Result, readImageSet, readTableSet, type TestSet } from './test-set.js';
import type { ReadOptions } from './types.js';

/** The options of `compareModels`. */
export interface CompareOptions extends ReadOptions {
  /**
   * The column with the true values.
   * @defaultValue the one that the models were trained on
   */
  readonly label?: string | undefined;
  /**
   * The column that says how much each row counts.
   * @defaultValue the models' own `weightKey`
   */
  readonly weightKey?: string | undefined;
  /** Rows that agree in this column, such as those of one patient, count as one piece of evidence for a difference. */
  readonly groupKey?: string | undefined;
  /**
   * Of two classes, the one that `precision` and `recall` are of.
   * @defaultValue as in `chooseThreshold`, by the shares of the classes in these files
   */
  readonly positive?: Label | undefined;
}

/** How models do on the same examples. */
export interface Comparison {
  /** How many examples have a label. */
  readonly examples: number;
  /** For each model, its scores by the keys of `evaluate`. */
  readonly scores: readonly Readonly<Record<string, number>>[];
  /** For each model but the first, how each score differs from the first model's. */
  readonly differences: readonly Readonly<Record<string, Difference>>[];
  /** Of two classes, the one that `precision` and `recall` are of. */
  readonly positive: string | undefined;
  /** The scores side by side under these names, and what differs by more than chance, as `tensorhelm evaluate` prints it. */
  toString(names?: readonly string[]): string;
}

const name = 'compareModels';
const checks = { ...readChecks, label: is.string, weightKey: is.name, groupKey: is.name, positive: checkPositive };

const kindOf = ({ classes, multiLabel, items, series }: CallDescription): string =>
  series
    ? `${series.horizon} steps of ${describeStep(series.calendar)} for "${series.label.key}"`
    : `${multiLabel ? 'tags' : classes ? 'classes' : 'numbers'}${items === 'image' ? ' for images' : ''}`;

const unsupported = (): ModelError =>
  new ModelError(
    'UNSUPPORTED_MODEL',
    "Only classifiers, forecasters and regressors of one number can be compared. Call this model's evaluate from a program.",
  );

/** The one column that the models name for `option`, if they name any. */
function sharedKey(keys: readonly (string | undefined)[], option: string): string | undefined {
  const named = [...new Set(keys.flatMap((key) => key ?? []))];
  if (named.length < 2) return named[0];
  throw new InputError(
    'INVALID_OPTION',
    `The models were trained with the columns ${quoteAll(named)}. Choose with "${option}".`,
  );
}

async function predictAll(model: RuntimeModel, call: CallDescription, test: TestSet): Promise<Outcomes> {
  const results: Result[] = [];
  for await (const { rows } of test.batchesFor(call)) results.push(...((await model.predict(rows)) as Result[]));
  const { probabilities, classIds, predictions } = results[0] ?? {};
  if (call.classes ? !probabilities || classIds === undefined : [predictions ?? []].flat().length !== 1)
    throw unsupported();
  const outcomes = outcomesOf(
    call,
    results.filter((_, row) => test.isLabelled[row]),
    test,
  );
  const { unseen = [] } = outcomes;
  if (unseen.length > 0) warn('UNKNOWN_LABEL', `A model lacks ${quoteAll(unseen)}, so those labels count as missed.`);
  return outcomes;
}

const hasTwoClasses = ({ classes, tagging }: Outcomes): boolean => classes?.length === 2 && !tagging;

function positiveOf(all: readonly Outcomes[], given: Label | undefined): string | undefined {
  const { classes, truths = [] } = all.find(hasTwoClasses) ?? {};
  if (!classes && given !== undefined)
    throw new InputError('INVALID_OPTION', '"positive" has no meaning unless there are two classes.');
  if (!classes) return undefined;
  const shares = classes.map((_, id) => mean(truths.map((truth) => Number(truth === id))));
  return classes[given === undefined ? usualPositive(classes, shares) : positiveId(classes, given)];
}

function linesOf(
  first: Outcomes,
  { scores, differences, examples }: Omit<Comparison, 'toString'>,
  names: readonly string[],
) {
  const titles = scoreTitles({ ...first, scores: Object.assign({}, ...scores) });
  const cell = (key: string, model: number): string[] => {
    const { difference = Number.NaN, margin = 0, isSignificant } = differences[model - 1]?.[key] ?? {};
    const figure = formatFigure(Number(scores[model]?.[key]));
    const change = `${difference > 0 ? '+' : ''}${formatFigure(difference)} ± ${formatFigure(margin)} ${isSignificant ? '*' : ' '}`;
    return model === 0 ? [figure] : [figure, Number.isNaN(difference) ? '' : change];
  };
  const header = [
    `${formatCount(examples)} examples`,
    ...names.flatMap((each, at) => (at === 0 ? each : [each, 'Difference  '])),
  ];
  const rows = titles.map(([key, title]) => [title, ...scores.flatMap((_, model) => cell(key, model))]);
  const verdicts = differences.map((own, at) => {
    // A range is neither better nor worse for holding more.
    const judged = titles.filter(([key]) => own[key]?.isSignificant && key !== 'coverage');
    const isBetter = (key: string): boolean =>
      Number(own[key]?.difference) > 0 === (directionOf(first, key, undefined) === 'max');
    const parts = ['better', 'worse'].flatMap((word) => {
      const some = judged.filter(([key]) => isBetter(key) === (word === 'better')).map(([, title]) => title);
      return some.length > 0 ? `${word} in ${new Intl.ListFormat('en').format(some)}` : [];
    });
    return parts.length > 0
      ? `By more than chance, ${names[at + 1]} is ${parts.join('. It is ')}.`
      : `${names[at + 1]} differs from ${names[0]} by no more than chance.`;
  });
  const legend =
    differences.length > 0
      ? [`A difference is from ${names[0]}, with its 95% interval. A star says that it is more than chance.`]
      : [];
  return [...alignColumns([header, ...rows], 1).map((line) => `  ${line}`), ...legend, ...verdicts];
}

function comparisonOf(
  all: readonly Outcomes[],
  groups: readonly number[] | undefined,
  positive: string | undefined,
): Comparison {
  const count = all[0]?.truths.length ?? 0;
  if (all.some(({ truths }) => truths.length !== count))
    throw new ModelError(
      'UNSUPPORTED_MODEL',
      'The models read different series in these files, so they share no score.',
    );
  const scores: Scores[] = all.map(scoresOf);
  const blockOf = all.length > 1 ? dealBlocks(count, groups) : undefined;
  const [base, ...others] = blockOf
    ? all.map((own, at) => ({ scores: scores[at] as Scores, partial: scoresWithoutEach(own, blockOf) }))
    : [];
  const differences = base ? others.map((other) => differencesOf(base, other)) : [];
  const found = { examples: count, scores, differences, positive };
  const numbered = scores.map((_, at) => `Model ${at + 1}`);
  return { ...found, toString: (names = numbered) => linesOf(all[0] as Outcomes, found, names).join('\n') };
}

/**
 * Scores models on the same labelled tables or image folders, and tells whether they differ from the first by more than
 * chance, as `tensorhelm evaluate` does.
 * @example
 * const models = [await Estimator.fromDisk('runs/may'), await Estimator.fromDisk('runs/june')];
 * const { differences } = await compareModels(models, 'july.csv');
 * console.log(differences[0]?.loss);
 */
export async function compareModels(
  models: readonly (Pick<Estimator, 'modelDir'> | Pick<RuntimeModel, 'inputs'> | { readonly signatures: object })[],
  paths: Paths,
  options: CompareOptions = {},
): Promise<Comparison> {
  checkOptions(options, name, checks);
  const { label, weightKey, groupKey, positive: named, ...reading } = options;
  const listed = Array.isArray(models) ? (models as (Partial<Estimator> | undefined)[]) : [];
  const calls = (await Promise.all(listed.map((model) => model?.describeCall?.()))).flatMap((call) => call ?? []);
  const [first] = calls;
  if (!first || calls.length < listed.length) {
    throw invalid(`The models of ${name}`, 'an array of estimators, or of what loadModel or openModel gives', models);
  }
  const kinds = [...new Set(calls.map(kindOf))];
  if (kinds.length > 1)
    throw new ModelError(
      'UNSUPPORTED_MODEL',
      `One model predicts ${kinds.join(', and another ')}, so they share no score.`,
    );
  if (first.series) {
    refuseOptions({ label, weightKey, groupKey, positive: named }, [], 'a forecast');
    const found = [];
    for (const [at, { series }] of calls.entries())
      found.push(await forecastOutcomes(models[at] as RuntimeModel, series as StoredSeries, paths, reading));
    return comparisonOf(
      found.map(({ outcomes }) => outcomes),
      found[0]?.groups,
      undefined,
    );
  }
  const keys = {
    label:
      label ??
      sharedKey(
        calls.map((call) => call.labelKey),
        'label',
      ),
    weightKey:
      weightKey ??
      sharedKey(
        calls.map((call) => call.weightKey),
        'weightKey',
      ),
    groupKey,
  };
  if (first.multiLabel && weightKey) throw new InputError('INVALID_OPTION', '"weightKey" has no meaning for tags.');
  if (keys.label === undefined && first.items !== 'image') {
    throw new InputError('COLUMN_NOT_FOUND', 'The models don\'t know the column of their label. Name it with "label".');
  }
  const test =
    first.items === 'image'
      ? await readImageSet(paths, { ...reading, label, weightKey, groupKey }, name)
      : await readTableSet(paths, reading, keys, first.multiLabel === true);
  const predicted: Outcomes[] = [];
  for (const [at, call] of calls.entries()) predicted.push(await predictAll(models[at] as RuntimeModel, call, test));
  const positive = positiveOf(predicted, named);
  // The models have made their decisions, so the threshold is not read.
  const all = predicted.map((own) =>
    positive !== undefined && hasTwoClasses(own)
      ? { ...own, decision: { positive: positiveId(own.classes ?? [], positive), threshold: 0.5 } }
      : own,
  );
  return comparisonOf(all, test.groups, positive);
}
