// `tensorhelm/runtime` in a page or a worker. node.ts has the types of both.
import { invalid } from '../common/options.js';
import { fetchedFolder } from './folder.js';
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

const browser: Platform = {
  decodeImage: decodeOnCanvas,
  folderAt: (location, { fetchOptions }) => fetchedFolder(resolved(location), fetchOptions),
  async loadRuntime({ wasmUrl }) {
    let runtime: OnnxRuntime;
    try {
      // This build is half the size of the one with GPU backends.
      runtime = await import('onnxruntime-web/wasm' as string);
    } catch (cause) {
      throw missingPeer('onnxruntime-web', 'npm install onnxruntime-web', cause);
    }
    if (wasmUrl !== undefined) runtime.env.wasm.wasmPaths = { wasm: resolved(wasmUrl).href };
    return runtime;
  },
};

export function openModel(location: string | URL, options?: OpenModelOptions): Promise<RuntimeModel> {
  return openOn(browser, location, options);
}
