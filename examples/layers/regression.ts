// A regression on a table, with normalization and early stopping.
import { Dataset, Estimator, tf } from 'tensorhelm';
import { makeFlats } from '../data/made-up.js';

const hidden = () => tf.layers.dense({ units: 64, activation: 'relu' });
const layers = [tf.layers.normalization({ adapt: true }), hidden(), hidden(), tf.layers.dense({ units: 1 })];
const model = Estimator.fromLayers(layers, { loss: 'meanSquaredError', metrics: ['mae'] });
const input = Dataset.fromRows(makeFlats(3000), { label: 'rent' });
const epochs = process.argv.includes('--quick') ? 8 : 100;
await model.fit({ input, validationSplit: 0.2, epochs, earlyStopping: { patience: 5 } });
console.log(await model.predict([{ area: 70, year: 1990, distance: 3000 }]));
console.log(`mae=${(await model.validate()).mae.toFixed(2)}`);
