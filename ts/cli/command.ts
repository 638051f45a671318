// What all the commands share.
import { InputError } from '../index.js';

export interface Command {
  /** The arguments after the command's name, as the help shows them. */
  readonly usage: string;
  readonly summary: string;
  /** What only the command's own --help shows. */
  readonly details?: string;
  run(args: string[]): Promise<void>;
}

export const text = { type: 'string' } as const;
export const list = { type: 'string', multiple: true } as const;
export const toggle = { type: 'boolean' } as const;

export const usageError = (message: string): InputError => new InputError('USAGE', message);

export const splitList = (values?: readonly string[]): string[] | undefined =>
  values?.flatMap((value) => value.split(/,\s*/));

export function wholeNumber(flag: string, value: string | undefined, least: number): number | undefined {
  if (value === undefined) return undefined;
  if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
  throw usageError(`--${flag} must be a whole number from ${least}, not "${value}".`);
}

export const toCheckpoint = (flag?: string): string | number | undefined =>
  flag && /^\d+$/.test(flag) ? Number(flag) : flag;
