// What train and predict say. Results go to standard output, and warnings to standard error.
import { setImmediate } from 'node:timers/promises';
import { TensorhelmError } from '../common/errors.js';
import { printLine } from '../estimator/runtime/progress.js';
import { inFlagTerms } from './tables/flags.js';

/** Names and cells come from files, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');

export class Terminal {
  /** Each once, however often a file is read. */
  readonly warnings = new Set<string>();

  say(text = ''): void {
    console.log(printable(text));
  }

  /** The columns from `numbersFrom` on are aligned at the right. */
  table(rows: readonly (readonly string[])[], numbersFrom = Number.POSITIVE_INFINITY): void {
    const widths = rows[0]?.map((_, at) => rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0)) ?? [];
    for (const row of rows) {
      const cells = row.map((cell, at) => cell[at < numbersFrom ? 'padEnd' : 'padStart'](widths[at] as number));
      this.say(`  ${cells.join('  ')}`.trimEnd());
    }
  }

  warn(message: string): void {
    if (!this.warnings.has(message)) printLine(`Warning: ${message}`);
    this.warnings.add(message);
  }

  /** Runs a command, with the library's warnings and errors in the terms of its flags. */
  async run(work: (terminal: this) => Promise<void>): Promise<void> {
    process.removeAllListeners('warning').on('warning', ({ message }) => this.warn(inFlagTerms(message)));
    try {
      await work(this);
    } catch (error) {
      if (error instanceof TensorhelmError)
        error.message = inFlagTerms(error.message).split('\n').map(printable).join('\n');
      throw error;
    } finally {
      // Node emits a warning on the next tick, and it belongs before the error.
      await setImmediate();
    }
  }
}
