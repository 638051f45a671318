import { execa } from 'execa';
import { SidecarError } from '../common/errors.js';
import { endingSignals } from '../common/platform.js';
import { resolveCheckedEnvironment, sidecarArguments } from '../sidecar/environment.js';
import type { Command } from './command.js';

export const serve: Command = {
  usage:
    '[--host 127.0.0.1] [--port 7470] [--key FILE] [--allow FILE]... [--timeout 20] [--gpus 0,1|none]\n' +
    '        [--require-gpu] [--gpu-memory-fraction F | --gpu-memory-limit MB] [--threads N] [--cpu-devices N]',
  summary: 'Runs a sidecar on TCP, for the clients whose public keys --allow names. They can run code as this user.',
  async run(args) {
    const environment = await resolveCheckedEnvironment();
    // Python reads the options, since it has the same command for machines without Node.
    const server = execa(environment.python, sidecarArguments(environment, 'serve', '--exit-with-stdin', ...args), {
      stdio: ['pipe', 'inherit', 'inherit'],
      cleanup: false,
      reject: false,
    });
    // The first process of a container gets no signal that it has no listener for.
    for (const signal of endingSignals) process.on(signal, () => server.stdin.end());
    const { exitCode, signal, shortMessage } = await server;
    if (exitCode === undefined) {
      throw new SidecarError('SIDECAR_DIED', signal ? `The server was killed by ${signal}.` : `${shortMessage}`);
    }
    process.exitCode = exitCode;
  },
};
