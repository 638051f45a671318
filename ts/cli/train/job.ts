// What the command needs to know of its data, be that a table, texts or images.

import type { Dataset } from '../../data/dataset.js';
import type { Sidecar } from '../../sidecar/sidecar.js';
import { fold, Vocabulary } from '../../table/categories.js';
import type { Model } from '../predict/model.js';
import type { ColumnReading, Example, Importance, Outcomes } from '../report/findings.js';
import type { ReadOptions } from '../tables/flags.js';
import type { Terminal } from '../terminal.js';

export const tasks = ['classification', 'regression', 'text'] as const;

export interface Request {
  readonly data: readonly string[];
  readonly label: string | undefined;
  readonly task: (typeof tasks)[number] | undefined;
  readonly columns: readonly string[] | undefined;
  readonly ignore: readonly string[] | undefined;
  readonly test: string | undefined;
  readonly holdout: number | undefined;
  readonly seed: number;
  readonly reading: ReadOptions;
  readonly terminal: Terminal;
  /** Started on first use, so that a mistake in the data is reported at once. */
  sidecar(): Promise<Sidecar>;
}

/** A class's name, or a quantity. */
export type Label = string | number;

/** The held-out examples, once the model has predicted for them. */
export interface Examined {
  readonly results: readonly unknown[];
  readonly header: readonly string[];
  readonly cells: readonly (readonly string[])[];
  importances(outcomes: Outcomes): Promise<Importance[]>;
  examples(indexes: readonly number[]): Promise<Example[]>;
}

export interface Job {
  readonly estimator: 'TableClassifier' | 'TableRegressor' | 'TextClassifier' | 'ImageClassifier';
  readonly title: string;
  /** The task, and why it was chosen. */
  readonly task: string;
  readonly unit: 'rows' | 'texts' | 'images';
  /** An encoder that suits the data better than the default. */
  readonly pretrained?: string | undefined;
  /** Changes with the training examples. */
  readonly digest: string;
  /** The tables that are read. */
  readonly files: readonly string[];
  readonly input: Dataset;
  readonly labels: { readonly training: readonly Label[]; readonly heldOut: readonly Label[] };
  /** Where the estimator does not say so itself. */
  readonly columns?: readonly ColumnReading[] | undefined;
  /** The columns that give the label away. */
  readonly leaks: readonly string[];
  examine(model: Model): Promise<Examined>;
}

/** Each label as a number: the quantity itself, or the index of its class. The `unseen` classes follow the model's. */
export function truthsOf(
  labels: readonly Label[],
  classes: readonly string[] | undefined,
): Pick<Outcomes, 'truths' | 'unseen'> {
  if (!classes) return { truths: labels as number[] };
  const [vocabulary, ids] = [new Vocabulary(classes), new Map(classes.map((name, id) => [name, id]))];
  const unseen = new Map<string, { name: string; id: number }>();
  const truths = labels.map(String).map((label) => {
    const name = vocabulary.find(label);
    if (name !== undefined) return ids.get(name) as number;
    const found = unseen.get(fold(label)) ?? { name: label, id: classes.length + unseen.size };
    unseen.set(fold(label), found);
    return found.id;
  });
  return { truths, unseen: [...unseen.values()].map(({ name }) => name) };
}
