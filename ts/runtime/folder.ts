// Where an export's files come from.
import { InputError } from '../common/errors.js';
import { invalid, isPlainObject } from '../common/options.js';
import { manifestFile, modelFile } from './manifest.js';

export interface Folder {
  /** The path or URL of a file, for errors. */
  locate(name: string): string;
  /** With `isFresh`, it comes from no cache. */
  read(name: string, isFresh?: boolean): Promise<Uint8Array>;
}

/** The content of an export, for `openModel` where there is no file system. */
export interface ExportFiles {
  /** `manifest.json`: its text, its bytes, or the object that importing it gives. */
  readonly manifest: string | Uint8Array | ArrayBuffer | object;
  /** The bytes of `model.onnx`. */
  readonly model: Uint8Array | ArrayBuffer;
}

function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function givenFolder({ manifest, model }: ExportFiles): Folder {
  const text = isPlainObject(manifest) ? JSON.stringify(manifest) : manifest;
  const manifestBytes = typeof text === 'string' ? new TextEncoder().encode(text) : bytesOf(text);
  const modelBytes = bytesOf(model);
  if (!manifestBytes)
    throw invalid('"manifest" of openModel', `the text, bytes or object of ${manifestFile}`, manifest);
  if (!modelBytes) throw invalid('"model" of openModel', `the bytes of ${modelFile}`, model);
  return { locate: (name) => name, read: async (name) => (name === manifestFile ? manifestBytes : modelBytes) };
}

export const isOwnFile = (name: string | undefined): boolean => name === manifestFile || name === modelFile;

export const notFound = (file: string, problem: string, cause?: unknown): InputError =>
  new InputError('NOT_FOUND', `"${file}" ${problem}. Name the folder that exportOnnx wrote, with all of its files.`, {
    cause,
  });

/** `base` is the folder, or one of its files. Its query goes with every request, and is left out of errors. */
export function fetchedFolder(base: URL, init: RequestInit | undefined): Folder {
  const parts = base.pathname.split('/');
  const path = (isOwnFile(parts.at(-1)) || parts.at(-1) === '' ? parts.slice(0, -1) : parts).join('/');
  const locate = (name: string): string => `${base.protocol}//${base.host}${path}/${name}`;
  return {
    locate,
    async read(name, isFresh) {
      let response: Response;
      try {
        response = await fetch(locate(name) + base.search, { ...init, ...(isFresh && { cache: 'reload' }) });
        if (response.ok) return new Uint8Array(await response.arrayBuffer());
      } catch (cause) {
        const { message } = ((cause as Error).cause ?? cause) as Error;
        const advice = 'Check the address and the network. From another origin, the server must allow CORS.';
        throw new InputError('DOWNLOAD_FAILED', `"${locate(name)}" could not be fetched: ${message}. ${advice}`, {
          cause,
        });
      }
      await response.body?.cancel().catch(() => {});
      if (response.status === 404) throw notFound(locate(name), 'was not found (404)');
      const answer = `${response.status} ${response.statusText}`.trim();
      throw new InputError('DOWNLOAD_FAILED', `"${locate(name)}" could not be fetched: the server answered ${answer}.`);
    },
  };
}
