// What model.json holds.

import type { StoredInput } from '../../calls/binding.js';
import type { StoredCall } from '../../calls/types.js';
import type { Graph } from '../../sidecar/generated/protocol.js';
import type { Schema } from '../../table/schema.js';
import type { Structure } from '../../tensor/structure.js';
import type { Precision } from '../config/options.js';
import type { Params } from './specs.js';

export type { StoredInput };

export const formatVersion = 2;

export type TraceName = 'train' | 'evaluate' | 'predict' | 'predictTraining';

export interface StoredMetric {
  readonly name: string;
  readonly value: unknown;
  readonly update?: unknown;
}

export interface StoredTrace {
  readonly graph: number;
  readonly loss?: unknown;
  readonly trainOp?: unknown;
  readonly metrics?: readonly StoredMetric[];
  readonly outputs?: readonly unknown[];
  readonly structure?: Structure;
  readonly signatures?: readonly { readonly name: string; readonly outputs: readonly (readonly [string, unknown])[] }[];
}

/** What a layer with `adapt: true` has learned. That holds for as long as its `settings` are the same. */
export interface AdaptedLayer {
  readonly name: string;
  readonly settings: string;
  readonly options: Readonly<Record<string, unknown>>;
}

/** The tags of a classifier that gives several for each example. */
export interface StoredTags {
  readonly names: readonly (string | number)[];
  /** For each, the share of the training examples that have it. */
  readonly shares: readonly number[];
  /** What parts the tags in a text. */
  readonly separator: string;
  /** Whether a list of numbers has a 0 or a 1 for each tag, and not their ids. */
  readonly isMultiHot: boolean;
}

/** The scope of the variables that only a task's cross-validation needs. They are no weights of the model. */
export const foldScope = 'cross_validation';

/** Where a classifier of two classes keeps its threshold, and the predictions that it is chosen on. */
export const decisionVariables = { rule: `${foldScope}/decision`, heldOut: `${foldScope}/held_out` };

/** The task that a model belongs to. */
export interface StoredTask {
  /** That of its class. */
  readonly name: string;
  /** The labels, if the constructor was given them. */
  readonly listedClasses?: readonly string[] | undefined;
  /** Whether its `validationSplit` is that of `Dataset.split`, since its trees were grown on those rows. */
  readonly splitsDataset?: boolean | undefined;
  /** Whether a table's networks take twice the steps, so that a run which began that way goes on as it would have. */
  readonly trainsLonger?: boolean | undefined;
  /** A pretrained encoder, as its task describes it. */
  encoder?: unknown;
  tags?: StoredTags | undefined;
  /** The share of the labels that a table regressor's ranges hold. Without it, the model gives no range. */
  coverage?: number | undefined;
  /** What governs the splits of a table, as its task describes it. */
  structure?: unknown;
  /** What a forecaster keeps beside its call, as its task describes it. */
  forecast?: unknown;
}

/** What a model function states about its model, through `modelFacts`. It is plain data. */
export interface ModelFacts {
  task?: StoredTask | undefined;
  call?: StoredCall | undefined;
  /** The names of a classifier's classes, by their ids. */
  classes?: readonly string[] | undefined;
  adapted?: readonly AdaptedLayer[] | undefined;
  /** The seed of the first weights of a model that Python makes. */
  initialSeed?: number | undefined;
  /** The kinds that Python has reported, for a model whose metrics are inside an asset. */
  metricKinds?: Readonly<Record<string, string>> | undefined;
}

export interface StoredModel extends Readonly<ModelFacts> {
  readonly format: 'tensorhelm';
  readonly formatVersion: number;
  readonly params: Params;
  readonly precision: Precision;
  readonly input: Omit<StoredInput, 'schema'>;
  readonly schema?: Schema | undefined;
  readonly learned: readonly (readonly [string, unknown])[];
  /** Variables that the directory's checkpoints may hold, and that the model may do without. */
  readonly retiredVariables?: readonly string[] | undefined;
  /** Variables that the directory's checkpoints may lack. They then have their initial values. */
  readonly addedVariables?: readonly string[] | undefined;
  readonly graphs: readonly Graph[];
  /** The version of tensorhelm that made the graphs. */
  readonly tracedBy?: string | undefined;
  readonly traces: { readonly [Name in TraceName]?: StoredTrace };
}

export const inputWithSchema = ({ input, schema }: StoredModel): StoredInput => ({ ...input, schema });
