// An export's model.d.ts.

import { Binding } from '../calls/binding.js';
import { pathInRow } from '../calls/rows.js';
import type { StoredSeries } from '../calls/series/types.js';
import { formatKey, type Port } from '../calls/signature.js';
import { isOptionalText, spanKeyOf } from '../calls/text/types.js';
import type { Manifest } from '../runtime/manifest.js';
import { type ColumnFormat, isDateOrTime } from '../table/schema.js';
import { formatShape, isFloat } from '../tensor/dtypes.js';
import type { TensorSpec } from '../tensor/spec.js';
import { isRecordStructure, leafPaths, type Path } from '../tensor/structure.js';

interface Member {
  readonly path: Path;
  readonly type: string;
  readonly isOptional?: boolean | undefined;
  readonly note?: string;
}

const indent = (text: string): string => text.replaceAll('\n', '\n  ');

/** The type of a value that has these members. A tuple may have others between them. */
function typeOf(members: readonly Member[]): string {
  const keys = [...new Set(members.map(({ path }) => path[0]))];
  if (keys[0] === undefined) return members[0]?.type ?? 'Record<string, never> | undefined';
  const under = (key: unknown): Member[] =>
    members.filter(({ path }) => path[0] === key).map((member) => ({ ...member, path: member.path.slice(1) }));
  if (typeof keys[0] === 'number') {
    const places = Array.from({ length: Math.max(...(keys as number[])) + 1 }, (_, place) => under(place));
    return `readonly [${places.map((inner) => (inner.length > 0 ? typeOf(inner) : 'unknown')).join(', ')}]`;
  }
  const lines = keys.map((key) => {
    const inner = under(key);
    const note = inner[0]?.path.length === 0 && inner[0].note ? `/** ${inner[0].note} */\n` : '';
    return `${note}${formatKey(String(key))}${inner.every(({ isOptional }) => isOptional) ? '?' : ''}: ${typeOf(inner)};`;
  });
  return `{\n  ${indent(lines.join('\n'))}\n}`;
}

/** One example's values as nested arrays. */
function nested(scalar: string, { shape }: TensorSpec, prefix = ''): string {
  if (shape === null) return 'unknown';
  return shape.slice(1).reduce((type) => `${prefix}${/ /.test(type) ? `(${type})` : type}[]`, scalar);
}

const plainType = ({ dtype }: TensorSpec): string =>
  dtype === 'string' ? 'string' : dtype === 'bool' ? 'boolean' : 'number';

function cellType(spec: TensorSpec, format: ColumnFormat | undefined): string {
  if (spec.dtype === 'string' || isDateOrTime(format)) return 'string | number | Date';
  if (format && isFloat(spec.dtype)) return 'string | number | boolean';
  return spec.dtype === 'bool' ? 'boolean' : `number | boolean${isFloat(spec.dtype) ? '' : ' | bigint'}`;
}

/** Of a model that takes two texts. Without the second, a classifier's batch may be a bare list. */
function pairTypes(inputs: Manifest['inputs']): { batch: string; row: string } {
  const each = (type: string): string =>
    typeOf(inputs.map(({ key }) => ({ path: [key], type, isOptional: isOptionalText(key) })));
  const texts = "TensorLike<'string'>";
  return {
    batch: each(texts) + (inputs.some(({ key }) => isOptionalText(key)) ? ` | ${texts}` : ''),
    row: each('string'),
  };
}

const spanTypes = {
  entities: { output: '{ entities: Entity[][] }', result: '{ entities: Entity[] }' },
  answers: { output: '{ answers: Answer[] }', result: '{ answers: Answer }' },
};

function inputTypes({ call, inputs }: Manifest): { batch: string; row: string } {
  const isEstimator = call.kind === 'estimator';
  const binding = new Binding(call.input);
  const leaves = inputs.map((port, at) => {
    const leaf = call.needed[at] as number;
    const format = binding.input.schema?.[leaf]?.format;
    return { ...port, format, mayBeMissing: binding.input.optional?.includes(leaf), path: binding.paths[leaf] as Path };
  });
  const tensors = leaves.map(({ key, spec, path, optional, format }) => {
    const written = format && spec.dtype === 'float64' ? " | TensorLike<'string'>" : '';
    const type = spec.sparse ? 'SparseData' : `TensorLike<'${spec.dtype}'>${written}`;
    return { path: isEstimator ? path : [key], type, isOptional: optional, note: `Shape ${formatShape(spec.shape)}` };
  });
  const { structure } = binding.input;
  const isFeatures = Array.isArray(structure) && tensors.every(({ path }) => path[0] === 0);
  const required = tensors.length > 1 ? tensors.filter(({ isOptional }) => !isOptional) : tensors;
  const forms = [
    typeOf(isFeatures ? tensors.map((member) => ({ ...member, path: member.path.slice(1) })) : tensors),
    ...(required.length === 1 ? required.map(({ type }) => type) : []),
    ...(call.inputName ? [typeOf(tensors.map((member) => ({ ...member, path: [`${call.inputName}`] })))] : []),
  ];
  const cells = leaves.map(({ spec, path, mayBeMissing, format }) => {
    const array = (spec.shape?.length ?? 0) > 1 ? ` | TensorLike<'${spec.dtype}'>` : '';
    const type =
      nested(cellType(spec, format), spec, 'readonly ') + array + (mayBeMissing ? ' | null | undefined' : '');
    return { path: pathInRow(path, binding), type, isOptional: mayBeMissing };
  });
  const takesRows = isRecordStructure(Array.isArray(structure) ? structure[0] : structure) && cells.length > 0;
  const batch = [...new Set(forms)].join(' | ');
  if (!call.items) return { batch, row: takesRows ? typeOf(cells) : 'never' };
  if (call.textTask && call.textTask.kind !== 'entities') return pairTypes(inputs);
  const record = (key: string, type: string): string => typeOf([{ path: [key], type }]);
  const item = call.items === 'text' ? 'string' : 'ImageInput';
  const row = record(call.column ?? call.items, item);
  return {
    batch: call.items === 'text' ? batch : record('image', 'readonly ImageInput[] | Tensor'),
    row: isEstimator ? `${item} | ${row}` : row,
  };
}

function forecastTypes({ time, label, seriesKey, covariates }: StoredSeries, outputs: readonly Port[]) {
  const cell = 'string | number | boolean | null | undefined';
  const ids = seriesKey === undefined ? [] : [{ path: [seriesKey], type: 'string | number' }];
  const optional = [label, ...covariates].map(({ key }) => ({ path: [key], type: cell, isOptional: true }));
  const numbers = outputs.map(({ key }) => ({ path: [key], type: 'number' }));
  return {
    batch: 'never',
    row: typeOf([...ids, { path: [time.key], type: 'string | number | Date' }, ...optional]),
    result: typeOf([...ids, { path: [time.key], type: time.format.kind === 'date' ? 'string' : 'number' }, ...numbers]),
  };
}

export function modelTypeOf(manifest: Manifest): string {
  const { call, outputs } = manifest;
  const paths = leafPaths(call.structure);
  const outputType = (type: (spec: TensorSpec) => string): string =>
    typeOf(outputs.map(({ spec }, at) => ({ path: paths[at] as Path, type: type(spec) })));
  const spans = spanKeyOf(call.textTask);
  const members = {
    ...inputTypes(manifest),
    output: outputType(({ dtype, sparse }) => `${sparse ? 'Sparse' : ''}Tensor<'${dtype}'>`),
    result: outputType((spec) => nested(plainType(spec), spec)),
    ...(spans && spanTypes[spans]),
    ...(call.series && forecastTypes(call.series, outputs)),
  };
  const body = Object.entries(members).map(([key, type]) => `  ${key}: ${indent(type)};`);
  const used = ['Answer', 'Entity', 'ImageInput', 'SparseData', 'SparseTensor', 'Tensor', 'TensorLike'].filter((name) =>
    new RegExp(`\\b${name}\\b`).test(body.join()),
  );
  return [
    '// Written by exportOnnx. Use it as openModel<Model>(folder).',
    `import type { ${used.join(', ')} } from 'tensorhelm/runtime';`,
    '',
    'export type Model = {',
    ...body,
    '};',
    '',
  ].join('\n');
}
