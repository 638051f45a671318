// A tagger's logits as entities. A word has the label of its first token, since that is the one that is trained.
import { mean } from '../../common/numbers.js';
import type { Entity } from './types.js';
import { type Decoder, softmax } from './windows.js';

/** The schemes BIO, BIOES and BILOU. A label with no prefix goes on as long as the words have it. */
function parse(tag: string): { label: string; opens: boolean; closes: boolean } {
  const prefix = /^[BIESLU](?=-)/.exec(tag)?.[0] ?? '';
  return { label: prefix ? tag.slice(2) : tag, opens: /[BSU]/.test(prefix), closes: /[ESLU]/.test(prefix) };
}

export function entityDecoder(text: string, labels: readonly string[]): Decoder<Entity[]> {
  const groups: { label: string; start: number; end: number; scores: number[] }[] = [];
  let open: (typeof groups)[number] | undefined;
  let lastEnd = 0;
  return {
    add({ words, from, to }) {
      for (const { start, end, tokens } of words) {
        if (start === end || end <= from || start >= to) continue;
        const isSeen = start < lastEnd;
        lastEnd = Math.max(lastEnd, end);
        // A word that two windows share keeps the label that it got in the first.
        if (isSeen && open) open.end = lastEnd;
        if (isSeen) continue;
        const probabilities = softmax(tokens[0].logits);
        const score = Math.max(...probabilities);
        const { label, opens, closes } = parse(labels[probabilities.indexOf(score)] ?? 'O');
        if (opens || open?.label !== label) {
          open = label === 'O' ? undefined : { label, start, end, scores: [] };
          if (open) groups.push(open);
        }
        if (!open) continue;
        open.end = end;
        open.scores.push(score);
        if (closes) open = undefined;
      }
    },
    finish: () =>
      groups.map(({ label, start, end, scores }) => {
        const score = mean(scores);
        return { label, text: text.slice(start, end), start, end, score };
      }),
  };
}
