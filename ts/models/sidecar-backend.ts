import { isDeepStrictEqual } from 'node:util';
import { ModelError, warn } from '../common/errors.js';
import type { SummaryRow } from '../common/summary-table.js';
import { RemoteCache } from '../data/remote-cache.js';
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
  #place: Place;
  #stamp: string;
  #hasState: boolean;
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
    this.#hasState = opened.signatures.some(({ stateful }) => stateful);
    void this.#places.get(place.connection, async () => place);
  }

  async run(signature: string, tensors: readonly AnyTensor[], omitted: readonly number[]): Promise<AnyTensor[]> {
    const { connection, handle } = this.#place.connection.alive ? this.#place : await this.#live();
    const params = { handle, signature, omitted: omitted.length > 0 ? omitted : undefined };
    return (await connection.call('loaded.run', params, { tensors })).tensors;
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
    return (await connection.call('loaded.variable', { handle, name })).tensors[0] as Tensor;
  }

  async layers(): Promise<readonly SummaryRow[]> {
    const { connection, handle } = await this.#live();
    return (await connection.call('loaded.summary', { handle })).value;
  }

  async exportOnnx(
    path: string,
    { name, inputs, outputs, features }: SignatureInfo,
    { examples }: CommonOnnxOptions,
  ): Promise<string> {
    const { connection, handle } = await this.#live();
    const call = { kind: 'signature', name, defaults: [], features } as const;
    const source = { loaded: { handle, signature: name } };
    return exportToOnnx({ connection, path: this.#sidecar.resolvePath(path), source, inputs, outputs, call, examples });
  }

  async resetState(): Promise<void> {
    const { connection, handle } = await this.#live();
    await connection.call('loaded.resetState', { handle });
  }

  async python<View>(): Promise<View> {
    const { connection, handle } = await this.#live();
    this.#hasState = true;
    return livePython<View>(connection, handle);
  }

  close(): Promise<void> {
    return this.#place.connection.release(this.#place.handle);
  }

  async #live(): Promise<Place> {
    const connection = await this.#sidecar.connection();
    return this.#places.get(connection, () => this.#reopen(connection));
  }

  async #reopen(connection: Connection): Promise<Place> {
    const { handle = 0, signatures, stamp } = (await connection.call('loaded.open', this.#request)).value;
    const restarted = `The sidecar was restarted, and "${this.path}"`;
    if (!isDeepStrictEqual(signatures, this.signatures)) {
      await connection.release(handle);
      throw new ModelError('MODEL_CHANGED', `${restarted} now has other signatures. Call loadModel again.`);
    }
    if (stamp !== this.#stamp) warn('MODEL_CHANGED', `${restarted} was loaded again from files that have changed.`);
    if (this.#hasState)
      warn('STATE_RESET', `${restarted} was loaded again. Its state was reset to what its files hold.`);
    this.#stamp = stamp;
    this.#variables = undefined;
    this.#place = { connection, handle };
    return this.#place;
  }
}
