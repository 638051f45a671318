// Chooses what to do with each feature, from the training data.
import type { TensorSpec } from '../../tensor/spec.js';
import type { Scaling } from '../survey/moments.js';
import { type LeafSurvey, widthOf } from '../survey/survey.js';
import { commonest } from '../survey/tally.js';
import { type DateFormat, findDateFormat } from './dates.js';
import { cutsOf, scalingsOf } from './encode.js';
import { storable } from './vocabulary.js';

export type Choice = { readonly key: string } & (
  | {
      readonly kind: 'number';
      readonly scaling: Scaling;
      readonly flagsMissing: boolean;
      /** The boundaries of its bins: fine ones, and then perhaps coarse ones. */
      readonly cuts: readonly (readonly number[])[];
    }
  | { readonly kind: 'array'; readonly scalings: readonly Scaling[] }
  | { readonly kind: 'category'; readonly vocabulary: readonly (string | number)[] }
  | { readonly kind: 'hashed'; readonly buckets: number }
  | { readonly kind: 'text'; readonly vocabulary: readonly string[] }
  | ({ readonly kind: 'date' } & DateFormat)
  | { readonly kind: 'ignored'; readonly reason: string }
);

const examplesPerBin = 100;
const [fineBins, coarseBins] = [128, 16];
// A flag that is learned from a few examples would sway every prediction for a row with gaps.
const leastForFlag = 8;
const maxVocabulary = 20_000;
const hashBuckets = 2 ** 16;
// Below this, values that are all different say little about the column.
const leastForIdentifier = 20;
const identifierName = /(?:^|[^a-z])(?:id|uid|uuid|key|index|idx|row|no|nr)(?:$|[^a-z])|^unnamed|^column_0$|^#$/i;

export const wordBreaks = '[^\\p{L}\\p{N}]+';

function chooseForNumber(key: string, survey: LeafSurvey): Choice {
  const { tally, filled, missing } = survey;
  const counts = [...tally.counts];
  // A number that is different in each row may well be a measurement, so the name has to agree.
  const isIdentifier =
    filled >= leastForIdentifier &&
    identifierName.test(key.replace(/([a-z])([A-Z])/g, '$1 $2')) &&
    counts.every(([value, count]) => count === 1 && Number.isInteger(Number(value)));
  if (isIdentifier) return { key, kind: 'ignored', reason: 'it identifies the rows' };
  const bins = Math.min(fineBins, Math.floor(filled / examplesPerBin), counts.length);
  const sizes = bins < 3 ? [] : bins < 4 * coarseBins ? [bins] : [bins, coarseBins];
  const cuts = sizes.map((size) => cutsOf(survey, size));
  return {
    key,
    kind: 'number',
    scaling: scalingsOf(survey)[0] as Scaling,
    flagsMissing: missing >= leastForFlag,
    cuts,
  };
}

/** The words that recur, if the values are phrases. */
function wordsOf({ tally }: LeafSurvey): string[] | undefined {
  const breaks = new RegExp(wordBreaks, 'u');
  const texts = [...tally.counts] as [string, number][];
  if (texts.filter(([text]) => /\S\s+\S/.test(text)).length < texts.length / 2) return undefined;
  const counts = new Map<string, number>();
  for (const [text, times] of texts) {
    for (const word of new Set(text.toLowerCase().split(breaks)))
      if (word) counts.set(word, (counts.get(word) ?? 0) + times);
  }
  return commonest(counts, 3, maxVocabulary);
}

function chooseForCategories(key: string, survey: LeafSurvey, spec: TensorSpec): Choice {
  const { tally, filled, missing } = survey;
  const isOneText = spec.dtype === 'string' && widthOf(spec) === 1;
  const format = isOneText ? findDateFormat(tally) : undefined;
  if (format) return { key, kind: 'date', ...format };
  const single = [...tally.counts.values()].filter((count) => count === 1).length / tally.share;
  const words = isOneText && tally.distinct >= leastForIdentifier && single > filled / 5 ? wordsOf(survey) : undefined;
  if (words?.length) return { key, kind: 'text', vocabulary: words };
  if (filled >= leastForIdentifier && single > 0.9 * filled)
    return { key, kind: 'ignored', reason: 'hardly any value recurs' };
  if (tally.share < 1) return { key, kind: 'hashed', buckets: hashBuckets };
  // Among many categories, one that is seen once could only be learned by heart.
  const vocabulary = commonest(tally.counts, tally.distinct > 50 ? 2 : 1, maxVocabulary).map(storable);
  return { key, kind: 'category', vocabulary: isOneText && missing > 0 ? ['', ...vocabulary] : vocabulary };
}

export function chooseFor(key: string, survey: LeafSurvey, spec: TensorSpec): Choice {
  const width = widthOf(spec);
  if (survey.filled === 0) return { key, kind: 'ignored', reason: 'it has no values' };
  if (width === 1 && survey.missing === 0 && survey.tally.distinct === 1)
    return { key, kind: 'ignored', reason: 'it is constant' };
  if (spec.dtype === 'string' || (spec.sparse && spec.dtype.includes('int')))
    return chooseForCategories(key, survey, spec);
  return width === 1 ? chooseForNumber(key, survey) : { key, kind: 'array', scalings: scalingsOf(survey) };
}

/** What was chosen for a feature that no column was declared for. */
export interface InferredColumn {
  readonly key: string;
  readonly kind: 'number' | 'array' | 'category' | 'hashed' | 'text' | 'date' | 'ignored';
  /** For people to read. Its wording may change. */
  readonly description: string;
}

const brief = ({ mean, deviation }: Scaling): string =>
  `mean ${Number(mean.toPrecision(4))}, deviation ${Number(deviation.toPrecision(4))}`;

function detailsOf(choice: Choice, usesBins: boolean): string {
  switch (choice.kind) {
    case 'number': {
      const bins = usesBins && choice.cuts[0] ? `, ${choice.cuts[0].length + 1} bins` : '';
      return brief(choice.scaling) + bins + (choice.flagsMissing ? ', a flag where it is missing' : '');
    }
    case 'array':
      return choice.scalings.length === 1 ? brief(choice.scalings[0] as Scaling) : 'each position standardized';
    case 'category':
      return `${choice.vocabulary.length} categories`;
    case 'hashed':
      return `${choice.buckets} buckets`;
    case 'text':
      return `${choice.vocabulary.length} words`;
    case 'date':
      return `${choice.order}, as time, month${choice.hasHours ? ', hour' : ''} and weekday`;
    case 'ignored':
      return choice.reason;
  }
}

export const describe = (choice: Choice, usesBins: boolean): InferredColumn => ({
  key: choice.key,
  kind: choice.kind,
  description: detailsOf(choice, usesBins),
});
