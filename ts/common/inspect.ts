interface Limits {
  readonly depth: number | null;
  readonly maxArrayLength?: number;
  readonly maxStringLength?: number;
  readonly breakLength?: number;
}

/** Node's rendering of the common kinds of value, for where there is no Node. */
function render(value: unknown, limits: Limits, level = 0): string {
  const { depth, maxArrayLength = 100, maxStringLength = 10_000 } = limits;
  if (typeof value === 'string')
    return `'${value.slice(0, maxStringLength)}'${value.length > maxStringLength ? '...' : ''}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function: ${value.name}]`;
  if (typeof value !== 'object' || value === null || value instanceof Date || value instanceof URL)
    return String(value);
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  if (depth !== null && level > depth) return isList ? '[Array]' : '[Object]';
  const keys = isList ? [] : Object.keys(value);
  const count = isList ? (value as unknown[]).length : keys.length;
  const members = Array.from({ length: Math.min(count, maxArrayLength) }, (_, index) => {
    const member = render((value as Record<string, unknown>)[keys[index] ?? index], limits, level + 1);
    return isList ? member : `${keys[index]}: ${member}`;
  });
  if (count > members.length) members.push(`... ${count - members.length} more items`);
  const body = count > 0 ? ` ${members.join(', ')} ` : '';
  return isList ? `[${body}]` : `{${body}}`;
}

// Not an import, which a bundle for a browser could not resolve. Node has had the function since 20.16.
export const inspect: (value: unknown, limits: Limits) => string =
  globalThis.process?.getBuiltinModule?.('node:util').inspect ?? render;
