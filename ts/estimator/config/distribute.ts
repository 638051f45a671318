import { type Check, checkOptions, invalid, is, isPlainObject } from '../../common/options.js';
import { parseAddress } from '../../sidecar/remote/target.js';
import { Sidecar } from '../../sidecar/sidecar.js';

/**
 * A machine that runs one task: a sidecar, or the address of a server that takes the default keys.
 * `address` is where the other tasks reach it. By default that is the server's host and a free port.
 */
export type ClusterHost =
  | Sidecar
  | string
  | {
      /** The machine's sidecar, or the address of its server. */
      readonly sidecar: Sidecar | string;
      /** The host and the port at which the other tasks reach this one. */
      readonly address: string;
    };

/** A number of processes beside the estimator's own sidecar, or a machine for each task. */
export type ClusterTasks = number | readonly ClusterHost[];

/** How long a cluster waits for its tasks. */
export interface ClusterTimeouts {
  /**
   * The seconds of silence after which a task's process counts as lost, and that a lost server has to come back.
   * @defaultValue `60`
   */
  readonly timeoutSeconds?: number | undefined;
  /**
   * The seconds to wait for all tasks to find each other.
   * @defaultValue `300`
   */
  readonly startSeconds?: number | undefined;
}

/** How training is divided among devices or processes. The tasks may be left out where `TF_CONFIG` names them. */
export type DistributeOptions =
  | {
      /** Trains in step on all the sidecar's GPUs, or else on its `cpuDevices`. */
      readonly strategy: 'mirrored';
    }
  | ({
      /** Trains in step on several processes, each with a copy of the weights. */
      readonly strategy: 'multiWorker';
      /** The tasks that train. */
      readonly workers?: ClusterTasks | undefined;
      /** Accepts that each task opens a port on every interface, where anyone can run code. One machine needs it. */
      readonly allowOpenPorts?: boolean | undefined;
    } & ClusterTimeouts)
  | ({
      /** Trains on workers that don't wait for each other, with the weights on servers. */
      readonly strategy: 'parameterServer';
      /** The tasks that train. */
      readonly workers?: ClusterTasks | undefined;
      /** The tasks that hold the weights. */
      readonly parameterServers?: ClusterTasks | undefined;
      /** Accepts that each task opens a port on every interface, where anyone can run code. One machine needs it. */
      readonly allowOpenPorts?: boolean | undefined;
    } & ClusterTimeouts);

const maxLocalTasks = 16;

const checkSidecar: Check = (value, name) => {
  if (typeof value === 'string') parseAddress(value, name);
  else if (!(value instanceof Sidecar)) throw invalid(name, 'a Sidecar (did you await it?) or an address', value);
};

const checkTaskAddress: Check = (value, name) => {
  if (typeof value !== 'string' || !/^[^/]+:\d+$/.test(value)) throw invalid(name, 'a host and a port', value);
  parseAddress(value, name);
};

const checkHost: Check = (value, name) => {
  if (!isPlainObject(value)) return checkSidecar(value, name);
  checkOptions(value, name, { sidecar: checkSidecar, address: checkTaskAddress }, ['sidecar', 'address']);
};

const checkTasks: Check = (value, name) => {
  if (Array.isArray(value) && value.length > 0) return is.arrayOf(checkHost)(value, name);
  if (Number.isInteger(value) && (value as number) > 0 && (value as number) <= maxLocalTasks) return;
  throw invalid(name, `a number of processes from 1 to ${maxLocalTasks}, or a list of sidecars`, value);
};

const checkSeconds: Check = (value, name) => {
  if (typeof value !== 'number' || !(value >= 1 && value <= 86_400)) throw invalid(name, 'from 1 to 86400', value);
};

const clusterChecks = {
  workers: checkTasks,
  timeoutSeconds: checkSeconds,
  startSeconds: checkSeconds,
  allowOpenPorts: is.boolean,
};
const checksByStrategy = {
  mirrored: {},
  multiWorker: clusterChecks,
  parameterServer: { ...clusterChecks, parameterServers: checkTasks },
};

export const checkDistribute: Check = (value, name) => {
  is.record(value, name);
  const { strategy } = value as DistributeOptions;
  is.oneOf(...Object.keys(checksByStrategy))(strategy, `"strategy" of ${name}`);
  checkOptions(value, name, { strategy: is.anything, ...checksByStrategy[strategy] });
};
