#!/usr/bin/env node
import { environment, TensorhelmError } from '../index.js';
import type { Command } from './command.js';
import * as environmentCommands from './environment-commands.js';
import { evaluate } from './evaluate.js';
import { exportModel, inspect, types } from './model-commands.js';
import { pack } from './pack.js';
import { predict } from './predict.js';
import { runOnModel } from './terminal.js';
import { train } from './train/command.js';

const modelCommands = { train, evaluate, predict, inspect, types, export: exportModel, pack };
const commands = new Map<string, Command>(Object.entries({ ...modelCommands, ...environmentCommands }));

const describe = (name: string, { usage, summary }: Command): string =>
  `  ${`tensorhelm ${name} ${usage}`.trimEnd()}\n      ${summary}`;

const help = (): string => ['Usage:', ...[...commands].map((entry) => describe(...entry))].join('\n');

async function main([name = '--help', ...args]: string[]): Promise<number> {
  const command = commands.get(name);
  if (name === '--version') console.log(environment.describe().version);
  else if (['--help', '-h', 'help'].includes(name)) console.log(help());
  else if (!command) {
    console.error(`There is no command "${name}".\n${help()}`);
    return 2;
  } else if (args.includes('--help'))
    console.log([`Usage:\n${describe(name, command)}`, command.details ?? []].flat().join('\n\n'));
  else return run(name, command, args);
  return 0;
}

async function run(name: string, command: Command, args: string[]): Promise<number> {
  try {
    await (name in modelCommands ? runOnModel(() => command.run(args)) : command.run(args));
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
