// Forecasts the next hour's temperature from the day before it.
import { Dataset, Estimator, tf } from 'tensorhelm';
import { makeTemperatures } from '../data/made-up.js';

const series = makeTemperatures(4000).map((value) => [value]);
const windows = (hours: number[][]) =>
  Dataset.fromSlices(hours)
    .window(25)
    .map((run) => [run.slice(0, 24), run.at(24)]);
const layers = [tf.layers.gru({ units: 32 }), tf.layers.dense({ units: 1 })];
const model = Estimator.fromLayers(layers, { loss: 'meanSquaredError', metrics: ['mae'] });
// Windows overlap, so the split goes by time and not at random.
const [input, validation] = [windows(series.slice(0, 3200)), windows(series.slice(3200))];
await model.fit({ input, validation, epochs: process.argv.includes('--quick') ? 4 : 15 });
console.log(await model.predict([series.slice(-24)]));
console.log(`mae=${(await model.validate()).mae.toFixed(2)}`);
