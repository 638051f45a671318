import { parseArgs } from 'node:util';
import { isOffline } from '../common/offline.js';
import { packageVersion } from '../common/package.js';
import { withoutTokens } from '../common/urls.js';
import { surveyCache } from '../sidecar/cache/contents.js';
import { formatSize } from '../sidecar/cache/sizes.js';
import { cacheDirectory, ownEnvironmentName, resolveEnvironment } from '../sidecar/environment.js';
import { Sidecar } from '../sidecar/sidecar.js';
import type { Command } from './command.js';

const print = (label: string, value: string): void => console.log(`${label.padEnd(12)}${value}`);

async function describeCache(): Promise<string> {
  const entries = await surveyCache(cacheDirectory(), { own: ownEnvironmentName() });
  const unused = entries.filter(({ usedBy }) => !usedBy);
  const size = (some: typeof entries): string => formatSize(some.reduce((sum, { bytes }) => sum + bytes, 0));
  const advice = unused.length > 0 ? `, of which "npx tensorhelm clean" would free ${size(unused)}` : '';
  return `${cacheDirectory()}: ${size(entries)}${advice}`;
}

export const doctor: Command = {
  usage: '',
  summary: "Prints the interpreter, the cache's size, the versions and the devices.",
  async run(args) {
    parseArgs({ args });
    print('tensorhelm', packageVersion());
    print('Node', `${process.versions.node} on ${process.platform} ${process.arch}`);
    if (isOffline()) print('Downloads', 'forbidden by TENSORHELM_OFFLINE');
    // The size matters most when the build has failed for lack of room.
    const { python, managed } = await resolveEnvironment().finally(async () => print('Cache', await describeCache()));
    print('Interpreter', `${python} (${managed ? 'managed' : 'from TENSORHELM_PYTHON'})`);
    if (process.env.TENSORHELM_SERVER)
      print('Server', `${withoutTokens(process.env.TENSORHELM_SERVER)} (used by scripts in its place)`);
    const sidecar = await Sidecar.start();
    try {
      const { value } = await (await sidecar.connection()).call('describe', {});
      print('Python', value.python);
      print('TensorFlow', value.tensorflow);
      print('Keras', value.keras);
      print('Devices', value.devices.map(({ name, model }) => (model ? `${name} (${model})` : name)).join(', '));
      for (const problem of value.gpuProblems) print('GPU problem', problem);
      if (value.gpuProblems.length > 0) process.exitCode = 1;
    } finally {
      await sidecar.close();
    }
  },
};
