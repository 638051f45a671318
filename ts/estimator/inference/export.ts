// What all kinds of export share: which weights go out, and what the signatures take and give.

import { InputError } from '../../common/errors.js';
import { type Check, checkOptions, is, rule } from '../../common/options.js';
import { quoteAll } from '../../common/text.js';
import { flattenResult } from '../../graph/functions.js';
import { allowPlaceholders } from '../../graph/inputs.js';
import { callTraced, runTrace, Trace } from '../../graph/tracing/trace.js';
import type { Export, ExportedSignature, ServingInput } from '../../sidecar/generated/protocol.js';
import { isDateOrTime } from '../../table/schema.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { type CheckpointChoice, isCheckpointChoice } from '../checkpoints/directory.js';
import { flatKeys } from '../definition/encode-specs.js';
import type { GraphOutputs } from '../definition/specs.js';
import type { Engine } from '../runtime/engine.js';
import type { LiveModel } from '../runtime/live-model.js';

/** The options of every kind of export. */
export interface ServingOptions {
  /**
   * What the signatures take. With `'examples'`, serialized `tf.Example` records. A function is traced: it makes its
   * inputs with `tf.placeholder`, and returns the features.
   * @defaultValue the features as raw tensors
   */
  servingInput?: 'examples' | (() => GraphOutputs) | undefined;
  /**
   * Exports these weights, and leaves the live ones alone.
   * @defaultValue the live weights
   */
  checkpoint?: CheckpointChoice | undefined;
}

type Serving = Omit<Export, 'assetsExtra' | 'asText'>;

/** A format to export to. saved-model.ts is one. */
export interface ExportKind<Options extends ServingOptions> {
  /** The estimator's method, for errors. */
  readonly call: string;
  readonly checks: Record<Exclude<keyof Options, keyof ServingOptions>, Check>;
  /** Resolves to the path that was written. The weights don't change meanwhile. */
  write(model: LiveModel, serving: Serving, options: Options, engine: Engine): Promise<string>;
}

const servingChecks = {
  servingInput: rule("'examples' or a function", (value) => value === 'examples' || typeof value === 'function'),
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
  const feeds = model.binding.feeds(layout.structure, undefined, [...new Set(needed)], 'the result of servingInput');
  return { function: { graph: trace.toGraph(), results }, placeholders, feeds };
}

function servingOf(model: LiveModel, baseDir: string, { servingInput }: ServingOptions): Serving {
  const { structure = 0, signatures: own = [], info } = model.trace('predict');
  const signatures: ExportedSignature[] = own.map(({ name }, signature) => ({ name, signature }));
  const needed = info.signatureInputs.flat();
  if (!signatures.some(({ name }) => name === defaultSignature)) {
    const keys = flatKeys(structure, 'output');
    if (new Set(keys).size < keys.length) {
      const message = `Two outputs would have the same flat name: ${quoteAll(keys)}. Rename one.`;
      throw new InputError('DUPLICATE_NAME', message);
    }
    signatures.push({ name: defaultSignature, keys });
    needed.push(...info.outputs.flatMap(({ inputs }) => inputs));
  }
  const traced = typeof servingInput === 'function' ? traceServingInput(model, needed, servingInput) : undefined;
  const inputs = { inputNames: model.binding.names, parseExamples: servingInput === 'examples', servingInput: traced };
  const seconds = model.stored.schema?.flatMap(({ format }, at) => (isDateOrTime(format) && !format?.asText ? at : []));
  return { model: model.handle, baseDir, signatures, seconds, ...inputs };
}

export function exportModel<O extends ServingOptions>(engine: Engine, kind: ExportKind<O>, path: string, options: O) {
  is.name(path, `The directory of ${kind.call}`);
  checkOptions(options, kind.call, { ...servingChecks, ...kind.checks });
  const { cluster, directory, sidecar } = engine;
  return engine.weightsLock.run(async (held): Promise<string> => {
    const model = await engine.modelAt(held, kind.call, options.checkpoint);
    // Under TF_CONFIG only the chief's export is kept: another task's directory is removed when it ends.
    const baseDir = cluster?.isChief === false ? `${directory.path}/export` : sidecar.resolvePath(path);
    return kind.write(model, servingOf(model, baseDir, options), options, engine);
  });
}
