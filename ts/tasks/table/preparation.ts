// What is learned in Node around the networks' training: the trees before it, and the blend after each epoch.

import { setImmediate } from 'node:timers/promises';
import { throwIfAborted } from '../../common/errors.js';
import { basisAt, type SplitBasis } from '../../data/split/hold-out.js';
import type { Engine } from '../../estimator/runtime/engine.js';
import type { LiveModel } from '../../estimator/runtime/live-model.js';
import { Display } from '../../estimator/runtime/progress.js';
import { Tensor } from '../../tensor/tensor.js';
import { outputsOf } from '../evaluate.js';
import type { Outcomes } from '../scores.js';
import type { Preparation, PreparationSettings } from '../task.js';
import { chooseBlend, mix } from './blend.js';
import { type Folds, favouringRare, foldCount, heldOutObjective, heldOutRoom, makeFolds } from './folds.js';
import { type Findings, tensors, variables } from './model.js';
import type { Objective } from './objective.js';
import { planFor } from './plan.js';
import { chooseReach, growRange, initialRange, rangeVariables } from './ranges.js';
import { feedsFor, type ReadRows, type Rows, relativeWeights, someRows, trainingBatches } from './rows.js';
import { chooseSecondBlend, growSecondForest, secondVariables, withoutId } from './second-forest.js';
import { describeTarget, type Target, targetValues } from './target.js';
import { headCount, scalingValues } from './texts/heads.js';
import { boost } from './trees/boost.js';
import { binnedColumns } from './trees/columns.js';
import { firstScope, forestValues } from './trees/forest.js';

/** The rows to train on, and what follows from them. */
interface Problem extends Findings {
  readonly rows: Rows;
  readonly objective: Objective;
  readonly folds: Folds;
  readonly target: Target | undefined;
  /** Of the use that the second forest serves. */
  otherBasis(): SplitBasis;
}

/** Gives the values of the forest's variables. */
async function growTrees(problem: Problem, showsProgress: boolean, { signal, hooks = [] }: PreparationSettings) {
  const { rows, layout, objective, folds, examples, second, otherBasis, coverage } = problem;
  const units = objective.prior.length;
  const { columns, statistics } = binnedColumns(
    second?.servesKnown ? withoutId(rows, second) : rows,
    layout,
    objective,
    folds,
  );
  const display = showsProgress ? new Display('Growing trees', 0, undefined, 'rounds') : undefined;
  let rounds = 0;
  const afterRound = async (): Promise<void> => {
    rounds++;
    display?.update({ steps: rounds, loss: Number.NaN });
    for (const hook of hooks) await hook.afterTrees?.({ rounds });
    await setImmediate();
    throwIfAborted(signal, 'Training');
  };
  try {
    const { trees, heldOut } = await boost(columns, objective, folds, afterRound);
    const grown = { columns, objective, folds, examples, scores: heldOut };
    const range = coverage ? await growRange({ ...grown, coverage }, firstScope, afterRound) : {};
    const others = second && (await growSecondForest(problem, second, otherBasis(), afterRound));
    display?.summarize(true);
    const padded = new Float32Array(heldOutRoom(examples) * units);
    padded.set(heldOut);
    const scores = new Tensor('float32', [heldOutRoom(examples), units], padded);
    return {
      ...forestValues(trees, columns, statistics, units),
      ...range,
      ...others,
      [variables.heldOutTrees]: scores,
    };
  } finally {
    display?.finish();
  }
}

async function store(model: LiveModel, name: string, values: readonly number[], changed: () => void): Promise<void> {
  const rounded = Float32Array.from(values);
  // A needless write would part the weights from their checkpoint.
  if (`${(await model.variables.read(name)).data}` === `${rounded}`) return;
  changed();
  await model.variables.write(name, rounded);
}

/** Chooses the blend for the networks as they are now, and gives its scores for the held-out rows. */
async function calibrate(problem: Problem, model: LiveModel, changed: () => void): Promise<Float32Array> {
  const { rows, layout, target } = problem;
  const objective = heldOutObjective(problem.objective, problem.folds);
  const { heldOut, foldOf } = problem.folds;
  const units = objective.prior.length;
  const results = await model.runner.run(tensors.predictions, feedsFor(rows, layout, [...heldOut]));
  const all = results[tensors.predictions]?.data as Float32Array;
  const size = heldOut.length * units;
  const ownNetwork = (output: number): Float32Array => {
    const own = new Float32Array(size);
    for (const [at, row] of heldOut.entries()) {
      const from = (output * foldCount + (foldOf[row] as number)) * size + at * units;
      own.set(all.subarray(from, from + units), at * units);
    }
    return own;
  };
  const trees = (await model.variables.read(variables.heldOutTrees)).data as Float32Array;
  const heads = Array.from({ length: headCount(layout.texts) }, (_, head) => ownNetwork((target ? 2 : 1) + head));
  const parts = [ownNetwork(0), ...(target?.weight ? [ownNetwork(1)] : []), ...heads, trees.subarray(0, size)];
  const chosen = chooseBlend(objective, heldOut, parts);
  // Models that lag behind a trend call for more than their sum, but those that predict have seen the latest rows.
  const lags = parts.map((part) => problem.folds.isForward && !heads.includes(part));
  const excess = Math.max(
    chosen.reduce((sum, weight, at) => (lags[at] ? sum + weight : sum), 0),
    1,
  );
  const weights = chosen.map((weight, at) => (lags[at] ? weight / excess : weight));
  await store(model, variables.blend, target?.weight === 0 ? weights.toSpliced(1, 0, 0) : weights, changed);
  if (problem.second && layout.texts) {
    const others = (await model.variables.read(secondVariables.heldOut)).data as Float32Array;
    await store(model, secondVariables.blend, chooseSecondBlend(objective, heldOut, heads, others), changed);
  }
  return mix(parts, weights);
}

/** How much each held-out row counts in the scores, unless all count alike. */
function heldOutWeights({ objective: { targets, rowWeights }, folds: { heldOut, standsFor } }: Problem) {
  if (!rowWeights && !standsFor) return undefined;
  return Array.from(heldOut, (row) => (rowWeights?.[row] ?? 1) * (standsFor?.[targets[row] as number] ?? 1));
}

/** Chooses how far the ranges reach, from the errors of these predictions, which then have their ranges. */
async function withRanges(problem: Problem, model: LiveModel, outcomes: Outcomes, changed: () => void) {
  const { coverage, head } = problem;
  if (!coverage) return outcomes;
  const { truths, outputs, weights = truths.map(() => 1) } = outcomes;
  const names = rangeVariables(firstScope);
  const logSpreads = (await model.variables.read(names.heldOut)).data as Float32Array;
  const deviation = head.scaling?.deviation ?? 1;
  const errors = truths.map((truth, at) => (truth - Number(outputs[at]?.[0])) / deviation);
  const reach = chooseReach(errors, logSpreads, weights, coverage);
  await store(model, names.reach, reach, changed);
  const [down, up, power] = reach;
  const withEnds = outputs.map(([prediction = 0], at) => [
    prediction,
    ...[down, up].map((side) => prediction + side * deviation * Math.exp(power * Number(logSpreads[at]))),
  ]);
  return { ...outcomes, outputs: withEnds, hasRanges: true };
}

/** What the model's head makes of the blend's `scores` for the held-out rows. */
function outOfFold(problem: Problem, scores: Float32Array): Outcomes {
  const { head, rows, folds, target } = problem;
  const { prior, classes, scaling } = head;
  const values = Float64Array.from(scores, (score, at) =>
    scaling && target
      ? Math.min(Math.max(score, target.least), target.most) * scaling.deviation + scaling.mean
      : score + (prior[at % prior.length] as number),
  );
  const truthOf = (row: number): number => Number(classes ? rows.targets[row] : rows.labels.at(row).data[0]);
  return {
    classes: classes?.map(String),
    truths: Array.from(folds.heldOut, truthOf),
    outputs: outputsOf(values, classes),
    weights: heldOutWeights(problem),
  };
}

export async function prepare(
  engine: Engine,
  findings: Findings,
  all: ReadRows,
  chosen: readonly number[],
  settings: PreparationSettings,
): Promise<Preparation> {
  const { batchSize, classWeights } = settings;
  const { prior, classes, scaling } = findings.head;
  const { structure, second, layout, coverage } = findings;
  const rows = someRows(all, chosen);
  const { targets } = rows;
  const rowWeights = relativeWeights(rows);
  const weights = targets.map((target, row) => (classWeights[target] ?? 1) * (rowWeights?.[row] ?? 1));
  const objective = { hasClasses: classes !== undefined, prior, targets, weights, rowWeights };
  const zero = scaling ? -scaling.mean / scaling.deviation : 0;
  const target = scaling && describeTarget(targets, zero);
  const room = heldOutRoom(findings.examples);
  const dealt = makeFolds(basisAt(all.basis, chosen), room);
  // The trees of release 0.2.0 have stored their scores for the rows as dealt.
  const folds = (await engine.ready('fit')).stored.task?.splitsDataset ? dealt : favouringRare(dealt, objective, room);
  const otherBasis = () =>
    basisAt(all.basisFor(second?.servesKnown ? {} : { groupKeys: structure?.entities?.keys }), chosen);
  const problem = { ...findings, rows, objective, folds, target, otherBasis };
  const hasTrees = folds.validated > 0;
  if (engine.weights.now.globalStep === 0) {
    const ofNetworks = target ? [hasTrees ? 0.5 : 1, 0] : [0.5];
    await engine.setVariables({
      ...(coverage && initialRange(objective, zero, coverage, firstScope)),
      ...(hasTrees && (await growTrees(problem, engine.showsProgress, settings))),
      ...(target && targetValues(target)),
      ...(layout.texts && scalingValues(rows.embeddings, layout.texts)),
      [variables.blend]: [...ofNetworks, ...Array(headCount(layout.texts)).fill(0), hasTrees ? 0.5 : 0],
    });
  }
  const plan = planFor(rows.count, findings, batchSize);
  return {
    data: { input: trainingBatches(rows, folds.foldOf, plan) },
    batchSize: plan.batchSize,
    stepsPerEpoch: plan.steps,
    earlyStopping: { patience: 4 },
    maxEpochs: () => plan.epochs,
    validatedRows: Array.from(folds.heldOut, (row) => chosen[row] as number),
    validatedWeights: heldOutWeights(problem),
    baselineLoss: rowWeights ? undefined : structure?.baseline?.loss,
    crossValidate: hasTrees
      ? async (model, changed) =>
          withRanges(problem, model, outOfFold(problem, await calibrate(problem, model, changed)), changed)
      : undefined,
  };
}
