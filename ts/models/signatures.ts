import type { ModelPort, SignatureInfo } from '../sidecar/generated/protocol.js';
import type { ModelSignature, SignatureTensor } from './types.js';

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
