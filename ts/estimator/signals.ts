/**
 * Runs `work` with a controller that any of `signals` aborts. AbortSignal.any would leave a trace on a long-lived
 * signal for each call.
 */
export async function whileAborting<T>(
  signals: readonly (AbortSignal | undefined)[],
  work: (controller: AbortController) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  for (const signal of signals) signal?.addEventListener('abort', abort);
  if (signals.some((signal) => signal?.aborted)) abort();
  try {
    return await work(controller);
  } finally {
    for (const signal of signals) signal?.removeEventListener('abort', abort);
  }
}
