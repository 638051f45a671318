import type { ModelPort, SignatureInfo } from '../sidecar/generated/protocol.js';
import { formatSpec } from '../tensor/spec.js';
import type { ExampleFeature, ModelSignature, SignatureTensor } from './types.js';

function byKey(ports: readonly ModelPort[]): Record<string, SignatureTensor> {
  const describe = ({ spec: { dtype, shape, sparse }, optional, quantization }: ModelPort): SignatureTensor => ({
    dtype,
    shape: shape && [...shape],
    ...(sparse && { sparse }),
    ...(optional && { optional }),
    ...(quantization && { quantization: { scale: quantization[0], zeroPoint: quantization[1] } }),
  });
  return Object.fromEntries(ports.map((port) => [port.key, describe(port)]));
}

export function publicSignature({ inputs, outputs, stateful = false, features }: SignatureInfo): ModelSignature {
  const entries = features?.map(({ key, dtype, required = false, count = null }) => [key, { dtype, required, count }]);
  return {
    inputs: byKey(inputs),
    outputs: byKey(outputs),
    stateful,
    ...(entries && { features: Object.fromEntries(entries) }),
  };
}

/** Such as `serving_default({ x: float32 [?, 1] }) -> { y: float32 [?, 1] }`. */
export function formatSignature({ name, inputs, outputs }: SignatureInfo): string {
  const record = (ports: readonly ModelPort[]): string => {
    const members = ports.map(
      ({ key, spec, optional }) => `${formatKey(key)}${optional ? '?' : ''}: ${formatSpec(spec)}`,
    );
    return ports.length > 0 ? `{ ${members.join(', ')} }` : '{}';
  };
  return `${name}(${record(inputs)}) -> ${record(outputs)}`;
}

export function formatFeature({ dtype, required, count }: ExampleFeature): string {
  return `${dtype} [${count ?? '?'}]${required ? '' : ', optional'}`;
}

/** A key as it is written in an object literal. */
export function formatKey(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}
