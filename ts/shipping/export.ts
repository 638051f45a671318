// Converts a model in the sidecar, verifies it with the runtime's own code, and only then has it written.

import type { AnyBatch, Row } from '../calls/types.js';
import { InputError, ModelError, TensorhelmError } from '../common/errors.js';
import { type Check, is } from '../common/options.js';
import { callOf, readWithDefaults } from '../runtime/calls.js';
import { format, formatVersion, type Manifest, type StoredProgram } from '../runtime/manifest.js';
import { countParts, denseParts, isEmpty, Program, type RunOnnx, StepFailure } from '../runtime/program.js';
import { kernels } from '../runtime/steps/kernels.js';
import { provideTokenizers } from '../runtime/steps/tokens.js';
import type { Host, StoredValue } from '../runtime/steps/values.js';
import type { Connection } from '../sidecar/connection.js';
import type { ConvertToOnnx } from '../sidecar/generated/protocol.js';
import { type AnyTensor, Tensor } from '../tensor/tensor.js';
import { hashCall, hashProgram, saltOf } from './hashing.js';
import { modelTypeOf } from './model-type.js';

/** The options of `exportOnnx` on any model. */
export interface CommonOnnxOptions {
  /** Real inputs to verify the export on, each as an argument of `predict`. */
  examples?: readonly (AnyBatch | readonly Row[])[] | undefined;
}

export const commonOnnxChecks: Readonly<Record<keyof CommonOnnxOptions, Check>> = {
  examples: is.arrayOf(is.anything),
};

export interface OnnxJob extends Pick<Manifest, 'inputs' | 'outputs' | 'call'>, CommonOnnxOptions {
  readonly connection: Connection;
  /** On the sidecar's disk. */
  readonly path: string;
  readonly source: Pick<ConvertToOnnx, 'estimator' | 'loaded'>;
  /** Real batches that are at hand, in the order of `inputs`. */
  readonly batches?: readonly (readonly AnyTensor[])[];
}

type Batch = readonly Tensor[];

/** So that one real batch is enough for two sizes. */
function withFirstRow(batch: readonly AnyTensor[], { inputs }: OnnxJob): (readonly AnyTensor[])[] {
  const rows = batch[0]?.shape[0] ?? 0;
  const hasRows = batch.every(
    (value, at) => value instanceof Tensor && value.shape[0] === rows && inputs[at]?.spec.shape?.[0] === null,
  );
  return hasRows && rows > 1 ? [batch, (batch as Batch).map((value) => value.slice(0, 1))] : [batch];
}

function readExamples(job: OnnxJob): (readonly AnyTensor[])[] {
  const call = callOf(job);
  return (job.examples ?? []).map((example, index) => {
    try {
      const { inputs, rows } = readWithDefaults(example, call, job);
      if (rows === 0) throw new InputError('INVALID_INPUT', 'It has no rows.');
      return inputs;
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

/** Resolves to whether the batch was compared. Failing on an empty sequence is no wrong answer, and is allowed. */
async function compareOn(inputs: Batch, program: Program, connection: Connection, handle: number): Promise<boolean> {
  let mayFail = false;
  const runOnnx: RunOnnx = async (tensors) => {
    mayFail = tensors.some(isEmpty);
    return (await connection.call('onnx.run', { handle }, { tensors })).tensors as Tensor[];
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

/** Resolves to the batches that gave TensorFlow's results. */
async function verify(
  job: OnnxJob,
  handle: number,
  stored: StoredProgram,
  batches: readonly Batch[],
): Promise<Batch[]> {
  await provideTokenizers(stored.before);
  try {
    const program = new Program({ ...stored, refusesEmpty: false }, job.inputs, hostOn(job.connection));
    const compared: Batch[] = [];
    for (const batch of batches) if (await compareOn(batch, program, job.connection, handle)) compared.push(batch);
    return compared;
  } catch (error) {
    if (error instanceof TensorhelmError && error.cause instanceof StepFailure) {
      await job.connection.call('onnx.refuseStep', { handle, ...error.cause });
    }
    throw error;
  }
}

export async function exportToOnnx(job: OnnxJob): Promise<string> {
  const { connection, path, outputs } = job;
  const { value, tensors } = await connection.call('onnx.convert', {
    path,
    kernels: [...kernels.keys()],
    ...job.source,
  });
  const { handle, size, sha256 } = value;
  try {
    const defaults = value.defaults as (StoredValue | null)[];
    const salt = saltOf(value.program, sha256);
    const call = hashCall(job.call.kind === 'signature' ? { ...job.call, defaults } : job.call, salt);
    const inputs = job.inputs.map(({ key, spec }, at) => ({ key, spec, optional: defaults[at] ? true : undefined }));
    const program = hashProgram(JSON.parse(value.program), salt);

    const given = [...readExamples({ ...job, inputs, call }), ...(job.batches ?? [])];
    const real = given.flatMap((batch) => withFirstRow(batch, job)).map(denseParts);
    const width = countParts(inputs);
    const made = Array.from({ length: value.batches }, (_, at) => tensors.slice(at * width, (at + 1) * width) as Batch);
    const compared = await verify(job, handle, program, [...real, ...made]);
    requireCoverage(compared, job, value.refusal);

    const count = (batches: readonly Batch[]): number => batches.filter((batch) => compared.includes(batch)).length;
    const verified = { real: count(real), made: count(made) };
    const manifest: Manifest = {
      format,
      formatVersion,
      model: { size, sha256 },
      verified,
      inputs,
      outputs,
      call,
      program,
    };
    const files = { manifest: `${JSON.stringify(manifest)}\n`, types: modelTypeOf(manifest) };
    await connection.call('onnx.publish', { handle, path, ...files });
    return path;
  } finally {
    await connection.release(handle);
  }
}
