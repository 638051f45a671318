import type { Call } from '../calls/call.js';
import type { Label, Metadata } from '../calls/decisions/types.js';
import type { SummaryRow } from '../common/summary-table.js';
import type { CommonOnnxOptions } from '../shipping/export.js';
import type { SignatureInfo } from '../sidecar/generated/protocol.js';
import type { TensorSpec } from '../tensor/spec.js';
import type { AnyTensor, Tensor } from '../tensor/tensor.js';
import type { ModelFormat } from './types.js';

/** What holds a loaded model. `LoadedModel` has checked the arguments by the time that they get here. */
export interface Backend {
  readonly format: ModelFormat;
  readonly path: string;
  readonly tags: readonly string[];
  readonly signatures: readonly SignatureInfo[];
  /** Why a signature that one would expect is missing. */
  readonly remark?: string;
  readonly labels?: readonly string[] | undefined;
  /** Of one of our own models: the labels as its estimator has them, and what is known of its training. */
  readonly classes?: readonly Label[] | undefined;
  readonly metadata?: Metadata | undefined;
  /** Of a model that takes more than its signature says: rows with missing values, written dates, texts or images. */
  readonly call?: Call | undefined;
  /** `inputs` lacks the optional ones at the indexes in `omitted`. */
  run(signature: string, inputs: readonly AnyTensor[], omitted: readonly number[]): Promise<AnyTensor[]>;
  /** `inputs` are those of the one signature. */
  activations(inputs: readonly AnyTensor[], names: readonly string[] | undefined): Promise<Record<string, Tensor>>;
  variables(): Promise<ReadonlyMap<string, TensorSpec>>;
  variableValue(name: string): Promise<Tensor>;
  /** Empty where the format has no layers. */
  layers(): Promise<readonly SummaryRow[]>;
  exportOnnx(path: string, signature: SignatureInfo, options: CommonOnnxOptions): Promise<string>;
  resetState(): Promise<void>;
  python<View>(): Promise<View>;
  close(): Promise<void>;
}
