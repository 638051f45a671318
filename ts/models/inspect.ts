import { formatFeature } from '../calls/examples.js';
import { formatKey } from '../calls/signature.js';
import { ModelError } from '../common/errors.js';
import { checkOptions } from '../common/options.js';
import { localPath } from '../common/paths.js';
import { alignColumns } from '../common/summary-table.js';
import { chooseSidecar } from '../sidecar/pool.js';
import { sizeOf } from '../tensor/dtypes.js';
import { formatSpec, type TensorSpec } from '../tensor/spec.js';
import { isHubName } from '../tf/hub/open.js';
import { modelFormats } from './formats.js';
import { type LoadModelOptions, loadChecks, openBackend } from './load.js';
import type { LoadedModel } from './model.js';
import { modelTypeSource } from './model-type.js';
import { publicSignature } from './signatures.js';
import type { SignatureTensor } from './types.js';

/** What a model's files hold. */
export interface ModelDescription extends Pick<LoadedModel, 'format' | 'path' | 'labels' | 'signatures'> {
  /** The tags of a SavedModel's graph. */
  readonly tags: readonly string[];
  /** Why a signature that one would expect is missing. */
  readonly remark?: string | undefined;
  /** The dtype and the shape of each variable. */
  readonly variables: Readonly<Record<string, TensorSpec>>;
  /** The text that `tensorhelm inspect` prints. */
  toString(): string;
  /** A module that exports the type argument of `loadModel`. By default it is named after the model's file. */
  toTypeScript(name?: string): string;
}

/** Describes what `loadModel` opens, and also a model that has weights but can't predict. */
export async function inspectModel(
  location: string | URL,
  options: Omit<LoadModelOptions, 'batching'> = {},
): Promise<ModelDescription> {
  const { batching: _, ...checks } = loadChecks;
  checkOptions(options, 'inspectModel', checks);
  const given = isHubName(location) ? location : localPath(location, 'The path of inspectModel');
  const model = await openBackend(chooseSidecar(options), given, options, true);
  const { format, path, tags, remark, labels, signatures } = model;
  const description: ModelDescription = {
    format,
    path,
    tags,
    remark,
    labels,
    signatures: Object.fromEntries(signatures.map((info) => [info.name, publicSignature(info)])),
    variables: Object.fromEntries(await model.variables().finally(() => model.close())),
    toString: () => formatDescription(description),
    toTypeScript(name) {
      if (signatures.length === 0) throw new ModelError('NO_SIGNATURE', remark ?? 'The model has no signature.');
      return modelTypeSource(model, given, name);
    },
  };
  return description;
}

/** A name from a file is quoted if it has characters that a terminal would obey. */
const printable = (name: string): string => (/^[^\p{C}]+$/u.test(name) ? name : formatKey(name));

function table<T>(title: string, rows: Readonly<Record<string, T>>, format: (row: T) => string, indent = ''): string[] {
  const lines = alignColumns(Object.entries(rows).map(([key, row]) => [`${indent}  ${printable(key)}`, format(row)]));
  return [`${indent}${title}:${lines.length === 0 ? ' none' : ''}`, ...lines];
}

function formatTensor({ optional, quantization, ...spec }: SignatureTensor): string {
  const scaling = quantization ? `, scale ${quantization.scale}, zero point ${quantization.zeroPoint}` : '';
  return `${formatSpec(spec)}${optional ? ', optional' : ''}${scaling}`;
}

function formatDescription(description: ModelDescription): string {
  const { format, path, tags, remark, labels, signatures, variables } = description;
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
