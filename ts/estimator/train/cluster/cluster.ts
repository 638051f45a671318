// The running tasks of a cluster. Each is a process of some sidecar, which passes calls on to it.

import { hostname } from 'node:os';
import { SidecarError, TensorhelmError } from '../../../common/errors.js';
import type { ErrorCode } from '../../../common/generated/codes.js';
import type { Connection, Reply } from '../../../sidecar/connection.js';
import type { SidecarMethods, StartedTask } from '../../../sidecar/generated/protocol.js';
import { sidecarOf } from '../../../sidecar/sidecar.js';
import type { AnyTensor } from '../../../tensor/tensor.js';
import type { ClusterPlan, Seat } from '../../config/cluster-plan.js';

type ClusterMethod = Extract<keyof SidecarMethods, `cluster.${string}`>;

const causeWaitMilliseconds = 1500;
const lossCodes: ErrorCode[] = ['WORKER_LOST', 'PEER_LOST', 'CONNECTION_LOST', 'CONNECTION_FAILED', 'SIDECAR_DIED'];

export const isLoss = (error: unknown): error is TensorhelmError =>
  error instanceof TensorhelmError && lossCodes.includes(error.code);

function nameOf({ job, index }: Seat): string {
  return job === 'chief' ? 'The chief' : `${job === 'ps' ? 'Parameter server' : 'Worker'} ${index}`;
}

async function naming<T>(seat: Seat, call: Promise<T>): Promise<T> {
  try {
    return await call;
  } catch (error) {
    if (!isLoss(error)) throw error;
    const code = error.code === 'PEER_LOST' ? error.code : 'WORKER_LOST';
    throw new SidecarError(code, `${nameOf(seat)} failed. ${error.message}`, { cause: error });
  }
}

/** Settles as `promise` does, or after `milliseconds` as `otherwise` does. */
async function within<T>(milliseconds: number, promise: Promise<T>, otherwise: () => T): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((done) => {
    timer = setTimeout(done, milliseconds);
  });
  try {
    return await Promise.race([promise, late.then(otherwise)]);
  } finally {
    clearTimeout(timer);
  }
}

export class Task {
  readonly seat: Seat;
  readonly connection: Connection;
  readonly started: StartedTask;

  constructor(seat: Seat, connection: Connection, started: StartedTask) {
    this.seat = seat;
    this.connection = connection;
    this.started = started;
  }

  call<M extends ClusterMethod>(
    method: M,
    params: SidecarMethods[M]['params'],
    tensors?: readonly AnyTensor[],
  ): Promise<Reply<SidecarMethods[M]['result']>> {
    const relayed = this.connection.call('task.call', { task: this.started.handle, method, params }, { tensors });
    return naming(this.seat, relayed) as Promise<Reply<SidecarMethods[M]['result']>>;
  }

  /** Rejects when the task is lost, and resolves when `signal` fires. */
  async watch(signal: AbortSignal): Promise<void> {
    await naming(this.seat, this.connection.call('task.watch', { task: this.started.handle }, { signal }));
  }
}

function addressesOf(tasks: readonly Task[]): Record<string, string[]> {
  const hosts = tasks.map(({ connection }) => sidecarOf(connection).host);
  const isLoopback = (host = 'localhost'): boolean => /^(localhost|127\.|::1$)/.test(host);
  const isOneMachine = hosts.every(isLoopback) || new Set(tasks.map(({ connection }) => connection)).size === 1;
  const jobs: Record<string, string[]> = {};
  for (const [index, { seat, started }] of tasks.entries()) {
    const host = isOneMachine ? '127.0.0.1' : isLoopback(hosts[index]) ? hostname() : (hosts[index] as string);
    const address = seat.address ?? `${host.includes(':') ? `[${host}]` : host}:`;
    jobs[seat.job] = [...(jobs[seat.job] ?? []), address.endsWith(':') ? address + started.port : address];
  }
  return jobs;
}

export class Cluster {
  /** The tasks that build the model: the workers of a synchronous cluster, or else the coordinator. */
  readonly members: readonly Task[];
  readonly #tasks: readonly Task[];

  private constructor(tasks: readonly Task[]) {
    this.#tasks = tasks;
    this.members = tasks.filter(({ seat }) => seat.role !== 'server');
  }

  /** Rejects unless every task's server answers. */
  static async reach({ seats }: ClusterPlan): Promise<void> {
    await Promise.all(seats.map((seat) => seat.sidecar && naming(seat, seat.sidecar.connection())));
  }

  /** Starts the processes, which have yet to `join`. */
  static async start({ seats, timeoutSeconds }: ClusterPlan, home: Connection): Promise<Cluster> {
    const starting = seats.map(async (seat) => {
      const computes = ({ job, role }: Seat): boolean => job === 'worker' || role === 'worker';
      const sharing = computes(seat) ? seats.filter((other) => computes(other) && other.sidecar === seat.sidecar) : [];
      const connection = (await seat.sidecar?.connection()) ?? home;
      const params = { index: Math.max(sharing.indexOf(seat), 0), count: sharing.length, timeoutSeconds };
      return new Task(seat, connection, (await connection.call('task.start', params)).value);
    });
    const results = await Promise.allSettled(starting.map((task, index) => naming(seats[index] as Seat, task)));
    const cluster = new Cluster(results.flatMap((result) => (result.status === 'fulfilled' ? result.value : [])));
    const failure = results.find((result) => result.status === 'rejected');
    if (!failure) return cluster;
    await cluster.stop();
    throw failure.reason;
  }

  /** Resolves once the tasks have found each other. */
  async join({ jobs = addressesOf(this.#tasks), timeoutSeconds, startSeconds }: ClusterPlan): Promise<void> {
    const joining = this.#settle(
      this.#tasks.map((task) => {
        const { job, index, role } = task.seat;
        return task.call('cluster.join', { jobs, job, index, role, timeoutSeconds, startSeconds });
      }),
    );
    await within(startSeconds * 1000, joining, () => {
      throw new SidecarError(
        'CLUSTER_TIMEOUT',
        `The tasks did not find each other in ${startSeconds} s. Check that all of them run and can reach these ` +
          `addresses, or raise config.distribute.startSeconds: ${JSON.stringify(jobs)}`,
      );
    });
  }

  /** Makes a call to each member at once. */
  each<T>(call: (task: Task, index: number) => Promise<T>): Promise<T[]> {
    return this.#settle(this.members.map(call));
  }

  /** Waits for the loss of a server, which gets no calls that could fail. */
  watchServers(signal: AbortSignal): Promise<unknown> {
    return Promise.all(this.#tasks.filter(({ seat }) => seat.role === 'server').map((task) => task.watch(signal)));
  }

  async stop(): Promise<void> {
    await Promise.all(this.#tasks.map(({ connection, started }) => connection.release(started.handle)));
  }

  /** One task's failure makes its peers fail or hang, so this waits a little and throws the likeliest cause. */
  async #settle<T>(calls: Promise<T>[]): Promise<T[]> {
    const errors: { code?: string }[] = [];
    const ended = Promise.all(calls.map((call) => call.catch((error) => void errors.push(error))));
    try {
      return await Promise.all(calls);
    } catch (first) {
      await within<unknown>(causeWaitMilliseconds, ended, () => {});
      throw (
        errors.find(({ code }) => code === 'WORKER_LOST') ?? errors.find(({ code }) => code !== 'PEER_LOST') ?? first
      );
    }
  }
}
