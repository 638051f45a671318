import { type Check, checkOptions, invalid, is, isPlainObject } from '../../common/options.js';
import { parseAddress } from '../../sidecar/remote/target.js';
import { Sidecar } from '../../sidecar/sidecar.js';

/**
 * A machine that runs one task: a sidecar, or the address of a server that takes the default keys.
 * `address` is where the other tasks reach it. By default that is the server's host and a free port.
 */
export type ClusterHost = Sidecar | string | { readonly sidecar: Sidecar | string; readonly address: string };

/** A number of processes beside the estimator's own sidecar, or a machine for each task. */
export type ClusterTasks = number | readonly ClusterHost[];

export interface ClusterTimeouts {
  /** The seconds of silence after which a task's process counts as lost. 60 by default. */
  readonly timeoutSeconds?: number | undefined;
  /** The seconds to wait for all tasks to find each other. 300 by default. */
  readonly startSeconds?: number | undefined;
}

/** The tasks may be left out where `TF_CONFIG` names them. */
export type DistributeOptions =
  | { readonly strategy: 'mirrored' }
  | ({ readonly strategy: 'multiWorker'; readonly workers?: ClusterTasks | undefined } & ClusterTimeouts)
  | ({
      readonly strategy: 'parameterServer';
      readonly workers?: ClusterTasks | undefined;
      readonly parameterServers?: ClusterTasks | undefined;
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

const clusterChecks = { workers: checkTasks, timeoutSeconds: checkSeconds, startSeconds: checkSeconds };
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
