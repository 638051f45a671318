// A transformer that classifies raw text. Its vocabulary is part of the model.
import { Dataset, Estimator, type Features, type GraphTensor, tf } from 'tensorhelm';
import { makeReviews, vocabulary } from './data/reviews.js';

const quick = process.argv.includes('--quick');
const [length, width] = [12, 32];

function block(x: GraphTensor<'float32'>, attentionMask: GraphTensor<'bool'>): GraphTensor<'float32'> {
  const normalized = tf.layers.layerNormalization()(x);
  const attention = tf.layers.multiHeadAttention({ numHeads: 4, keyDim: width / 4, dropout: 0.1 });
  const mixed = x.add(attention(normalized, normalized, { attentionMask }));
  const wide = tf.layers.dense({ units: 2 * width, activation: 'gelu' })(tf.layers.layerNormalization()(mixed));
  return mixed.add(tf.layers.dense({ units: width })(wide));
}

const estimator = new Estimator({
  config: { seed: 1 },
  progress: false,
  modelFn({ text, labels }: Features<{ text: 'string'; labels: 'int32' }>) {
    const ids = tf.layers.textVectorization({ vocabulary, outputSequenceLength: length })(text);
    const mask = tf.notEqual(ids, 0);
    const positions = tf.getVariable('positions', { shape: [length, width] });
    // Id 0 is padding, and 1 is any unknown word.
    let x = tf.layers
      .embedding({ inputDim: vocabulary.length + 2, outputDim: width })(ids)
      .add(positions);
    for (const name of ['block1', 'block2']) x = tf.variableScope(name, () => block(x, mask.at(':', 'newaxis')));
    const logits = tf.layers.dense({ units: 1 })(tf.layers.globalAveragePooling1d()(x, { mask }));
    const liked = tf.sigmoid(logits.at(':', 0));
    const loss = tf.losses.binaryCrossentropy({ labels, predictions: logits, fromLogits: true });
    return {
      train: { loss, trainOp: tf.optimizers.adamW({ learningRate: 0.002, globalClipnorm: 1 }).minimize(loss) },
      evaluation: { loss, metrics: { accuracy: tf.metrics.binaryAccuracy({ labels, predictions: liked }) } },
      predict: { output: { liked } },
    };
  },
});

const [train, validation] = Dataset.fromSlices(makeReviews()).split(0.8, { seed: 1 });
await estimator.setup({
  train: train
    .shuffle(1000)
    .repeat(quick ? 1 : 10)
    .batch(32),
  validation: validation.batch(500),
});
for (let round = 1; round <= (quick ? 1 : 4); round++) {
  const { accuracy } = await estimator.train().validate();
  console.log(`round ${round}: accuracy=${accuracy.toFixed(4)}`);
}

const text = ['The acting was not bad and the plot was dull.', 'The acting was dull and the plot was not bad.'];
const { liked } = await estimator.predict({ text });
for (const [index, review] of text.entries())
  console.log(`${review} Likes the acting: ${liked.data[index]?.toFixed(2)}`);
