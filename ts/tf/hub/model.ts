// A model of the hub as plain data, and what its JSON files say.
import { ModelError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';
import { quoteAll, show } from '../../common/text.js';
import type { HubFiles } from '../../sidecar/generated/protocol.js';

/** With the assets that it names, this is all that is needed to build the model. */
export interface HubModel extends Omit<HubFiles, 'handle' | 'path'> {
  /** As the user gave it. */
  readonly name: string;
  /** What is done to a text before the tokenizer. Only a model directory's encoder may have it. */
  readonly cleaning?: { readonly strips: boolean; readonly lowers: boolean } | undefined;
}

export const unsupported = ({ name }: HubModel, problem: string): ModelError =>
  new ModelError('UNSUPPORTED_MODEL', `"${name}" ${problem}`);

/** One of a model's JSON files. Where it lacks a key, the fallback is the default of transformers. */
export class Config {
  readonly model: HubModel;
  readonly exists: boolean;
  readonly values: Readonly<Record<string, unknown>>;
  readonly #place: string;

  /** `section` is a record within the file. */
  constructor(model: HubModel, file = 'config.json', section?: Config['values']) {
    this.model = model;
    this.exists = section !== undefined || Object.hasOwn(model.configs, file);
    this.values = section ?? JSON.parse(model.configs[file] ?? '{}');
    this.#place = file;
  }

  /** The record under `key`, which is empty if there is none. */
  section(key: string): Config {
    return new Config(this.model, `"${key}" of ${this.#place}`, this.get<Config['values']>(key, {}));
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

  allowOnly(...keys: readonly string[]): void {
    const others = Object.keys(this.values).filter((key) => this.values[key] !== null && !keys.includes(key));
    if (others.length === 0) return;
    const problem = 'which may change its results and is not supported. Choose another model.';
    throw unsupported(this.model, `has ${quoteAll(others)} in ${this.#place}, ${problem}`);
  }

  refuse(key: string, expected: string): ModelError {
    const found = `has ${show(this.values[key])} as "${key}" in ${this.#place}`;
    return unsupported(this.model, `${found}, but only ${expected} is supported. Choose another model.`);
  }
}

/** transformers keeps timm's config, and adds its own type to it. */
export const isTimm = (config: Config): boolean => config.get('model_type', 'timm_wrapper') === 'timm_wrapper';

/** The key of the model's architecture. */
export const typeOf = (config: Config): string =>
  isTimm(config) ? `timm/${config.get('architecture', '')}` : config.get('model_type', '');

/** How a model of timm takes images. Its early releases wrote that beside the architecture. */
export const timmInputOf = (config: Config): Config =>
  config.values.pretrained_cfg ? config.section('pretrained_cfg') : config;
