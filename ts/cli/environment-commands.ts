import { parseArgs } from 'node:util';
import { environment, Sidecar } from '../index.js';
import { type Command, text, toggle, usageError, wholeNumber } from './command.js';

function sizeOf(entries: readonly { bytes: number }[]): string {
  const bytes = entries.reduce((sum, entry) => sum + entry.bytes, 0);
  if (bytes >= 1e9) return `${(bytes / 1e9).toFixed(1)} GB`;
  return bytes >= 1e6 ? `${Math.round(bytes / 1e6)} MB` : `${Math.ceil(bytes / 1e3)} kB`;
}

export const setup: Command = {
  usage: '[--all]',
  summary: "Builds the Python environment, and prints its interpreter's path. --all adds what is fetched on first use.",
  async run(args) {
    const { all } = parseArgs({ args, options: { all: toggle } }).values;
    const { python, managed } = await environment.setup({ all });
    // An interpreter that the user named is not changed, only checked.
    if (!managed) await (await Sidecar.start()).close();
    console.log(python);
  },
};

export const doctor: Command = {
  usage: '',
  summary: "Prints the interpreter, the cache's size, the versions and the devices.",
  async run(args) {
    parseArgs({ args });
    const print = (label: string, value: string): void => console.log(`${label.padEnd(12)}${value}`);
    const { version, cache, offline, server } = environment.describe();
    print('tensorhelm', version);
    print('Node', `${process.versions.node} on ${process.platform} ${process.arch}`);
    if (offline) print('Downloads', 'forbidden by TENSORHELM_OFFLINE');
    // The size matters most when the build has failed for lack of room.
    const { python, managed } = await environment.setup().finally(async () => {
      const entries = await environment.clean({ dryRun: true });
      const unused = entries.filter(({ usedBy }) => !usedBy);
      const advice = unused.length > 0 ? `, of which "npx tensorhelm clean" would free ${sizeOf(unused)}` : '';
      print('Cache', `${cache}: ${sizeOf(entries)}${advice}`);
    });
    print('Interpreter', `${python} (${managed ? 'managed' : 'from TENSORHELM_PYTHON'})`);
    if (server) print('Server', `${server} (used by scripts in its place)`);
    const sidecar = await Sidecar.start();
    const found = await sidecar.describe().finally(() => sidecar.close());
    print('Python', found.python);
    print('TensorFlow', found.tensorflow);
    print('Keras', found.keras);
    print('Devices', found.devices.map(({ name, model }) => (model ? `${name} (${model})` : name)).join(', '));
    for (const problem of found.gpuProblems) print('GPU problem', problem);
    if (found.gpuProblems.length > 0) process.exitCode = 1;
  },
};

export const install: Command = {
  usage: 'PACKAGE...',
  summary: 'Adds Python packages to the managed environment, and remembers them for its next build.',
  async run(args) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    if (positionals.length === 0) throw usageError('Name a package, such as pandas or "scipy>=1.14".');
    const stored = await environment.install(positionals);
    console.log(`Installed ${stored.join(', ')}.`);
    if (stored.some((requirement) => !positionals.includes(requirement)))
      console.log("A URL's credentials and query are not stored. If a later build needs them, run this again.");
  },
};

export const clean: Command = {
  usage: '[--dry-run] [--all]',
  summary: 'Removes from the cache what nothing uses. With --all, it spares only what is running.',
  async run(args) {
    const { 'dry-run': dryRun, all } = parseArgs({ args, options: { 'dry-run': toggle, all: toggle } }).values;
    const entries = await environment.clean({ dryRun, all });
    for (const entry of entries) {
      const what = `${entry.name} (${entry.kind}, ${sizeOf([entry])})`;
      if (entry.usedBy) console.log(`Kept ${what}: used by ${entry.usedBy}`);
      else if (entry.error) console.error(`Could not remove ${what}, which may be in use: ${entry.error.message}`);
      else console.log(`${dryRun ? 'Would remove' : 'Removed'} ${what}`);
    }
    if (entries.some(({ error }) => error)) process.exitCode = 1;
    const freed = sizeOf(entries.filter(({ usedBy, error }) => !usedBy && !error));
    console.log(`${dryRun ? 'That would free' : 'Freed'} ${freed} in ${environment.describe().cache}.`);
  },
};

export const keygen: Command = {
  usage: '[NAME...]',
  summary:
    'Writes NAME.key (secret) and NAME.pub. With no name, writes the pairs that serve and clients use by default.',
  async run(args) {
    console.log(environment.keygen(parseArgs({ args, allowPositionals: true }).positionals).join('\n'));
  },
};

export const serve: Command = {
  usage:
    '[--host 127.0.0.1] [--port 7470] [--key FILE] [--allow FILE]... [--timeout 20] [--gpus 0,1|none]\n' +
    '        [--require-gpu] [--gpu-memory-fraction F | --gpu-memory-limit MB] [--threads N] [--cpu-devices N]',
  summary: 'Runs a sidecar on TCP, for the clients whose public keys --allow names. They can run code as this user.',
  async run(args) {
    process.exitCode = await environment.serve(args);
  },
};

export const board: Command = {
  usage: 'DIR [--port 6006] [--host localhost]',
  summary: 'Serves TensorBoard for a model directory, or for a folder of them.',
  async run(args) {
    const { values, positionals } = parseArgs({ args, options: { port: text, host: text }, allowPositionals: true });
    const [directory] = positionals;
    if (directory === undefined || positionals.length > 1) throw usageError('Name one directory.');
    if (values.host === '') throw usageError('--host is empty. Name an address, or leave it out.');
    await environment.board(directory, { host: values.host, port: wholeNumber('port', values.port, 0) });
  },
};
