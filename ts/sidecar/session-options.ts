import { type Check, is } from '../common/options.js';
import type { ProcessOptions } from './generated/protocol.js';

/** What TensorFlow fixes for a whole process. Users of equal options share a sidecar. */
export interface SessionOptions {
  gpu?: {
    /** The share of each GPU's memory to reserve. Without it, memory grows as it is needed. */
    memoryFraction?: number;
  };
  /** Threads within one op and between ops. A number sets both. By default there is one for each core. */
  threads?: number | { intraOp?: number; interOp?: number };
  /** Lets an op run elsewhere when its `tf.device` can't run it. True by default. */
  softPlacement?: boolean;
  /** Prints each op's device to stderr. */
  logDevicePlacement?: boolean;
}

const threadCounts = is.options({ intraOp: is.positiveInteger, interOp: is.positiveInteger });

export const checkSession: Check = is.options({
  gpu: is.options({ memoryFraction: is.fraction }),
  threads: (value, name) => (typeof value === 'object' ? threadCounts : is.positiveInteger)(value, name),
  softPlacement: is.boolean,
  logDevicePlacement: is.boolean,
});

/** The wire's form, which is the same for all options that mean the same. */
export function toProcessOptions(session: SessionOptions = {}): ProcessOptions {
  const { gpu = {}, threads = {}, softPlacement = true, logDevicePlacement = false } = session;
  const { intraOp, interOp } = typeof threads === 'number' ? { intraOp: threads, interOp: threads } : threads;
  return {
    gpu: { memoryFraction: gpu.memoryFraction },
    threads: { intraOp, interOp },
    softPlacement,
    logDevicePlacement,
  };
}
