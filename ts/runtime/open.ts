import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { ModelError, SidecarError, TensorhelmError } from '../common/errors.js';
import { type Check, checkOptions, invalid, is, rule } from '../common/options.js';
import type { Folder } from './folder.js';
import { damaged, type Manifest, manifestFile, modelFile, parseManifest, tooNew } from './manifest.js';
import { type ModelType, RuntimeModel } from './model.js';
import { countParts, Program } from './program.js';
import { type OnnxRuntime, openSession, reasonOf } from './session.js';
import { kernels } from './steps/kernels.js';
import { provideTokenizers } from './steps/tokens.js';
import type { Host } from './steps/values.js';

/** The options of `openModel`. */
export interface OpenModelOptions {
  /** Given to `fetch` where the model is at a URL, for headers or credentials. */
  fetchOptions?: RequestInit | undefined;
  /** Given to ONNX Runtime, such as `{ intraOpNumThreads: 1 }`. */
  sessionOptions?: object | undefined;
  /**
   * In a browser, where onnxruntime-web's `ort-wasm-simd-threaded.wasm` is.
   * @defaultValue beside the bundle
   */
  wasmUrl?: string | URL | undefined;
  /** In a bundle, for a text model of the hub: `await import('@huggingface/tokenizers')`. */
  tokenizers?: object | undefined;
}

/** What differs between Node and a browser. */
export interface Platform extends Host {
  folderAt(location: string | URL, options: OpenModelOptions): Folder;
  loadRuntime(options: OpenModelOptions): Promise<OnnxRuntime>;
}

const isLocation = (value: unknown): boolean => value instanceof URL || (typeof value === 'string' && value !== '');

const openChecks: Readonly<Record<keyof OpenModelOptions, Check>> = {
  fetchOptions: is.record,
  sessionOptions: is.record,
  tokenizers: rule('the module @huggingface/tokenizers', (value) => typeof Object(value).Tokenizer === 'function'),
  wasmUrl: rule('a URL', isLocation),
};

export const missingPeer = (name: string, command: string, cause: unknown): SidecarError =>
  new SidecarError(
    'MISSING_PACKAGE',
    `openModel needs ${name}, which could not be loaded (${reasonOf(cause).split('\n')[0]}). Install it with: ${command}`,
    { cause },
  );

async function faultIn(bytes: Uint8Array, stated: Manifest['model']): Promise<string | undefined> {
  if (bytes.length !== stated.size) return `it has ${bytes.length} bytes, where the manifest says ${stated.size}.`;
  // A page that is not served securely has no `crypto.subtle`, which is the quicker.
  const digest = await (globalThis.crypto?.subtle?.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>) ??
    sha256(bytes));
  return bytesToHex(new Uint8Array(digest)) === stated.sha256
    ? undefined
    : 'its checksum is not the one in the manifest.';
}

async function readExport(folder: Folder, isFresh = false): Promise<{ manifest: Manifest; model: Uint8Array }> {
  const text = new TextDecoder().decode(await folder.read(manifestFile, isFresh));
  const manifest = parseManifest(text, folder.locate(manifestFile));
  const model = await folder.read(modelFile, isFresh);
  const fault = await faultIn(model, manifest.model);
  if (fault === undefined) return { manifest, model };
  if (isFresh) throw damaged(folder.locate(modelFile), fault);
  // A new export may have taken the folder's place between the two files, or a cache may hold an older one.
  return readExport(folder, true);
}

function programOf({ program, inputs, outputs }: Manifest, file: string, host: Host): Program {
  const unknown = [...program.before, ...program.after].find(({ op }) => !kernels.has(op));
  if (unknown) throw tooNew(file, `has the step ${JSON.stringify(unknown.op.slice(0, 80))}, which this runtime lacks`);
  if (program.outputs.length !== countParts(outputs))
    throw damaged(file, 'its program has other outputs than it lists.');
  try {
    return new Program(program, inputs, host);
  } catch (error) {
    throw damaged(file, (error as Error).message, error);
  }
}

export async function openOn<M extends ModelType>(
  platform: Platform,
  location: string | URL,
  options: OpenModelOptions = {},
): Promise<RuntimeModel<M>> {
  if (!isLocation(location)) throw invalid('The location of openModel', "a folder's path or URL", location);
  checkOptions(options, 'openModel', openChecks);
  const folder = platform.folderAt(location, options);
  const [{ manifest, model }, runtime] = await Promise.all([readExport(folder), platform.loadRuntime(options)]);
  await provideTokenizers(manifest.program.before, options.tokenizers);
  const program = programOf(manifest, folder.locate(manifestFile), platform);
  const session = await openSession(runtime, model, manifest.program, options.sessionOptions).catch((cause) => {
    throw cause instanceof TensorhelmError ? cause : unopened(folder.locate(modelFile), cause);
  });
  return new RuntimeModel(manifest, program, session);
}

function unopened(file: string, cause: unknown): Error {
  const reason = reasonOf(cause);
  if (!/no available backend/.test(reason) || !/wasm/i.test(reason)) {
    return new ModelError('UNSUPPORTED_MODEL', `ONNX Runtime can't open "${file}": ${reason}`, { cause });
  }
  const advice =
    'Serve node_modules/onnxruntime-web/dist/ort-wasm-simd-threaded.wasm beside the bundle, or give its address as "wasmUrl".';
  return new SidecarError('MISSING_PACKAGE', `onnxruntime-web could not load its WebAssembly. ${advice}\n${reason}`, {
    cause,
  });
}
