import type { Command } from './command.js';

export const modelCommands: Readonly<Record<string, Command>> = {};
