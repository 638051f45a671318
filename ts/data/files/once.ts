import { joined } from '../abort.js';

/** Runs `make` for the first caller and shares its result. After a failure, the next caller tries again. */
export function once<Args extends unknown[], T>(make: (...args: Args) => Promise<T>): (...args: Args) => Promise<T> {
  let result: Promise<T> | undefined;
  return function get(...args): Promise<T> {
    if (result) return joined(result, () => get(...args));
    result = make(...args).catch((error) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}
