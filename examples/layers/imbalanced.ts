// Finds rare frauds, with class weights and a confusion matrix.
import { Estimator, tf } from 'tensorhelm';
import { makePayments } from '../data/made-up.js';

const model = Estimator.fromLayers(
  [tf.layers.dense({ units: 16, activation: 'relu' }), tf.layers.dense({ units: 1, activation: 'sigmoid' })],
  { loss: 'binaryCrossentropy', metrics: ['precision', 'recall', 'confusionMatrix'] },
);
const epochs = process.argv.includes('--quick') ? 3 : 10;
await model.fit({ input: makePayments(20_000), batchSize: 128, classWeight: { 0: 0.5, 1: 25 }, epochs });
const { confusionMatrix, precision, recall } = await model.evaluate(makePayments(10_000));
console.table(confusionMatrix);
console.log(`precision=${precision.toFixed(2)} recall=${recall.toFixed(2)}`);
