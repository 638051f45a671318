import { InputError } from '../../common/errors.js';
import { show } from '../../common/text.js';
import { at, userSite } from './site.js';

/** `true` finds existing names only, `'auto'` finds or makes them, and `false` makes them only. */
export type Reuse = boolean | 'auto';

/** A prefix for the names of variables and layers, and a rule for names that exist. */
export class VariableScope {
  /** The whole prefix, such as `encoder/block1`. */
  readonly name: string;
  #reuse: Reuse;
  #reuseCounts = new Map<string, number>();

  /** @internal The line that turned reuse on. */
  reuseSite: string | undefined;

  /** @internal */
  constructor(name: string, reuse: Reuse, reuseSite?: string) {
    this.name = name;
    this.#reuse = reuse;
    this.reuseSite = reuseSite;
  }

  /** Whether this scope finds existing names, makes new ones, or does either. */
  get reuse(): Reuse {
    return this.#reuse;
  }

  /** From here on, this scope finds existing variables and layers, starting again from its first unnamed layer. */
  reuseVariables(): void {
    this.#reuse = true;
    this.reuseSite = userSite();
    this.#reuseCounts = new Map();
  }

  /** @internal */
  qualify(name: unknown, call: string): string {
    if (typeof name !== 'string' || name.split('/').includes('')) {
      const message = `The name in ${call} must be a string with no empty part, but it is ${show(name)}.`;
      throw new InputError('INVALID_OPTION', message + at(userSite()));
    }
    return this.name === '' ? name : `${this.name}/${name}`;
  }

  /** @internal How many unnamed layers of a kind this scope has looked up before. */
  countReuse(kind: string): number {
    const count = this.#reuseCounts.get(kind) ?? 0;
    this.#reuseCounts.set(kind, count + 1);
    return count;
  }
}
