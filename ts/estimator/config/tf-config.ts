import { InputError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';

/** A cluster whose tasks each run the script, and which of them this process is. */
export interface TfConfig {
  readonly jobs: Readonly<Record<string, readonly string[]>>;
  readonly job: string;
  readonly index: number;
}

const knownJobs = ['chief', 'worker', 'ps'];

export function badTfConfig(problem: string): InputError {
  const example = '{"cluster": {"worker": ["a:2222", "b:2222"]}, "task": {"type": "worker", "index": 0}}';
  return new InputError('INVALID_TF_CONFIG', `TF_CONFIG ${problem}. It should look like ${example}.`);
}

function parse(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    if (isPlainObject(value)) return value;
  } catch {}
  throw badTfConfig('is not a JSON object');
}

// Kubeflow calls the chief "master" in older jobs.
const jobName = (name: unknown): string => (name === 'master' ? 'chief' : String(name));

export function readTfConfig(): TfConfig | undefined {
  const { cluster, task } = parse(process.env.TF_CONFIG?.trim() || '{}');
  if (cluster === undefined && task === undefined) return undefined;
  if (!isPlainObject(cluster) || !isPlainObject(task)) throw badTfConfig('needs both "cluster" and "task"');
  const jobs: Record<string, string[]> = {};
  for (const [name, addresses] of Object.entries(cluster)) {
    // An evaluator follows the model directory, and is no part of the training cluster.
    if (name === 'evaluator') continue;
    if (!knownJobs.includes(jobName(name))) throw badTfConfig(`has the unknown job "${name}"`);
    if (
      !Array.isArray(addresses) ||
      !addresses.every((address) => typeof address === 'string' && /.:\d+$/.test(address))
    ) {
      throw badTfConfig(`must give the job "${name}" a list of hosts with ports`);
    }
    if (addresses.length > 0) jobs[jobName(name)] = addresses;
  }
  const [job, index = 0] = [jobName(task.type), task.index];
  if (job === 'evaluator') {
    const advice = 'Leave config.distribute out there, and follow the run with Estimator.fromDisk.';
    throw new InputError(
      'INVALID_TF_CONFIG',
      `TF_CONFIG makes this task an evaluator, which does not train. ${advice}`,
    );
  }
  if (!knownJobs.includes(job) || typeof index !== 'number' || !jobs[job]?.[index]) {
    throw badTfConfig(`names task ${JSON.stringify(index)} of "${job}", which is not in its cluster`);
  }
  if ((jobs.chief?.length ?? 0) > 1) throw badTfConfig('has more than one chief');
  return { jobs, job, index };
}
