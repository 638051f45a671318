// A model of the hub as plain data, and what its JSON files say.
import { ModelError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';
import { show } from '../../common/text.js';
import type { HubFiles } from '../../sidecar/generated/protocol.js';

/** With the assets that it names, this is all that is needed to build the model. */
export interface HubModel extends Omit<HubFiles, 'handle' | 'path'> {
  /** As the user gave it. */
  readonly name: string;
}

export const unsupported = ({ name }: HubModel, problem: string): ModelError =>
  new ModelError('UNSUPPORTED_MODEL', `"${name}" ${problem}`);

/** One of a model's JSON files. Where it lacks a key, the fallback is the default of transformers. */
export class Config {
  readonly model: HubModel;
  readonly exists: boolean;
  readonly values: Readonly<Record<string, unknown>>;
  readonly #file: string;

  constructor(model: HubModel, file = 'config.json') {
    this.model = model;
    this.exists = Object.hasOwn(model.configs, file);
    this.values = JSON.parse(model.configs[file] ?? '{}');
    this.#file = file;
  }

  get(key: string, fallback: number): number;
  get(key: string, fallback: string): string;
  get(key: string, fallback: boolean): boolean;
  get<T extends object>(key: string, fallback: T): T;
  get(key: string, fallback: unknown): unknown {
    const value = this.values[key] ?? fallback;
    const kindOf = (item: unknown): string => (isPlainObject(item) ? 'record' : typeof item);
    if (kindOf(value) === kindOf(fallback)) return value;
    throw this.refuse(key, `a value like ${show(fallback)}`);
  }

  /** The value, which must be one of `choices`. The first is the fallback. */
  oneOf<const T>(key: string, ...choices: readonly T[]): T {
    const value = (this.values[key] ?? choices[0]) as T;
    if (choices.includes(value)) return value;
    throw this.refuse(key, choices.map(show).join(' or '));
  }

  refuse(key: string, expected: string): ModelError {
    const found = `has ${show(this.values[key])} as "${key}" in ${this.#file}`;
    return unsupported(this.model, `${found}, but only ${expected} is supported. Choose another model.`);
  }
}
