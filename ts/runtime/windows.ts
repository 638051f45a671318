// Runs the encoder of a model that reads whole texts on a few windows at a time.
import type { RunBatch } from '../calls/batches.js';
import type { Pause } from '../common/turns.js';
import type { Tensor } from '../tensor/tensor.js';
import type { StoredProgram } from './manifest.js';

// Twice those of a usual batch of short texts, which thus runs in one go.
const tokensInBatch = 2048;

/**
 * What `run` gives for these feeds. Each run encodes one batch of windows, and is fed the results for those before it.
 * So only the last has the model's true outputs.
 */
export async function runInWindows(
  { feeds, fetches, windows = [] }: StoredProgram,
  fed: readonly Tensor[],
  run: RunBatch,
  pause?: Pause,
): Promise<readonly Tensor[]> {
  const encoders = windows.map(({ tokens, encoded, all }) => {
    const placeOf = (wanted: number): number => feeds.findIndex(({ slot }) => slot === wanted);
    const places = tokens.map(placeOf);
    const [count = 0, length = 1] = fed[places[0] as number]?.shape ?? [];
    const size = Math.max(Math.floor(tokensInBatch / length), 1);
    const fetch = fetches.findIndex(({ slot }) => slot === encoded);
    return { places, count, size, fetch, all: fed[placeOf(all)] as Tensor<'float32'> };
  });
  const rounds = Math.max(1, ...encoders.map(({ count, size }) => Math.ceil(count / size)));
  if (rounds === 1) return run(fed);
  let results: readonly Tensor[] = [];
  for (let round = 0; round < rounds; round++) {
    await pause?.();
    // An encoder that has finished before the others repeats its last window.
    const starts = encoders.map(({ count, size }) => Math.min(round * size, count - 1));
    const batch = [...fed];
    for (const [at, { places, count, size }] of encoders.entries()) {
      const start = starts[at] as number;
      for (const place of places) batch[place] = (fed[place] as Tensor).slice(start, Math.min(start + size, count));
    }
    results = await run(batch);
    for (const [at, { all, fetch }] of encoders.entries())
      all.data.set(results[fetch]?.data as Float32Array, (starts[at] as number) * (all.shape[1] as number));
  }
  return results;
}
