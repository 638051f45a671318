// The model function of Forecaster: networks on windows of all series, blended with the classical forecasts.
import type { StoredSeries } from '../../calls/series/types.js';
import { type WindowKey, windowKeys, windowShapes } from '../../calls/series/windows.js';
import type { ModelSpecs } from '../../estimator/definition/specs.js';
import type { StoredInput } from '../../estimator/definition/stored-model.js';
import type { GraphTensor } from '../../graph/nodes.js';
import * as tf from '../../tf/index.js';
import { runProgress, type Tracing } from '../task.js';

type Floats = GraphTensor<'float32'>;
type Window = Record<WindowKey, Floats>;

/** `weights` are those of each step's error: first for the networks that forecast, and then for their twins. */
export type Targets<T> = { values: T; weights: T; isSparse: T };

/** The networks that forecast learn from all rows. As many twins learn without the latest, and are validated on those. */
const members = 2;
const hiddenUnits = 128;
const stepUnits = 12;
const learningRate = 0.004;

export const twinsTensor = 'forecast/twins';

/** Each has a row for forecasts that lack the covariates, and one for those that have them. */
export const variables = {
  /** The weights of the theta method, the smoothing and the networks. */
  blend: 'blend/weights',
  /** For each step, half the range's width over the spread. */
  widths: 'range/widths',
};

export function inputFor(stored: StoredSeries): StoredInput {
  const targets: Targets<number[]> = { values: [stored.horizon], weights: [2, stored.horizon], isSparse: [1] };
  const shapes = [...Object.values(windowShapes(stored)), ...Object.values(targets)];
  const placed = (keys: readonly string[], first: number) =>
    Object.fromEntries(keys.map((key, at) => [key, first + at]));
  return {
    structure: [placed(windowKeys, 0), placed(Object.keys(targets), windowKeys.length)],
    specs: shapes.map((shape) => ({ dtype: 'float32', shape: [null, ...shape] })),
  };
}

type Chosen = ':' | `${number}:` | `:${number}`;

/** `[networks, batch, horizon]`, for the `count` networks that are `chosen`. */
function networks({ past, ahead }: Window, stored: StoredSeries, chosen: Chosen, count: number): Floats {
  // A gain of 0 starts a layer at 0, and so the network as a naive forecast.
  const dense = (name: string, values: Floats, inputs: number, units: number, gain: number): Floats => {
    const initializer = gain > 0 ? tf.initializers.randomNormal({ stddev: gain / Math.sqrt(inputs) }) : 0;
    const kernel: Floats = tf.getVariable(`networks/${name}/kernel`, {
      shape: [2 * members, inputs, units],
      initializer,
    });
    const bias: Floats = tf.getVariable(`networks/${name}/bias`, { shape: [2 * members, 1, units], initializer: 0 });
    return tf.matmul(values, kernel.at(chosen)).add(bias.at(chosen));
  };
  const { horizon } = stored;
  const shapes = windowShapes(stored);
  const stepWidth = shapes.ahead[1] as number;
  const width = (shapes.past[0] as number) + stepWidth;
  const shared = tf.expandDims(tf.concat([past, ahead.at(':', 0)], 1), 0);
  const first = tf.nn.relu(dense('first', shared, width, hiddenUnits, 1));
  const hidden = first.add(tf.nn.relu(dense('second', first, hiddenUnits, hiddenUnits, 1)));
  const forecast = dense('output', hidden, hiddenUnits, horizon, 0).add(dense('linear', shared, width, horizon, 0));
  if (stepWidth === 1) return forecast;

  // The day before a holiday and the day after it are unusual too, so a step sees its neighbours.
  const padded = tf.pad(ahead, [
    [0, 0],
    [1, 1],
    [0, 0],
  ]);
  const around = tf.concat([padded.at(':', ':-2'), ahead, padded.at(':', '2:')], 2);
  const ofStep = dense('steps', tf.reshape(around, [1, -1, 3 * stepWidth]), 3 * stepWidth, stepUnits, 1);
  const ofForecast = dense('forecasts', tf.reshape(forecast, [count, -1, 1]), 1, stepUnits, 0.5);
  const ofSeries = tf.expandDims(dense('series', hidden, hiddenUnits, stepUnits, 0.3), 2);
  const mixed = tf.nn.relu(tf.reshape(ofStep.add(ofForecast), [count, -1, horizon, stepUnits]).add(ofSeries));
  const correction = dense('correction', tf.reshape(mixed, [count, -1, stepUnits]), stepUnits, 1, 0);
  return forecast.add(tf.reshape(correction, [count, -1, horizon]));
}

/** The absolute error leads to the median. That of mostly zeros is 0, so a sparse series gets the squared error. */
function trainSpec(window: Window, { values, weights, isSparse }: Targets<Floats>, stored: StoredSeries) {
  const errors = networks(window, stored, ':', 2 * members).sub(values);
  const sizes = tf.abs(errors);
  const losses = sizes.add(tf.square(errors).div(2).sub(sizes).mul(isSparse));
  const byGroup = tf.reduceMean(tf.reshape(losses, [2, members, -1, stored.horizon]), { axis: 1 });
  const loss = tf.reduceMean(byGroup.mul(tf.transpose(weights, { perm: [1, 0, 2] })));
  const done = tf.minimum(runProgress(), 1);
  const rate = tf.minimum(done.mul(20), tf.subtract(1.02, done)).mul(learningRate);
  return { loss, trainOp: tf.optimizers.adamW({ learningRate: rate, weightDecay: 0.1 }).minimize(loss) };
}

export function forecastModel({ element, mode }: Tracing, stored: StoredSeries): ModelSpecs {
  const [window, targets] = element as [Window, Targets<Floats>];
  const fixed = (name: string, size: number): Floats =>
    tf.getVariable(name, { shape: [2, size], initializer: 0, trainable: false });
  const [blend, widths] = [fixed(variables.blend, 3), fixed(variables.widths, stored.horizon)];
  if (mode === 'train') return { train: trainSpec(window, targets, stored) };
  const meanOf = (chosen: Chosen): Floats => tf.reduceMean(networks(window, stored, chosen, members), { axis: 0 });
  if (mode !== 'predict') {
    const twins = tf.identity(meanOf(`${members}:`), { name: twinsTensor });
    return { evaluation: { loss: tf.reduceMean(tf.abs(twins.sub(targets.values))) } };
  }
  const { known, classical, spread } = window;
  const asKnown = (pair: Floats): Floats => pair.at(0).add(pair.at(1).sub(pair.at(0)).mul(known));
  const parts = [classical.at(':', 0), classical.at(':', 1), meanOf(`:${members}`)];
  const predictions = tf.addN(parts.map((part, at) => part.mul(asKnown(blend.at(':', at)))));
  const reach = spread.mul(asKnown(widths));
  return { predict: { output: { predictions, lower: predictions.sub(reach), upper: predictions.add(reach) } } };
}
