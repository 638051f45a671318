// A model in ONNX Runtime. The packages are optional, so the little that is used of their types is written out here.
import { ModelError } from '../common/errors.js';
import type { DType, TypedArray } from '../tensor/dtypes.js';
import { Tensor } from '../tensor/tensor.js';
import type { StoredProgram } from './manifest.js';
import type { RunOnnx } from './program.js';

interface OnnxTensor {
  readonly type: string;
  readonly dims: readonly number[];
  readonly data: TypedArray;
}

interface InferenceSession {
  readonly inputNames: readonly string[];
  readonly outputNames: readonly string[];
  run(feeds: Record<string, OnnxTensor>): Promise<Record<string, OnnxTensor>>;
  release(): Promise<void>;
}

export interface OnnxRuntime {
  readonly env: { readonly wasm: { wasmPaths?: unknown; wasmBinary?: Uint8Array; numThreads?: number } };
  readonly Tensor: new (type: string, data: TypedArray, dims: readonly number[]) => OnnxTensor;
  readonly InferenceSession: { create(model: Uint8Array, options: object): Promise<InferenceSession> };
}

export interface Session {
  readonly run: RunOnnx;
  close(): Promise<void>;
}

/** onnxruntime-web may throw a bare number. */
export const reasonOf = (error: unknown): string =>
  String((error as Error)?.message ?? error).replace(/\.at\d+|\S+\.(cc|h):\d+ /g, '');

export async function openSession(
  runtime: OnnxRuntime,
  model: Uint8Array,
  { feeds, fetches }: StoredProgram,
  options: object | undefined,
): Promise<Session> {
  // Its errors reach the caller, so it need not print them too.
  const session = await runtime.InferenceSession.create(model, { logSeverityLevel: 4, ...options });
  const stranger =
    feeds.find(({ name }) => !session.inputNames.includes(name)) ??
    fetches.find(({ name }) => !session.outputNames.includes(name));
  if (stranger) {
    await session.release();
    throw new Error(`It has no tensor "${stranger.name}", which the manifest names.`);
  }
  const toResults = (results: Record<string, OnnxTensor>): Tensor[] =>
    fetches.map(({ name }) => {
      const { type, dims, data } = results[name] as OnnxTensor;
      return new Tensor(type as DType, dims, data);
    });
  const fail = (cause: unknown): never => {
    throw new ModelError('RUN_FAILED', `The model failed on this input: ${reasonOf(cause)}`, { cause });
  };
  return {
    run(values) {
      const named: Record<string, OnnxTensor> = {};
      feeds.forEach(({ name }, index) => {
        const { dtype, data, shape } = values[index] as Tensor;
        named[name] = new runtime.Tensor(dtype, data as TypedArray, shape);
      });
      return session.run(named).then(toResults, fail);
    },
    close: () => session.release(),
  };
}
