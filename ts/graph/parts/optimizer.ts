import { checkOptions, invalid, is, rule } from '../../common/options.js';
import { snakeCase } from '../../common/text.js';
import { isGraphTensorCheck } from '../gradients.js';
import { emit, GraphTensor, type GraphValue, Operation } from '../nodes.js';
import { isGraphValue } from '../scopes.js';
import { encoded } from '../tracing/encode.js';
import { located } from '../tracing/site.js';
import { currentTrace, type Trace } from '../tracing/trace.js';
import { type NamedOptions, Variable } from '../variable.js';
import { encodeOptions } from './keras-object.js';
import type { LayerHandle } from './layer.js';

/** The options of an optimizer's `minimize`. */
export interface MinimizeOptions extends NamedOptions {
  /**
   * What to train: variables, or layers for their trainable weights.
   * @defaultValue all that the loss depends on
   */
  variables?: readonly (Variable | LayerHandle)[] | undefined;
}

const isTrainable = rule(
  'a variable or a layer',
  (value) => value instanceof Variable || (typeof value === 'function' && 'trainableWeights' in value),
);

const isPair = rule(
  'a pair of a gradient and a variable',
  (value) =>
    Array.isArray(value) && value.length === 2 && value[0] instanceof GraphTensor && value[1] instanceof Variable,
);

const newOptimizerNames = (): Map<Optimizer, string> => new Map();

/** One of `tf.optimizers`. Its state is saved with the model, under `optimizer/NAME/`. */
export class Optimizer {
  readonly #kind: string;
  readonly #name: string | undefined;
  readonly #options: object;

  /** @internal `kind` is its path in the `tf` namespace, such as `optimizers.adam`. */
  constructor(kind: string, { name, ...options }: { name?: string } = {}) {
    this.#kind = kind;
    this.#name = name;
    this.#options = options;
  }

  /** A train op that takes one step against the gradient of exactly `loss`. */
  minimize(loss: GraphTensor, options?: MinimizeOptions): Operation {
    located(() => {
      checkOptions(options, 'minimize', { variables: is.arrayOf(isTrainable), name: is.name });
      isGraphTensorCheck(loss, 'The loss of minimize');
    });
    const variables = options?.variables?.flatMap((item) => (item instanceof Variable ? item : item.trainableWeights));
    return this.#step('minimize', { loss, variables }, options?.name);
  }

  /** A train op that takes one step against gradients of your own, such as changed ones from `tf.gradients`. */
  applyGradients(
    pairs: readonly (readonly [gradient: GraphTensor, variable: Variable])[],
    options?: NamedOptions,
  ): Operation {
    const call = 'applyGradients';
    located(() => {
      is.arrayOf(isPair)(pairs, `the argument of ${call}`);
      checkOptions(options, call, { name: is.name });
      if (pairs.length === 0 || new Set(pairs.map(([, variable]) => variable)).size < pairs.length) {
        throw invalid(`The argument of ${call}`, 'one pair or more, each for another variable', pairs);
      }
    });
    const args = { gradients: pairs.map(([gradient]) => gradient), variables: pairs.map(([, variable]) => variable) };
    return this.#step(call, args, options?.name);
  }

  #step(call: string, args: object, name: string | undefined): Operation {
    const trace = currentTrace(call);
    const options = encoded(encodeOptions(trace, this.#kind, this.#options));
    const all = { ...args, label: call, kind: this.#kind, optimizer: this.#nameIn(trace), options };
    return new Operation(emit('minimize', all, call, name));
  }

  #nameIn(trace: Trace): string {
    const names = trace.state(newOptimizerNames);
    const base = this.#name ?? snakeCase(this.#kind.slice(this.#kind.indexOf('.') + 1));
    const taken = new Set(names.values());
    for (let count = 0; !names.has(this); count++) {
      const name = count === 0 ? base : `${base}_${count}`;
      if (!taken.has(name)) names.set(this, name);
    }
    return names.get(this) as string;
  }
}

/** One op that runs all of `ops`, in the order in which they were made. */
export function group(ops: readonly GraphValue[], options?: NamedOptions): Operation {
  is.arrayOf(isGraphValue)(ops, 'the argument of tf.group');
  checkOptions(options, 'tf.group', { name: is.name });
  return new Operation(emit('group', { members: ops }, 'tf.group', options?.name));
}

/** An op that does nothing, for where one is required. */
export function noOp(options?: NamedOptions): Operation {
  checkOptions(options, 'tf.noOp', { name: is.name });
  return new Operation(emit('group', { members: [] }, 'tf.noOp', options?.name));
}
