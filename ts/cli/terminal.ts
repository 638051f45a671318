// What train and predict say. Results go to standard output, and warnings to standard error.
import { setImmediate } from 'node:timers/promises';
import { TensorhelmError } from '../index.js';
import { usageError } from './command.js';
import { inFlagTerms } from './read-flags.js';

/** Names and cells come from files, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');

export class Terminal {
  /** Each once, however often a file is read. */
  readonly warnings = new Set<string>();

  say(text = ''): void {
    console.log(printable(text));
  }

  table(rows: readonly (readonly string[])[]): void {
    const widths = rows[0]?.map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0)) ?? [];
    for (const row of rows) {
      const cells = row.map((cell, at) => cell.padEnd(widths[at] as number));
      this.say(`  ${cells.join('  ')}`.trimEnd());
    }
  }

  warn(message: string): void {
    // A progress bar may be on the line.
    const start = process.stderr.isTTY ? '\r\u001b[K' : '';
    if (!this.warnings.has(message)) console.error('%s', `${start}Warning: ${printable(message)}`);
    this.warnings.add(message);
  }

  /** Runs a command, with the library's warnings and errors in the terms of its flags. */
  async run(work: (terminal: this) => Promise<void>): Promise<void> {
    // The paths of a command are on this machine.
    delete process.env.TENSORHELM_SERVER;
    process.removeAllListeners('warning').on('warning', ({ message }) => this.warn(inFlagTerms(message)));
    try {
      await work(this);
    } catch (error) {
      if (!(error instanceof TensorhelmError)) throw error;
      error.message = inFlagTerms(error.message).split('\n').map(printable).join('\n');
      throw error.code === 'INVALID_OPTION' ? usageError(error.message) : error;
    } finally {
      // Node emits a warning on the next tick, and it belongs before the error.
      await setImmediate();
    }
  }
}
