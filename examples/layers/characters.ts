// A model of the next character, which then writes by itself.
import { compute, Dataset, Estimator, tf } from 'tensorhelm';
import { makeTales } from '../data/made-up.js';

const text = [...makeTales(1500)];
const alphabet = [...new Set(text)];
const encode = (characters: string[]) => characters.map((character) => alphabet.indexOf(character));
const model = Estimator.fromLayers(
  [
    tf.layers.embedding({ inputDim: alphabet.length, outputDim: 16 }),
    tf.layers.gru({ units: 64, returnSequences: true }),
    tf.layers.dense({ units: alphabet.length }),
  ],
  {
    loss: tf.losses.sparseCategoricalCrossentropy({ fromLogits: true }),
    optimizer: tf.optimizers.adam({ learningRate: 0.01 }),
  },
);
const runs = Dataset.fromSlices(encode(text)).window(41, { shift: 20 });
await model.fit({
  input: runs.map((run) => [run.slice(0, -1), run.slice(1)]),
  epochs: process.argv.includes('--quick') ? 3 : 8,
});

const written = encode(text.slice(0, 40));
while (written.length < 200) {
  const logits = await model.predict([written.slice(-40)]);
  written.push((await compute((x) => tf.random.categorical(x.at(':', -1).div(0.5), 1), logits)).item());
}
console.log(written.map((id) => alphabet[id]).join(''));
