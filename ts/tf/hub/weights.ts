import { quoteAll } from '../../common/text.js';
import { GraphTensor } from '../../graph/nodes.js';
import { currentTrace } from '../../graph/tracing/trace.js';
import type { Variable } from '../../graph/variable.js';
import type { HubWeight } from '../../sidecar/generated/protocol.js';
import { type HubModel, unsupported } from './model.js';
import * as tf from './tf.js';

/** Weights that are `'unsaved'` are frozen, and are read from the model's file instead of a checkpoint. */
export type WeightKind = 'trainable' | 'frozen' | 'unsaved';

// The heads of transformers' classes, for classifying, tagging, answering and pretraining, and of timm's.
const heads =
  /^(pooler|cls|lm_head|classifier|pre_classifier|qa_outputs|decoder|fc|vocab_(transform|layer_norm|projector))\./;
// Counters and ranges that PyTorch stores among the weights, and the token that hides a patch in pretraining.
const buffers = /\.(position_ids|token_type_ids|num_batches_tracked|mask_token)$/;
// The weights of a module of sentence-transformers are listed under its folder.
const moduleFolder = /^.*\//;

/** A model's weights in one trace. Each becomes a variable when it is first used. */
export class Weights {
  readonly #model: HubModel;
  readonly #kind: WeightKind;
  /** By their names in a bare encoder of today's transformers. */
  readonly #stored = new Map<string, HubWeight & { readonly key: string }>();
  readonly #variables = new Map<string, Variable<'float32'>>();

  /** A model with a head has its encoder's weights under `prefix`. */
  constructor(model: HubModel, prefix: string, kind: WeightKind) {
    this.#model = model;
    this.#kind = kind;
    for (const [key, weight] of Object.entries(model.weights)) {
      const bare = key.startsWith(`${prefix}.`) ? key.slice(prefix.length + 1) : key;
      const name = bare.replace(/\.gamma$/, '.weight').replace(/\.beta$/, '.bias');
      if (this.#stored.has(name)) throw unsupported(model, `has the weight "${name}" under two names.`);
      this.#stored.set(name, { ...weight, key });
    }
  }

  get variables(): Variable[] {
    return [...this.#variables.values()];
  }

  has(name: string): boolean {
    return this.#stored.has(name);
  }

  /** As it is stored. */
  shape(name: string): readonly number[] {
    return this.#find(name).shape;
  }

  /** `axes` turns PyTorch's layout into TensorFlow's. A statistic is never trained. */
  get(name: string, { axes, isStatistic }: { axes?: number[]; isStatistic?: boolean } = {}): Variable<'float32'> {
    const known = this.#variables.get(name);
    if (known) return known;
    const [{ asset, key, shape }, trace] = [this.#find(name), currentTrace('A model of the hub')];
    // Like its variable, it belongs to no branch or loop, and waits for no op.
    const source = { asset, key: key.replace(moduleFolder, ''), ...(axes && { axes }) };
    const id = trace.add('hubWeight', source, { block: undefined, after: undefined });
    const variable = tf.getVariable(name.replaceAll('.', '/'), {
      shape: axes?.map((axis) => shape[axis] as number) ?? shape,
      initializer: new GraphTensor<'float32'>({ trace, id }),
      trainable: this.#kind === 'trainable' && !isStatistic,
      ...(this.#kind === 'unsaved' && { collections: ['local'] }),
    });
    this.#variables.set(name, variable);
    return variable;
  }

  /** A weight that the encoder did not ask for belongs to some variant of it, whose results would differ. */
  checkNoneIsLeft(): void {
    const left = [...this.#stored].filter(
      ([name]) => !(this.#variables.has(name) || heads.test(name) || buffers.test(name)),
    );
    if (left.length === 0) return;
    const names = quoteAll(
      left.map(([, { key }]) => key),
      5,
    );
    throw unsupported(this.#model, `has weights for which its config.json has no place: ${names}.`);
  }

  #find(name: string): HubWeight & { readonly key: string } {
    const stored = this.#stored.get(name);
    if (stored) return stored;
    throw unsupported(this.#model, `lacks the weight "${name}", which its config.json calls for.`);
  }
}
