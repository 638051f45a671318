import { Dataset, Estimator, type GraphTensor, tf } from 'tensorhelm';

declare const images: GraphTensor<'float32'>;

tf.layers.pretrained('base.keras', { output: 'pool', trainable: true })(images) satisfies GraphTensor<'float32'>;
tf.layers.pretrained<{ ids: GraphTensor<'int64'> }>('words')({ text: images }).ids satisfies GraphTensor<'int64'>;

const levels = tf.layers.pretrained('ResNet50', { weights: null, output: ['low', 'high'] })(images);
levels.high satisfies GraphTensor<'float32'>;
// @ts-expect-error Only the named layers are in the record.
levels.middle;
// @ts-expect-error The option is misspelt.
tf.layers.pretrained('base.keras', { trainible: true });

const keras = await Estimator.fromKeras('model.h5', { optimizer: tf.optimizers.adam(), loss: { head: 'mse' } });
keras.inputNames satisfies readonly string[];
await keras.setup({ train: Dataset.fromPython({ file: 'input.py' }) });
(await keras.train().validate()).accuracy satisfies number;
(await keras.predict([[1, 2]])).head.shape satisfies readonly number[];

const python = await Estimator.fromPython({ file: 'model.py', params: { rate: 0.1 } });
python.params.rate satisfies number;
// @ts-expect-error The file is required.
await Estimator.fromPython({ modelFn: 'model_fn' });
