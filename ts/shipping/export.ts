// Converts a model in the sidecar, verifies it with the runtime's own code, and only then has it written.

import type { Arguments } from '../calls/call.js';
import { checkMetadata } from '../calls/decisions/facts.js';
import type { AnyBatch, Row } from '../calls/types.js';
import { InputError, ModelError, TensorhelmError } from '../common/errors.js';
import { type Check, is, rule } from '../common/options.js';
import { callOf, readWithDefaults } from '../runtime/calls.js';
import { format, formatVersion, type Manifest, type StoredProgram } from '../runtime/manifest.js';
import { countParts, denseParts, isEmpty, joinParts, Program, type RunOnnx, StepFailure } from '../runtime/program.js';
import { kernels } from '../runtime/steps/kernels.js';
import { provideTokenizers } from '../runtime/steps/tokens.js';
import type { Host, StoredValue } from '../runtime/steps/values.js';
import type { Connection } from '../sidecar/connection.js';
import type { ConvertToOnnx } from '../sidecar/generated/protocol.js';
import { type AnyTensor, Tensor } from '../tensor/tensor.js';
import { hashCall, hashProgram, saltOf } from './hashing.js';
import { modelTypeOf } from './model-type.js';
import { describeQuantization, type Quantization, quantize } from './quantize.js';
import { rowCount, sliceRows, takesAnyRows } from './rows.js';
import { sampleTexts } from './sample-texts.js';

/** The options of `exportOnnx` on any model. */
export interface CommonOnnxOptions {
  /** Real inputs to verify the export on, each as an argument of `predict`. */
  examples?: readonly (AnyBatch | readonly Row[])[] | undefined;
  /** Plain data that the export's `metadata` gives back, such as a version or a commit. */
  metadata?: Readonly<Record<string, unknown>> | undefined;
  /**
   * Stores the weights in 8 bits. It needs real examples, on which it counts the answers that change.
   * @defaultValue `false`
   */
  quantize?: boolean | undefined;
  /**
   * The share of the answers that `quantize` may change, from 0 to 1.
   * @defaultValue `0.03`
   */
  maxChanged?: number | undefined;
  /**
   * Is told what `quantize` did, in figures and in a sentence, once the export is written.
   * @defaultValue prints the sentence, unless the estimator has `progress: false`
   */
  onQuantized?: ((quantization: Quantization, sentence: string) => void) | undefined;
}

export const commonOnnxChecks: Readonly<Record<keyof CommonOnnxOptions, Check>> = {
  examples: is.arrayOf(is.anything),
  metadata: checkMetadata,
  quantize: is.boolean,
  maxChanged: rule('a number from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1),
  onQuantized: is.function,
};

export interface OnnxJob extends Pick<Manifest, 'inputs' | 'outputs' | 'call'>, CommonOnnxOptions {
  readonly connection: Connection;
  /** On the sidecar's disk. */
  readonly path: string;
  readonly source: Pick<ConvertToOnnx, 'estimator' | 'loaded'>;
  /** Real batches that are at hand, in the order of `inputs`. */
  readonly batches?: readonly (readonly AnyTensor[])[];
  /** Of those batches. With `'samples'` there are none, and the model takes any texts. */
  readonly batchSource?: Quantization['source'];
  /** Shows a line to the user. */
  readonly print?: ((line: string) => void) | undefined;
}

type Batch = readonly Tensor[];

// A quantized export has far more examples than it takes to find a fault of the conversion.
const mostExactBatches = 3;
const mostExactRows = 32;

/** So that one real batch is enough for two sizes. */
function withFirstRow(batch: readonly AnyTensor[], job: OnnxJob): (readonly AnyTensor[])[] {
  if (!takesAnyRows(job.inputs) || rowCount(batch) < 2) return [batch];
  return [job.quantize ? sliceRows(batch, 0, mostExactRows) : batch, sliceRows(batch, 0, 1)];
}

function checkQuantizeOptions({ quantize, maxChanged, onQuantized }: OnnxJob): void {
  const [idle] = Object.entries({ maxChanged, onQuantized }).find(([, value]) => value !== undefined) ?? [];
  if (idle && !quantize) throw new InputError('INVALID_OPTION', `"${idle}" of exportOnnx needs { quantize: true }.`);
}

/** The real examples. A quantized export takes the given ones alone, if there are any. */
function realExamples(job: OnnxJob): { examples: Arguments[]; source: Quantization['source'] } {
  const given = readExamples(job);
  if (job.quantize && given.length > 0) return { examples: given, source: 'examples' };
  const { batchSource: source = 'data', batches = [], inputs } = job;
  if (job.quantize && source === 'samples')
    return { examples: readExamples({ ...job, examples: [sampleTexts(inputs)] }), source };
  return { examples: [...given, ...batches.map((inputs) => ({ inputs }))], source };
}

function readExamples(job: OnnxJob): Arguments[] {
  const call = callOf(job);
  return (job.examples ?? []).map((example, index) => {
    try {
      const read = readWithDefaults(example, call, job);
      if (read.rows === 0) throw new InputError('INVALID_INPUT', 'It has no rows.');
      return read;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.code, `Item ${index} of "examples" is no argument for predict. ${error.message}`);
    }
  });
}

/** A model whose inputs have a free first axis must have been seen to work with two lengths of it. */
function requireCoverage(batches: readonly Batch[], { inputs }: OnnxJob, refusal: string | undefined): void {
  const filled = batches.filter((batch) => batch.length === 0 || !batch.every(isEmpty));
  const sizes = new Set(filled.map((batch) => batch.map(({ shape }) => shape[0]).join()));
  const needed = inputs.some(({ spec }) => spec.shape?.[0] === null) ? 2 : 1;
  if (sizes.size >= needed) return;
  throw new ModelError(
    'NOT_VERIFIED',
    `The export could not be verified${needed > 1 ? ' at two batch sizes' : ''}, so nothing was written. ` +
      `The model refused the made inputs: ${refusal ?? 'ONNX Runtime failed on them.'}\nGive real ones in "examples", each as an argument of predict.`,
  );
}

const runOn =
  (connection: Connection, handle: number): RunOnnx =>
  async (tensors) =>
    (await connection.call('onnx.run', { handle }, { tensors })).tensors as Tensor[];

/** Resolves to whether the batch was compared. Failing on an empty sequence is no wrong answer, and is allowed. */
async function compareOn(inputs: Batch, program: Program, connection: Connection, handle: number): Promise<boolean> {
  let mayFail = false;
  const runOnnx: RunOnnx = (tensors) => {
    mayFail = tensors.some(isEmpty);
    return runOn(connection, handle)(tensors);
  };
  // If the model itself fails on a real batch, that is the error to report.
  await connection.call('onnx.expect', { handle }, { tensors: inputs });
  const results = await program.run(inputs, runOnnx).catch((error) => {
    if (!(error instanceof ModelError && (mayFail || inputs.some(isEmpty)))) throw error;
  });
  if (results) await connection.call('onnx.compare', { handle }, { tensors: results });
  return results !== undefined;
}

/** Real examples may be files of any format, which the sidecar reads, so that exporting needs no package in Node. */
const hostOn = (connection: Connection): Host => ({
  async decodeImage(file) {
    const tensors = [new Tensor('string', [], [file])];
    const decoded = await connection.call('image.decode', { fit: 'stretch', channels: 3 }, { tensors });
    const { data, shape } = decoded.tensors[0] as Tensor<'float32'>;
    return { data: new Uint8ClampedArray(data), height: shape[0] as number, width: shape[1] as number };
  },
});

/** Resolves to the program, and to the batches on which it gave TensorFlow's results. */
async function verify(job: OnnxJob, handle: number, stored: StoredProgram, batches: readonly Batch[]) {
  await provideTokenizers(stored.before);
  try {
    const program = new Program({ ...stored, refusesEmpty: false }, job.inputs, hostOn(job.connection));
    const compared: Batch[] = [];
    for (const batch of batches) if (await compareOn(batch, program, job.connection, handle)) compared.push(batch);
    return { program, compared };
  } catch (error) {
    if (error instanceof TensorhelmError && error.cause instanceof StepFailure) {
      await job.connection.call('onnx.refuseStep', { handle, ...error.cause });
    }
    throw error;
  }
}

export async function exportToOnnx(job: OnnxJob): Promise<string> {
  checkQuantizeOptions(job);
  const { connection, path, outputs, maxChanged } = job;
  const { value, tensors } = await connection.call('onnx.convert', {
    path,
    kernels: [...kernels.keys()],
    ...job.source,
  });
  const { handle, size, sha256 } = value;
  try {
    const defaults = value.defaults as (StoredValue | null)[];
    const salt = saltOf(value.program, sha256);
    const { independentRows, ...converted } = JSON.parse(value.program);
    const known = { ...job.call, independentRows: job.call.independentRows || independentRows };
    const call = hashCall(known.kind === 'signature' ? { ...known, defaults } : known, salt);
    const inputs = job.inputs.map(({ key, spec }, at) => ({ key, spec, optional: defaults[at] ? true : undefined }));
    const program = hashProgram(converted, salt);

    const { examples, source } = realExamples({ ...job, inputs, call });
    const exact = job.quantize ? examples.slice(0, mostExactBatches) : examples;
    const real = exact.flatMap((example) => withFirstRow(example.inputs, job)).map(denseParts);
    const width = countParts(inputs);
    const made = Array.from({ length: value.batches }, (_, at) => tensors.slice(at * width, (at + 1) * width) as Batch);
    const { compared, program: runnable } = await verify(job, handle, program, [...real, ...made]);
    requireCoverage(compared, job, value.refusal);

    const run = async (batch: readonly AnyTensor[]) =>
      joinParts(await runnable.run(denseParts(batch), runOn(connection, handle)), outputs);
    const described = { inputs, outputs, call };
    const quantized = job.quantize
      ? await quantize({ connection, handle, examples, source, maxChanged, run, described })
      : undefined;

    const count = (batches: readonly Batch[]): number => batches.filter((batch) => compared.includes(batch)).length;
    const verified = { real: count(real), made: count(made) };
    const manifest: Manifest = {
      format,
      formatVersion,
      model: { size, sha256 },
      ...quantized,
      metadata: job.metadata,
      verified,
      inputs,
      outputs,
      call,
      program,
    };
    const files = { manifest: `${JSON.stringify(manifest)}\n`, types: modelTypeOf(manifest) };
    await connection.call('onnx.publish', { handle, path, ...files });
    if (quantized) {
      const sentence = describeQuantization(quantized.quantization);
      if (job.onQuantized) job.onQuantized(quantized.quantization, sentence);
      else job.print?.(sentence);
    }
    return path;
  } finally {
    await connection.release(handle);
  }
}
