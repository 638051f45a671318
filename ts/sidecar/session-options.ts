import { InputError } from '../common/errors.js';
import { type Check, is } from '../common/options.js';
import type { ProcessOptions } from './generated/protocol.js';

/** Which GPUs a sidecar uses, and how much of their memory. */
export interface GpuOptions {
  /**
   * The GPUs to use, counted from 0 among those that CUDA shows. `[]` means none.
   * @defaultValue all of them
   */
  visibleDevices?: readonly number[] | undefined;
  /** The share of each GPU's memory to reserve. */
  memoryFraction?: number | undefined;
  /** The megabytes to reserve on each GPU. */
  memoryLimit?: number | undefined;
  /**
   * Takes memory as it is needed. `false` reserves nearly all of it at once.
   * @defaultValue `true`, unless the memory has a cap
   */
  growth?: boolean | undefined;
  /**
   * Makes it an error to have no usable GPU.
   * @defaultValue `false`
   */
  required?: boolean | undefined;
}

/** How many threads TensorFlow computes with. */
export interface ThreadOptions {
  /**
   * The threads that share the work of one op.
   * @defaultValue one for each core
   */
  intraOp?: number | undefined;
  /**
   * The threads that run different ops at once.
   * @defaultValue one for each core
   */
  interOp?: number | undefined;
}

/** What TensorFlow fixes for a whole process. Users of equal options share a sidecar. */
export interface SessionOptions {
  /** Which GPUs to use, and how much of their memory. */
  gpu?: GpuOptions | undefined;
  /**
   * Splits the CPU into this many logical devices, to try placement and mirroring without GPUs.
   * @defaultValue `1`
   */
  cpuDevices?: number | undefined;
  /**
   * Threads within one op and between ops. A number sets both.
   * @defaultValue chosen for each model, up to one for each core
   */
  threads?: number | ThreadOptions | undefined;
  /**
   * Lets an op run elsewhere when its `tf.device` can't run it.
   * @defaultValue `true`
   */
  softPlacement?: boolean | undefined;
  /**
   * Prints each op's device to stderr.
   * @defaultValue `false`
   */
  logDevicePlacement?: boolean | undefined;
}

const threadCounts = is.options({ intraOp: is.positiveInteger, interOp: is.positiveInteger });

const gpuOptions = is.options({
  visibleDevices: is.arrayOf(is.nonNegativeInteger),
  memoryFraction: is.fraction,
  memoryLimit: is.positiveInteger,
  growth: is.boolean,
  required: is.boolean,
});

const checkGpu: Check = (value, name) => {
  gpuOptions(value, name);
  const { visibleDevices, memoryFraction, memoryLimit, growth, required } = value as NonNullable<SessionOptions['gpu']>;
  const refuse = (problem: string): never => {
    throw new InputError('INVALID_OPTION', `${name} ${problem}.`);
  };
  if ([memoryFraction, memoryLimit, growth].filter(Boolean).length > 1) {
    refuse('takes only one of "memoryFraction", "memoryLimit" and "growth: true"');
  }
  if (required && visibleDevices?.length === 0) refuse('requires a GPU, but its "visibleDevices" hides them all');
  if (visibleDevices && new Set(visibleDevices).size < visibleDevices.length) refuse('names a device twice');
};

export const checkSession: Check = is.options({
  gpu: checkGpu,
  cpuDevices: is.positiveInteger,
  threads: (value, name) => (typeof value === 'object' ? threadCounts : is.positiveInteger)(value, name),
  softPlacement: is.boolean,
  logDevicePlacement: is.boolean,
});

/** The wire's form, which is the same for all options that mean the same. */
export function toProcessOptions(session: SessionOptions = {}): ProcessOptions {
  const { gpu = {}, cpuDevices = 1, threads = {}, softPlacement = true, logDevicePlacement = false } = session;
  const { intraOp, interOp } = typeof threads === 'number' ? { intraOp: threads, interOp: threads } : threads;
  const { visibleDevices, memoryFraction, memoryLimit, required = false } = gpu;
  const growth = gpu.growth ?? (memoryFraction === undefined && memoryLimit === undefined);
  return {
    gpu: { visibleDevices: visibleDevices && [...visibleDevices], memoryFraction, memoryLimit, growth, required },
    cpuDevices,
    threads: { intraOp, interOp },
    softPlacement,
    logDevicePlacement,
  };
}
