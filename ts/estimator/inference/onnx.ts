import { recordInput } from '../../calls/call.js';
import { ChosenOutputs } from '../../calls/outputs.js';
import { InputError } from '../../common/errors.js';
import { is } from '../../common/options.js';
import { signatureCall } from '../../runtime/manifest.js';
import { type CommonOnnxOptions, commonOnnxChecks, exportToOnnx } from '../../shipping/export.js';
import { noExamples } from '../../shipping/quantize.js';
import { sampleSize, takesAnyRows } from '../../shipping/rows.js';
import type { ModelPort, Serving } from '../../sidecar/generated/protocol.js';
import { type ColumnFormat, isDateOrTime } from '../../table/schema.js';
import type { TensorSpec } from '../../tensor/spec.js';
import { flatKeys } from '../definition/encode-specs.js';
import type { Input } from '../inputs/input-types.js';
import { isInput, Source } from '../inputs/source.js';
import type { LiveModel } from '../runtime/live-model.js';
import { printLine } from '../runtime/progress.js';
import type { ExportKind, ServingOptions } from './export.js';
import { exportedMetadata, labelTypeOf } from './metadata.js';
import { neededInputs } from './prediction.js';
import { firstBatches, readBatches, spreadSample } from './real-batches.js';

/** The options of an estimator's `exportOnnx`. */
export interface OnnxOptions extends ServingOptions, Omit<CommonOnnxOptions, 'examples'> {
  /**
   * Real inputs to verify the export on: a list of arguments of `predict`, or a dataset as `evaluate` takes it.
   * @defaultValue some of the data that the estimator was trained with in this process
   */
  examples?: CommonOnnxOptions['examples'] | Input | undefined;
  /**
   * Exports only these outputs, and takes only the inputs that they need.
   * @defaultValue all outputs
   */
  keys?: readonly string[] | undefined;
}

export interface OnnxSettings {
  /** The data that the estimator has, if any. */
  readonly data?: readonly Source[];
  /** Whether it is a published model of texts in general, for which any texts are real examples. */
  readonly takesAnyText?: boolean;
  /** Gives the export the `predict` of a loaded model, under this signature's name. */
  readonly signature?: string;
}

const realBatches = 3;

/** Of the first source that has any. A file may be gone by now, or a stream used up, which only `quantize` minds. */
async function realBatchesOf(
  sources: readonly Source[],
  model: LiveModel,
  needed: readonly number[],
  { quantize, examples }: OnnxOptions,
  canCut: boolean,
) {
  let failure: Error | undefined;
  for (const source of sources) {
    try {
      const all = await readBatches(source, model, needed);
      const batches = await (quantize
        ? spreadSample(all, sampleSize(model.stored.call), canCut)
        : firstBatches(all, realBatches));
      if (batches.length > 0) return batches;
      throw source.empty();
    } catch (error) {
      if (isInput(examples)) throw error;
      failure ??= error as Error;
    }
  }
  if (failure && quantize && !examples) throw unreadableData(failure);
  return [];
}

export const unreadableData = (cause: Error): Error =>
  noExamples(`the estimator's data can't be read again (${cause.message})`, cause);

/** What a serving input takes in place of the features. */
function servedInputs({ servingInput, parseExamples }: Serving): ModelPort[] | undefined {
  if (parseExamples) return [{ key: 'examples', spec: { dtype: 'string', shape: [null] } }];
  return servingInput?.placeholders.map(([key, spec]) => ({ key, spec }));
}

/** Texts to verify an export on, for a stored graph that parses a column itself and refuses any other text. */
function sampleTexts(format: ColumnFormat | undefined): string[] {
  if (format?.kind === 'number') return ['', '-12.5', '42'];
  return isDateOrTime(format) ? ['', '2024-02-29T00:00', '1969-12-31T23:59', '2031-10-05T07:30'] : [];
}

export const onnx = (settings: OnnxSettings): ExportKind<OnnxOptions> => ({
  call: 'exportOnnx',
  checks: {
    ...commonOnnxChecks,
    examples: (value, name) => isInput(value) || commonOnnxChecks.examples(value, name),
    keys: is.arrayOf(is.string),
  },
  async write(model, serving, options, engine) {
    const { signature, takesAnyText } = settings;
    const { keys: wanted, examples } = options;
    const data = isInput(examples) ? [new Source(examples, '"examples"', engine)] : (settings.data ?? []);
    const { binding, connection } = model;
    const { structure: all = 0, info } = model.trace('predict');
    const { indexes, structure } = new ChosenOutputs(all, wanted);
    const allKeys = flatKeys(all, 'output');
    const outputs = indexes.map((at) => ({ key: allKeys[at] as string, spec: info.outputs[at]?.spec as TensorSpec }));
    const leaves = neededInputs(info, indexes);

    const served = servedInputs(serving);
    if (served && isInput(examples)) {
      throw new InputError(
        'INVALID_OPTION',
        'With "servingInput", "examples" must be a list of what the export takes.',
      );
    }
    const features = leaves.map((at) => ({
      key: binding.names[at] as string,
      spec: binding.input.specs[at] as TensorSpec,
    }));
    const inputs = served ?? features;
    const { call: stored, classes } = model.stored;
    const own = { ...stored, input: { ...binding.input, dataKeys: binding.dataKeys }, needed: leaves };
    const call = { ...(served ? recordInput(served) : own), classes, labelType: labelTypeOf(model) };
    const mayBeMissing = call.needed.flatMap((leaf, at) => (call.input.optional?.includes(leaf) ? at : []));
    const texts = call.needed.map((leaf, at) =>
      inputs[at]?.spec.dtype === 'string' ? sampleTexts(call.input.schema?.[leaf]?.format) : [],
    );
    const signatures = [{ name: 'onnx', keys: outputs.map((_, at) => `output_${at}`), outputs: indexes }];
    return exportToOnnx({
      ...options,
      metadata: { ...(await exportedMetadata(engine, model, options.checkpoint)), ...options.metadata },
      connection,
      path: serving.baseDir,
      source: { estimator: { serving: { ...serving, signatures }, inputs, outputs, mayBeMissing, texts } },
      inputs,
      outputs,
      call:
        signature === undefined
          ? { ...call, kind: 'estimator', structure }
          : { ...call, ...signatureCall(signature, outputs) },
      examples: isInput(examples) ? undefined : examples,
      batches: served ? [] : await realBatchesOf(data, model, leaves, options, takesAnyRows(inputs)),
      batchSource: takesAnyText && !served ? 'samples' : isInput(examples) ? 'examples' : 'data',
      print: engine.showsProgress ? printLine : undefined,
    });
  },
});
