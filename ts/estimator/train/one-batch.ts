// A train step on a batch that the caller holds.
import { Dataset } from '../../data/dataset.js';
import type { Progress } from '../../sidecar/generated/protocol.js';
import { checkBatch, isArrayPair, pairDataset } from '../inputs/arrays.js';
import { inputOf } from '../inputs/elements.js';
import { Source } from '../inputs/source.js';
import type { Engine } from '../runtime/engine.js';
import type { LiveModel } from '../runtime/live-model.js';
import type { HeldWeights } from '../runtime/weights-state.js';
import type { OneBatch, Trainer } from './trainer.js';

const call = 'trainOnBatch';
const maxRows = 2 ** 31 - 1;

function asSource(engine: Engine, batch: unknown): Source {
  const examples = isArrayPair(batch)
    ? pairDataset(batch, 'the batch', engine.arraySettings)
    : Dataset.fromSlices(batch);
  return new Source(examples.batch(maxRows), 'the batch', engine);
}

/** The first batch builds the model. It is too little to learn a vocabulary from, so it is not offered as data. */
export function modelForBatch(engine: Engine, held: HeldWeights, batch: unknown): Promise<LiveModel> {
  return engine.model(held, call, async (connection, known) =>
    known
      ? { input: known.input }
      : { input: inputOf(await asSource(engine, batch).open(connection, undefined), undefined) },
  );
}

/** The inputs that a train step needs, and their tensors. */
export function readBatch(model: LiveModel, batch: unknown): Pick<OneBatch, 'inputs' | 'tensors'> {
  const { binding } = model;
  const inputs = binding.neededOf(batch, model.trace('train').info.inputs);
  const tensors = binding.tensors(batch, inputs, false);
  if (binding.input.supervised)
    checkBatch(
      tensors,
      inputs.map((input) => binding.paths[input] ?? []),
    );
  return { inputs, tensors };
}

export async function stepOn(engine: Engine, trainer: Trainer, model: LiveModel, batch: unknown): Promise<Progress> {
  const { inputs, tensors } = readBatch(model, batch);
  const settings = {
    logDir: engine.directory.logFolder('train'),
    summarySteps: engine.context.config.saveSummarySteps,
  };
  if (trainer.runBatch) return trainer.runBatch({ ...settings, model, inputs, tensors });
  const opened = await Dataset.fromSlices(tensors, { copy: false }).batch(maxRows).open(model.connection);
  const feeds = inputs.map((input, leaf) => ({ input, leaf }));
  const place = { pass: 0, batches: 0, fingerprint: opened.fingerprint };
  return trainer.run({
    ...settings,
    model,
    opened,
    feeds,
    place,
    steps: 1,
    signal: engine.closing,
    onProgress: () => {},
  });
}
