// A small student learns from a large teacher's softened predictions, and sees no label.
import { join } from 'node:path';
import { Estimator, type Features, tf } from 'tensorhelm';
import { makeSpirals } from '../data/made-up.js';
import { scratchFolder } from '../data/made-up-files.js';

const epochs = process.argv.includes('--quick') ? 10 : 40;
const [input, validation] = [makeSpirals(3000), makeSpirals(500)];
const hidden = (units: number) => tf.layers.dense({ units, activation: 'relu' });
const optimizer = tf.optimizers.adam({ learningRate: 0.01 });

const teacherDir = join(scratchFolder(), 'teacher');
const teacher = Estimator.fromLayers([hidden(128), hidden(128), tf.layers.dense({ units: 3 })], {
  loss: tf.losses.sparseCategoricalCrossentropy({ fromLogits: true }),
  optimizer,
  modelDir: teacherDir,
  config: { seed: 1 },
});
await teacher.fit({ input, epochs });
await teacher.close();

const temperature = 3;
const student = new Estimator({
  config: { seed: 1 },
  modelFn([points, labels]: Features<['float32', 'float32']>) {
    const logits = tf.sequential([hidden(16), hidden(16), tf.layers.dense({ units: 3 })])(points);
    const taught = tf.layers.pretrained(teacherDir)(points);
    const loss = tf.losses.klDivergence({
      labels: tf.nn.softmax(taught.div(temperature)),
      predictions: tf.nn.softmax(logits.div(temperature)),
    });
    const accuracy = tf.metrics.sparseCategoricalAccuracy({ labels, predictions: logits });
    return {
      train: { loss, trainOp: optimizer.minimize(loss) },
      evaluation: { loss, metrics: { accuracy } },
      predict: { output: logits },
    };
  },
});
await student.fit({ input, validation, epochs });
console.log(`accuracy=${(await student.validate()).accuracy.toFixed(2)}`);
