// What is learned in Node around the networks' training: the trees before it, and the blend after each epoch.
import { setImmediate } from 'node:timers/promises';
import { CheckpointError, throwIfAborted } from '../../common/errors.js';
import type { Estimator } from '../../estimator/estimator.js';
import { Display } from '../../estimator/runtime/progress.js';
import type { TensorLike } from '../../tensor/convert.js';
import { Tensor } from '../../tensor/tensor.js';
import { chooseBlend, mix } from './blend.js';
import { type Folds, foldCount, heldOutRoom, makeFolds } from './folds.js';
import { type Findings, tensors, variables } from './model.js';
import type { Objective } from './objective.js';
import { feedsFor, fingerprintOf, type Rows } from './rows.js';
import { describeTarget, type Target, targetValues } from './target.js';
import { type BinnedColumn, binColumn } from './trees/bins.js';
import { boost } from './trees/boost.js';
import { treeColumns } from './trees/columns.js';
import { forestValues, mostTrees } from './trees/forest.js';

type Model = Pick<Estimator, 'run' | 'setVariable' | 'variableValue' | 'globalStep' | 'modelDir'>;

export interface Watching {
  readonly showsProgress: boolean;
  readonly signal: AbortSignal | undefined;
}

export class Preparation {
  readonly folds: Folds;
  readonly #model: Model;
  readonly #findings: Findings;
  readonly #rows: Rows;
  readonly #objective: Objective;
  readonly #target: Target | undefined;

  constructor(model: Model, findings: Findings, rows: Rows, classWeights: readonly number[]) {
    const [{ prior, classes, scaling }, { targets }] = [findings.head, rows];
    [this.#model, this.#findings, this.#rows] = [model, findings, rows];
    const weights = targets.map((target) => (classes && classWeights[target]) ?? 1);
    this.#objective = { hasClasses: classes !== undefined, prior, targets, weights };
    this.#target = scaling && describeTarget(targets, -scaling.mean / scaling.deviation);
    this.folds = makeFolds(this.#objective, heldOutRoom(findings.examples));
  }

  /** Does nothing where the directory has the trees already. */
  async start(watching: Watching): Promise<void> {
    const fingerprint = fingerprintOf(this.#rows, this.#objective.weights);
    if (`${(await this.#model.variableValue(variables.fingerprint)).data}` === `${fingerprint}`) return;
    if (this.#model.globalStep > 0) {
      throw new CheckpointError(
        'CHECKPOINT_MISMATCH',
        `The model in "${this.#model.modelDir}" was trained on other rows, in another order or with another ` +
          '"classWeight". It can only go on with the same ones. To train on these, use a new modelDir.',
      );
    }
    const hasTrees = this.folds.validated > 0;
    if (hasTrees) await this.#growTrees(watching);
    await this.#write({
      ...(this.#target && targetValues(this.#target)),
      [variables.blend]: this.#target ? [hasTrees ? 0.5 : 1, 0, hasTrees ? 0.5 : 0] : [0.5, hasTrees ? 0.5 : 0],
      [variables.fingerprint]: fingerprint,
    });
  }

  /** Chooses the blend for the networks as they are now. */
  async calibrate(): Promise<void> {
    const [{ heldOut, foldOf }, units] = [this.folds, this.#objective.prior.length];
    if (heldOut.length === 0) return;
    const feeds = feedsFor(this.#rows, this.#findings.layout.bags.length, heldOut);
    const all = (await this.#model.run(tensors.predictions, feeds))[tensors.predictions]?.data as Float32Array;
    const size = heldOut.length * units;
    const ownNetwork = (output: number): Float32Array =>
      new Float32Array(size).map((_, at) => {
        const fold = foldOf[heldOut[Math.floor(at / units)] as number] as number;
        return all[(output * foldCount + fold) * size + at] as number;
      });
    const trees = (await this.#model.variableValue(variables.heldOutTrees)).data as Float32Array;
    const parts = [ownNetwork(0), ...(this.#target?.weight ? [ownNetwork(1)] : []), trees.subarray(0, size)];
    const weights = chooseBlend(this.#objective, heldOut, parts);
    await this.#write({
      [variables.blend]: this.#target?.weight === 0 ? [weights[0] as number, 0, weights[1] as number] : weights,
      [variables.heldOutBlend]: this.#padded(mix(parts, weights)),
    });
  }

  async #growTrees({ showsProgress, signal }: Watching): Promise<void> {
    const [rows, { layout }, units] = [this.#rows, this.#findings, this.#objective.prior.length];
    // Finding a split takes time for each bin, however few rows it has.
    const mostBins = rows.numbers.width > 100 ? 64 : Math.min(Math.max(Math.ceil(rows.count / 8), 32), 256);
    const columns: BinnedColumn[] = [];
    const statistics = treeColumns(rows, layout, this.#objective, (values) =>
      columns.push(binColumn(values, mostBins)),
    );
    const display = showsProgress ? new Display('Growing trees', 0, undefined, 'rounds') : undefined;
    let rounds = 0;
    try {
      const { trees, heldOut } = await boost(columns, this.#objective, this.folds, mostTrees(units), async () => {
        display?.update({ steps: ++rounds, loss: Number.NaN });
        await setImmediate();
        throwIfAborted(signal, 'Training');
      });
      display?.summarize(true);
      await this.#write({
        ...forestValues(trees, columns, statistics, units),
        [variables.heldOutTrees]: this.#padded(heldOut),
      });
    } finally {
      display?.finish();
    }
  }

  #padded(scores: Float32Array): Tensor {
    const shape = [heldOutRoom(this.#findings.examples), this.#objective.prior.length] as const;
    const data = new Float32Array(shape[0] * shape[1]);
    data.set(scores);
    return new Tensor('float32', [...shape], data);
  }

  async #write(values: Record<string, TensorLike>): Promise<void> {
    for (const [name, value] of Object.entries(values)) await this.#model.setVariable(name, value);
  }
}
