import { cpSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { resolveEnvironment } from '../../dist/sidecar/environment.js';
import { root, temporaryDirectory } from './processes.js';

// The real bootstrap, pip and uv run on a copy of the package, with wheels of one line in place of TensorFlow's.
export const { python } = await resolveEnvironment();

/** Installs the package once more. Other `pins` make it want another environment, as another version would. */
export function copyPackage(pins = '') {
  const folder = temporaryDirectory('package é ');
  for (const part of ['dist', 'package.json', 'py']) cpSync(join(root, part), join(folder, part), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'py', 'requirements.txt'), `keras==3\nmsgspec==1\npyzmq==1\n${pins}`);
  return folder;
}

export const copy = copyPackage();
export const wheels = temporaryDirectory();
await execa(python, ['-', wheels], {
  input: `
import sys, zipfile
# It waits while the test wants a build to be under way.
stall = "import os, time\\nif file := os.environ.get('STALL'):\\n  open(file, 'w').write(str(os.getpid())); time.sleep(60)"
for name, version, module, needs in [
    ("tensorflow", "2.21.0", "tensorflow", ""), ("tensorflow_cpu", "2.21.0", "tensorflow", ""),
    ("keras", "3", "keras", ""), ("keras", "4", "keras", ""), ("msgspec", "1", "msgspec", ""), ("pyzmq", "1", "zmq", ""),
    ("extra", "1", "extra", ""), ("greedy", "1", "greedy", "Requires-Dist: keras>=4\\n"),
]:
    with zipfile.ZipFile(f"{sys.argv[1]}/{name}-{version}-py3-none-any.whl", "w") as wheel:
        info = f"{name}-{version}.dist-info"
        wheel.writestr(f"{module}.py", stall)
        wheel.writestr(f"{info}/METADATA", f"Metadata-Version: 2.1\\nName: {name}\\nVersion: {version}\\n{needs}")
        wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\nTag: py3-none-any\\n")
        wheel.writestr(f"{info}/RECORD", "")`,
});
export const basePython = (await execa(python, ['-c', 'import sys; print(sys._base_executable)'])).stdout;
export const uv = join(root, '.venv', 'bin', 'uv');

/** A machine whose PATH holds only `programs`: each a path, or the source of a shell script. */
export function machine(programs) {
  const [PATH, XDG_CACHE_HOME] = [temporaryDirectory(), temporaryDirectory('cache é ')];
  for (const [name, program] of Object.entries(programs)) {
    if (program.startsWith('/')) symlinkSync(program, join(PATH, name));
    else writeFileSync(join(PATH, name), `#!/bin/sh\n${program}`, { mode: 0o755 });
  }
  const UV_CONFIG_FILE = join(PATH, 'uv.toml');
  writeFileSync(UV_CONFIG_FILE, `no-index = true\nfind-links = [${JSON.stringify(wheels)}]`);
  const base = {
    PATH,
    XDG_CACHE_HOME,
    UV_CONFIG_FILE,
    PIP_NO_INDEX: '1',
    PIP_FIND_LINKS: wheels,
    TENSORHELM_CUDA: '0',
    TENSORHELM_PYTHON_MIRROR: pathToFileURL(wheels).href,
  };
  const run = (args, env = {}, { from = copy, through = [] } = {}) => {
    const [command, ...rest] = [...through, process.execPath, join(from, 'dist/cli/main.js'), ...args];
    return execa(command, rest, { env: { ...base, ...env }, extendEnv: false, reject: false });
  };
  return { run, cache: join(XDG_CACHE_HOME, 'tensorhelm') };
}

export const canImport = async (interpreter, module) =>
  !(await execa(interpreter, ['-c', `import ${module}`], { reject: false })).failed;
