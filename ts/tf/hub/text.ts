// The tokenizer of a text encoder, as a node of its graph.
import { emit, GraphTensor, memberOf, type Operand } from '../../graph/nodes.js';
import type { TextArchitecture, Tokens } from './architectures/parts.js';
import { Config, type HubModel } from './model.js';
import { maxLengthOf, promptOf } from './sentence.js';

/** What the tokenizer gives on request, beside the tokens. */
export interface TokenExtras {
  /** `[batch, length]`: the token types, by which a model tells the texts of a pair apart. */
  readonly types: GraphTensor<'int32'>;
  /**
   * `[batch, length, 3]`. For each token of a row's last text: its start and end in the JavaScript string, and its
   * `joint`, as in ts/calls/text/words.ts. Any other token has -1 for all three.
   */
  readonly spans: GraphTensor<'int32'>;
  /** `[batch]`: whether the row's last text has more tokens. */
  readonly isCut: GraphTensor<'bool'>;
  /** `[windows]`, ascending: the index of each window's text. */
  readonly rows: GraphTensor<'int32'>;
}

export interface TokenizeOptions<Extra> {
  readonly extras?: readonly Extra[];
  readonly textPair?: Operand<'string'>;
  /** Reads each text whole, in one or more windows. Neighbours share this many tokens, or half if that is less. */
  readonly overlap?: number;
  /** With `overlap`: a text that does not fit in one window is read in windows of at most this many of its tokens. */
  readonly window?: number;
  /** Lowers the model's own limit. */
  readonly maxLength?: number;
  /** Cuts no text, for a reader that has no positions to run out of. */
  readonly keepsAll?: boolean;
}

export function tokenize<Extra extends keyof TokenExtras = never>(
  model: HubModel,
  architecture: TextArchitecture,
  text: Operand<'string'>,
  options: TokenizeOptions<Extra> = {},
): Tokens & Pick<TokenExtras, Extra> {
  const positions = architecture.maxLength(new Config(model));
  const limit = Math.min(maxLengthOf(model, positions), options.maxLength ?? positions);
  const settings = {
    maxLength: options.keepsAll ? 2 ** 30 : limit,
    prefix: promptOf(model),
    ...(model.cleaning ?? { strips: false, lowers: false }),
  };
  const ref = emit('hubTokens', { label: 'The tokenizer', text, ...model.tokenizer, ...options, ...settings });
  const names = ['ids', 'mask', ...(options.extras ?? [])];
  const results: object = Object.fromEntries(names.map((name, at) => [name, new GraphTensor(memberOf(ref, at))]));
  return results as Tokens & Pick<TokenExtras, Extra>;
}
