import type { Command } from './command.js';
import { doctor } from './doctor.js';
import { setup } from './setup.js';

export const sidecarCommands: Readonly<Record<string, Command>> = { setup, doctor };
