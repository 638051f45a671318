// Examples of different lengths become a padded batch, and the batch's outputs become examples again.
import { tensor } from 'tensorhelm';
import { times } from './generator/random.js';

const zeroed = (value) => (Array.isArray(value) ? value.map(zeroed) : 0);

/** Where an example's steps go among `total`. 'between' leaves its first step at the start and the rest at the end. */
const placesOf = (length, total, padding) =>
  times(length, (step) =>
    padding === 'after' || (padding === 'between' && step === 0) ? step : total - length + step,
  );

function spread(values, places, total, filler) {
  const padded = times(total, () => filler);
  for (const [step, place] of places.entries()) padded[place] = values[step];
  return padded;
}

/** `x`, `y` and `w` are nested arrays. `unpad` takes the padded steps out of the batch's outputs. */
export function batchOf(model, examples, { padding: wanted = model.padding, extra = 0 } = {}) {
  // To a window that slides over the steps, padding between them is a gap in the data.
  const padding = wanted === 'between' && model.layers.some(({ slides }) => slides) ? 'before' : wanted;
  const batch = Object.fromEntries(['x', 'y', 'w'].map((key) => [key, examples.map((example) => example[key])]));
  if (!model.input.isMasked) return { ...batch, unpad: (outputs) => outputs };
  const total = Math.max(...batch.x.map((x) => x.length)) + extra;
  const inputPlaces = batch.x.map((x) => placesOf(x.length, total, padding));
  const places = model.isReversed ? inputPlaces.map((row) => row.map((place) => total - 1 - place)) : inputPlaces;
  // Padded steps get labels and weights like any other, so that only the mask keeps them out.
  const pad = (rows) => rows.map((values, row) => spread(values, places[row], total, values[0]));
  const hasSteps = model.layers.at(-1).shape.length > 1;
  return {
    x: batch.x.map((x, row) => spread(x, inputPlaces[row], total, zeroed(x[0]))),
    y: model.labelsSteps ? pad(batch.y) : batch.y,
    w: model.weighs === 'steps' ? pad(batch.w) : batch.w,
    unpad: (outputs) => (hasSteps ? outputs.map((steps, row) => places[row].map((place) => steps[place])) : outputs),
  };
}

const rankOf = (value) => (Array.isArray(value) ? 1 + rankOf(value[0]) : 0);
const shapeOf = (value) => (Array.isArray(value) ? [value.length, ...shapeOf(value[0])] : []);

/** The dtype and the shape of each of the model's features, with the batch axis. */
export function specsOf(model, batch) {
  const stepped = (value, hasSteps) =>
    shapeOf(value).map((size, axis) => (axis === 0 || (axis === 1 && hasSteps && model.input.isMasked) ? null : size));
  const hasIds = rankOf(batch.y) === model.layers.at(-1).shape.length;
  return {
    x: { dtype: model.input.dtype, shape: stepped(batch.x, true) },
    y: { dtype: hasIds ? 'int32' : 'float32', shape: stepped(batch.y, model.labelsSteps) },
    w: { dtype: 'float32', shape: stepped(batch.w, true) },
  };
}

export function tensorsOf(model, batch) {
  const made = ([key, { dtype }]) => [key, tensor(batch[key], shapeOf(batch[key]), dtype)];
  return Object.fromEntries(Object.entries(specsOf(model, batch)).map(made));
}
