// One run gives several models: the learning rate falls and restarts, and the weights are saved at each low point.
import { Dataset, Estimator, type Features, tf } from 'tensorhelm';
import { loadMnist } from './data/mnist.js';

const quick = process.argv.includes('--quick');
const { train, test } = loadMnist(quick ? 500 : undefined);
const [cycles, cycleSteps] = quick ? [2, 20] : [5, 1200];

const estimator = new Estimator({
  config: { seed: 1 },
  progress: false,
  modelFn({ images, labels }: Features<{ images: 'float32'; labels: 'int32' }>) {
    const hidden = tf.layers.dense({ units: 128, activation: 'relu' })(images.div(255));
    const logits = tf.layers.dense({ units: 10 })(hidden);
    const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
    const learningRate = tf.schedules.cosineDecayRestarts({
      initialLearningRate: 0.02,
      firstDecaySteps: cycleSteps,
      tMul: 1,
    });
    return {
      train: { loss, trainOp: tf.optimizers.adam({ learningRate }).minimize(loss) },
      predict: { output: { probabilities: tf.nn.softmax(logits) } },
    };
  },
});

await estimator.setup({
  train: Dataset.fromSlices(train).shuffle(60_000).repeat().batch(100),
  checkpoints: { maxToKeep: cycles },
});
for (let cycle = 0; cycle < cycles; cycle++) {
  await estimator.train({ steps: cycleSteps });
  await estimator.saveCheckpoint();
}

function accuracyOf(scores: Float32Array): string {
  const hits = test.labels.data.filter((label, index) => {
    const row = scores.subarray(index * 10, index * 10 + 10);
    return row.indexOf(Math.max(...row)) === label;
  });
  return (hits.length / test.labels.data.length).toFixed(4);
}

let votes = new Float32Array(test.labels.data.length * 10);
for (const checkpoint of estimator.checkpoints) {
  const { probabilities } = await estimator.predict({ images: test.images }, { checkpoint });
  votes = votes.map((sum, index) => sum + (probabilities.data[index] ?? 0));
  console.log(`snapshot at step ${checkpoint.step}: ${accuracyOf(probabilities.data)}`);
}
console.log(`ensemble: accuracy=${accuracyOf(votes)}`);
