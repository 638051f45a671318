import { parseArgs } from 'node:util';
import { packageVersion } from '../common/package.js';
import { resolveEnvironment } from '../sidecar/environment.js';
import { Sidecar } from '../sidecar/sidecar.js';
import type { Command } from './command.js';

const print = (label: string, value: string): void => console.log(`${label.padEnd(12)}${value}`);

export const doctor: Command = {
  usage: '',
  summary: 'Prints the interpreter, the versions and the devices.',
  async run(args) {
    parseArgs({ args });
    print('tensorhelm', packageVersion());
    print('Node', `${process.versions.node} on ${process.platform} ${process.arch}`);
    const { python, managed } = await resolveEnvironment();
    print('Interpreter', `${python} (${managed ? 'managed' : 'from TENSORHELM_PYTHON'})`);
    if (process.env.TENSORHELM_SERVER)
      print('Server', `${process.env.TENSORHELM_SERVER} (used by scripts in its place)`);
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
