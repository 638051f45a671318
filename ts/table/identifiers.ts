// Tells a number that stands for a row or a person from a quantity. In doubt it is a quantity, whose loss costs more.

const quantityName = /\b(?:count|total|sum|mean|avg|price|revenue|amount|cost|spend|value|score|users|visits)\b/;
const idName = /^(?:id|uid|uuid)\b|\b(?:id|uid|uuid)(?: \d+)?$|. (?:key|no|nr)$/;
// A stock index, a theatre's row and nitric oxide have such names too.
const positionName = /^(?:unnamed.*|column 0|#|key|no|nr|(?:index|idx|row)(?: (?:number|num|index|idx|level \d+))?)$/;
const indexName = /\b(?:index|idx|row)$/;
const personalName = /(?:phone|\b(?:mobile|tel|fax|ssn|passport)) ?(?:number|num|no|nr)?$/;
const leastPersonalNumber = 1e6;

const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])|([a-zA-Z])(?=\d)/g, '$1$3 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d#]+/gu, ' ')
    .trim();

/** Such a number stands for a person, however many rows that person has. */
export function identifiesPeople(name: string, values: readonly number[]): boolean {
  const words = wordsOf(name);
  const isLong = (value: number): boolean => Number.isInteger(value) && value >= leastPersonalNumber;
  return personalName.test(words) && !quantityName.test(words) && values.every(isLong);
}

/** For a column whose `count` numbers are all different. `values` are in rising order, and may be a sample of them. */
export function identifiesRows(name: string, values: readonly number[], count: number): boolean {
  const words = wordsOf(name);
  if (!values.every(Number.isInteger)) return false;
  if (idName.test(words)) return /\b(?:id|uid|uuid)$/.test(words) || !quantityName.test(words);
  const [least = 0, most = 0] = [values[0], values.at(-1)];
  // A counter starts near 0, and so do the rows that were drawn from it.
  const startsAtZero = least >= 0 && least <= (10 * (most - least)) / values.length;
  const isDense = most - least < 1.5 * count;
  if (positionName.test(words)) return startsAtZero || isDense;
  return indexName.test(words) && !quantityName.test(words) && startsAtZero && isDense;
}
