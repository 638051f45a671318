import type { Call } from '../calls/call.js';
import type { Label, Metadata } from '../calls/decisions/types.js';
import { isOptionalText } from '../calls/text/types.js';
import type { SummaryRow } from '../common/summary-table.js';
import { flatKeys } from '../estimator/definition/encode-specs.js';
import { exportModel } from '../estimator/inference/export.js';
import { classesOf, metadataOf } from '../estimator/inference/metadata.js';
import { onnx } from '../estimator/inference/onnx.js';
import { neededInputs } from '../estimator/inference/prediction.js';
import { activationsOn, type NamedTensors } from '../estimator/inspecting/values.js';
import { Engine } from '../estimator/runtime/engine.js';
import type { LiveModel } from '../estimator/runtime/live-model.js';
import type { CommonOnnxOptions } from '../shipping/export.js';
import type { ModelPort, SignatureInfo } from '../sidecar/generated/protocol.js';
import { livePython } from '../sidecar/python/live.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { AnyTensor, Tensor } from '../tensor/tensor.js';
import type { Backend } from './backend.js';
import type { ModelFormat } from './formats.js';

/** The keys are those that `exportSavedModel` would give. */
function defaultSignature(model: LiveModel, needed: readonly number[]): SignatureInfo {
  const { structure = 0, info } = model.trace('predict');
  const { names, input } = model.binding;
  const keys = flatKeys(structure, 'output');
  const inputAt = (index: number): ModelPort => {
    const key = names[index] as string;
    const mayBeLeftOut = model.stored.call?.textTask && isOptionalText(key);
    return { key, spec: input.specs[index] as TensorSpec, ...(mayBeLeftOut && { optional: true }) };
  };
  return {
    name: 'serving_default',
    stateful: model.isStateful,
    inputs: needed.map(inputAt),
    outputs: info.outputs.map(({ spec }, index) => ({ key: keys[index] as string, spec })),
  };
}

/** A tensorhelm model directory, with the weights that it had for its readers when it was opened. */
export class DirectoryBackend implements Backend {
  readonly format: ModelFormat = 'tensorhelm';
  readonly tags = [];
  readonly path: string;
  readonly signatures: readonly SignatureInfo[];
  readonly remark: string | undefined;
  readonly labels: readonly string[] | undefined;
  readonly classes: readonly Label[] | undefined;
  readonly metadata: Metadata;
  readonly call: Call;
  readonly #engine: Engine;
  readonly #outputs: readonly number[];

  protected constructor(engine: Engine, model: LiveModel) {
    this.path = engine.directory.path;
    const info = model.has('predict') ? model.trace('predict').info : undefined;
    this.#outputs = [...(info?.outputs.keys() ?? [])];
    const needed = info ? neededInputs(info, this.#outputs) : [];
    this.call = { ...model.stored.call, binding: model.binding, needed };
    this.signatures = info ? [defaultSignature(model, needed)] : [];
    this.remark = info ? undefined : 'Its modelFn returned no predict spec.';
    this.labels = model.stored.classes;
    this.classes = classesOf(model);
    this.metadata = metadataOf(engine, model);
    this.#engine = engine;
  }

  static async open(sidecar: Sidecar, modelDir: string, allowCode: boolean | undefined): Promise<DirectoryBackend> {
    const engine = new Engine({ sidecar, modelDir, allowCode, params: {} });
    await engine.restore();
    return new DirectoryBackend(engine, await engine.ready('loadModel'));
  }

  async run(_signature: string, tensors: readonly AnyTensor[]): Promise<AnyTensor[]> {
    const model = this.#engine.live ?? (await this.#engine.ready('predict'));
    return model.predict(await model.predictor('predict', this.#outputs), tensors);
  }

  async activations(tensors: readonly AnyTensor[], names: readonly string[] | undefined): Promise<NamedTensors> {
    return activationsOn(await this.#engine.ready('activations'), tensors, names);
  }

  async variables(): Promise<ReadonlyMap<string, TensorSpec>> {
    const { variables } = await this.#engine.ready('variableNames');
    return new Map((await variables.list()).map(({ name, spec }) => [name, spec]));
  }

  async variableValue(name: string): Promise<Tensor> {
    return (await this.#engine.ready('variableValue')).variables.read(name);
  }

  async layers(): Promise<readonly SummaryRow[]> {
    return (await this.#engine.ready('summary')).layers();
  }

  exportOnnx(path: string, { name }: SignatureInfo, options: CommonOnnxOptions): Promise<string> {
    const takesAnyText = this.format === 'hub' && this.call.items !== 'image';
    return exportModel(this.#engine, onnx({ signature: name, takesAnyText }), path, options);
  }

  async resetState(): Promise<void> {
    await (await this.#engine.ready('resetState')).resetState();
  }

  async python<View>(): Promise<View> {
    const { connection, handle } = await this.#engine.ready('python');
    return livePython<View>(connection, handle);
  }

  close(): Promise<void> {
    return this.#engine.close();
  }
}
