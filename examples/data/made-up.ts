// Made-up data for the examples in ../layers. It is the same in every run.
let state = 1;

export function uniform(): number {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
  return (state + 0.5) / 2 ** 32;
}

const normal = (): number => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
const pick = <T>(items: readonly T[]): T => items[Math.floor(uniform() * items.length)] as T;

/** The columns differ much in size. The noise in `rent` has a mean absolute value of 0.4. */
export function makeFlats(count: number): { area: number; year: number; distance: number; rent: number }[] {
  return Array.from({ length: count }, () => {
    const [area, year, distance] = [20 + 130 * uniform(), 1900 + 125 * uniform(), 20_000 * uniform()];
    const rent = (area / 10) * (1 + Math.exp(-distance / 5000)) + (year - 1900) / 50 + 0.5 * normal();
    return { area, year, distance, rent };
  });
}

/** Hourly temperatures, with a daily and a slower cycle. */
export function makeTemperatures(hours: number): number[] {
  const cycle = (hour: number, period: number): number => Math.sin((2 * Math.PI * hour) / period);
  return Array.from({ length: hours }, (_, hour) => 5 * cycle(hour, 24) + 3 * cycle(hour, 170) + 0.3 * normal());
}

/** One payment in fifty is a fraud, and differs a little in each of its eight numbers. */
export function makePayments(count: number): [features: number[][], labels: number[]] {
  const labels = Array.from({ length: count }, () => Number(uniform() < 0.02));
  return [labels.map((label) => Array.from({ length: 8 }, () => normal() + label)), labels];
}

/** Short opinions, labelled 1 if they praise. A "not" turns the verdict round, so the order of the words matters. */
export function makeOpinions(count: number): [texts: string[], labels: number[]] {
  const labels = Array.from({ length: count }, () => Number(uniform() < 0.5));
  const verdicts = [
    ['bad', 'dull', 'weak', 'not good', 'not clever'],
    ['good', 'clever', 'moving', 'not bad', 'not dull'],
  ];
  const texts = labels.map((label) => {
    const [opening, subject] = [pick(['', 'Honestly, ', 'Why not say it: ']), pick(['plot', 'music', 'acting'])];
    return `${opening}The ${subject} was ${pick(verdicts[label] ?? [])}${pick(['.', '!', ', I thought.'])}`;
  });
  return [texts, labels];
}

/** Sentences of a small grammar. */
export function makeTales(sentences: number): string {
  const who = (): string => `the ${pick(['old', 'small', 'clever', 'lazy'])} ${pick(['fox', 'crow', 'hare', 'wolf'])}`;
  const sentence = (): string => `${who()} ${pick(['met', 'chased', 'fooled', 'helped'])} ${who()}. `;
  return Array.from({ length: sentences }, sentence).join('');
}

/** Points on three interleaved spirals, labelled by their arm. */
export function makeSpirals(count: number): [points: number[][], labels: number[]] {
  const labels = Array.from({ length: count }, () => pick([0, 1, 2]));
  const points = labels.map((label) => {
    const radius = 0.2 + 2 * uniform();
    const angle = 2 * radius + (2 * Math.PI * label) / 3 + 0.2 * normal();
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });
  return [points, labels];
}

/** Lists of two to `longest` digits, from 1 to 9. */
export function makeDigitLists(count: number, longest: number): number[][] {
  const between = (least: number, most: number): number => least + Math.floor((most - least + 1) * uniform());
  return Array.from({ length: count }, () => Array.from({ length: between(2, longest) }, () => between(1, 9)));
}
