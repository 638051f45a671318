import { clean } from './clean.js';
import type { Command } from './command.js';
import { doctor } from './doctor.js';
import { install } from './install.js';
import { keygen } from './keygen.js';
import { serve } from './serve.js';
import { setup } from './setup.js';

export const sidecarCommands: Readonly<Record<string, Command>> = { setup, doctor, install, clean, keygen, serve };
