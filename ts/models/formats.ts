/** The table of model formats. A new one is a row here, and one in py/tensorhelm/foreign/loaders/formats.py. */
export const modelFormats = {
  savedModel: { title: 'SavedModel' },
  keras: { title: 'Keras' },
  frozenGraph: { title: 'frozen graph' },
  checkpoint: { title: 'checkpoint' },
  estimator: { title: 'tf.estimator model directory' },
  tfjs: { title: 'TensorFlow.js' },
  tflite: { title: 'TensorFlow Lite' },
  tensorhelm: { title: 'tensorhelm model directory' },
  hub: { title: 'Hugging Face model' },
} as const;

/** A kind of saved model that `loadModel` opens. */
export type ModelFormat = keyof typeof modelFormats;
