import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { InputError, ModelError, SidecarError, TensorhelmError } from '../common/errors.js';
import { type Check, checkOptions, invalid, is, isPlainObject, rule } from '../common/options.js';
import { type ExportFiles, type Folder, givenFolder } from './folder.js';
import { damaged, type Manifest, manifestFile, modelFile, parseManifest, tooNew } from './manifest.js';
import { type ModelType, RuntimeModel } from './model.js';
import { countParts, Program } from './program.js';
import { type OnnxRuntime, openSession, reasonOf } from './session.js';
import { kernels } from './steps/kernels.js';
import { provideTokenizers } from './steps/tokens.js';
import type { Host } from './steps/values.js';
import { openOnGpu } from './webgpu.js';

/** The options of `openModel`. */
export interface OpenModelOptions {
  /**
   * In a browser, `'webgpu'` runs the model on the GPU. Its first results are checked against the CPU's.
   * @defaultValue `'cpu'`
   */
  device?: 'cpu' | 'webgpu' | undefined;
  /** Given to `fetch` where the model is at a URL, for headers or credentials. */
  fetchOptions?: RequestInit | undefined;
  /** Given to ONNX Runtime, such as `{ intraOpNumThreads: 1 }`. */
  sessionOptions?: object | undefined;
  /**
   * In a browser, where onnxruntime-web's `ort-wasm-simd-threaded.wasm` is, or for WebGPU its `.asyncify.wasm`.
   * @defaultValue beside the bundle
   */
  wasmUrl?: string | URL | undefined;
  /**
   * On a cross-origin-isolated page, where the `.mjs` file of the same name is. The model then runs on up to four threads.
   * @defaultValue one thread
   */
  workerUrl?: string | URL | undefined;
  /** In a browser, for a text model of the hub: `await import('@huggingface/tokenizers')`. */
  tokenizers?: object | undefined;
}

/** What differs between Node, a browser and workerd. */
export interface Platform extends Host {
  readonly name: string;
  readonly isBrowser: boolean;
  folderAt(location: string | URL, options: OpenModelOptions): Folder;
  loadRuntime(options: OpenModelOptions): Promise<OnnxRuntime>;
  loadTokenizers?(): Promise<object>;
}

const isLocation = (value: unknown): boolean => value instanceof URL || (typeof value === 'string' && value !== '');

const openChecks: Readonly<Record<keyof OpenModelOptions, Check>> = {
  device: is.oneOf('cpu', 'webgpu'),
  fetchOptions: is.record,
  sessionOptions: is.record,
  tokenizers: rule('the module @huggingface/tokenizers', (value) => typeof Object(value).Tokenizer === 'function'),
  wasmUrl: rule('a URL', isLocation),
  workerUrl: rule('a URL', isLocation),
};

export const idle = (option: string, reason: string): InputError =>
  new InputError('INVALID_OPTION', `"${option}" of openModel has no meaning ${reason}. Leave it out.`);

function checkOpenOptions(options: OpenModelOptions, { name, isBrowser }: Platform): void {
  checkOptions(options, 'openModel', openChecks);
  const { wasmUrl, workerUrl, device, sessionOptions = {} } = options;
  const [given] = Object.entries({ wasmUrl, workerUrl, device: device === 'webgpu' }).find(([, value]) => value) ?? [];
  if (given && !isBrowser) throw idle(given, `in ${name}, only in a browser`);
  if (device && 'executionProviders' in sessionOptions) throw idle('device', 'beside "executionProviders"');
}

function folderOf(source: string | URL | ExportFiles, options: OpenModelOptions, platform: Platform): Folder {
  if (isLocation(source)) return platform.folderAt(source as string | URL, options);
  if (!isPlainObject(source))
    throw invalid('The location of openModel', "a folder's path or URL, or { manifest, model }", source);
  checkOptions(source, 'the files of openModel', { manifest: is.anything, model: is.anything });
  if (options.fetchOptions !== undefined) throw idle('fetchOptions', 'for files that are given');
  return givenFolder(source as ExportFiles);
}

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

export async function readExport(folder: Folder, isFresh = false): Promise<{ manifest: Manifest; model: Uint8Array }> {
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
  source: string | URL | ExportFiles,
  options: OpenModelOptions = {},
): Promise<RuntimeModel<M>> {
  checkOpenOptions(options, platform);
  const folder = folderOf(source, options, platform);
  const [{ manifest, model }, runtime] = await Promise.all([readExport(folder), platform.loadRuntime(options)]);
  const { tokenizers } = options;
  await provideTokenizers(manifest.program.before, tokenizers ? async () => tokenizers : platform.loadTokenizers);
  const program = programOf(manifest, folder.locate(manifestFile), platform);
  const open = (provider?: string) => {
    const sessionOptions = { ...options.sessionOptions, ...(provider && { executionProviders: [provider] }) };
    return openSession(runtime, model, manifest.program, sessionOptions);
  };
  const session = await (options.device === 'webgpu' ? openOnGpu(open) : open()).catch((cause) => {
    throw cause instanceof TensorhelmError ? cause : unopened(folder.locate(modelFile), cause, options);
  });
  return new RuntimeModel(manifest, program, session);
}

function unopened(file: string, cause: unknown, { device }: OpenModelOptions): Error {
  const reason = reasonOf(cause);
  if (!/no available backend/.test(reason) || !/wasm/i.test(reason)) {
    const hint = /\[webgpu\] backend not found/.test(reason)
      ? ` For WebGPU in a browser, give { device: 'webgpu' }.`
      : '';
    return new ModelError('UNSUPPORTED_MODEL', `ONNX Runtime can't open "${file}": ${reason}${hint}`, { cause });
  }
  const name = `ort-wasm-simd-threaded${device === 'webgpu' ? '.asyncify' : ''}.wasm`;
  const advice =
    Reflect.get(globalThis, 'navigator')?.userAgent === 'Cloudflare-Workers'
      ? 'Bundle with wrangler, or with the condition "workerd" and .wasm files as modules.'
      : `Serve node_modules/onnxruntime-web/dist/${name} beside the bundle, or give its address as "wasmUrl".`;
  return new SidecarError('MISSING_PACKAGE', `onnxruntime-web could not load its WebAssembly. ${advice}\n${reason}`, {
    cause,
  });
}
