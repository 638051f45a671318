import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { InputError, SidecarError } from '../common/errors.js';
import { resolveEnvironment } from '../sidecar/environment.js';
import type { Command } from './command.js';

export const board: Command = {
  usage: 'DIR [--port 6006] [--host localhost]',
  summary: 'Serves TensorBoard for a model directory, or for a folder of them.',
  async run(args) {
    const options = { port: { type: 'string' }, host: { type: 'string', default: 'localhost' } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const [directory] = positionals;
    if (directory === undefined || positionals.length > 1) throw new InputError('USAGE', 'Name one directory.');
    // To TensorBoard, an empty host means every interface.
    if (!values.host) throw new InputError('USAGE', '--host is empty. Name an address, or leave it out.');
    if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
      throw new InputError('NOT_FOUND', `"${directory}" is not a directory.`);
    }
    const { python, managed } = await resolveEnvironment();
    const flags = [`--logdir=${resolve(directory)}`, `--host=${values.host}`, '--load_fast=false'];
    if (values.port) flags.push(`--port=${values.port}`);
    const result = await execa(python, [...(managed ? ['-I'] : []), '-m', 'tensorboard.main', ...flags], {
      stdio: 'inherit',
      reject: false,
      env: { TF_CPP_MIN_LOG_LEVEL: '3' },
    });
    if (result.failed && !result.isTerminated) {
      throw new SidecarError('BOARD_FAILED', `TensorBoard did not run: ${result.shortMessage}`);
    }
  },
};
