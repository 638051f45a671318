// An encoder and a decoder learn to sort digits, in batches of similar lengths. The decoder then writes by itself.
import { Dataset, Estimator, type Features, tf } from 'tensorhelm';
import { makeDigitLists } from '../data/made-up.js';

// The digits are 1 to 9, and 0 is padding.
const [start, end, longest, units] = [10, 11, 5, 64];
const pairs = makeDigitLists(4000, longest).map((digits) => ({
  source: Int32Array.from(digits),
  target: Int32Array.of(start, ...digits.toSorted((a, b) => a - b), end),
}));
const examples = Dataset.fromGenerator(() => pairs).cache();

const model = new Estimator({
  config: { seed: 1 },
  modelFn({ source, target }: Features<{ source: 'int32'; target: 'int32' }>) {
    const embed = tf.layers.embedding({ inputDim: end + 1, outputDim: 16, maskZero: true });
    const cell = tf.layers.gruCell({ units });
    const score = tf.layers.dense({ units: end + 1 });
    const initialState = tf.layers.gru({ units })(embed(source));

    const steps = tf.layers.rnn({ cell, returnSequences: true })(embed(target.at(':', ':-1')), { initialState });
    const labels = target.at(':', '1:');
    const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: score(steps), fromLogits: true });

    const [written] = tf.scan(
      ([token, state]) => {
        const [output, [next]] = cell(embed(token), [state]);
        return [tf.argmax(score(output), { axis: 1, outputType: 'int32' }), next] as const;
      },
      tf.range(longest + 1),
      { initializer: [tf.fill([source.dim(0)], tf.constant(start, { dtype: 'int32' })), initialState] },
    );
    return {
      train: { loss, trainOp: tf.optimizers.adam({ learningRate: 0.01 }).minimize(loss) },
      predict: { output: tf.transpose(written) },
    };
  },
});
await model.fit({
  input: examples.shuffle(pairs.length).bucketByLength({ boundaries: [6], batchSize: 64, dropRemainder: true }),
  epochs: process.argv.includes('--quick') ? 5 : 20,
});

const digits = [7, 2, 9, 4];
const [answer = []] = (await model.predict({ source: [digits] })).toArray<2>();
console.log(`${digits.join(' ')} -> ${answer.slice(0, answer.indexOf(end)).join(' ')}`);
