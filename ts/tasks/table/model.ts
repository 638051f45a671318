// The model function of TableClassifier and TableRegressor.

import { modelFacts, modelQuestions } from '../../estimator/definition/learned.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { StoredInput } from '../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import { inferChoices } from '../../premade/columns/chosen.js';
import type { InferredColumn } from '../../premade/columns/description.js';
import { Feature, FeatureSet } from '../../premade/columns/feature.js';
import { startReading } from '../../premade/columns/reading.js';
import { readTable, type Table } from '../../premade/columns/table.js';
import { classifierHead, type Head, regressorHead } from '../../premade/heads.js';
import { readWeights } from '../../premade/model.js';
import type { TensorSpec } from '../../tensor/spec.js';
import * as tf from '../../tf/index.js';
import { withThreshold } from '../decisions/stored.js';
import { type EncoderModel, widthOf } from '../pretrained/encoders.js';
import { evaluationSpec, otherModel, runProgress, type Tracing } from '../task.js';
import { foldCount, heldOutRoom, latestPeriods } from './folds.js';
import { type Inputs, inputsOf, type Layout, layoutOf, weightedSum } from './inputs.js';
import { networks } from './networks.js';
import { planFor, type Schedule } from './plan.js';
import { learnProfiles } from './profiles.js';
import { defaultCoverage, rangeEnds, rangeOffsets } from './ranges.js';
import { firstInputs, type SecondForest, secondForest, secondForestOf } from './second-forest.js';
import type { SplitKeys } from './structure/find.js';
import { type StoredStructure, structureOf } from './structure/stored.js';
import { targetOps } from './target.js';
import {
  describeEncoded,
  type EncoderChoice,
  embedTexts,
  encoderOf,
  readProseAsText,
  textFeatures,
} from './texts/columns.js';
import { headCount, scaledEmbeddings, textHeads } from './texts/heads.js';
import { firstScope, forest } from './trees/forest.js';

type Floats = GraphTensor<'float32'>;

/** The options of a table estimator that its model depends on. */
export interface TableSettings extends SplitKeys {
  readonly weightKey?: string | undefined;
  readonly coverage?: number | undefined;
}

/** What tracing has found out. */
export interface Findings extends Schedule {
  readonly head: Pick<Head, 'prior' | 'classes' | 'scaling' | 'baseline'>;
  readonly columns: readonly InferredColumn[];
  readonly layout: Layout;
  readonly examples: number;
  /** The features' keys, by the indexes of the model's inputs. */
  readonly inputs: ReadonlyMap<number | undefined, string>;
  readonly structure: StoredStructure | undefined;
  readonly second: SecondForest | undefined;
  readonly weightKey: string | undefined;
  readonly coverage: number | undefined;
}

/** The third member of the model's input: rows as training keeps them. Only the train step needs it. */
export type Kept<Float, Integer> = {
  numbers: Float;
  ids: Integer;
  bags: Integer;
  target: Float;
  fold: Integer;
  embeddings?: Float;
  weight?: Float;
};

const keptSpecs: Kept<TensorSpec, TensorSpec> = {
  numbers: { dtype: 'float32', shape: [null, null] },
  ids: { dtype: 'int32', shape: [null, null] },
  bags: { dtype: 'int32', shape: [null, null] },
  target: { dtype: 'float32', shape: [null] },
  fold: { dtype: 'int32', shape: [null] },
};

/** The model's input, from that of `[features, label]`. */
export function withKeptRows({ structure, specs }: StoredInput, hasEncoder: boolean, isWeighted: boolean): StoredInput {
  const all = {
    ...keptSpecs,
    ...(hasEncoder && { embeddings: keptSpecs.numbers }),
    ...(isWeighted && { weight: keptSpecs.target }),
  };
  const kept = Object.fromEntries(Object.keys(all).map((key, at) => [key, specs.length + at]));
  return { structure: [...Object.values(structure), kept], specs: [...specs, ...Object.values(all)] };
}

/** The tensors by which `fit` has the model read rows, and has the networks predict. */
export const tensors = {
  numbers: 'table/numbers',
  ids: 'table/ids',
  bag: (index: number): string => `table/bag_${index}`,
  targets: 'table/targets',
  weights: 'table/weights',
  predictions: 'table/predictions',
};

export const variables = {
  /** One for each output of the networks and for each head of a text, and the last for the trees. */
  blend: 'blend/weights',
  /** The trees' scores for the held-out rows. */
  heldOutTrees: 'held_out/trees',
};

const stored = (name: string, shape: number[]): Floats =>
  tf.getVariable(name, { shape, initializer: 0, trainable: false });

function named({ numbers, ids, bags }: Inputs): Inputs {
  return {
    numbers: numbers && tf.identity(numbers, { name: tensors.numbers }),
    ids: ids && tf.identity(ids, { name: tensors.ids }),
    bags: bags.map((bag, index) => tf.identity(bag, { name: tensors.bag(index) })),
  };
}

function keptInputs(kept: Kept<Floats, GraphTensor<'int32'>>, { numbers, categories, bags, texts }: Layout): Inputs {
  const apart = bags.length > 0 ? tf.reshape(kept.bags, [kept.bags.dim(0), bags.length, -1]) : kept.bags;
  return {
    numbers: numbers.length > 0 ? tf.ensureShape(kept.numbers, [null, numbers.length]) : undefined,
    ids: categories.length > 0 ? tf.ensureShape(kept.ids, [null, categories.length]) : undefined,
    bags: bags.map((_, index) => apart.at(':', index)),
    texts:
      texts && scaledEmbeddings(tf.reshape(kept.embeddings as Floats, [-1, texts.inputs.length, texts.width]), texts),
  };
}

/** The rate rises over the first twentieth of the run, and then falls along a cosine. */
function learningRate(): Floats {
  const done = runProgress();
  const falling = tf.cos(tf.minimum(done, 1).mul(Math.PI)).mul(0.49).add(0.51);
  return tf.minimum(done.mul(20), falling).mul(0.08);
}

/** `[networks, batch]`: whether each network trains on each row. */
function trainsOn(folds: GraphTensor<'int32'>, { structure }: Findings): GraphTensor<'bool'> {
  const own = tf.expandDims(tf.range(foldCount), 1);
  if (structure?.timeKey === undefined) return tf.notEqual(own, folds);
  const isEarlier = tf.logicalOr(tf.less(folds, 0), tf.greater(folds, own));
  return tf.logicalOr(isEarlier, tf.greaterEqual(own, latestPeriods.count));
}

function trainSpec(kept: Kept<Floats, GraphTensor<'int32'>>, findings: Findings, target?: Target) {
  const { head, layout, examples, second } = findings;
  const inputs = firstInputs(keptInputs(kept, layout), layout, second);
  const outputs = networks(inputs, layout, target ? 2 : head.prior.length, true);
  const isTrained = tf.cast(trainsOn(kept.fold, findings), 'float32');
  const counts = kept.weight ? isTrained.mul(kept.weight) : isTrained;
  const mean = (values: Floats): Floats => tf.reduceSum(values.mul(counts)).div(tf.reduceSum(isTrained));
  const heads = inputs.texts && layout.texts && textHeads(inputs.texts, layout.texts, head.prior.length, examples);
  let loss: Floats;
  let minimized: Floats;
  if (target) {
    const { squares, objective } = target.losses(outputs, kept.target);
    loss = tf.cast(tf.cast(mean(squares), 'float64').mul((head.scaling?.deviation ?? 1) ** 2), 'float32');
    minimized = mean(objective);
    if (heads) minimized = minimized.add(mean(tf.square(heads.outputs.at('...', 0).sub(kept.target)).div(2)));
  } else {
    // Class weights apply to one loss, so the networks and the heads share it.
    const scores = heads ? tf.concat([tf.expandDims(outputs, 0), heads.outputs], 0) : outputs;
    const parts = 1 + headCount(layout.texts);
    const labels = tf.tile(tf.cast(kept.target, 'int32'), [parts * foldCount]);
    const logits = tf.reshape(scores, [-1, head.prior.length]).add(tf.constant(head.prior));
    const losses = tf.reshape(tf.nn.sparseSoftmaxCrossEntropyWithLogits(labels, logits), [parts, foldCount, -1]);
    minimized = mean(losses);
    loss = heads ? mean(losses.at(0)) : minimized;
  }
  if (heads) minimized = minimized.add(heads.penalty);
  const optimizer = tf.optimizers.adamW({
    learningRate: learningRate(),
    beta2: 0.95,
    weightDecay: 0.02,
    // An average over about half an epoch is smooth enough to stop on while the rate is still high.
    useEma: true,
    emaMomentum: Math.min(1 - 2 / Math.max(planFor(examples, findings).steps, 4), 0.995),
  });
  return { loss, trainOp: optimizer.minimize(minimized) };
}

type Target = ReturnType<typeof targetOps>;

function specsOf(
  { element, mode }: Tracing,
  { head, label, weights }: { head: Head; label: Feature; weights: Floats | undefined },
  table: Table,
  findings: Findings,
  embed: () => Floats,
): ModelSpecs {
  const { layout, examples, structure, second, coverage } = findings;
  const units = head.prior.length;
  const target = head.classes ? undefined : targetOps();
  const blend = stored(variables.blend, [(target ? 3 : 2) + headCount(layout.texts)]);
  stored(variables.heldOutTrees, [heldOutRoom(examples), units]);
  const given = named(inputsOf(table, layout));
  const inputs = firstInputs(given, layout, second);
  const trees = forest(inputs, layout, units);
  const orSecond = second && secondForest(given, layout, units, second, examples);
  const firstOffsets = coverage ? rangeOffsets(trees, firstScope, examples) : undefined;
  const offsets = firstOffsets && (orSecond?.offsets(firstOffsets) ?? firstOffsets);
  const [, , kept] = element as [unknown, unknown, Kept<Floats, GraphTensor<'int32'>>];
  if (mode === 'train') return { train: trainSpec(kept, findings, target) };

  const texts = layout.texts && scaledEmbeddings(embed(), layout.texts);
  const outputs = networks({ ...inputs, texts }, layout, target ? 2 : units, false);
  const ofNetworks = tf.stack(target?.predictions(outputs) ?? [outputs]);
  const ofTexts = texts && layout.texts && textHeads(texts, layout.texts, units, examples).outputs;
  const each = tf.identity(ofTexts ? tf.concat([ofNetworks, ofTexts], 0) : ofNetworks, { name: tensors.predictions });
  const predicting = structure?.timeKey === undefined ? each : each.at(':', `${latestPeriods.count}:`);
  const parts = tf.concat([tf.reduceMean(predicting, { axis: 1 }), tf.expandDims(trees.scores, 0)], 0);
  const blended = weightedSum(parts, blend);
  const scores = orSecond?.scores(blended, ofTexts && parts.at(`${target ? 2 : 1}:-1`)) ?? blended;
  // Evaluation and prediction share one graph, which the sidecar then builds once.
  const judged = head.judge(target?.bounded(scores) ?? scores.add(tf.constant(head.prior)), undefined, 'evaluate');
  const range = offsets && rangeEnds(judged.output.predictions as GraphTensor, offsets, head);
  const verdict = withThreshold({ ...judged, output: { ...judged.output, ...range } }, head, label);
  tf.reshape(tf.cast(verdict.targets, 'float32'), [-1], { name: tensors.targets });
  const evaluation = evaluationSpec(verdict, weights && tf.identity(weights, { name: tensors.weights }));
  return { ...evaluation, predict: { output: verdict.output } };
}

/** A new model stores these, and a directory's must agree with those that are given. */
function settle({ stored }: Tracing, hasClasses: boolean, { weightKey, coverage }: TableSettings): TableSettings {
  const { data, facts } = modelQuestions(stored.name).context;
  if (data && weightKey !== undefined) facts.call = { ...facts.call, weightKey };
  if (data && !hasClasses) stored.coverage = coverage ?? defaultCoverage;
  const own = { weightKey: facts.call?.weightKey, coverage: stored.coverage };
  if ((weightKey ?? own.weightKey) !== own.weightKey) throw otherModel('was trained with another "weightKey"');
  if ((coverage ?? own.coverage) !== own.coverage) throw otherModel('was trained with another "coverage"');
  return own;
}

export function tableModel(
  tracing: Tracing,
  hasClasses: boolean,
  settings: TableSettings,
  choice: EncoderChoice,
): { specs: ModelSpecs; findings: Findings } {
  startReading();
  const [features, labels] = tracing.element as [unknown, GraphTensor];
  const label = new Feature('label', labels);
  const head = hasClasses ? classifierHead(label, tracing.classes) : regressorHead(label);
  const { weightKey, coverage } = settle(tracing, hasClasses, settings);
  const all = new FeatureSet(features, tracing.stored.name);
  const weight = weightKey === undefined ? undefined : all.get(weightKey);
  const weights = weight && readWeights(weight).values;
  const list = [...all.all.values()].filter(({ key }) => key !== weightKey);
  inferChoices(list);
  const encoder = encoderOf(choice, tracing.stored);
  if (encoder) readProseAsText(list, tracing.stored);
  const structure = structureOf(
    tracing,
    { timeKey: settings.timeKey, groupKey: settings.groupKey },
    list,
    { label, weight },
    head.classes,
  );
  learnProfiles(list);
  const table = readTable(list, structure?.leftOut);
  const texts = encoder ? textFeatures(table, list) : [];
  const textInputs = texts.map(({ index = 0 }) => index);
  const layout = { ...layoutOf(table), texts: encoder && { inputs: textInputs, width: widthOf(encoder) } };
  const facts = modelFacts(tracing.stored.name);
  facts.call = { ...facts.call, independentRows: true, ...(encoder && { textInputs }) };
  const examples = label.learn('count', (survey) => survey.examples);
  const { prior, classes, scaling, baseline } = head;
  const findings = {
    head: { prior, classes, scaling, baseline: structure?.weighted ?? baseline },
    columns: encoder ? table.columns.map(describeEncoded) : table.columns,
    layout,
    examples,
    inputs: new Map(list.map(({ index, key }) => [index, key])),
    structure,
    second: secondForestOf(table, structure),
    weightKey,
    coverage,
    // Trees carry no trend on to later rows, and rare ones among several classes are learned late.
    trainsLonger: Boolean(tracing.stored.trainsLonger) || structure?.timeKey !== undefined || prior.length > 2,
  };
  const embed = (): Floats => embedTexts(encoder as EncoderModel, texts);
  return { specs: specsOf(tracing, { head, label, weights }, table, findings, embed), findings };
}
