// `tensorhelm/runtime` in Cloudflare's workerd, which compiles WebAssembly only where it is imported as a module.
// @ts-expect-error: wrangler makes a `WebAssembly.Module` of this file.
import compiled from 'onnxruntime-web/ort-wasm-simd-threaded.wasm';
import { InputError } from '../common/errors.js';
import { invalid } from '../common/options.js';
import { type ExportFiles, fetchedFolder } from './folder.js';
import type { RuntimeModel } from './model.js';
import { type OpenModelOptions, openOn, type Platform } from './open.js';
import type { OnnxRuntime } from './session.js';

export * from './exports.js';

type Instantiate = (source: unknown, imports: object) => Promise<unknown>;

/**
 * onnxruntime-web takes its WebAssembly only as bytes, which it hands to `WebAssembly.instantiate`. So it is given one
 * byte, and that function takes the imported module for it, once.
 */
async function loadRuntime(): Promise<OnnxRuntime> {
  const runtime: OnnxRuntime = await import('onnxruntime-web/wasm' as string);
  const { wasm } = runtime.env;
  if (wasm.wasmBinary) return runtime;
  Object.assign(wasm, { wasmBinary: Uint8Array.of(0), numThreads: 1 });
  const engine = Reflect.get(globalThis, 'WebAssembly') as { instantiate: Instantiate };
  const { instantiate } = engine;
  engine.instantiate = async (source, imports) => {
    if (!(source instanceof Uint8Array && source.length === 1)) return instantiate.call(engine, source, imports);
    engine.instantiate = instantiate;
    return { module: compiled, instance: await engine.instantiate(compiled, imports) };
  };
  return runtime;
}

const workerd: Platform = {
  name: 'workerd',
  isBrowser: false,
  decodeImage: () => Promise.reject(new InputError('INVALID_FILE', 'workerd decodes no images, so give their pixels')),
  folderAt(location, { fetchOptions }) {
    if (URL.canParse(String(location))) return fetchedFolder(new URL(location), fetchOptions);
    throw invalid('The location of openModel in workerd', 'a whole URL, or { manifest, model }', location);
  },
  loadRuntime,
  loadTokenizers: () => import('@huggingface/tokenizers' as string),
};

export function openModel(source: string | URL | ExportFiles, options?: OpenModelOptions): Promise<RuntimeModel> {
  return openOn(workerd, source, options);
}
