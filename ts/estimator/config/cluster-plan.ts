// Which tasks a cluster has, and which of them this process starts.
import { InputError, warn } from '../../common/errors.js';
import type { JoinCluster } from '../../sidecar/generated/protocol.js';
import { toTarget } from '../../sidecar/remote/target.js';
import { remoteSidecar, Sidecar } from '../../sidecar/sidecar.js';
import type { ClusterHost, ClusterTasks, DistributeOptions } from './distribute.js';
import { badTfConfig, readTfConfig, type TfConfig } from './tf-config.js';

/** One task of the cluster, and where it is to run. */
export interface Seat extends Pick<JoinCluster, 'job' | 'index' | 'role'> {
  /** Absent for the estimator's own. */
  readonly sidecar?: Sidecar | undefined;
  readonly address?: string | undefined;
}

export interface ClusterPlan {
  readonly isSynchronous: boolean;
  readonly workers: number;
  readonly parameterServers: number;
  readonly seats: readonly Seat[];
  /** Set where other processes start the other tasks. */
  readonly jobs?: TfConfig['jobs'];
  /** This process's place among the workers, where each has a Node process of its own. */
  readonly rank?: number;
  readonly isChief: boolean;
  readonly timeoutSeconds: number;
  readonly startSeconds: number;
  /** Those that were made from an address, and so are the estimator's to close. */
  readonly ownSidecars: readonly Sidecar[];
}

type Layout = Omit<ClusterPlan, 'isSynchronous' | 'timeoutSeconds' | 'startSeconds'>;

function fromTfConfig({ jobs, job, index }: TfConfig, isSynchronous: boolean): Layout {
  const [chiefs = 0, workers = 0, parameterServers = 0] = ['chief', 'worker', 'ps'].map((name) => jobs[name]?.length);
  const common = { jobs, parameterServers, ownSidecars: [] };
  if (isSynchronous) {
    if (parameterServers > 0) throw badTfConfig('has "ps" tasks, which need the strategy \'parameterServer\'');
    const rank = job === 'chief' ? 0 : chiefs + index;
    return { ...common, workers: chiefs + workers, seats: [{ job, index, role: 'worker' }], rank, isChief: rank === 0 };
  }
  if (!chiefs || !workers || !parameterServers) {
    const message = `For 'parameterServer', TF_CONFIG needs "chief", "worker" and "ps" tasks.`;
    throw new InputError('INVALID_TF_CONFIG', message);
  }
  const isChief = job === 'chief';
  return { ...common, workers, seats: [{ job, index, role: isChief ? 'coordinator' : 'server' }], isChief };
}

function fromOptions(workers: ClusterTasks, parameterServers: ClusterTasks, isSynchronous: boolean): Layout {
  const byAddress = new Map<string, Sidecar>();
  const sidecarOf = (given: Sidecar | string): Sidecar => {
    if (given instanceof Sidecar) return given;
    const sidecar = byAddress.get(given) ?? remoteSidecar(toTarget(given, 'An address in config.distribute'), false);
    byAddress.set(given, sidecar);
    return sidecar;
  };
  const place = (host: ClusterHost): Pick<Seat, 'sidecar' | 'address'> =>
    typeof host === 'string' || host instanceof Sidecar
      ? { sidecar: sidecarOf(host) }
      : { sidecar: sidecarOf(host.sidecar), address: host.address };
  const seatsOf = (tasks: ClusterTasks, job: string, role: Seat['role']): Seat[] => {
    const places = typeof tasks === 'number' ? Array.from({ length: tasks }, () => ({})) : tasks.map(place);
    return places.map((where, index) => ({ ...where, job, index, role }));
  };
  const workerSeats = seatsOf(workers, 'worker', isSynchronous ? 'worker' : 'server');
  const serverSeats = seatsOf(parameterServers, 'ps', 'server');
  // It runs beside the first worker, which the other tasks can reach, as they may not reach Node's machine.
  const { sidecar, address } = workerSeats[0] as Seat;
  const coordinator: Seat = {
    job: 'chief',
    index: 0,
    role: 'coordinator',
    sidecar,
    address: address?.replace(/\d+$/, ''),
  };
  return {
    workers: workerSeats.length,
    parameterServers: serverSeats.length,
    seats: [...(isSynchronous ? [] : [coordinator]), ...workerSeats, ...serverSeats],
    isChief: true,
    ownSidecars: [...byAddress.values()],
  };
}

/** Whether the program has named another machine, and so has asked for ports that others can reach. */
function crossesMachines({ jobs = {}, seats }: ClusterPlan): boolean {
  const hosts = [...Object.values(jobs).flat(), ...seats.map(({ address, sidecar }) => address ?? sidecar?.host)];
  return hosts.some((host) => host && !/^(localhost|127(\.\d+){3}|\[?::1\]?)(:\d*)?$/i.test(host));
}

/** Nothing where training stays in the estimator's own sidecar. */
export function planCluster(options: DistributeOptions | undefined): ClusterPlan | undefined {
  if (!options || options.strategy === 'mirrored') return undefined;
  const plan = planOf(options);
  if (options.allowOpenPorts ?? crossesMachines(plan)) return plan;
  throw new InputError(
    'MISSING_OPTION',
    `Under '${options.strategy}', TensorFlow opens a port for each task on every network interface, even on one ` +
      'machine, and whoever reaches it can run code as this user. Behind a firewall or on a private network, add ' +
      "allowOpenPorts: true to config.distribute. The strategy 'mirrored' uses one machine's GPUs and opens no port.",
  );
}

function planOf(options: Exclude<DistributeOptions, { strategy: 'mirrored' }>): ClusterPlan {
  const { workers, timeoutSeconds = 60, startSeconds = 300 } = options;
  const isSynchronous = options.strategy === 'multiWorker';
  const parameterServers = isSynchronous ? 0 : options.parameterServers;
  const common = { isSynchronous, timeoutSeconds, startSeconds };
  // A number yields to TF_CONFIG, so that one script runs on a laptop and as a cluster job.
  const config = Array.isArray(workers) || Array.isArray(parameterServers) ? undefined : readTfConfig();
  if (config) {
    const layout = fromTfConfig(config, isSynchronous);
    const differs = (given: unknown, actual: number): boolean => given !== undefined && given !== actual;
    if (differs(workers, layout.workers) || differs(parameterServers, layout.parameterServers)) {
      const counts = `${layout.workers} workers and ${layout.parameterServers} parameter servers`;
      warn('TF_CONFIG_WINS', `TF_CONFIG has ${counts}, which replace the numbers in config.distribute.`);
    }
    return { ...common, ...layout };
  }
  if (workers === undefined || parameterServers === undefined) {
    const missing = workers === undefined ? 'workers' : 'parameterServers';
    throw new InputError('MISSING_OPTION', `config.distribute needs "${missing}", or else TF_CONFIG must be set.`);
  }
  return { ...common, ...fromOptions(workers, parameterServers, isSynchronous) };
}
