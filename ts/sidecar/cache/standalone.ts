// Fetches a Python into the cache. Each process works in a folder of its own and renames the result into place,
// so there is no lock to go stale, and what is in place is whole.
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { extract } from 'tar';
import { SidecarError } from '../../common/errors.js';
import { withoutTokens } from '../../common/urls.js';
import { probeInterpreter, supportedPythons } from '../interpreter.js';
import { type PythonBuild, pythonBuild } from './builds.js';
import { download, type Progress } from './download.js';
import { formatSize } from './sizes.js';

const renameAttempts = 20;

/** Redraws one line on a terminal. A log gets a line for each quarter. */
function progressLines({ title, url }: PythonBuild): Progress {
  const { stderr } = process;
  const stride = stderr.isTTY ? 1 : 25;
  let reported = 0;
  return (bytes, total) => {
    if (bytes === 0)
      stderr.write(
        `  Downloading ${title} (${total ? formatSize(total) : 'size not given'}) from ${withoutTokens(url.href)}\n`,
      );
    // With no total, each percent stands for a share of a typical build.
    const percent = Math.floor((100 * bytes) / (total ?? 40e6) / stride) * stride;
    if (percent <= reported) return;
    reported = percent;
    const line = `  ${formatSize(bytes)}${total ? ` of ${formatSize(total)} (${percent}%)` : ''}`;
    stderr.write(stderr.isTTY && bytes !== total ? `${line}\x1b[K\r` : `${line}\n`);
  };
}

async function unpack(archive: string, folder: string): Promise<void> {
  await mkdir(folder);
  let failure: Error | undefined;
  await extract({
    file: archive,
    cwd: folder,
    strip: 1,
    preserveOwner: false,
    // Otherwise tar refuses a link to a link. The checksum has vouched for the archive, whose code is run next.
    preservePaths: true,
    // Manuals and terminal descriptions, some with names that differ only in case.
    filter: (path) => !/^[^/]+\/share\//.test(path),
    // To tar, a file that it can't write is a warning. Its strict mode would reject while it is still writing.
    onwarn(_, message) {
      failure ??= new Error(message);
    },
  });
  if (failure) throw failure;
}

async function moveIntoPlace(unpacked: string, folder: string): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await rename(unpacked, folder);
    } catch (error) {
      // Another process was quicker.
      if (existsSync(folder)) return;
      // On Windows, a virus scanner holds new programs open for a moment.
      if ((error as NodeJS.ErrnoException).code !== 'EPERM' || attempt === renameAttempts) throw error;
      await delay(500);
    }
  }
}

async function install(build: PythonBuild, folder: string): Promise<void> {
  await mkdir(dirname(folder), { recursive: true });
  const scratch = await mkdtemp(`${folder}.partial-${process.pid}-`);
  try {
    const [archive, unpacked] = [join(scratch, 'archive.tar.gz'), join(scratch, 'python')];
    const sha256 = await download(build.url, archive, progressLines(build));
    if (sha256 !== build.sha256) {
      throw new Error(`its SHA-256 checksum should be ${build.sha256}, but is ${sha256}, so it was discarded`);
    }
    await unpack(archive, unpacked);
    const probe = await probeInterpreter(join(unpacked, build.interpreter));
    if (!probe.usable) {
      const hint = process.platform === 'linux' ? '. It needs glibc, as TensorFlow does, which Alpine lacks' : '';
      throw new Error(`its ${build.interpreter} can't be used here (${probe.reason})${hint}`);
    }
    await moveIntoPlace(unpacked, folder);
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 5 }).catch(() => {});
  }
}

function adviceFor(reason: string, cache: string): string {
  if (/ENOSPC|EDQUOT|EFBIG/.test(reason)) {
    return `There is no room in ${cache}. Free some, or set XDG_CACHE_HOME to a folder on another disk.`;
  }
  if (/EACCES|EROFS|EPERM/.test(reason)) return `Make ${cache} writable, or set XDG_CACHE_HOME to a folder that is.`;
  if (/certificate/i.test(reason)) return "Set NODE_EXTRA_CA_CERTS to the file of your network's certificate.";
  return 'Try again. HTTPS_PROXY names a proxy, and TENSORHELM_PYTHON_MIRROR another source.';
}

/** The interpreter of the standalone Python, which is fetched if need be. `findings` says what PATH has. */
export async function standalonePython(cache: string, findings: readonly string[]): Promise<string> {
  const lack = `tensorhelm needs a 64-bit ${supportedPythons}, and PATH has none:\n  ${findings.join('\n  ')}\n`;
  const ownWay =
    'You can also install one yourself, or set TENSORHELM_PYTHON to an interpreter that already has TensorFlow.';
  const build = pythonBuild(process.platform, process.arch);
  if (!build) throw new SidecarError('PYTHON_NOT_FOUND', lack + ownWay);
  const folder = join(cache, `python-${build.sha256.slice(0, 12)}`);
  const python = join(folder, build.interpreter);
  try {
    if (existsSync(folder)) {
      if ((await probeInterpreter(python)).usable) return python;
      await rm(folder, { recursive: true, force: true });
    }
    process.stderr.write(`tensorhelm: PATH has no suitable ${supportedPythons}, so one is fetched into ${folder}.\n`);
    await install(build, folder);
    return python;
  } catch (error) {
    // The error is not passed on as a cause, since it holds the request with its password.
    const reason = (error as Error).message;
    throw new SidecarError(
      'PYTHON_NOT_FOUND',
      `${lack}Fetching ${withoutTokens(build.url.href)} failed: ${reason}.\n${adviceFor(reason, cache)}\n${ownWay}`,
    );
  }
}
