// The arguments of `GraphTensor.at`, which are Python's subscripts.
import { checkOptions, invalid, isPlainObject, rule } from '../common/options.js';
import { isEncodable } from './tracing/encode.js';

const isPosition = (value: unknown): boolean => Number.isSafeInteger(value) || isEncodable(value);
const position = rule('a whole number, a size or an integer scalar', isPosition);

/** An index as the sidecar takes it: a range becomes `[start, end, step]`. */
export function readIndex(index: unknown, name: string): unknown {
  if (index === '...' || index === 'newaxis' || isPosition(index)) return index;
  if (isPlainObject(index)) {
    checkOptions(index, name, { start: position, end: position, step: position });
    return [index.start ?? null, index.end ?? null, index.step ?? null];
  }
  const range = typeof index === 'string' && /^(-?\d+)?:(-?\d+)?(?::(-?\d+)?)?$/.exec(index.replaceAll(' ', ''));
  if (range) return range.slice(1).map((part) => (part === undefined ? null : Number(part)));
  throw invalid(name, "a whole number, a range such as '1:3' or { start, end, step }, '...' or 'newaxis'", index);
}
