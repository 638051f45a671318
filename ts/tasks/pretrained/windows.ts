// A text that is too long for its encoder is read in windows. The head judges each, and their verdicts are pooled.
import { traceBlock } from '../../graph/functions.js';
import { emit, GraphTensor } from '../../graph/nodes.js';
import { currentTrace } from '../../graph/tracing/trace.js';
import { Tensor } from '../../tensor/tensor.js';
import type { Tokens } from '../../tf/hub/architectures/parts.js';
import * as tf from '../../tf/index.js';

type Floats = GraphTensor<'float32'>;
type Integers = GraphTensor<'int32'>;

/** In tokens. A window of the encoder's whole length would drown one sentence among twenty others. */
export const windowing = { window: 32, overlap: 8 };

/** Whether texts of several windows may be common enough to learn `peaks` from. A token has about four characters. */
export const areLong = (texts: readonly unknown[]): boolean =>
  texts.filter((text) => Buffer.byteLength(String(text)) > 600).length > texts.length / 50;

/** The weights of `peaks` are this share of the kernel at first, and stay so where the texts are short. */
export const peakShare = 0.5;

/** A batch as the head takes it. */
export interface Embedded {
  /** A row for each example, or for each window. */
  readonly embeddings: Floats;
  /** `[rows, folds, width]`, where the head of each fold has embeddings of its own. */
  readonly ofFolds?: Floats | undefined;
  /** The example of each window, and the number of examples. */
  readonly windows?: { readonly rows: Integers; readonly count: Integers } | undefined;
}

export const countOf = (batch: GraphTensor): Integers => tf.cast(tf.shape(batch), 'int32').at(0) as Integers;

/** What `embed` gives for all the windows, as `[windows, width]`. It runs on a few at a time, so nothing can train through it. */
export function embedInBatches({ ids, mask }: Tokens, width: number, embed: (batch: Tokens) => Floats): Floats {
  const label = 'The encoder';
  const encode = traceBlock(currentTrace(label), label, 2, (refs) => {
    const [someIds, someMask] = refs.map((ref) => new GraphTensor(ref));
    return embed({ ids: someIds, mask: someMask } as Tokens);
  });
  return new GraphTensor(emit('hubWindows', { label, ids, mask, width, encode }));
}

/**
 * The mean of `logits` tells what a text is about. To it is added how far one window's `peaks` stand out, which tells
 * what one sentence says. A text of one window keeps its logits.
 */
export function poolWindows(logits: Floats, peaks: Floats, { rows, count }: NonNullable<Embedded['windows']>): Floats {
  const sum = (values: Floats): Floats => tf.math.unsortedSegmentSum(values, rows, count);
  const sizes = sum(tf.onesLike(logits));
  const standingOut = tf.math.unsortedSegmentMax(peaks, rows, count).sub(sum(peaks).div(sizes));
  return sum(logits).div(sizes).add(standingOut);
}

/** The bytes of each example's embeddings. Padding to the longest text would take far more memory. */
export function packWindows({ data, shape: [, width = 0] }: Tensor, rows: Tensor, count: number): Tensor {
  const { buffer, byteOffset } = data as Float32Array;
  const sizes = Array<number>(count).fill(0);
  for (const row of rows.data as Int32Array) sizes[row] = (sizes[row] as number) + 4 * width;
  let end = byteOffset;
  const packed = sizes.map((size) => {
    end += size;
    return new Uint8Array(buffer.slice(end - size, end));
  });
  return new Tensor('string', [count], packed);
}

/** One example's embeddings, whether they are packed or not. */
export function floatsOf({ dtype, data }: Tensor): Float32Array {
  if (dtype !== 'string') return data as Float32Array;
  const { buffer, byteOffset, byteLength } = data[0] as Uint8Array;
  return new Float32Array(buffer, byteOffset, byteLength / 4);
}

export function unpackWindows(packed: GraphTensor<'string'>, width: number): Embedded {
  const count = countOf(packed);
  const embeddings = tf.reshape(tf.io.decodeRaw(tf.strings.reduceJoin(packed), 'float32'), [-1, width]);
  const sizes = tf.math.floordiv(tf.strings.length(packed), 4 * width) as Integers;
  return { embeddings, windows: { rows: tf.repeat(tf.range(count), sizes) as Integers, count } };
}
