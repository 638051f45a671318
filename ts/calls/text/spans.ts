// The result of a tagger, or of a model that answers questions.
import { type Structure, unflatten } from '../../tensor/structure.js';
import type { Tensor } from '../../tensor/tensor.js';
import type { RunBatch } from '../batches.js';
import { answerDecoder } from './answers.js';
import { entityDecoder } from './entities.js';
import type { TextTask } from './types.js';
import { decodeWindows, type WindowOutputs } from './windows.js';

// Taggers are trained on sentences, and miss entities far into a long window.
const taggedTokens = 128;

/** One value for each row. `structure` is the arrangement of what `run` gives. */
export function findSpans(task: TextTask, inputs: readonly Tensor[], structure: Structure, run: RunBatch) {
  const runWindows = async (batch: readonly Tensor[]): Promise<WindowOutputs> => {
    const outputs = await run(batch);
    return unflatten(structure, (index) => outputs[index]) as WindowOutputs;
  };
  if (task.kind !== 'entities') return decodeWindows(inputs, runWindows, answerDecoder);
  return decodeWindows(inputs, runWindows, (text) => entityDecoder(text, task.labels), taggedTokens);
}
