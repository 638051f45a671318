// The columns of a row that is an object, for training and for `predict` alike.
import { InputError } from '../common/errors.js';
import { isPlainObject } from '../common/options.js';
import { isSparseData, isTensorData } from '../tensor/convert.js';
import { maxNesting } from '../tensor/structure.js';

type Members = Record<string, unknown>;

/** For a class that keeps its fields private. */
function gettersOf(instance: object): Members | undefined {
  const found: [string, unknown][] = [];
  for (let base = Object.getPrototypeOf(instance); Object.getPrototypeOf(base); base = Object.getPrototypeOf(base)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(base)))
      if (get) found.push([key, Reflect.get(instance, key)]);
  }
  return found.length > 0 ? Object.fromEntries(found) : undefined;
}

/** A record as a plain object. An ORM's has its fields in `toJSON`. A date, a list or a tensor is no record. */
export function membersOf(value: unknown): Members | undefined {
  if (typeof value !== 'object' || value === null || Symbol.iterator in value) return undefined;
  if (isTensorData(value) || isSparseData(value)) return undefined;
  const { toJSON } = value as Members;
  const shown: unknown = typeof toJSON === 'function' ? toJSON.call(value) : value;
  if (isPlainObject(shown)) return shown;
  if (shown !== value || Symbol.toStringTag in value) return undefined;
  return Object.keys(value).length > 0 ? { ...value } : gettersOf(value);
}

/** A nested record's members are columns of their own, called `user.age`, unless `opens` says no to its name. */
export function columnsOf(row: Members, opens: (name: string) => boolean = () => true): Map<string, unknown> {
  const columns = new Map<string, unknown>();
  const add = (members: Members, prefix: string, above: readonly unknown[]): void => {
    for (const [key, value] of Object.entries(members)) {
      const name = prefix + key;
      const mayOpen = typeof value === 'object' && above.length < maxNesting && !above.includes(value) && opens(name);
      const inner = mayOpen ? membersOf(value) : undefined;
      if (inner) add(inner, `${name}.`, [...above, value]);
      else if (!columns.has(name)) columns.set(name, value);
      else throw new InputError('DUPLICATE_COLUMN', `A row has "${name}" both as a key and nested. Rename one.`);
    }
  };
  add(row, '', [row]);
  return columns;
}
