import { Dataset, Estimator, type Features, type GraphTensor, type Tensor, tensor, tf } from 'tensorhelm';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const exactly =
  <Expected>() =>
  <Actual>(_: Actual, ..._same: Equal<Actual, Expected> extends true ? [] : [never]) => {};

const images = tensor([[1, 2]]);
const labels = tensor([1], [1], 'int32');
const data = Dataset.fromSlices({ images, labels, extra: ['a'] }).batch(1);

const estimator = new Estimator({
  params: { learningRate: 0.1 },
  modelFn(features: Features<{ images: 'float32'; labels: 'int32' }>, isTraining, params, { mode }) {
    exactly<boolean>()(isTraining);
    exactly<number>()(params.learningRate);
    // @ts-expect-error A misspelt feature.
    features.imgaes;
    // @ts-expect-error A misspelt param.
    params.rate;
    const logits = tf.layers.dense({ units: 2 })(features.images);
    const classes = tf.argmax(logits, { axis: 1 });
    if (mode === 'predict') return { predict: { output: { classes, probabilities: tf.nn.softmax(logits) } } };
    const loss = tf.losses.sparseCategoricalCrossentropy({ labels: features.labels, predictions: logits });
    return {
      train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) },
      evaluation: {
        loss,
        metrics: { accuracy: tf.metrics.accuracy({ labels: features.labels, predictions: classes }) },
      },
    };
  },
});

await estimator.setup({ train: data, validation: () => data });
await estimator.setup({ train: ({ params }) => data.take(params.learningRate) });
await estimator.setup({ train: Dataset.fromSlices([images, labels]).batch(1), dataKeys: ['images', 'labels'] });
await estimator.setup({ train: Dataset.fromCsv('table.csv').batch(1) });
// @ts-expect-error The labels are missing.
await estimator.setup({ train: Dataset.fromSlices({ images }).batch(1) });
// @ts-expect-error The labels have another dtype.
await estimator.train({ input: Dataset.fromSlices({ images, labels: images }).batch(1) });
// @ts-expect-error The keys are the wrong way round.
await estimator.setup({ train: Dataset.fromSlices([images, labels]).batch(1), dataKeys: ['labels', 'images'] });

const metrics = await estimator.train().train({ steps: 1 }).validate();
exactly<number>()(metrics.accuracy);
// @ts-expect-error A misspelt metric.
metrics.acuracy;
exactly<number | undefined>()(estimator.checkpoints[0]?.metrics?.accuracy);
await estimator.fit({ epochs: 1, earlyStopping: { metric: 'accuracy', patience: 1 } });
// @ts-expect-error A misspelt metric.
await estimator.fit({ epochs: 1, earlyStopping: { metric: 'acuracy', patience: 1 } });

const added = await estimator.evaluate(data, {
  metrics: {
    builtIn: { metricFn: tf.metrics.accuracy, predictionKey: 'classes', labelKey: 'labels' },
    own: { metricFn: ({ predictions, labels }) => tf.reduceMean(tf.abs(predictions.sub(labels))) },
  },
});
exactly<number>()(added.builtIn + added.own + added.accuracy);

const { classes, probabilities } = await estimator.predict({ images });
exactly<Tensor<'int64'>>()(classes);
exactly<Tensor<'float32'>>()(probabilities);
exactly<Tensor<'int64'>>()((await estimator.predict([images])).classes);
exactly<Tensor<'int64'>>()((await estimator.predict([[1, 2]])).classes);
// @ts-expect-error A misspelt feature.
await estimator.predict({ imgaes: images });
// @ts-expect-error An output that was not asked for.
(await estimator.predict({ images }, { keys: ['classes'] })).probabilities;
// @ts-expect-error A misspelt key.
await estimator.predict({ images }, { keys: ['class'] });
for await (const batch of estimator.predict(data)) exactly<Tensor<'int64'>>()(batch.classes);
const [row] = await estimator.predict([{ images: [1, 2] }]);
// @ts-expect-error A row holds plain values.
row?.classes.shape;

const pairs = new Estimator({
  modelFn: ([features, _labels]: Features<[{ x: 'float32' }, 'int32']>) => ({ predict: { output: features.x } }),
});
await pairs.setup({ train: Dataset.fromSlices([{ x: images }, labels]).batch(1) });
exactly<Tensor<'float32'>>()(await pairs.predict({ x: images }));
exactly<Tensor<'float32'>>()(await pairs.predict([{ x: images }, labels]));

const untyped = new Estimator({ modelFn: ({ x }) => ({ predict: { output: { doubled: x.mul(2) } } }) });
await untyped.setup({ train: data });
(await untyped.predict({ x: [1] })).doubled.shape;

const reopened = await Estimator.fromDisk('runs/model');
await reopened.setup({ train: data });
exactly<number>()((await reopened.validate()).accuracy);
exactly<Tensor>()((await reopened.predict({ images })).classes);

// A generator's pairs are inferred as arrays, not as tuples.
const paired = new Estimator({
  modelFn: ([x]: Features<['float32', 'int32']>, isTraining) => ({
    train: isTraining ? { loss: tf.constant(0), trainOp: tf.noOp() } : null,
    predict: { output: x },
  }),
});
function* tensorPairs() {
  yield [images, labels];
}
function* plainPairs() {
  yield [[1, 2], 0];
}
function* namedPairs() {
  yield [{ x: images }, labels];
}
await paired.train({ input: Dataset.fromGenerator(tensorPairs) });
await paired.setup({ train: Dataset.fromGenerator(plainPairs).batch(1) });
await pairs.setup({ train: Dataset.fromGenerator(namedPairs) });
await estimator.setup({ train: Dataset.fromGenerator(tensorPairs), dataKeys: ['images', 'labels'] });
exactly<Tensor<'float32'>>()(await paired.predict(images));

interface Settings {
  units: number;
}
const settings: Settings = { units: 2 };
const configured = new Estimator({
  params: settings,
  modelFn({ x, y }, _isTraining, { units }) {
    // A tensor of no declared dtype goes wherever one of a known dtype does.
    const error = tf.layers
      .dense({ units })(x)
      .sub(tf.reshape(y, [-1, 1]));
    exactly<GraphTensor<'float32'>>()(error);
    // @ts-expect-error A dtype that is known to differ.
    error.sub(tf.cast(y, 'int32'));
    return { predict: { output: error } };
  },
});
exactly<number>()(configured.params.units);
await configured.setup({ train: ({ params }) => data.take(params.units) });

metrics satisfies Record<string, number>;
