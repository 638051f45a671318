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
import { type Folds, foldCount, heldOutRoom, makeFolds } from './folds.js';
import { type Findings, tensors, variables } from './model.js';
import type { Objective } from './objective.js';
import { planFor } from './plan.js';
import { feedsFor, type ReadRows, type Rows, someRows, trainingBatches } from './rows.js';
import { chooseSecondBlend, growSecondForest, secondVariables, withoutId } from './second-forest.js';
import { describeTarget, type Target, targetValues } from './target.js';
import { headCount, scalingValues } from './texts/heads.js';
import { boost } from './trees/boost.js';
import { binnedColumns } from './trees/columns.js';
import { forestValues } from './trees/forest.js';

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
async function growTrees(problem: Problem, showsProgress: boolean, signal: AbortSignal | undefined) {
  const { rows, layout, objective, folds, examples, second, otherBasis } = problem;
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
    display?.update({ steps: ++rounds, loss: Number.NaN });
    await setImmediate();
    throwIfAborted(signal, 'Training');
  };
  try {
    const { trees, heldOut } = await boost(columns, objective, folds, afterRound);
    const others = second && (await growSecondForest(problem, second, otherBasis(), afterRound));
    display?.summarize(true);
    const padded = new Float32Array(heldOutRoom(examples) * units);
    padded.set(heldOut);
    const scores = new Tensor('float32', [heldOutRoom(examples), units], padded);
    return { ...forestValues(trees, columns, statistics, units), ...others, [variables.heldOutTrees]: scores };
  } finally {
    display?.finish();
  }
}

/** Chooses the blend for the networks as they are now, and gives its scores for the held-out rows. */
async function calibrate(problem: Problem, model: LiveModel, changed: () => void): Promise<Float32Array> {
  const { rows, layout, objective, target } = problem;
  const { heldOut, foldOf } = problem.folds;
  const units = objective.prior.length;
  const results = await model.runner.run(tensors.predictions, feedsFor(rows, layout, [...heldOut]));
  const all = results[tensors.predictions]?.data as Float32Array;
  const size = heldOut.length * units;
  const ownNetwork = (output: number): Float32Array =>
    new Float32Array(size).map((_, at) => {
      const fold = foldOf[heldOut[Math.floor(at / units)] as number] as number;
      return all[(output * foldCount + fold) * size + at] as number;
    });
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
  const store = async (name: string, values: number[]): Promise<void> => {
    const blend = Float32Array.from(values);
    // A needless write would part the weights from their checkpoint.
    if (`${(await model.variables.read(name)).data}` === `${blend}`) return;
    changed();
    await model.variables.write(name, blend);
  };
  await store(variables.blend, target?.weight === 0 ? weights.toSpliced(1, 0, 0) : weights);
  if (problem.second && layout.texts) {
    const others = (await model.variables.read(secondVariables.heldOut)).data as Float32Array;
    await store(secondVariables.blend, chooseSecondBlend(objective, heldOut, heads, others));
  }
  return mix(parts, weights);
}

/** What the model's head makes of the blend's `scores` for the held-out rows. */
function outOfFold({ head, rows, folds, target }: Problem, scores: Float32Array): Outcomes {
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
  };
}

export async function prepare(
  engine: Engine,
  findings: Findings,
  all: ReadRows,
  chosen: readonly number[],
  { batchSize, classWeights, signal }: PreparationSettings,
): Promise<Preparation> {
  const { prior, classes, scaling } = findings.head;
  const { structure, second, layout } = findings;
  const rows = someRows(all, chosen);
  const { targets } = rows;
  const weights = targets.map((target) => classWeights[target] ?? 1);
  const objective = { hasClasses: classes !== undefined, prior, targets, weights };
  const target = scaling && describeTarget(targets, -scaling.mean / scaling.deviation);
  const folds = makeFolds(basisAt(all.basis, chosen), heldOutRoom(findings.examples));
  const otherBasis = () =>
    basisAt(all.basisFor(second?.servesKnown ? {} : { groupKeys: structure?.entities?.keys }), chosen);
  const problem = { ...findings, rows, objective, folds, target, otherBasis };
  const hasTrees = folds.validated > 0;
  if (engine.weights.now.globalStep === 0) {
    const ofNetworks = target ? [hasTrees ? 0.5 : 1, 0] : [0.5];
    await engine.setVariables({
      ...(hasTrees && (await growTrees(problem, engine.showsProgress, signal))),
      ...(target && targetValues(target)),
      ...(layout.texts && scalingValues(rows.embeddings, layout.texts)),
      [variables.blend]: [...ofNetworks, ...Array(headCount(layout.texts)).fill(0), hasTrees ? 0.5 : 0],
    });
  }
  const plan = planFor(rows.count, batchSize);
  return {
    data: { input: trainingBatches(rows, folds.foldOf, plan) },
    batchSize: plan.batchSize,
    stepsPerEpoch: plan.steps,
    earlyStopping: { patience: 4 },
    maxEpochs: () => plan.epochs,
    validatedRows: Array.from(folds.heldOut, (row) => chosen[row] as number),
    baselineLoss: structure?.baseline?.loss,
    crossValidate: hasTrees
      ? async (model, changed) => outOfFold(problem, await calibrate(problem, model, changed))
      : undefined,
  };
}
