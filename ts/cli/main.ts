#!/usr/bin/env node
import { TensorhelmError } from '../common/errors.js';
import { packageVersion } from '../common/package.js';
import { didYouMean } from '../common/text.js';
import { board } from './board.js';
import type { Command } from './command.js';
import { modelCommands } from './model-commands.js';
import { predict } from './predict/command.js';
import { sidecarCommands } from './sidecar-commands.js';
import { train } from './train/command.js';

const commands = new Map<string, Command>([
  ['train', train],
  ['predict', predict],
  ...Object.entries(sidecarCommands),
  ...Object.entries(modelCommands),
  ['board', board],
]);

const describe = (name: string, { usage, summary }: Command): string =>
  `  ${`tensorhelm ${name} ${usage}`.trimEnd()}\n      ${summary}`;

const help = (): string => ['Usage:', ...[...commands].map((entry) => describe(...entry))].join('\n');

async function main([name = '--help', ...args]: string[]): Promise<number> {
  const command = commands.get(name);
  if (name === '--version') console.log(packageVersion());
  else if (['--help', '-h', 'help'].includes(name)) console.log(help());
  else if (!command) {
    console.error(`There is no command "${name}".${didYouMean(name, commands.keys())}\n${help()}`);
    return 2;
  } else if (args.includes('--help'))
    console.log([`Usage:\n${describe(name, command)}`, command.details ?? []].flat().join('\n\n'));
  else return run(name, command, args);
  return 0;
}

async function run(name: string, command: Command, args: string[]): Promise<number> {
  try {
    await command.run(args);
    return Number(process.exitCode ?? 0);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const isUsage = code === 'USAGE' || code.startsWith('ERR_PARSE_ARGS');
    if (!isUsage && !(error instanceof TensorhelmError)) throw error;
    console.error(isUsage ? `${message}\nUsage:\n${describe(name, command)}` : message);
    return isUsage ? 2 : 1;
  }
}

process.exitCode = await main(process.argv.slice(2));
