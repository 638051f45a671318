// Lets the reading of data hear the signal of the call that it serves, however deep in that call it starts.
import { AsyncLocalStorage } from 'node:async_hooks';
import { AbortError, throwIfAborted } from '../common/errors.js';

const calls = new AsyncLocalStorage<{ signal: AbortSignal | undefined }>();

export async function withSignal<T>(signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
  if (!signal) return work();
  const call: { signal: AbortSignal | undefined } = { signal };
  try {
    return await calls.run(call, work);
  } finally {
    // What the call has started, such as a sidecar's connection, outlives it.
    call.signal = undefined;
  }
}

export const throwIfCallAborted = (): void => throwIfAborted(calls.getStore()?.signal, 'Reading the dataset');

/** Calls share a reading. If the one that started it is aborted, another starts it again. */
export function joined<T>(shared: Promise<T>, restart: () => Promise<T>): Promise<T> {
  return shared.catch((error) => {
    if (!(error instanceof AbortError) || calls.getStore()?.signal?.aborted) throw error;
    return restart();
  });
}
