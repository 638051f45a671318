// How the commands write a file: whole or not at all, never over their input, and with no wider access than it had.
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError, TensorhelmError } from '../index.js';

const standardOutput = 1;

export function unwritable(path: string, cause: unknown): InputError {
  return new InputError('WRITE_FAILED', `"${path}" can't be written: ${(cause as Error).message}`, { cause });
}

/** Equal for all the names and links of one file. */
function identityOf(file: string | number): string | undefined {
  try {
    const options = { bigint: true } as const;
    const { dev, ino } = typeof file === 'number' ? fs.fstatSync(file, options) : fs.statSync(file, options);
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Refuses outputs of which one is an input under any name. `undefined` stands for standard output. */
export function checkApart(inputs: readonly string[], outputs: readonly (string | undefined)[], advice: string): void {
  const written = new Set(outputs.map((output) => identityOf(output ?? standardOutput)));
  written.delete(undefined);
  const input = inputs.find((path) => written.has(identityOf(path)));
  if (input === undefined) return;
  throw new InputError('ALREADY_EXISTS', `"${input}" is an input, and the command would write over it. ${advice}`);
}

/** Gives a new file the owner and the mode of the one that it is to replace, if there is one. */
export function inheritAccess(path: string, replaced: string): void {
  const old = fs.statSync(replaced, { throwIfNoEntry: false });
  if (!old) return;
  fs.chmodSync(path, old.mode);
  try {
    fs.chownSync(path, process.getuid?.() === 0 ? old.uid : -1, old.gid);
  } catch {
    // The file stays in another group, which must not get the old group's rights.
    fs.chmodSync(path, old.mode & ~0o070);
  }
}

/** Where a symbolic link leads, even if no file is there yet. */
function targetOf(path: string): string {
  if (fs.statSync(path, { throwIfNoEntry: false })) return fs.realpathSync.native(path);
  if (!fs.lstatSync(path, { throwIfNoEntry: false })) return path;
  return targetOf(resolve(fs.realpathSync.native(dirname(path)), fs.readlinkSync(path)));
}

/** A hidden file beside `path`, which takes its place on `finish`. */
function draftOf(path: string) {
  const target = targetOf(path);
  const exists = fs.existsSync(target);
  if (exists) fs.accessSync(target, fs.constants.W_OK);
  const draft = join(dirname(target), `.${basename(target)}.${crypto.randomUUID().slice(0, 8)}.part`);
  fs.writeFileSync(draft, '', { flag: 'wx', mode: exists ? 0o600 : 0o666 });
  return {
    path: draft,
    finish(): void {
      inheritAccess(draft, target);
      fs.renameSync(draft, target);
    },
    discard: (): void => fs.rmSync(draft, { force: true }),
  };
}

/** A kill at any moment leaves the old file or the new one. */
export function replaceFile(path: string, text: string): void {
  let draft: ReturnType<typeof draftOf> | undefined;
  try {
    draft = draftOf(path);
    fs.writeFileSync(draft.path, text);
    draft.finish();
  } catch (cause) {
    draft?.discard();
    throw unwritable(path, cause);
  }
}

/** A pipe, a device, or a file that the shell has opened. Each is written to, and never replaced. */
const isStream = (path: string): boolean =>
  /^\/dev\/(?:std|fd\/)|^\/proc\//.test(resolve(path)) ||
  fs.statSync(path, { throwIfNoEntry: false })?.isFile() === false;

/** Writes to `out`, or else to standard output. A failure leaves an earlier file as it was. */
export async function writeOutput(texts: Iterable<string> | AsyncIterable<string>, out?: string): Promise<void> {
  let draft: ReturnType<typeof draftOf> | undefined;
  try {
    if (out === undefined || identityOf(out) === identityOf(standardOutput)) {
      await pipeline(texts, process.stdout, { end: false });
      return;
    }
    if (!isStream(out)) draft = draftOf(out);
    await pipeline(texts, fs.createWriteStream(draft?.path ?? out, { flags: draft ? 'r+' : 'a' }));
    draft?.finish();
  } catch (error) {
    draft?.discard();
    const { code, syscall } = error as NodeJS.ErrnoException;
    // A reader such as `head` may stop early.
    if (code === 'EPIPE') return;
    throw error instanceof TensorhelmError || !syscall ? error : unwritable(out ?? 'The output', error);
  }
}
