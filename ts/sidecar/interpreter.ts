import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { SidecarError } from '../common/errors.js';
import { isWindows } from '../common/platform.js';

const supportedMinors: readonly number[] = [12, 11, 13, 10];
export const supportedPythons = 'Python 3.10 to 3.13';

// Valid in Python 2 as well, so that an old interpreter is reported by its version.
const describeSelf =
  'import sys; print("%d.%d.%d %d %s" % (sys.version_info[:3] + (sys.maxsize > 2**32, sys.executable)))';

export type Probe = { usable: true; executable: string; version: string } | { usable: false; reason: string };

export async function probeInterpreter(command: string): Promise<Probe> {
  const env = isWindows ? { PYTHONIOENCODING: 'utf-8' } : {};
  const options = { reject: false, stdin: 'ignore', cleanup: false, env } as const;
  const result = await execa(command, ['-c', describeSelf], options);
  // On Windows, cmd.exe answers for a missing program with 1, and the Store's stand-in for Python with 9009.
  const isMissing = isWindows && [1, 9009].includes(result.exitCode ?? 0) && !existsSync(command);
  if (result.code === 'ENOENT' || isMissing) return { usable: false, reason: 'not found' };
  const match = /^((\d+)\.(\d+)\.\d+) ([01]) (.+)$/m.exec(result.stdout ?? '');
  if (!match) {
    return { usable: false, reason: `does not run as Python (${result.code ?? `exit status ${result.exitCode}`})` };
  }
  const [, version = '', major, minor, is64Bit, executable = command] = match;
  if (major !== '3' || !supportedMinors.includes(Number(minor))) return { usable: false, reason: `Python ${version}` };
  if (is64Bit === '0') return { usable: false, reason: `a 32-bit build of Python ${version}` };
  return { usable: true, executable, version };
}

// Debian and Ubuntu ship ensurepip apart, and uv does without it. TensorFlow has wheels for plain CPython only.
// Windows redirects what the Store's Python writes under AppData, so Node would not find the environment.
const describeLack = `
import importlib.util, pathlib, platform, shutil, sys, sysconfig
if platform.python_implementation() != "CPython": print("lack: as " + platform.python_implementation())
elif sysconfig.get_config_var("Py_GIL_DISABLED"): print("lack: built without the GIL")
elif sys.platform == "darwin" and platform.machine() != "arm64": print("lack: built for Intel")
elif sys.platform == "win32" and sysconfig.get_platform() != "win-amd64": print("lack: built for " + sysconfig.get_platform())
elif "windowsapps" in pathlib.Path(sys.base_prefix.lower()).parts: print("lack: from the Microsoft Store")
elif not (shutil.which("uv") or all(map(importlib.util.find_spec, ["venv", "ensurepip"]))): print("lack: without venv")
`;

/** Like `probeInterpreter`, for one that the managed environment is to be built from. */
async function probeBase(command: string): Promise<Probe> {
  const probe = await probeInterpreter(command);
  if (!probe.usable) return probe;
  const { stdout } = await execa(command, ['-I', '-'], { input: describeLack, reject: false, cleanup: false });
  const lack = /^lack: (.+)/m.exec(stdout ?? '')?.[1];
  return lack ? { usable: false, reason: `Python ${probe.version}, ${lack}` } : probe;
}

/** Apple's python3 is 3.9 at best. Without Xcode's tools, running it opens a dialog that offers to install them. */
function isApplesPython(command: string): boolean {
  if (process.platform !== 'darwin') return false;
  return process.env.PATH?.split(':').find((folder) => existsSync(join(folder, command))) === '/usr/bin';
}

async function candidates(): Promise<string[]> {
  const commands = ['python3', 'python', ...supportedMinors.map((minor) => `python3.${minor}`)];
  if (!isWindows) return commands.filter((command) => !isApplesPython(command));
  // By default, the installer of python.org puts only its launcher on PATH.
  const { stdout } = await execa('py', ['-0p'], { reject: false, stdin: 'ignore', cleanup: false });
  return [...commands, ...(stdout?.match(/[a-z]:\\.*\.exe/gi) ?? [])];
}

/** The first interpreter on PATH that can hold TensorFlow, and what is wrong with the others. */
export async function findInterpreter(): Promise<{ python: string | undefined; findings: string[] }> {
  const findings: string[] = [];
  // Python 3.10 comes last wherever it is found, because it can only have an older Keras.
  let lastResort: string | undefined;
  for (const command of await candidates()) {
    const probe = await probeBase(command);
    if (!probe.usable) findings.push(`${command}: ${probe.reason}`);
    else if (probe.version.startsWith('3.10.')) lastResort ??= probe.executable;
    else return { python: probe.executable, findings };
  }
  return { python: lastResort, findings };
}

export function unsuitable(python: string, reason: string): SidecarError {
  return new SidecarError(
    reason === 'not found' ? 'PYTHON_NOT_FOUND' : 'PYTHON_UNSUITABLE',
    `The interpreter "${python}" can't run the sidecar: ${reason}\n` +
      `Name a ${supportedPythons} that has TensorFlow, or leave out TENSORHELM_PYTHON and the "python" option ` +
      'to have an environment built.',
  );
}
