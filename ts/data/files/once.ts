import { joined } from '../abort.js';

/** Runs `make` for the first caller and shares its result. After a failure, the next caller tries again. */
export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let result: Promise<T> | undefined;
  return function get(): Promise<T> {
    if (result) return joined(result, get);
    result = make().catch((error) => {
      result = undefined;
      throw error;
    });
    return result;
  };
}
