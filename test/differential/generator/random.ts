import { createHash } from 'node:crypto';

/** Choices that follow from `parts` alone. Each part of a model has its own, so that changing one leaves the rest. */
export function randomFrom(...parts) {
  let state = createHash('sha256').update(parts.join()).digest().readUInt32LE();
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    // A congruential generator's successive values are correlated until they are mixed.
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const integer = (low, high) => low + Math.floor(next() * (high - low + 1));
  const number = (low = -1, high = 1) => Math.fround(low + next() * (high - low));
  const chance = (probability) => next() < probability;
  const pick = (...choices) => choices[integer(0, choices.length - 1)];
  /** Each of `options`, with that probability. */
  const some = (probability, options) => Object.fromEntries(Object.entries(options).filter(() => chance(probability)));
  return { integer, number, chance, pick, some };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Nested arrays of that shape. */
export const filled = ([size, ...rest], make) => (size === undefined ? make() : times(size, () => filled(rest, make)));

/** A layer, regularizer or the like as data, from which each side makes its own. */
export const described = (kind, options = {}) => ({ kind, options });
