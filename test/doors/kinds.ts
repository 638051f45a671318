// Each kind of model. A new one joins the test of every door by a row.
import { fileURLToPath } from 'node:url';
import {
  BaselineClassifier,
  BaselineRegressor,
  DNNClassifier,
  DNNLinearCombinedClassifier,
  DNNLinearCombinedRegressor,
  DNNRegressor,
  Estimator,
  ImageClassifier,
  LinearClassifier,
  LinearRegressor,
  TableClassifier,
  TableRegressor,
  TextClassifier,
  TextEmbedder,
  tf,
} from 'tensorhelm';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { fixture } from '../hub/helpers.js';
import {
  churn,
  grades,
  messages,
  numbers,
  payments,
  photos,
  spam,
  spending,
  taggedMessages,
  tickets,
  weightedNumbers,
} from './examples.js';

function network({ age, score }) {
  const hidden = tf.layers.batchNormalization()(tf.layers.dense({ units: 4 })(tf.stack([age, score], { axis: 1 })));
  return tf.layers.dense({ units: 1 })(tf.layers.dropout({ rate: 0.2 })(hidden));
}

function modelFn([features, labels]) {
  const predictions = network(features).at(':', 0);
  const loss = tf.losses.meanSquaredError({ labels, predictions });
  return {
    train: { loss, trainOp: tf.optimizers.adam().minimize(loss) },
    evaluation: { loss, metrics: { r2: tf.metrics.r2Score({ labels, predictions }) } },
    predict: { output: { predictions } },
  };
}

async function fromKeras(options) {
  const module = await chooseSidecar().python(fileURLToPath(new URL('keras_model.py', import.meta.url)));
  return Estimator.fromKeras(await module.regressor(), options);
}

const fromLayers = (options) =>
  Estimator.fromLayers(network, { ...options, loss: 'meanSquaredError', metrics: { mae: 'meanAbsoluteError' } });

const ofClass = (Class, examples, own = {}) => ({
  name: own.trainable ? `a tuned ${Class.name}` : Class.name,
  examples,
  open: (options) => new Class({ ...options, ...own }),
});

/** A task takes single examples, stops by itself, and is what `fromDisk` gives. */
const task = (Task, examples, own?) => ({ ...ofClass(Task, examples, own), Task });

const weighing = { weightKey: 'copies' };
const hidden = { hiddenUnits: [4] };

export const kinds = [
  { name: 'a model function', examples: numbers, open: (options) => new Estimator({ ...options, modelFn }) },
  { name: 'layers', examples: numbers, open: fromLayers },
  { name: 'a Keras model', examples: numbers, open: fromKeras },
  ofClass(BaselineClassifier, grades),
  ofClass(BaselineRegressor, spending),
  ofClass(LinearClassifier, churn),
  // An export is slow, so only this one also exports what `loadModel` gives.
  { ...ofClass(LinearRegressor, spending), shipsLoaded: true },
  ofClass(DNNClassifier, grades, hidden),
  ofClass(DNNRegressor, spending, hidden),
  ofClass(DNNLinearCombinedClassifier, churn, hidden),
  ofClass(DNNLinearCombinedRegressor, spending, hidden),
  task(TableClassifier, churn),
  task(TableRegressor, spending),
  { ...task(TableClassifier, payments, weighing), name: 'a weighted table with a threshold', positive: 'fraud' },
  { ...task(TableRegressor, weightedNumbers, weighing), name: 'a weighted TableRegressor' },
  { ...task(TextClassifier, spam, { pretrained: fixture('bert') }), name: 'texts with a threshold', positive: 'junk' },
  { ...task(TableClassifier, tickets, { pretrained: fixture('bert') }), name: 'a table with an encoder' },
  task(TextClassifier, messages, { pretrained: fixture('bert') }),
  task(TextClassifier, messages, { pretrained: fixture('bert'), trainable: true }),
  { ...task(TextClassifier, taggedMessages, { pretrained: fixture('bert') }), name: 'a classifier of tags' },
  { ...task(TextClassifier, messages, { pretrained: fixture('bert'), tiny: true }), name: 'a tiny TextClassifier' },
  task(TextEmbedder, messages, { pretrained: fixture('bert') }),
  { ...task(TextClassifier, messages, { pretrained: fixture('mpnet') }), name: 'a TextClassifier on MPNet' },
  task(ImageClassifier, photos, { pretrained: fixture('timm-resnet') }),
  task(ImageClassifier, photos, { pretrained: fixture('dinov2'), trainable: true }),
  {
    ...task(ImageClassifier, photos, { pretrained: fixture('timm-mobilenet') }),
    name: 'an ImageClassifier on MobileNet',
  },
];
