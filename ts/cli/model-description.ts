import { formatFeature } from '../calls/examples.js';
import { formatKey } from '../calls/signature.js';
import type { Backend } from '../models/backend.js';
import { modelFormats } from '../models/formats.js';
import { publicSignature } from '../models/signatures.js';
import type { ModelFormat, ModelSignature, SignatureTensor } from '../models/types.js';
import { sizeOf } from '../tensor/dtypes.js';
import { formatSpec, type TensorSpec } from '../tensor/spec.js';

export interface ModelDescription {
  readonly format: ModelFormat;
  readonly path: string;
  readonly tags: readonly string[];
  readonly remark?: string;
  readonly labels?: readonly string[] | undefined;
  readonly signatures: Readonly<Record<string, ModelSignature>>;
  readonly variables: Readonly<Record<string, TensorSpec>>;
}

export async function describeModel(model: Backend): Promise<ModelDescription> {
  const { format, path, tags, remark, labels } = model;
  const signatures = Object.fromEntries(model.signatures.map((info) => [info.name, publicSignature(info)]));
  return { format, path, tags, remark, labels, signatures, variables: Object.fromEntries(await model.variables()) };
}

/** A name from a file is quoted if it has characters that a terminal would obey. */
const printable = (name: string): string => (/^[^\p{C}]+$/u.test(name) ? name : formatKey(name));

function table<T>(title: string, rows: Readonly<Record<string, T>>, format: (row: T) => string, indent = ''): string[] {
  const entries = Object.entries(rows).map(([key, row]) => [printable(key), format(row)] as const);
  const width = entries.reduce((widest, [key]) => Math.max(widest, key.length), 0);
  const lines = entries.map(([key, text]) => `${indent}  ${key.padEnd(width)}  ${text}`);
  return [`${indent}${title}:${lines.length === 0 ? ' none' : ''}`, ...lines];
}

function formatTensor({ optional, quantization, ...spec }: SignatureTensor): string {
  const scaling = quantization ? `, scale ${quantization.scale}, zero point ${quantization.zeroPoint}` : '';
  return `${formatSpec(spec)}${optional ? ', optional' : ''}${scaling}`;
}

export function formatDescription({
  format,
  path,
  tags,
  remark,
  labels,
  signatures,
  variables,
}: ModelDescription): string {
  const sections = Object.entries(signatures).map(([name, { inputs, outputs, features, stateful }]) => [
    `Signature ${printable(name)}${stateful ? ' (stateful)' : ''}`,
    ...table('inputs', inputs, formatTensor, '  '),
    ...(features ? table('tf.Example features', features, formatFeature, '  ') : []),
    ...table('outputs', outputs, formatTensor, '  '),
  ]);
  const count = Object.values(variables).reduce((sum, { shape }) => sum + sizeOf(shape?.map(Number) ?? [0]), 0);
  const head = [`Format: ${modelFormats[format].title}`, `Path: ${path}`];
  if (tags.length > 0) head.push(`Tags: ${tags.map(printable).join(', ')}`);
  if (labels) head.push(`Labels: ${labels.map(printable).join(', ')}`);
  const title = count > 0 ? `Variables (${count.toLocaleString('en')} values)` : 'Variables';
  return [head, ...sections, ...(remark ? [[remark]] : []), table(title, variables, formatSpec)]
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
