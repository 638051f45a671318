// Compares runs part by part. A part is one weight, or the loss or the outputs of one step.

/** Relative to the largest value of a part, or to 1 if that is more. A step moves a weight by about 0.02. */
const tolerance = 5e-5;
/** How many times further than tf-keras's own sensitivity to rounding a part may be off. */
const allowance = 4;

const flat = (value) => [value].flat(Number.POSITIVE_INFINITY);
const largest = (values) => Math.max(0, ...values.map(Math.abs));

function partsOf(run) {
  const split = ([key, value]) =>
    ['losses', 'outputs', 'weights'].includes(key)
      ? Object.entries(value).map(([name, part]) => [`${key}[${name}]`, flat(part)])
      : [[key, flat(value)]];
  return new Map(Object.entries(run).flatMap(split));
}

/** Describes the first part of `found` that is not close to that of `expected`, if there is one. */
export function differenceOf(found, expected, gaps = new Map()) {
  const wanted = partsOf(expected);
  for (const [name, values] of partsOf(found)) {
    const others = wanted.get(name) ?? [];
    if (values.length !== others.length) return `${name} has ${values.length} values, not ${others.length}`;
    const limit = tolerance * Math.max(1, largest(others)) + allowance * (gaps.get(name) ?? 0);
    const at = values.findIndex((value, index) => !(Math.abs(value - others[index]) <= limit));
    if (at >= 0) return `value ${at} of ${name} is ${values[at]}, not ${others[at]}`;
  }
}

/** For each part of `run`, the furthest that any of `others` is from it. */
export function widestGaps(run, others) {
  const parts = others.map(partsOf);
  const gap = (name, values) =>
    largest(parts.flatMap((other) => other.get(name).map((value, at) => value - values[at])));
  return new Map([...partsOf(run)].map(([name, values]) => [name, gap(name, values)]));
}
