// The logits for an answer's start and end as a span of whole words, by the rules of transformers' pipeline.
import type { Answer } from './types.js';
import { type Decoder, softmax } from './windows.js';

const mostTokens = 15;

/** A model says that a window has no answer by pointing at its first token. The context has none if all say so. */
export function answerDecoder(context: string): Decoder<Answer> {
  let best = { start: 0, end: 0, score: 0 };
  let noAnswer = 1;
  return {
    add({ words, firstLogits }) {
      const tokens = words.flatMap((word) => word.tokens.map(({ logits }) => ({ word, logits })));
      const probabilitiesOf = (side: number): number[] =>
        softmax([firstLogits, ...tokens.map(({ logits }) => logits)].map((logits) => logits[side] as number));
      const [noStart = 1, ...starts] = probabilitiesOf(0);
      const [noEnd = 1, ...ends] = probabilitiesOf(1);
      noAnswer = Math.min(noAnswer, noStart * noEnd);
      for (const [first, { word }] of tokens.entries()) {
        for (const [offset, { word: last }] of tokens.slice(first, first + mostTokens).entries()) {
          const score = (starts[first] as number) * (ends[first + offset] as number);
          const isBlank = word.start === word.end || last.start === last.end;
          if (score > best.score && !isBlank) best = { start: word.start, end: last.end, score };
        }
      }
    },
    finish: () =>
      noAnswer > best.score
        ? { text: '', start: 0, end: 0, score: noAnswer }
        : { text: context.slice(best.start, best.end), ...best },
  };
}
