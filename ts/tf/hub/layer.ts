// A model of the hub behind `tf.layers.pretrained`.
import { InputError, ModelError } from '../../common/errors.js';
import { isPlainObject } from '../../common/options.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { GraphTensor, Operand } from '../../graph/nodes.js';
import type { LayerName } from '../../graph/tracing/names.js';
import { VariableScope } from '../../graph/tracing/scope.js';
import { at, fromSite, userSite } from '../../graph/tracing/site.js';
import { currentTrace } from '../../graph/tracing/trace.js';
import type { Variable } from '../../graph/variable.js';
import type { Tokens } from './architectures/parts.js';
import type { HubModel } from './model.js';
import { type Encoded, Network, takesText } from './network.js';
import * as tf from './tf.js';

interface Options {
  readonly trainable?: boolean | undefined;
  readonly output?: string | readonly string[] | undefined;
  readonly name?: string | undefined;
}

const ownOptions = ['trainable', 'output', 'name'];
const outputs = ['embedding', 'hiddenStates'];

function check({ name }: HubModel, options: Options): void {
  const [idle] = Object.entries(options).find(([key, value]) => value !== undefined && !ownOptions.includes(key)) ?? [];
  if (idle) {
    const message = `"${idle}" has no meaning for "${name}", which is a model of the hub. Leave it out.`;
    throw new InputError('INVALID_OPTION', message + at(userSite()));
  }
  const unknown = [options.output ?? []].flat().find((key) => !outputs.includes(key));
  if (unknown === undefined) return;
  const message = `"${name}" has the outputs ${quoteAll(outputs)}, and no "${unknown}".${didYouMean(unknown, outputs)}`;
  throw new InputError('INVALID_OPTION', message + at(userSite()));
}

/** The layer in one trace. */
export class HubLayer {
  readonly name: string;
  readonly #network: Network;
  readonly #output: NonNullable<Options['output']>;

  constructor(model: HubModel, { name, weightsRefusal }: LayerName, options: Options) {
    check(model, options);
    if (weightsRefusal) throw new ModelError('AMBIGUOUS_LAYER', weightsRefusal + at(userSite()));
    this.name = name;
    this.#network = new Network(model, options.trainable ? 'trainable' : 'frozen');
    this.#output = options.output ?? 'embedding';
  }

  get weights(): Variable[] {
    const { variables } = this.#network;
    if (variables.length > 0) return variables;
    const message = `The layer "${this.name}" has no weights until it is called.`;
    throw new ModelError('LAYER_NOT_BUILT', message + at(userSite()));
  }

  preprocess(batch: Operand): Tokens | GraphTensor<'uint8'> {
    return this.#network.preprocess(batch);
  }

  call(given: unknown, isTraining: boolean): unknown {
    const encode = (): Encoded =>
      this.#network.encode(takesText(this.#network.model) ? this.#tokens(given) : this.#pixels(given), isTraining);
    const scope = new VariableScope(this.name, 'auto');
    const encoded = fromSite(userSite(), () => currentTrace('tf.layers.pretrained').with('scope', scope, encode));
    const pick = (key: string): GraphTensor => encoded[key as keyof Encoded];
    const output = this.#output;
    return typeof output === 'string' ? pick(output) : Object.fromEntries(output.map((key) => [key, pick(key)]));
  }

  #tokens(given: unknown): Tokens {
    const { ids, mask, ...others } = isPlainObject(given) ? given : { ids: given, mask: undefined };
    if (ids === undefined || Object.keys(others).length > 0) {
      const found = `the keys ${quoteAll(Object.keys(given ?? {}))}`;
      const message = `The layer "${this.name}" takes token ids, or { ids, mask } as its preprocess gives, but it got ${found}.`;
      throw new ModelError('INVALID_ARGUMENT', message + at(userSite()));
    }
    const numbers = tf.ensureShape(tf.cast(ids as Operand, 'int32'), [null, null]);
    const padId = this.#network.model.tokenizer?.padId ?? 0;
    return { ids: numbers, mask: mask === undefined ? tf.notEqual(numbers, padId) : tf.cast(mask as Operand, 'bool') };
  }

  #pixels(given: unknown): GraphTensor {
    const size = this.#network.fixedSize ?? [null, null];
    return tf.ensureShape(tf.cast(given as Operand, 'float32'), [null, ...size, 3]);
  }
}
