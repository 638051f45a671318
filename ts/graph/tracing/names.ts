import { ModelError } from '../../common/errors.js';
import { snakeCase } from '../../common/text.js';
import type { VariableScope } from './scope.js';
import { at, userSite } from './site.js';

interface Definition {
  /** `variable`, or a layer's kind. */
  readonly kind: string;
  readonly site: string | undefined;
}

export interface LayerName {
  readonly name: string;
  /** Set when the layer can't be matched with one that has weights. Only the sidecar knows whether it has any. */
  readonly weightsRefusal?: string;
}

const numbered = (base: string, count: number): string => (count === 0 ? base : `${base}_${count}`);

/** Names the variables and layers of a model. The first trace settles the names, and later ones find them. */
export class Names {
  readonly #inModel = new Map<string, Definition>();
  readonly #unnamed = new Map<string, string>();
  #inTrace = new Map<string, Definition>();
  #occurrences = new Map<string, number>();
  #isFirstTrace = true;

  nextTrace(): void {
    this.#inTrace = new Map();
    this.#occurrences = new Map();
    this.#isFirstTrace = false;
  }

  has(name: string): boolean {
    return this.#inModel.has(name);
  }

  /** Applies the scope's rule to a name that the user gave. */
  claim(name: string, kind: string, scope: VariableScope): void {
    const site = userSite();
    const noun = kind === 'variable' ? 'variable' : 'layer';
    const earlier = this.#inTrace.get(name);
    if (earlier && !scope.reuse) {
      throw new ModelError(
        'DUPLICATE_NAME',
        `The ${noun} "${name}" is made twice. To share it, use { reuse: true } or 'auto' on its tf.variableScope; ` +
          `otherwise give it another name. It is made first${at(earlier.site)}\nand again${at(site)}`,
      );
    }
    const known = this.#inModel.get(name);
    if (!known && scope.reuse === true)
      throw new ModelError('UNKNOWN_VARIABLE', this.#notThere(noun, name, scope, site));
    if (known && known.kind !== kind) {
      throw new ModelError(
        'DUPLICATE_NAME',
        `"${name}" is a ${known.kind}${at(known.site)}\nbut a ${kind}${at(site)}\nGive one of them another name.`,
      );
    }
    this.#define(name, { kind, site });
  }

  /** Names a layer by its kind and order. `stack` is where it was made, by which later traces find it. */
  nameLayer(kind: string, scope: VariableScope, stack: string): LayerName {
    const place = `${scope.name}\n${kind}\n${stack}`;
    const occurrence = this.#occurrences.get(place) ?? 0;
    this.#occurrences.set(place, occurrence + 1);
    const key = `${place}\n${occurrence}`;
    const site = userSite(stack);
    const base = scope.qualify(snakeCase(kind.slice(kind.indexOf('.') + 1)), kind);
    const ordered = scope.reuse ? numbered(base, scope.countReuse(kind)) : undefined;
    const found =
      this.#unnamed.get(key) ?? (ordered && this.#inModel.get(ordered)?.kind === kind ? ordered : undefined);
    const name = found ?? this.#firstFree(base);
    if (!found && (scope.reuse === true || !this.#isFirstTrace)) {
      const weightsRefusal = this.#isFirstTrace
        ? this.#notThere('layer', ordered ?? name, scope, undefined)
        : `This tf.${kind} has weights, but the train trace makes no layer at the same place in the code, so ` +
          'nothing says which weights are meant. Give it a "name": the same one in every mode.';
      return { name, weightsRefusal };
    }
    this.#unnamed.set(key, name);
    this.#define(name, { kind, site });
    return { name };
  }

  #define(name: string, definition: Definition): void {
    if (!this.#inTrace.has(name)) this.#inTrace.set(name, definition);
    if (!this.#inModel.has(name)) this.#inModel.set(name, definition);
  }

  #firstFree(base: string): string {
    let count = 0;
    while (this.#inModel.has(numbered(base, count))) count++;
    return numbered(base, count);
  }

  #notThere(noun: string, name: string, scope: VariableScope, site: string | undefined): string {
    return (
      `The ${noun} "${name}" does not exist, so it can't be reused. Make it first, or use { reuse: 'auto' }. ` +
      `Reuse was asked for${at(scope.reuseSite)}\nand the ${noun} is used${at(site)}`
    );
  }
}
