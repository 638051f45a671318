// What the commands say. Results go to standard output, and warnings to standard error.
import { setImmediate } from 'node:timers/promises';
import { TensorhelmError } from '../index.js';
import { usageError } from './command.js';
import { inFlagTerms } from './read-flags.js';

/** Names and cells come from files, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');

export const say = (text = ''): void => console.log(printable(text));

export function sayTable(rows: readonly (readonly string[])[]): void {
  const widthOf = (at: number): number => Math.max(...rows.map((row) => row[at]?.length ?? 0));
  for (const row of rows) say(`  ${row.map((cell, at) => cell.padEnd(widthOf(at))).join('  ')}`.trimEnd());
}

/** Each once, however often a file is read. */
export const warnings = new Set<string>();

export function warn(message: string): void {
  // A progress bar may be on the line.
  const start = process.stderr.isTTY ? '\r\u001b[K' : '';
  if (!warnings.has(message)) process.stderr.write(`${start}Warning: ${printable(message)}\n`);
  warnings.add(message);
}

/** Runs a command that uses a model, with the library's warnings and errors in the terms of its flags. */
export async function runOnModel(work: () => Promise<void>): Promise<void> {
  // The paths of a command are on this machine.
  delete process.env.TENSORHELM_SERVER;
  process.removeAllListeners('warning').on('warning', ({ message }) => warn(inFlagTerms(message)));
  await work().catch(async (error) => {
    // Node emits a warning on the next tick, and it belongs before the error.
    await setImmediate();
    if (!(error instanceof TensorhelmError)) throw error;
    error.message = inFlagTerms(error.message).split('\n').map(printable).join('\n');
    throw error.code === 'INVALID_OPTION' ? usageError(error.message) : error;
  });
}
