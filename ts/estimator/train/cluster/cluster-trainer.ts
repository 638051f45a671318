import { setTimeout as delay } from 'node:timers/promises';
import { SidecarError, warn } from '../../../common/errors.js';
import type { Progress } from '../../../sidecar/generated/protocol.js';
import type { Place } from '../../checkpoints/checkpoint-index.js';
import type { ClusterPlan } from '../../config/cluster-plan.js';
import type { Engine } from '../../runtime/engine.js';
import type { LiveModel } from '../../runtime/live-model.js';
import type { Segment, Trainer } from '../trainer.js';
import { BatchQueue } from './batches.js';
import { Cluster, isLoss } from './cluster.js';
import { Rounds } from './rounds.js';

const maxRestarts = 3;
const reconnectMilliseconds = 500;
const leastPullIntervalMilliseconds = 5000;
// Copying the weights back takes at most about this part of the time.
const pullShare = 0.02;

type Lifetime = Pick<Engine, 'closing' | 'checkOpen'>;

interface Running {
  readonly cluster: Cluster;
  readonly model: LiveModel;
  readonly seed: number;
  /** Where the chief was in the data when the cluster started. */
  readonly place: Place;
}

/** Trains on other processes. The estimator's weights are copied to them, and copied back every few seconds. */
export class ClusterTrainer implements Trainer {
  readonly #lifetime: Lifetime;
  readonly #plan: ClusterPlan;
  readonly #rounds: Rounds;
  #running: Running | undefined;
  #queue: BatchQueue | undefined;
  /** When a task was lost, until all servers answer again. */
  #lostAt: number | undefined;
  /** The part of the current segment whose weights the estimator's model holds. */
  #kept: Progress = { steps: 0, examples: 0, lossSum: 0, globalStep: 0 };

  constructor(plan: ClusterPlan, lifetime: Lifetime) {
    this.#lifetime = lifetime;
    this.#plan = plan;
    this.#rounds = new Rounds(plan);
  }

  /** Under TF_CONFIG, only the chief has read a checkpoint. The others take up its weights and its place. */
  async join(model: LiveModel, ownPlace: Place): Promise<{ globalStep: number; place: Place } | undefined> {
    const plan = this.#plan;
    if (!plan.jobs || this.#running?.model === model || (plan.isChief && !plan.isSynchronous)) return;
    try {
      const { cluster, place } = await this.#start(model, ownPlace);
      if (!plan.isSynchronous) {
        // This task is a server, which runs until its estimator is closed.
        await cluster.watchServers(this.#lifetime.closing);
        return void this.#lifetime.checkOpen();
      }
      await this.#push(cluster, model);
      if (plan.isChief) return;
      await this.#pull(cluster, model);
      return { globalStep: await model.globalStep(), place };
    } catch (error) {
      await this.#stop();
      throw error;
    }
  }

  async run(segment: Segment): Promise<Progress> {
    const { model, onProgress } = segment;
    this.#kept = { steps: 0, examples: 0, lossSum: 0, globalStep: await model.globalStep() };
    const progress = await this.#runWithRestarts(segment);
    const failure = this.#queue?.failure;
    if (progress.done || failure) await this.#closeQueue();
    if (!failure) return progress;
    onProgress(progress);
    throw failure.error;
  }

  async close(): Promise<void> {
    await this.#stop();
    await Promise.all(this.#plan.ownSidecars.map((sidecar) => sidecar.close()));
  }

  async #runWithRestarts(segment: Segment): Promise<Progress> {
    for (let restarts = 0; ; restarts++) {
      const before = this.#kept;
      try {
        return (await this.#awaitServers(segment.signal)) ? await this.#attempt(segment) : before;
      } catch (error) {
        await this.#stop();
        if (segment.model.connection.alive) segment.onProgress(this.#kept);
        if (!isLoss(error)) throw error;
        // Throws if the estimator's own sidecar has died. Its local workers died with it, so that is the cause.
        const step = await segment.model.globalStep();
        if (this.#kept !== before) restarts = 0;
        if (this.#plan.jobs || restarts >= maxRestarts || this.#lostAt !== undefined) {
          this.#lostAt = undefined;
          const message = `${error.message}\nThe estimator keeps its weights of step ${step}.`;
          throw new SidecarError('WORKER_LOST', message, { cause: error });
        }
        this.#lostAt = performance.now();
        warn('WORKER_RESTARTED', `${error.message}\nThe cluster starts again, from step ${step}.`);
      }
    }
  }

  /** After a loss, gives the servers `timeoutSeconds` to come back. False if `signal` fires first. */
  async #awaitServers(signal: AbortSignal): Promise<boolean> {
    while (this.#lostAt !== undefined && !signal.aborted) {
      try {
        await Cluster.reach(this.#plan);
        this.#lostAt = undefined;
      } catch (error) {
        const isLate = performance.now() - (this.#lostAt as number) > this.#plan.timeoutSeconds * 1000;
        if (isLate || !isLoss(error)) throw error;
        await delay(reconnectMilliseconds);
      }
    }
    return this.#lostAt === undefined;
  }

  async #attempt(segment: Segment): Promise<Progress> {
    const { model, place } = segment;
    const running = this.#running?.model === model ? this.#running : await this.#start(model, place);
    const watching = new AbortController();
    const training = this.#train(running, segment);
    try {
      return await Promise.race([training, running.cluster.watchServers(watching.signal).then(() => training)]);
    } catch (error) {
      // The rounds must have ended before another attempt touches the weights.
      await running.cluster.stop();
      await training.catch(() => {});
      throw error;
    } finally {
      watching.abort();
    }
  }

  async #train({ cluster, seed }: Running, segment: Segment): Promise<Progress> {
    const { model, place, onProgress } = segment;
    await this.#push(cluster, model);
    const queue = await this.#queueAt(segment, seed, { ...place, batches: place.batches + this.#kept.steps });
    let nextPull = performance.now() + leastPullIntervalMilliseconds;
    for (let sofar = this.#kept; ; ) {
      const reached = await this.#rounds.run(cluster, queue, segment, sofar);
      const isOver = reached.steps === sofar.steps;
      const now = performance.now();
      if ((isOver || now >= nextPull) && reached.steps > this.#kept.steps) {
        await this.#pull(cluster, model);
        this.#kept = reached;
        nextPull = now + Math.max(leastPullIntervalMilliseconds, (performance.now() - now) / pullShare);
      }
      onProgress(reached);
      if (isOver) return reached;
      sofar = reached;
    }
  }

  async #start(model: LiveModel, place: Place): Promise<Running> {
    await this.#stop();
    const cluster = await Cluster.start(this.#plan, model.connection);
    this.#running = { cluster, model, seed: model.settings.seed, place };
    await cluster.join(this.#plan);
    if (this.#plan.rank !== undefined) this.#running = await withChiefsState(this.#running);
    const settings = { ...model.settings, seed: this.#running.seed, directory: undefined };
    const assets = await model.connection.call('weights.assets', { model: model.handle });
    const params = { model: { ...settings, model: JSON.stringify(model.stored) } };
    await cluster.each((task) => task.call('cluster.open', params, assets.tensors));
    return this.#running;
  }

  async #push(cluster: Cluster, model: LiveModel): Promise<void> {
    const { value: names, tensors } = await model.connection.call('weights.read', { model: model.handle });
    await cluster.each((task) => task.call('cluster.write', { names, follow: this.#plan.rank !== undefined }, tensors));
  }

  async #pull({ members: [first] }: Cluster, model: LiveModel): Promise<void> {
    const reply = await first?.call('cluster.read', {});
    if (reply) await model.connection.call('weights.write', { model: model.handle, names: reply.value }, reply);
  }

  async #queueAt({ opened, feeds }: Segment, seed: number, place: Place): Promise<BatchQueue> {
    if (this.#queue?.isAt(opened, place)) return this.#queue;
    await this.#closeQueue();
    const { isSynchronous, workers, rank } = this.#plan;
    const division = { leaves: feeds.map(({ leaf }) => leaf), parts: isSynchronous ? workers : 1, only: rank };
    this.#queue = await BatchQueue.open(opened, division, seed, place);
    return this.#queue;
  }

  async #closeQueue(): Promise<void> {
    const queue = this.#queue;
    this.#queue = undefined;
    await queue?.close();
  }

  async #stop(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    await Promise.all([running?.cluster.stop(), this.#closeQueue()]);
  }
}

async function withChiefsState(own: Running): Promise<Running> {
  const { pass, batches, fingerprint } = own.place;
  // Only numbers cross, so the fingerprint goes as its character codes.
  const numbers = [own.seed, pass, batches, ...Buffer.from(fingerprint.padEnd(64))];
  const [reply] = await own.cluster.each((task) => task.call('cluster.gather', { numbers }));
  const [seed = 0, chiefsPass = 0, chiefsBatches = 0, ...codes] = reply?.value[0] ?? [];
  const place = { pass: chiefsPass, batches: chiefsBatches, fingerprint: Buffer.from(codes).toString().trim() };
  return { ...own, seed, place };
}
