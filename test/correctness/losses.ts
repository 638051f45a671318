import test from 'ava';
import { compute, tf } from 'tensorhelm';
import { assertClose } from '../helpers/values.js';

test('smoothed labels count in full the classes to which a softmax gives next to nothing', async (t) => {
  const losses = await compute(
    (logits) =>
      tf.stack(
        [tf.nn.softmax(logits), tf.layers.activation({ activation: 'softmax' })(logits)].map((predictions) =>
          tf.losses.sparseCategoricalCrossentropy({ labels: [0], predictions, labelSmoothing: 0.3 }),
        ),
      ),
    [[30, 0, 0]],
  );
  // Each of the two other classes has a tenth of the target, and a log-probability of -30.
  assertClose(t, losses, [6, 6]);
});
