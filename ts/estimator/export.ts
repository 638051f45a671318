// Decides what an exported SavedModel's signatures take and give.
import { InputError } from '../common/errors.js';
import { is, rule } from '../common/options.js';
import { quoteAll } from '../common/text.js';
import { flattenResult } from '../graph/functions.js';
import { allowPlaceholders } from '../graph/inputs.js';
import { callTraced, runTrace, Trace } from '../graph/tracing/trace.js';
import type { ExportedSignature, ServingInput } from '../sidecar/generated/protocol.js';
import type { TensorSpec } from '../tensor/spec.js';
import { type CheckpointChoice, isCheckpointChoice } from './directory.js';
import { flatKeys } from './encode-specs.js';
import type { Engine } from './engine.js';
import type { LiveModel } from './live-model.js';
import type { GraphOutputs } from './specs.js';

export interface ExportOptions {
  /**
   * What the signatures take. By default the features as raw tensors; with `'examples'`, serialized `tf.Example`
   * records. A function is traced: it makes its inputs with `tf.placeholder`, and returns the features.
   */
  servingInput?: 'examples' | (() => GraphOutputs);
  /** Maps a path under `assets.extra/` to a source file. */
  assetsExtra?: Readonly<Record<string, string>>;
  asText?: boolean;
  checkpoint?: CheckpointChoice;
}

export const exportChecks = {
  servingInput: rule("'examples' or a function", (value) => value === 'examples' || typeof value === 'function'),
  assetsExtra: is.recordOf(is.name),
  asText: is.boolean,
  checkpoint: isCheckpointChoice,
};

const defaultSignature = 'serving_default';

function traceServingInput(model: LiveModel, needed: readonly number[], build: () => unknown): ServingInput {
  const trace = new Trace();
  allowPlaceholders(trace);
  const { layout, results } = runTrace(trace, () =>
    flattenResult(trace, callTraced('servingInput', build), 'the result of servingInput'),
  );
  const placeholders = trace.nodes
    .filter(({ op }) => op === 'input')
    .map(({ name }, index) => [name as string, trace.inputSpecs[index] as TensorSpec] as const);
  const feeds = model.binding.feeds(layout.structure, undefined, needed, 'the result of servingInput');
  return { function: { graph: trace.toGraph(), results }, placeholders, feeds };
}

/** Needs the engine's gate. */
export async function heldExport(engine: Engine, baseDir: string, options: ExportOptions): Promise<string> {
  const { servingInput, assetsExtra = {}, asText, checkpoint } = options;
  const model = await engine.heldModelAt('exportSavedModel', checkpoint);
  const { structure = 0, signatures: own = [], info } = model.trace('predict');
  const signatures: ExportedSignature[] = own.map(({ name }, signature) => ({ name, signature }));
  const needed = info.signatureInputs.flat();
  if (!signatures.some(({ name }) => name === defaultSignature)) {
    const keys = flatKeys(structure, 'output');
    if (new Set(keys).size < keys.length) {
      throw new InputError(
        'DUPLICATE_NAME',
        `Two outputs would have the same flat name: ${quoteAll(keys)}. Rename one.`,
      );
    }
    signatures.push({ name: defaultSignature, keys });
    needed.push(...info.outputs.flatMap(({ inputs }) => inputs));
  }
  const { sidecar } = engine;
  const { value } = await model.connection.call('model.export', {
    model: model.handle,
    // Under TF_CONFIG only the chief's export is kept.
    baseDir: engine.cluster?.isChief === false ? `${engine.directory.path}/export` : sidecar.resolvePath(baseDir),
    inputNames: model.binding.names,
    signatures,
    assetsExtra: Object.entries(assetsExtra).map(([name, source]) => [name, sidecar.resolvePath(source)]),
    asText,
    parseExamples: servingInput === 'examples',
    servingInput:
      typeof servingInput === 'function' ? traceServingInput(model, [...new Set(needed)], servingInput) : undefined,
  });
  return value;
}
