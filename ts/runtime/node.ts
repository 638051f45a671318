// `tensorhelm/runtime` in Node.
import { once } from 'node:events';
import { isMainThread, Worker } from 'node:worker_threads';
import { InputError, SidecarError } from '../common/errors.js';
import { downloadsForbidden, isOffline } from '../common/offline.js';
import { localPath } from '../common/paths.js';
import { diskFolder } from './disk-folder.js';
import { type ExportFiles, fetchedFolder } from './folder.js';
import { decodeWithSharp } from './images/decoders.js';
import type { AnyModel, ModelType, RuntimeModel } from './model.js';
import { idle, missingPeer, type OpenModelOptions, openOn, type Platform } from './open.js';
import type { OnnxRuntime } from './session.js';

export * from './exports.js';

const apiOf = (module: OnnxRuntime & { default: OnnxRuntime }): OnnxRuntime =>
  module.InferenceSession ? module : module.default;

// Each name is a constant: a bundler leaves the package and its native code alone, and a file tracer still finds it.
// Turbopack traces only what it doesn't ignore, and Next.js has it leave onnxruntime-node and sharp out of the bundle.
const nativePackage = 'onnxruntime-node';
const wasmPackage = 'onnxruntime-web';
const loadNative = async () =>
  apiOf(
    await import(
      /* @vite-ignore */ /* webpackIgnore: true */ /* turbopackIgnore: false */ /* turbopackOptional: true */ nativePackage
    ),
  );
const loadWasm = async () => apiOf(await import(/* @vite-ignore */ /* webpackIgnore: true */ wasmPackage));

/**
 * A variable as native code sees it. A worker's `process.env` is a copy, and only a report has the real ones.
 * A new thread makes the report, because one from a thread with sockets would look up their peers' names.
 */
async function nativeVariable(name: string): Promise<string | undefined> {
  const source = `const { parentPort, workerData } = require('node:worker_threads');
    parentPort.postMessage(process.report.getReport().environmentVariables?.[workerData]);`;
  const [value] = await once(new Worker(source, { eval: true, workerData: name, execArgv: [], env: {} }), 'message');
  return value;
}

async function loadRuntime(): Promise<OnnxRuntime> {
  // Otherwise onnxruntime-node writes a device id under the home folder, and reports its use to its makers.
  if (isMainThread) process.env.ORT_DISABLE_TELEMETRY ||= '1';
  else if (!(await nativeVariable('ORT_DISABLE_TELEMETRY').catch(() => undefined))) {
    return loadWasm().catch((cause) => {
      const message =
        "In a worker thread, openModel can't keep onnxruntime-node from reporting its use. Start the process with " +
        'ORT_DISABLE_TELEMETRY=1, or install onnxruntime-web, which reports nothing.';
      throw new SidecarError('MISSING_PACKAGE', message, { cause });
    });
  }
  return loadNative().catch((cause) =>
    loadWasm().catch(() => {
      // There it needs Microsoft's C++ runtime, which a clean Windows lacks.
      const lacksDll = process.platform === 'win32' && cause?.code === 'ERR_DLOPEN_FAILED';
      const command = lacksDll
        ? 'winget install Microsoft.VCRedist.2015+.x64'
        : 'npm install onnxruntime-node --ignore-scripts';
      throw missingPeer('onnxruntime-node', command, cause);
    }),
  );
}

const node: Platform = {
  name: 'Node',
  isBrowser: false,
  decodeImage: decodeWithSharp,
  folderAt(location, { fetchOptions }) {
    const text = String(location);
    const url = /^(https?|file):\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
    if (url && url.protocol !== 'file:') {
      if (!isOffline()) return fetchedFolder(url, fetchOptions);
      const message = `The model at ${url.host} was not fetched: ${downloadsForbidden}. Give the path of a folder.`;
      throw new InputError('DOWNLOAD_FAILED', message);
    }
    if (fetchOptions !== undefined) throw idle('fetchOptions', 'for a folder on a disk');
    return diskFolder(localPath(url ?? location, 'The location of openModel, unless it is an HTTP URL,'));
  },
  loadRuntime,
  loadTokenizers: () => import('@huggingface/tokenizers' as string),
};

/**
 * Opens the folder that `exportOnnx` wrote, by its path, its URL or its files' content, to predict with no Python. The
 * type argument is in its `model.d.ts`.
 * @example
 * import { openModel } from 'tensorhelm/runtime';
 *
 * const model = await openModel('ship/penguins');
 * const [result] = await model.predict([{ island: 'Biscoe', body_mass_g: 5100 }]);
 */
export function openModel<M extends ModelType = AnyModel>(
  source: string | URL | ExportFiles,
  options?: OpenModelOptions,
): Promise<RuntimeModel<NoInfer<M>>> {
  return openOn(node, source, options);
}
