import { InputError } from './errors.js';
import { didYouMean, quoteAll, show } from './text.js';

/** Throws when `value` won't do. `name` is how the message refers to it. */
export type Check = (value: unknown, name: string) => void;

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  // Comparing with Object.prototype would refuse objects from another realm, such as a test runner's sandbox.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function invalid(name: string, expected: string, value: unknown): InputError {
  return new InputError('INVALID_OPTION', `${name} must be ${expected}, but it is ${show(value)}.`);
}

export function rule(expected: string, test: (value: unknown) => boolean): Check {
  return (value, name) => {
    if (!test(value)) throw invalid(name, expected, value);
  };
}

/** Refuses unknown keys, and checks each value that isn't `undefined`. */
export function checkOptions(
  options: unknown,
  name: string,
  checks: Readonly<Record<string, Check>>,
  required: readonly string[] = [],
): void {
  if (options === undefined && required.length === 0) return;
  if (!isPlainObject(options)) throw invalid(`The options of ${name}`, 'a plain object', options);
  for (const key of Object.keys(options)) {
    const check = Object.hasOwn(checks, key) ? checks[key] : undefined;
    if (!check) {
      const known = Object.keys(checks);
      throw new InputError(
        'UNKNOWN_OPTION',
        `${name} has no option "${key}".${didYouMean(key, known)} Its options are: ${quoteAll(known)}.`,
      );
    }
    if (options[key] !== undefined) check(options[key], `"${key}" of ${name}`);
  }
  for (const key of required) {
    if (options[key] === undefined) throw new InputError('MISSING_OPTION', `${name} needs the option "${key}".`);
  }
}

const isInteger = (value: unknown): value is number => Number.isSafeInteger(value);
const isNumber = (value: unknown): value is number => Number.isFinite(value);

export const is = {
  anything: (() => {}) as Check,
  boolean: rule('true or false', (value) => typeof value === 'boolean'),
  string: rule('a string', (value) => typeof value === 'string'),
  name: rule('a string that is not empty', (value) => typeof value === 'string' && value !== ''),
  function: rule('a function', (value) => typeof value === 'function'),
  record: rule('a plain object', isPlainObject),
  signal: rule('an AbortSignal', (value) => value instanceof AbortSignal),
  number: rule('a finite number', isNumber),
  positiveNumber: rule('a number above 0', (value) => isNumber(value) && value > 0),
  nonNegativeNumber: rule('a number, 0 or above', (value) => isNumber(value) && value >= 0),
  fraction: rule('a number above 0 and at most 1', (value) => isNumber(value) && value > 0 && value <= 1),
  properFraction: rule('a number above 0 and below 1', (value) => isNumber(value) && value > 0 && value < 1),
  integer: rule('a whole number', isInteger),
  positiveInteger: rule('a whole number above 0', (value) => isInteger(value) && value > 0),
  nonNegativeInteger: rule('a whole number, 0 or above', (value) => isInteger(value) && value >= 0),
  oneOf: (...choices: readonly unknown[]): Check =>
    rule(`one of ${choices.map(show).join(', ')}`, (value) => choices.includes(value)),
  arrayOf:
    (check: Check): Check =>
    (value, name) => {
      if (!Array.isArray(value)) throw invalid(name, 'an array', value);
      for (const [index, item] of value.entries()) check(item, `item ${index} of ${name}`);
    },
  recordOf:
    (check: Check): Check =>
    (value, name) => {
      if (!isPlainObject(value)) throw invalid(name, 'a plain object', value);
      for (const [key, item] of Object.entries(value)) check(item, `"${key}" of ${name}`);
    },
  options:
    (checks: Readonly<Record<string, Check>>, required?: readonly string[]): Check =>
    (value, name) =>
      checkOptions(value, name, checks, required),
} as const;
