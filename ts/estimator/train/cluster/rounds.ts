// Runs a segment on a cluster, in rounds of a few steps each.

import { StateError } from '../../../common/errors.js';
import { sum } from '../../../common/numbers.js';
import type { Progress } from '../../../sidecar/generated/protocol.js';
import type { ClusterPlan } from '../../config/cluster-plan.js';
import { Tally, untilMultiple } from '../../runtime/hooks.js';
import type { Segment } from '../trainer.js';
import type { Batch, BatchQueue } from './batches.js';
import type { Cluster } from './cluster.js';

const roundMilliseconds = 200;
const maxRoundSteps = 256;

/** How many batches can be trained on now, and whether the data has ended. */
type Ready = { count: number; done: boolean };

export class Rounds {
  readonly #plan: ClusterPlan;
  #size = 1;
  #checksum = 0;
  #unlogged = new Tally();

  constructor(plan: ClusterPlan) {
    this.#plan = plan;
  }

  /** Runs one round, and gives `sofar` plus its steps. A round without steps means that the segment is over. */
  async run(cluster: Cluster, queue: BatchQueue, segment: Segment, sofar: Progress): Promise<Progress> {
    const { steps = Number.POSITIVE_INFINITY, summarySteps, signal } = segment;
    const untilLog = sofar.globalStep === 0 ? 1 : untilMultiple(sofar.globalStep, summarySteps);
    const size = Math.max(this.#size, this.#plan.isSynchronous ? 1 : 4 * this.#plan.workers);
    const ready = await queue.peek(Math.min(size, untilLog, steps - sofar.steps), signal);
    const { count, done } = await this.#agree(cluster, { count: ready.length, done: queue.done }, sofar.globalStep);
    if (count === 0) return { ...sofar, done };
    const batches = ready.slice(0, count);
    queue.readAhead(Math.min(count + size, steps - sofar.steps));
    const started = performance.now();
    const reached = await this.#steps(cluster, segment, batches, sofar, count === untilLog);
    const fitting = Math.floor((roundMilliseconds * count) / (performance.now() - started));
    this.#size = Math.max(1, Math.min(fitting, 4 * this.#size, maxRoundSteps));
    queue.consume(count);
    for (const { checksum } of batches) this.#checksum = (Math.imul(this.#checksum, 31) + checksum) | 0;
    return reached;
  }

  /** Under TF_CONFIG each worker has its own Node, which may want to pause. All take the least count of any. */
  async #agree(cluster: Cluster, { count, done }: Ready, step: number): Promise<Ready> {
    if (this.#plan.rank === undefined) return { count, done };
    const numbers = [count, Number(done), step, this.#checksum];
    this.#checksum = 0;
    const [reply] = await cluster.each((task) => task.call('cluster.gather', { numbers }));
    const column = (index: number): number[] => (reply?.value ?? []).map((row) => row[index] as number);
    const differ = (index: number): boolean => new Set(column(index)).size > 1;
    const hasOnlySomeEnded = column(1).includes(1) && column(0).some((ready) => ready > 0);
    if (differ(2) || differ(3) || hasOnlySomeEnded) {
      throw new StateError(
        'WORKERS_DISAGREE',
        `The workers ${differ(2) ? `are at different steps (${column(2).join(', ')})` : 'read different batches'}. ` +
          'Under TF_CONFIG every task must make the same calls, on the whole dataset in the same order: ' +
          'tensorhelm divides each batch itself.',
      );
    }
    return { count: Math.min(...column(0)), done: column(1).includes(1) };
  }

  async #steps(
    cluster: Cluster,
    segment: Segment,
    batches: Batch[],
    sofar: Progress,
    logs: boolean,
  ): Promise<Progress> {
    const { model, opened, feeds, logDir } = segment;
    const specs = feeds.flatMap(({ leaf }) => opened.specs[leaf] ?? []);
    const common = {
      start: sofar.globalStep,
      inputs: feeds.map(({ input }) => input),
      specs: specs.map((spec) => ({ ...spec, shape: spec.shape?.map((size, axis) => (axis ? size : null)) ?? null })),
      summaries: logs,
      classWeight: segment.classWeight,
    };
    const [first] = await cluster.each((task, index) => {
      const shares = batches.map(({ examples }) => (examples[this.#plan.rank ?? index] as number) / sum(examples));
      return task.call(
        'cluster.steps',
        { ...common, shares },
        batches.flatMap(({ parts }) => parts[index] ?? []),
      );
    });
    const numbers = first?.value ?? [];
    const width = numbers.length / batches.length;
    const tally = new Tally().add(sofar);
    for (const [index, batch] of batches.entries()) {
      const [loss = Number.NaN, ...metricSums] = numbers.slice(index * width, (index + 1) * width);
      const examples = sum(batch.examples);
      for (const each of [tally, this.#unlogged])
        each.add({ steps: 1, examples, lossSum: examples * loss, metricSums });
    }
    const globalStep = sofar.globalStep + batches.length;
    if (logs) {
      const { examples, lossSum, metricSums } = this.#unlogged;
      this.#unlogged = new Tally();
      const logged = { model: model.handle, logDir, step: globalStep, examples, lossSum, metricSums };
      await model.connection.call('weights.log', logged, first);
    }
    return { ...tally, globalStep };
  }
}
