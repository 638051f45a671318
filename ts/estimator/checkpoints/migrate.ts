// Turns a model.json of version 1, and the index beside it, into today's, in memory.
// No other file but its steps, migrate-schema.ts and migrate-encoder.ts, knows of version 1.

import { type Direction, directionOfKind, kindOf } from '../definition/metric-direction.js';
import { decisionVariables, type StoredModel } from '../definition/stored-model.js';
import type { Index } from './checkpoint-index.js';
import { migrateEncoder } from './migrate-encoder.js';
import { migrateSchema } from './migrate-schema.js';

/** Version 1 kept all of its facts in `learned`, under English phrases. Each step takes its own out. */
type Learned = Map<string, unknown>;

function take<T>(learned: Learned, key: string): T | undefined {
  const value = learned.get(key) ?? undefined;
  learned.delete(key);
  return value as T | undefined;
}

function callOf(learned: Learned): StoredModel['call'] {
  const text = take<string>(learned, 'column of the texts');
  const image = take<string>(learned, 'column of the images');
  if (text !== undefined) return { items: 'text', column: text };
  return image === undefined ? undefined : { items: 'image', column: image };
}

function adaptedOf(learned: Learned): StoredModel['adapted'] {
  return [...learned.keys()].flatMap((key) => {
    const [, name, settings] = /^adapt (.*?) (\[.*)$/s.exec(key) ?? [];
    return name && settings ? { name, settings, options: take<Record<string, unknown>>(learned, key) ?? {} } : [];
  });
}

/** A table's model kept the state of its run in these. */
const runVariables = ['held_out/blend', 'held_out/fingerprint', 'schedule/finished'];

function taskOf(learned: Learned): Pick<StoredModel, 'task' | 'retiredVariables'> {
  const listed = [...learned.keys()].map((key) => /^classes (\[.*\]) of \[1\]$/s.exec(key)?.[1]).find(Boolean);
  const listedClasses = listed && JSON.parse(listed);
  const table = take<string>(learned, 'task');
  if (table)
    return {
      task: { name: table, listedClasses, splitsDataset: true, trainsLonger: true },
      retiredVariables: runVariables,
    };
  const name = ['TextClassifier', 'ImageClassifier'].find((each) => learned.has(`encoder of ${each}`));
  return name ? { task: { name, listedClasses, encoder: migrateEncoder(take(learned, `encoder of ${name}`)) } } : {};
}

/** The ready-made classifiers estimated their AUC from 2,000 thresholds. With no options, the metric is exact. */
function withExactAuc({ graphs, traces: { evaluate } }: StoredModel): StoredModel['graphs'] {
  if (evaluate?.metrics?.map(({ name }) => name).join() !== 'accuracy,auc,precision,recall') return graphs;
  const estimated = JSON.stringify({ $: 'record', entries: { numThresholds: 2000 } });
  return graphs.map((graph) => ({
    ...graph,
    nodes: graph.nodes.map((node) =>
      node.args.kind === 'metrics.auc' && JSON.stringify(node.args.options) === estimated
        ? { ...node, args: { ...node.args, options: { $: 'record', entries: {} } } }
        : node,
    ),
  }));
}

const soundsMaximized =
  /^(?!.*(loss|error))(true|.*(acc|auc|precision|recall|f1|fbeta|score|iou|sensitivity|specificity|similarity|r2))/i;

/** Release 0.1.0 stored no mode for the best checkpoint. The last resort is the guess by which it kept checkpoints. */
function modeOf(model: StoredModel | undefined, metric: string): Direction {
  return directionOfKind(model ? kindOf(model, metric) : metric) ?? (soundsMaximized.test(metric) ? 'max' : 'min');
}

export function migrate(old: StoredModel): StoredModel {
  if (old.formatVersion !== 1) return old;
  const learned: Learned = new Map(old.learned);
  return {
    ...old,
    formatVersion: 2,
    graphs: withExactAuc(old),
    ...taskOf(learned),
    addedVariables: Object.values(decisionVariables),
    ...migrateSchema(old, learned),
    call: callOf(learned),
    classes: take(learned, 'names of the classes'),
    adapted: adaptedOf(learned),
    initialSeed: take(learned, 'seed of the initial weights'),
    metricKinds: take(learned, 'kinds of the metrics'),
    // Last, since it holds what the steps above have left.
    learned: [...learned],
  };
}

/**
 * A table's run that ended on an earlier epoch saved those weights again, with no metrics and with that epoch's count.
 * The copy gets the metrics, and the count of the whole run: each save between the two was one more epoch.
 */
function withFinishedRun(index: Index, savedModel: () => StoredModel | undefined): Index {
  const copy = index.checkpoints.at(-1);
  if (!copy?.fit?.stopping || copy.run || copy.metrics) return index;
  const best = index.checkpoints.findLast(({ step, metrics }) => step === copy.step && metrics);
  if (!best || !savedModel()?.retiredVariables) return index;
  const waited = copy.number - best.number - 1;
  const fit = { ...copy.fit, epochs: copy.fit.epochs + waited, stopping: { ...copy.fit.stopping, waited } };
  return { ...index, checkpoints: index.checkpoints.with(-1, { ...copy, fit, metrics: best.metrics }) };
}

export function migrateIndex(index: Index, savedModel: () => StoredModel | undefined): Index {
  const best = index.policy?.best;
  if (best) best.mode ??= modeOf(savedModel(), best.metric);
  return withFinishedRun(index, savedModel);
}
