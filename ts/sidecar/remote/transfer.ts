// Copies between Node's disk and the sidecar's. py/tensorhelm/process/files.py is the other half.
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, open, readdir, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, SidecarError, TensorhelmError } from '../../common/errors.js';
import { Tensor } from '../../tensor/tensor.js';
import type { Connection } from '../connection.js';
import type { FileEntry } from '../generated/protocol.js';

const pieceBytes = 8 * 2 ** 20;

/** The options of a sidecar's `upload` and `download`. */
export interface TransferOptions {
  /**
   * Replaces what is at the destination, which is otherwise an error.
   * @defaultValue `false`
   */
  overwrite?: boolean | undefined;
}

async function* walk(path: string, suffix: string): AsyncGenerator<FileEntry> {
  const found = await stat(path + suffix);
  yield { suffix, size: found.isDirectory() ? undefined : found.size };
  if (found.isDirectory()) for (const name of await readdir(path + suffix)) yield* walk(path, `${suffix}/${name}`);
}

/** A checkpoint is named by the prefix that its files share. */
async function listLocal(path: string): Promise<FileEntry[]> {
  const name = basename(path);
  const isCheckpoint = !existsSync(path) && existsSync(`${path}.index`);
  const names = isCheckpoint ? (await readdir(dirname(path))).filter((other) => other.startsWith(`${name}.`)) : [name];
  const entries: FileEntry[] = [];
  for (const top of names) for await (const entry of walk(path, top.slice(name.length))) entries.push(entry);
  return entries;
}

function localFailure(error: unknown, action: string, path: string): unknown {
  if (error instanceof TensorhelmError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  const text = `Can't ${action} "${path}" on this machine: ${message}`;
  return new InputError(code === 'ENOENT' ? 'NOT_FOUND' : 'COPY_FAILED', text, { cause: error });
}

const shrank = (file: string): InputError =>
  new InputError('COPY_FAILED', `"${file}" became shorter while it was copied. Try again.`);

export async function upload(connection: Connection, from: string, to: string, overwrite: boolean): Promise<string> {
  const source = resolve(from);
  let handle: number | undefined;
  try {
    const entries = await listLocal(source);
    handle = (await connection.call('files.begin', { path: to, entries, overwrite })).value.handle;
    for (const [entry, { suffix, size }] of entries.entries()) {
      if (!size) continue;
      const file = await open(source + suffix);
      try {
        const buffer = new Uint8Array(Math.min(size, pieceBytes));
        for (let offset = 0; offset < size; ) {
          const { bytesRead } = await file.read(buffer, 0, Math.min(buffer.length, size - offset), offset);
          if (bytesRead === 0) throw shrank(source + suffix);
          const tensors = [new Tensor('uint8', [bytesRead], buffer.subarray(0, bytesRead))];
          await connection.call('files.write', { upload: handle, entry, offset }, { tensors });
          offset += bytesRead;
        }
      } finally {
        await file.close();
      }
    }
    return (await connection.call('files.commit', { upload: handle })).value;
  } catch (error) {
    throw localFailure(error, 'read', source);
  } finally {
    if (handle !== undefined) await connection.release(handle);
  }
}

async function fetchFile(connection: Connection, path: string, size: number, destination: string): Promise<void> {
  const file = await open(destination, 'wx');
  try {
    for (let offset = 0; offset < size; ) {
      const length = Math.min(pieceBytes, size - offset);
      const { tensors } = await connection.call('files.read', { path, offset, length });
      const { data } = tensors[0] as Tensor<'uint8'>;
      if (data.length === 0) throw shrank(path);
      await file.appendFile(data);
      offset += data.length;
    }
  } finally {
    await file.close();
  }
}

const isDirectory = async (path: string): Promise<boolean> => (await stat(path)).isDirectory();

export async function download(connection: Connection, from: string, to: string, overwrite: boolean): Promise<string> {
  const destination = resolve(to);
  const [folder, name] = [dirname(destination), basename(destination)];
  const { value: entries } = await connection.call('files.list', { path: from });
  if (entries.some(({ suffix }) => suffix.split(/[/\\]/).slice(1).includes('..'))) {
    throw new SidecarError('MALFORMED_MESSAGE', 'The sidecar named a file outside the folder that was asked for.');
  }
  const tops = entries.filter(({ suffix }) => !suffix.includes('/')).map(({ suffix }) => name + suffix);
  const taken = overwrite ? undefined : tops.find((top) => existsSync(join(folder, top)));
  if (taken)
    throw new InputError('ALREADY_EXISTS', `"${join(folder, taken)}" exists. Pass overwrite: true to replace it.`);
  let staging: string | undefined;
  try {
    await mkdir(folder, { recursive: true });
    // Files gather beside their destination, so that they appear whole or not at all.
    staging = await mkdtemp(join(folder, '.download-'));
    for (const { suffix, size } of entries) {
      const file = join(staging, `new-${name}${suffix}`);
      await (size === undefined ? mkdir(file) : fetchFile(connection, from + suffix, size, file));
    }
    for (const top of tops) {
      const [fresh, final] = [join(staging, `new-${top}`), join(folder, top)];
      const isInTheWay = existsSync(final) && ((await isDirectory(fresh)) || (await isDirectory(final)));
      if (isInTheWay) await rename(final, join(staging, `old-${top}`));
      await rename(fresh, final);
    }
    return destination;
  } catch (error) {
    throw localFailure(error, 'write', destination);
  } finally {
    if (staging) await rm(staging, { recursive: true, force: true });
  }
}
