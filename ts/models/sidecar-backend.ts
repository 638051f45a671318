import { recordInput } from '../calls/call.js';
import { ModelError } from '../common/errors.js';
import type { SummaryRow } from '../common/summary-table.js';
import { RemoteCache } from '../data/remote-cache.js';
import { byName, type NamedTensors } from '../estimator/inspecting/values.js';
import { printLine } from '../estimator/runtime/progress.js';
import { signatureCall } from '../runtime/manifest.js';
import { type CommonOnnxOptions, exportToOnnx } from '../shipping/export.js';
import type { Connection } from '../sidecar/connection.js';
import type { LoadModel, ModelInfo, SignatureInfo } from '../sidecar/generated/protocol.js';
import { livePython } from '../sidecar/python/live.js';
import type { Sidecar } from '../sidecar/sidecar.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { AnyTensor, Tensor } from '../tensor/tensor.js';
import type { Backend } from './backend.js';
import type { ModelFormat } from './types.js';

interface Place {
  readonly connection: Connection;
  readonly handle: number;
}

/** A model that the sidecar holds, and that is opened again when the sidecar has been replaced. */
export class SidecarBackend implements Backend {
  readonly format: ModelFormat;
  readonly path: string;
  readonly tags: readonly string[];
  readonly signatures: readonly SignatureInfo[];
  readonly remark?: string;
  readonly labels: readonly string[] | undefined;
  readonly #sidecar: Sidecar;
  readonly #request: LoadModel;
  readonly #places = new RemoteCache<Place>();
  readonly #stamp: string;
  #place: Place;
  // The sidecars in which the model came to hold more than its files do: by stateful calls, and through `python`.
  #stateIn: Connection | undefined;
  #editedIn: Connection | undefined;
  #variables: ReadonlyMap<string, TensorSpec> | undefined;

  constructor(sidecar: Sidecar, request: LoadModel, opened: ModelInfo, place: Place) {
    this.format = opened.format as ModelFormat;
    this.path = opened.path;
    this.tags = opened.tags;
    this.signatures = opened.signatures;
    this.remark = opened.remark;
    this.labels = opened.labels;
    this.#sidecar = sidecar;
    // The exact version or checkpoint, so that a newer one beside it isn't taken unasked.
    this.#request = { ...request, path: opened.path };
    this.#place = place;
    this.#stamp = opened.stamp;
    void this.#places.get(place.connection, async () => place);
  }

  async run(signature: string, tensors: readonly AnyTensor[], omitted: readonly number[]): Promise<AnyTensor[]> {
    const { connection, handle } = this.#place.connection.alive ? this.#place : await this.#live();
    this.#requireState(connection);
    const params = { handle, signature, omitted: omitted.length > 0 ? omitted : undefined };
    const reply = await connection.call('loaded.run', params, { tensors });
    if (this.signatures.some(({ name, stateful }) => stateful && name === signature)) this.#stateIn = connection;
    return reply.tensors;
  }

  async activations(tensors: readonly AnyTensor[], names: readonly string[] | undefined): Promise<NamedTensors> {
    const { connection, handle } = await this.#live();
    this.#requireState(connection);
    return byName(await connection.call('loaded.activations', { handle, names }, { tensors }), names);
  }

  async variables(): Promise<ReadonlyMap<string, TensorSpec>> {
    const { connection, handle } = await this.#live();
    if (!this.#variables) {
      const { value } = await connection.call('loaded.variables', { handle });
      this.#variables = new Map(value.map(({ key, spec }) => [key, spec]));
    }
    return this.#variables;
  }

  async variableValue(name: string): Promise<Tensor> {
    const { connection, handle } = await this.#live();
    this.#requireState(connection);
    return (await connection.call('loaded.variable', { handle, name })).tensors[0] as Tensor;
  }

  async layers(): Promise<readonly SummaryRow[]> {
    const { connection, handle } = await this.#live();
    return (await connection.call('loaded.summary', { handle })).value;
  }

  async exportOnnx(
    path: string,
    { name, inputs, outputs, features }: SignatureInfo,
    options: CommonOnnxOptions,
  ): Promise<string> {
    const { connection, handle } = await this.#live();
    this.#requireState(connection);
    const call = { ...recordInput(inputs), ...signatureCall(name, outputs), features };
    const source = { loaded: { handle, signature: name } };
    const job = { connection, path: this.#sidecar.resolvePath(path), source, inputs, outputs, call };
    return exportToOnnx({ ...options, ...job, print: printLine });
  }

  async resetState(): Promise<void> {
    const { connection, handle } = await this.#live();
    await connection.call('loaded.resetState', { handle });
    this.#stateIn = undefined;
  }

  async python<View>(): Promise<View> {
    const { connection, handle } = await this.#live();
    this.#requireState(connection);
    this.#editedIn = connection;
    return livePython<View>(connection, handle);
  }

  close(): Promise<void> {
    return this.#place.connection.release(this.#place.handle);
  }

  async #live(): Promise<Place> {
    const connection = await this.#sidecar.connection();
    return this.#places.get(connection, () => this.#reopen(connection));
  }

  #requireState(connection: Connection): void {
    const isLost = (holder: Connection | undefined): boolean => holder !== undefined && holder !== connection;
    const lost = `The sidecar was restarted, and "${this.path}" has lost`;
    if (isLost(this.#editedIn)) {
      throw new ModelError('STATE_RESET', `${lost} any change that was made through python(). Call loadModel again.`);
    }
    if (isLost(this.#stateIn)) {
      const advice = 'Call loadModel again, or resetState for a Keras model, and feed it from the start.';
      throw new ModelError('STATE_RESET', `${lost} the state that earlier calls left. ${advice}`);
    }
  }

  async #reopen(connection: Connection): Promise<Place> {
    const { handle = 0, stamp } = (await connection.call('loaded.open', this.#request)).value;
    if (stamp !== this.#stamp) {
      await connection.release(handle);
      const message = `The sidecar was restarted, and the files of "${this.path}" have changed since it was loaded.`;
      throw new ModelError('MODEL_CHANGED', `${message} Call loadModel again to use them.`);
    }
    this.#place = { connection, handle };
    return this.#place;
  }
}
