import { parse, resolve } from 'node:path';
import { formatKey } from '../calls/signature.js';
import { spanKeyOf } from '../calls/text/types.js';
import { invalid } from '../common/options.js';
import type { ModelPort } from '../sidecar/generated/protocol.js';
import { formatShape } from '../tensor/dtypes.js';
import type { Backend } from './backend.js';

/** `half-plus-two/0123` gives `HalfPlusTwoModel`. */
function typeNameFor(path: string): string {
  const { dir, name } = parse(resolve(path));
  const words = (/^\d+$/.test(name) ? parse(dir).name : name).match(/[A-Za-z][A-Za-z\d]*/g) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return joined.endsWith('Model') ? joined : `${joined}Model`;
}

function block(key: string, members: readonly string[]): string[] {
  if (members.length === 0) return [`${key}: Record<never, never>;`];
  return [`${key}: {`, ...members.map((line) => `  ${line}`), '};'];
}

function member({ key, spec: { dtype, shape, sparse }, optional }: ModelPort): string[] {
  const type = `'${sparse ? 'sparse ' : ''}${dtype}'`;
  return [`/** Shape ${formatShape(shape)} */`, `${formatKey(key)}${optional ? '?' : ''}: ${type};`];
}

/** A module that exports the type argument of `loadModel` for a model with these signatures. */
export function modelTypeSource({ signatures, call }: Backend, path: string, name = typeNameFor(path)): string {
  const spans = spanKeyOf(call?.textTask);
  if (!/^[A-Z][\w$]*$/.test(name)) throw invalid("The type's name", 'an identifier that starts with a capital', name);
  const body = signatures.flatMap((signature) => {
    const features = signature.features?.map(
      ({ key, dtype, required }) => `${formatKey(key)}${required ? '' : '?'}: '${dtype}';`,
    );
    return block(formatKey(signature.name), [
      ...block('inputs', signature.inputs.flatMap(member)),
      ...(features ? block('features', features) : []),
      ...block('outputs', spans ? [`${spans}: '${spans}';`] : signature.outputs.flatMap(member)),
    ]);
  });
  const head = `// Written by "tensorhelm types". Use it as loadModel<${name}>(path).`;
  return [head, `export type ${name} = {`, ...body.map((line) => `  ${line}`), '};', ''].join('\n');
}
