// Sentiment from raw text, with a learned vocabulary and a recurrent layer.
import { Estimator, tf } from 'tensorhelm';
import { makeOpinions } from '../data/made-up.js';

const model = Estimator.fromLayers(
  [
    tf.layers.textVectorization({ adapt: true, maxTokens: 100 }),
    tf.layers.embedding({ inputDim: 100, outputDim: 32, maskZero: true }),
    tf.layers.bidirectional({ layer: tf.layers.lstm({ units: 32 }) }),
    tf.layers.dense({ units: 1, activation: 'sigmoid' }),
  ],
  { loss: 'binaryCrossentropy', optimizer: tf.optimizers.adam({ learningRate: 0.01 }), metrics: ['accuracy'] },
);
await model.fit({ input: makeOpinions(2000), validationSplit: 0.2, epochs: process.argv.includes('--quick') ? 2 : 5 });
console.log(await model.predict(['The acting was not bad.', 'The plot was not good.']));
console.log(`accuracy=${(await model.validate()).accuracy.toFixed(2)}`);
