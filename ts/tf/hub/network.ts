import type { GraphTensor, Operand } from '../../graph/nodes.js';
import type { Variable } from '../../graph/variable.js';
import { imageArchitectures, textArchitectures } from './architectures/index.js';
import {
  type Floats,
  type ImageArchitecture,
  Parts,
  type TextArchitecture,
  type Tokens,
} from './architectures/parts.js';
import { normalize, resize, resizingOf } from './images.js';
import { Config, type HubModel, isTimm, typeOf, unsupported } from './model.js';
import { embeddingWidth, embedTokens } from './sentence.js';
import { type TokenExtras, type TokenizeOptions, tokenize } from './text.js';
import * as tf from './tf.js';
import { type WeightKind, Weights } from './weights.js';

export type Encoded = {
  /** `[batch, features]`. */
  readonly embedding: Floats;
  /** The last layer's, for each token, patch or place. */
  readonly hiddenStates: Floats;
};

const tokenTableName = 'embeddings.word_embeddings.weight';

export const takesText = (model: HubModel): boolean => model.tokenizer !== undefined;

/** A model of the hub in one trace. Its variables are made in the scope that is open when it first encodes. */
export class Network {
  readonly model: HubModel;
  readonly #config: Config;
  readonly #architecture: TextArchitecture | ImageArchitecture;
  readonly #weights: Weights;

  constructor(model: HubModel, kind: WeightKind) {
    this.model = model;
    this.#config = new Config(model);
    const architectures = takesText(model) ? textArchitectures : imageArchitectures;
    this.#architecture = architectures[typeOf(this.#config)] as TextArchitecture | ImageArchitecture;
    this.#weights = new Weights(model, this.#architecture.prefix, kind);
  }

  get variables(): Variable[] {
    return this.#weights.variables;
  }

  /** The one size of image that it takes, if it can't take any. */
  get fixedSize(): readonly [number, number] | undefined {
    return (this.#architecture as ImageArchitecture).size?.(this.#config);
  }

  /** The length of the state of one token or place. */
  get stateWidth(): number {
    return this.#architecture.width(this.#config, this.#weights);
  }

  /** The length of an embedding. */
  get width(): number {
    return takesText(this.model) ? embeddingWidth(this.model, this.stateWidth) : this.stateWidth;
  }

  get tokenTableShape(): readonly number[] {
    return this.#weights.shape(tokenTableName);
  }

  /** The vector of each token, from which a text encoder starts. */
  tokenTable(): Floats {
    return this.#weights.get(tokenTableName);
  }

  get classifies(): boolean {
    if (isTimm(this.#config)) return ['fc.weight', 'classifier.weight'].some((name) => this.#weights.has(name));
    return this.#config
      .get<string[]>('architectures', [])
      .some((name) => /For(Sequence|Image)Classification$/.test(name));
  }

  /** Texts as tokens, or images as pixels at the model's size. */
  preprocess(batch: Operand): Tokens | GraphTensor<'uint8'> {
    const { model, fixedSize } = this;
    if (takesText(model)) return this.tokenize(batch as Operand<'string'>);
    const resizing = resizingOf(model);
    const { size } = resizing;
    if (!fixedSize || `${fixedSize}` === `${size}`) return resize(resizing, batch);
    throw unsupported(model, `takes images of ${fixedSize.join('x')}, but its preprocessor makes ${size.join('x')}.`);
  }

  tokenize<Extra extends keyof TokenExtras = never>(texts: Operand<'string'>, options?: TokenizeOptions<Extra>) {
    return tokenize(this.model, this.#architecture as TextArchitecture, texts, options);
  }

  /** From what `preprocess` gives. */
  encode(input: Tokens | GraphTensor, isTraining: boolean): Encoded {
    const parts = new Parts(this.#config, this.#weights, isTraining);
    const encoded = takesText(this.model)
      ? this.#encodeText(parts, input as Tokens)
      : this.#encodeImages(parts, input as GraphTensor);
    this.#weights.checkNoneIsLeft();
    return encoded;
  }

  /** The outputs of the model's own classifier, with its labels. */
  classify({ hiddenStates }: Encoded): Record<string, GraphTensor> {
    const logits = this.#architecture.classify(new Parts(this.#config, this.#weights, false), hiddenStates);
    const [{ labels }, problem] = [this, this.#config.get('problem_type', '')];
    if (!labels) return { logits };
    const checked = tf.ensureShape(logits, [null, labels.length]);
    const isEachAlone = labels.length === 1 || problem === 'multi_label_classification';
    return {
      logits: checked,
      probabilities: isEachAlone ? tf.sigmoid(checked) : tf.nn.softmax(checked),
      classes: tf.gather(tf.constant(labels), tf.argmax(checked, { axis: 1 })),
    };
  }

  /** `[batch, length, count]`, from a head that is one dense layer on each token. */
  tokenLogits(head: string, { hiddenStates: states }: Encoded, count: number): Floats {
    const parts = new Parts(this.#config, this.#weights, false);
    const rows = tf.ensureShape(parts.dense(head, tf.reshape(states, [-1, states.dim(2)])), [null, count]);
    return tf.reshape(rows, [states.dim(0), states.dim(1), count]);
  }

  /** Those of its own classifier, unless that is a regression. */
  get labels(): string[] | undefined {
    return this.classifies && this.#config.get('problem_type', '') !== 'regression' ? this.labelNames : undefined;
  }

  /** The labels in its config, whatever its head is. */
  get labelNames(): string[] {
    const { id2label, label_names: listed, num_classes: classes } = this.#config.values;
    const names = Object(id2label ?? listed ?? {});
    const count = (isTimm(this.#config) && classes) || Object.keys(names).length || this.#config.get('num_labels', 2);
    return Array.from({ length: Number(count) }, (_, id) => String(names[id] ?? `LABEL_${id}`));
  }

  #encodeText(parts: Parts, tokens: Tokens): Encoded {
    const hiddenStates = (this.#architecture as TextArchitecture).encode(parts, tokens);
    return { hiddenStates, embedding: embedTokens(parts, hiddenStates, tokens) };
  }

  #encodeImages(parts: Parts, pixels: GraphTensor): Encoded {
    const { encode, pool } = this.#architecture as ImageArchitecture;
    const hiddenStates = encode(parts, normalize(this.model, tf.cast(pixels, 'float32')));
    return { hiddenStates, embedding: pool(hiddenStates, parts) };
  }
}
