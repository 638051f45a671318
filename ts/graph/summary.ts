// Values for TensorBoard. Training writes them every `config.saveSummarySteps` steps, evaluation for its first batch.
import { ModelError } from '../common/errors.js';
import { type Check, checkOptions, is } from '../common/options.js';
import { emit, type Operand } from './nodes.js';
import { encode, encoded } from './tracing/encode.js';
import { at, userSite } from './tracing/site.js';
import { currentTrace } from './tracing/trace.js';

function add(kind: string, name: string, value: Operand, options?: object, checks: Record<string, Check> = {}): void {
  const call = `tf.summary.${kind}`;
  checkOptions(options, call, checks, 'sampleRate' in checks ? ['sampleRate'] : []);
  const trace = currentTrace(call);
  if (trace.openBlocks.length > 1 || trace.isTraining === undefined) {
    const message = `${call} only works in modelFn itself: not in a branch, a loop, an activation or a dataset.`;
    throw new ModelError('OUTSIDE_MODEL', message + at(userSite()));
  }
  const given = encoded(encode(trace, value, `The value of ${call}`));
  emit('summary', { label: call, kind, tag: trace.scope.qualify(name, call), value: given, ...options }, call);
}

/** Logs one number, which TensorBoard draws as a curve. */
export function scalar(name: string, value: Operand): void {
  add('scalar', name, value);
}

/** Logs how a tensor's values are distributed, for TensorBoard. */
export function histogram(name: string, values: Operand): void {
  add('histogram', name, values);
}

/** The options of `tf.summary.image`. */
export interface ImageSummaryOptions {
  /**
   * The most images of a batch to log.
   * @defaultValue `3`
   */
  maxOutputs?: number | undefined;
}

/** Logs images for TensorBoard, given as `[batch, height, width, channels]`. Floats are scaled to the range of each. */
export function image(name: string, images: Operand, options?: ImageSummaryOptions): void {
  add('image', name, images, options, { maxOutputs: is.positiveInteger });
}

/** Logs a tensor of strings for TensorBoard. */
export function text(name: string, value: Operand): void {
  add('text', name, value);
}

/** The options of `tf.summary.audio`. */
export interface AudioSummaryOptions {
  /** The samples in a second. */
  sampleRate: number;
  /**
   * The most clips of a batch to log.
   * @defaultValue `3`
   */
  maxOutputs?: number | undefined;
}

/** Logs sound for TensorBoard, given as `[batch, samples]` or `[batch, samples, channels]`, from -1 to 1. */
export function audio(name: string, clips: Operand, options: AudioSummaryOptions): void {
  add('audio', name, clips, options, { sampleRate: is.positiveNumber, maxOutputs: is.positiveInteger });
}
