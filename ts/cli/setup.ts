import { parseArgs } from 'node:util';
import { resolveEnvironment } from '../sidecar/environment.js';
import { Sidecar } from '../sidecar/sidecar.js';
import type { Command } from './command.js';

export const setup: Command = {
  usage: '',
  summary: "Builds the Python environment ahead of its first use, and prints its interpreter's path.",
  async run(args) {
    parseArgs({ args });
    const { python, managed } = await resolveEnvironment();
    // An interpreter that the user named is not changed, only checked.
    if (!managed) await (await Sidecar.start()).close();
    console.log(python);
  },
};
