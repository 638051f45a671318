// Made-up reviews. Each has a twin with the same words and the other label, so a bag of words can only guess.
import { type Tensor, tensor } from 'tensorhelm';

const others = ['plot', 'music', 'ending'];
const praise = ['good', 'great', 'moving', 'clever'];
const blame = ['bad', 'dull', 'weak', 'silly'];

export const vocabulary = ['the', 'was', 'not', 'and', 'acting', ...others, ...praise, ...blame];

function clauses(subjects: string[], liked: boolean): string[] {
  const verdicts = [...(liked ? praise : blame), ...(liked ? blame : praise).map((word) => `not ${word}`)];
  return subjects.flatMap((subject) => verdicts.map((verdict) => `the ${subject} was ${verdict}`));
}

/** All 768 reviews that praise one thing and blame another. The label is 1 if the acting is what is praised. */
export function makeReviews(): { text: Tensor<'string'>; labels: Tensor<'int32'> } {
  const reviews = (liked: boolean): string[] =>
    clauses(['acting'], liked).flatMap((a) =>
      clauses(others, !liked).flatMap((b) => [`${a} and ${b}`, `${b} and ${a}`]),
    );
  const [against, inFavour] = [reviews(false), reviews(true)];
  const labels = Int32Array.from([...against.map(() => 0), ...inFavour.map(() => 1)]);
  return { text: tensor([...against, ...inFavour]), labels: tensor(labels) };
}
