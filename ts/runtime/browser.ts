// `tensorhelm/runtime` in a page or a worker. node.ts has the types of both.
import { SidecarError } from '../common/errors.js';
import { invalid } from '../common/options.js';
import { type ExportFiles, fetchedFolder } from './folder.js';
import { decodeOnCanvas } from './images/decoders.js';
import type { RuntimeModel } from './model.js';
import { missingPeer, type OpenModelOptions, openOn, type Platform } from './open.js';
import type { OnnxRuntime } from './session.js';

export * from './exports.js';

function resolved(location: string | URL): URL {
  const page = globalThis as { document?: { baseURI: string }; location?: { href: string } };
  try {
    return new URL(location, page.document?.baseURI ?? page.location?.href);
  } catch {
    throw invalid('A location that openModel is given', 'a URL', location);
  }
}

async function requireGpu(): Promise<void> {
  if (await Reflect.get(globalThis, 'navigator')?.gpu?.requestAdapter()) return;
  const message = 'This browser offers no GPU through WebGPU, which also needs HTTPS or localhost. Leave out "device".';
  throw new SidecarError('GPU_NOT_FOUND', message);
}

async function loadRuntime({ device, wasmUrl, workerUrl }: OpenModelOptions): Promise<OnnxRuntime> {
  if (device === 'webgpu') await requireGpu();
  let runtime: OnnxRuntime;
  try {
    // The build for the CPU alone is half the size.
    runtime = await (device === 'webgpu'
      ? import('onnxruntime-web/webgpu' as string)
      : import('onnxruntime-web/wasm' as string));
  } catch (cause) {
    throw missingPeer('onnxruntime-web', 'npm install onnxruntime-web', cause);
  }
  const { wasm } = runtime.env;
  const hrefOf = (url?: string | URL): string | undefined => url && resolved(url).href;
  if (wasmUrl || workerUrl) wasm.wasmPaths = { wasm: hrefOf(wasmUrl), mjs: hrefOf(workerUrl) };
  // With no script of its own, each thread would start the application's bundle, and never answer.
  if (!workerUrl) wasm.numThreads ??= 1;
  return runtime;
}

const browser: Platform = {
  name: 'a browser',
  isBrowser: true,
  decodeImage: decodeOnCanvas,
  folderAt: (location, { fetchOptions }) => fetchedFolder(resolved(location), fetchOptions),
  loadRuntime,
};

export function openModel(source: string | URL | ExportFiles, options?: OpenModelOptions): Promise<RuntimeModel> {
  return openOn(browser, source, options);
}
