import { recordInput } from '../../calls/call.js';
import { ChosenOutputs } from '../../calls/outputs.js';
import { is } from '../../common/options.js';
import { readPass } from '../../data/open.js';
import { signatureCall } from '../../runtime/manifest.js';
import { type CommonOnnxOptions, commonOnnxChecks, exportToOnnx } from '../../shipping/export.js';
import type { ModelPort, Serving } from '../../sidecar/generated/protocol.js';
import { type ColumnFormat, isDateOrTime } from '../../table/schema.js';
import type { TensorSpec } from '../../tensor/spec.js';
import type { AnyTensor } from '../../tensor/tensor.js';
import { flatKeys } from '../definition/encode-specs.js';
import type { Source } from '../inputs/source.js';
import type { LiveModel } from '../runtime/live-model.js';
import type { ExportKind, ServingOptions } from './export.js';
import { neededInputs } from './prediction.js';

/** The options of an estimator's `exportOnnx`. */
export interface OnnxOptions extends ServingOptions, CommonOnnxOptions {
  /**
   * Exports only these outputs, and takes only the inputs that they need.
   * @defaultValue all outputs
   */
  keys?: readonly string[] | undefined;
}

export interface OnnxSettings {
  /** The data that the estimator has, if any. */
  readonly data?: readonly Source[];
  /** Gives the export the `predict` of a loaded model, under this signature's name. */
  readonly signature?: string;
}

const realBatches = 3;

async function firstBatches(source: Source, model: LiveModel, needed: readonly number[]): Promise<AnyTensor[][]> {
  const { opened, feeds } = await source.bind(model, needed);
  const batches: AnyTensor[][] = [];
  for await (const element of readPass(opened, { seed: model.settings.seed, passNumber: 0 })) {
    if (batches.push(feeds.map(({ leaf }) => element[leaf] as AnyTensor)) === realBatches) break;
  }
  return batches;
}

/** A file may be gone by now, or a stream used up. The made examples are still there then. */
async function realBatchesOf(sources: readonly Source[], model: LiveModel, needed: readonly number[]) {
  for (const source of sources) {
    const batches = await firstBatches(source, model, needed).catch(() => []);
    if (batches.length > 0) return batches;
  }
  return [];
}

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

export const onnx = ({ data = [], signature }: OnnxSettings): ExportKind<OnnxOptions> => ({
  call: 'exportOnnx',
  checks: { ...commonOnnxChecks, keys: is.arrayOf(is.string) },
  async write(model, serving, { keys: wanted, examples }) {
    const { binding, connection } = model;
    const { structure: all = 0, info } = model.trace('predict');
    const { indexes, structure } = new ChosenOutputs(all, wanted);
    const allKeys = flatKeys(all, 'output');
    const outputs = indexes.map((at) => ({ key: allKeys[at] as string, spec: info.outputs[at]?.spec as TensorSpec }));
    const leaves = neededInputs(info, indexes);

    const served = servedInputs(serving);
    const features = leaves.map((at) => ({
      key: binding.names[at] as string,
      spec: binding.input.specs[at] as TensorSpec,
    }));
    const inputs = served ?? features;
    const { call: stored, classes } = model.stored;
    const own = { ...stored, input: { ...binding.input, dataKeys: binding.dataKeys }, needed: leaves };
    const call = { ...(served ? recordInput(served) : own), classes };
    const mayBeMissing = call.needed.flatMap((leaf, at) => (call.input.optional?.includes(leaf) ? at : []));
    const texts = call.needed.map((leaf, at) =>
      inputs[at]?.spec.dtype === 'string' ? sampleTexts(call.input.schema?.[leaf]?.format) : [],
    );
    const signatures = [{ name: 'onnx', keys: outputs.map((_, at) => `output_${at}`), outputs: indexes }];
    return exportToOnnx({
      connection,
      path: serving.baseDir,
      source: { estimator: { serving: { ...serving, signatures }, inputs, outputs, mayBeMissing, texts } },
      inputs,
      outputs,
      call:
        signature === undefined
          ? { ...call, kind: 'estimator', structure }
          : { ...call, ...signatureCall(signature, outputs) },
      examples,
      batches: served ? [] : await realBatchesOf(data, model, leaves),
    });
  },
});
