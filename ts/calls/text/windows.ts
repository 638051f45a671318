// Takes a model through texts of any length, in overlapping windows. The model reads the start of what it is given, and
// says where its tokens lie. So each window is a row of a batch, which begins where the window before it shows.
import { sum } from '../../common/numbers.js';
import { toTensor } from '../../tensor/convert.js';
import type { Tensor } from '../../tensor/tensor.js';
import { planBatches, takeRows } from '../batches.js';
import { joinWords, type Token, type Word } from './words.js';

/** ts/tf/hub/text.ts describes `spans` and `isCut`. The logits are `[batch, length, labels]`. */
export type WindowOutputs = Readonly<Record<'logits' | 'spans' | 'isCut', Tensor>>;

export interface Window {
  readonly words: readonly Word[];
  /** The logits of the special token that starts the sequence. */
  readonly firstLogits: readonly number[];
  /** Each offset of a text belongs to one window, in which it is far from a cut. This one has `from` up to `to`. */
  readonly from: number;
  readonly to: number;
}

/** Gathers the result for one text from its windows, which come in their order. */
export interface Decoder<Result> {
  add(window: Window): void;
  finish(): Result;
}

/** The next window of a text. */
interface Cursor {
  readonly row: number;
  readonly start: number;
  /** How many characters the model is given. */
  readonly length: number;
  readonly from: number;
  /** Whether the window ends with those characters, even if the model could read on. */
  readonly isShort?: boolean | undefined;
}

// As in the training of the models that answer questions.
const sharedTokens = 128;
const firstLength = 8192;
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

function readRow({ logits, spans }: WindowOutputs, place: number, offset: number) {
  const [allLogits, allSpans] = [logits, spans].map(
    (tensor) => (tensor.slice(place, place + 1).toArray() as number[][][])[0],
  );
  const tokens = (allSpans ?? []).flatMap(([start = -1, end = 0, joint = 0], at): Token[] =>
    start < 0 ? [] : [{ start: offset + start, end: offset + end, joint, logits: allLogits?.[at] ?? [] }],
  );
  return { tokens, firstLogits: allLogits?.[0] ?? [] };
}

/** Where the next window starts, and where its part of the text does. Each is at a word, if one starts near. */
function advance(cursor: Cursor, tokens: readonly Token[], words: readonly Word[], shortWindow: number): Cursor {
  const half = Math.floor(Math.min(sharedTokens, tokens.length / 2) / 2);
  const firsts = new Set(words.map((word) => word.tokens[0]));
  const end = (tokens.at(-1) as Token).end;
  const cutBefore = (count: number): number => {
    const near = tokens.slice(tokens.length - count, tokens.length - count + half);
    return (near.find((token) => firsts.has(token)) ?? near[0])?.start ?? end;
  };
  const next = Math.max(cutBefore(2 * half), (tokens[0] as Token).end);
  const length = Math.ceil((end - cursor.start) * (cursor.isShort ? shortWindow / tokens.length : 4));
  return { ...cursor, start: next, length, from: Math.max(cutBefore(half), next) };
}

/**
 * A result for each row. The last input has the texts to go through, and any other is given with each window. A text
 * that the model can't read whole is read in windows of about `shortWindow` tokens, if that is less than it could read.
 */
export async function decodeWindows<Result>(
  inputs: readonly Tensor[],
  run: (inputs: readonly Tensor[]) => Promise<WindowOutputs>,
  decoderFor: (text: string) => Decoder<Result>,
  shortWindow = Number.POSITIVE_INFINITY,
): Promise<Result[]> {
  const texts = (inputs.at(-1) as Tensor<'string'>).data.map((bytes) => decoder.decode(bytes));
  const decoders = texts.map(decoderFor);

  const take = (cursor: Cursor, outputs: WindowOutputs, place: number): Cursor | undefined => {
    const text = texts[cursor.row] as string;
    const isCut = Boolean(outputs.isCut.data[place]);
    const goesOn = isCut || cursor.start + cursor.length < text.length;
    const { tokens, firstLogits } = readRow(outputs, place, cursor.start);
    const isFull = isCut || (cursor.isShort && tokens.length >= shortWindow / 2);
    if (goesOn && !isFull) return { ...cursor, length: (cursor.isShort ? 2 : 4) * cursor.length };
    const beyond = goesOn && !cursor.isShort && tokens[shortWindow];
    if (beyond) return { ...cursor, length: beyond.end - cursor.start, isShort: true };
    const words = joinWords(tokens, text);
    const next = goesOn ? advance(cursor, tokens, words, shortWindow) : undefined;
    decoders[cursor.row]?.add({ words, firstLogits, from: cursor.from, to: next?.from ?? text.length });
    return next;
  };

  let cursors = texts.map((_, row): Cursor => ({ row, start: 0, length: firstLength, from: 0 }));
  while (cursors.length > 0) {
    const rows = cursors.map(({ row }) => row);
    const parts = cursors.map(({ row, start, length }) => texts[row]?.slice(start, start + length));
    const round = [
      ...inputs.slice(0, -1).map((input) => takeRows(input, rows)),
      toTensor(parts, 'string', 'The texts'),
    ];
    const later: Cursor[] = [];
    for (const batch of planBatches(round, 'text')) {
      const outputs = await run(round.map((input) => takeRows(input, batch)));
      later.push(...batch.flatMap((at, place) => take(cursors[at] as Cursor, outputs, place) ?? []));
    }
    cursors = later;
  }
  return decoders.map((each) => each.finish());
}

export function softmax(logits: readonly number[]): number[] {
  const largest = Math.max(...logits);
  const powers = logits.map((logit) => Math.exp(logit - largest));
  const total = sum(powers);
  return powers.map((power) => power / total);
}
