import {
  type GraphSparseTensor,
  type GraphTensor,
  type Metric,
  Session,
  type Tensor,
  tf,
  type Variable,
} from 'tensorhelm';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** `exactly<T>()(value)` compiles only if `value` has just that type. */
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void;
const isFloat = exactly<GraphTensor<'float32'>>();
const isInt = exactly<GraphTensor<'int32'>>();
const isLong = exactly<GraphTensor<'int64'>>();

declare const x: GraphTensor<'float32'>;
declare const ids: GraphTensor<'int32'>;
declare const text: GraphTensor<'string'>;

// Dtypes flow through results.
isInt(tf.reshape(ids, [x.dim(0), -1]));
isInt(tf.add(1, ids));
isInt(ids.at(':', -1, '...', { step: 2 }));
isInt(tf.where(tf.greater(x, 0), ids, 0));
isInt(tf.range(0, 5));
isInt(tf.argmax(x, { outputType: 'int32' }));
isInt(tf.math.topK(x, { k: 2 }).indices);
isInt(tf.constant([1], { dtype: 'int32' }));
isLong(tf.argmax(x));
isLong(tf.where(tf.equal(x, 0)));
isFloat(tf.add(1, 2));
isFloat(tf.zeros([2]));
isFloat(tf.constant([[1]]));
isFloat(tf.cast(ids, 'float32'));
isFloat(tf.abs(tf.complex(x, x)));
isFloat(tf.split(x, 2)[1]);
isFloat(tf.raw.mul(x, 2));
exactly<GraphTensor<'float64'>>()(ids.div(2));
// @ts-expect-error: the helper does tell dtypes apart.
isFloat(ids);
// @ts-expect-error: the operands differ in dtype.
x.add(ids);
// @ts-expect-error: indexes are integers.
tf.gather(x, x);
// @ts-expect-error: an optional argument goes by name.
tf.reduceMean(x, 0);
// @ts-expect-error: two parts were asked for.
tf.split(x, 2)[2];
// @ts-expect-error: a word is no index.
x.at('last');

// Layers, losses and metrics
isFloat(tf.layers.dense({ units: x.dim(1), activation: (z) => tf.nn.relu(z) })(x));
isFloat(tf.layers.embedding({ inputDim: 3, outputDim: 2 })(ids));
isInt(tf.layers.flatten()(ids));
isLong(tf.layers.stringLookup({ vocabulary: ['a'] })(text));
isFloat(tf.layers.lstm({ units: 2 })(x));
isFloat(tf.layers.lstm({ units: 2, returnState: true })(x)[2]);
isFloat(tf.layers.bidirectional({ layer: tf.layers.gru({ units: 2, returnState: true }) })(x)[2]);
isFloat(tf.layers.multiHeadAttention({ numHeads: 1, keyDim: 1 })(x, x, { returnAttentionScores: true })[1]);
exactly<Metric<number>>()(tf.metrics.accuracy({ labels: ids, predictions: tf.argmax(x) }));
exactly<Metric<number[]>>()(tf.metrics.precision({ labels: ids, predictions: x, thresholds: [0.1, 0.9] }));
// @ts-expect-error: units is required.
tf.layers.dense({});
// @ts-expect-error: no such activation.
tf.layers.dense({ units: 1, activation: 'relo' });
// @ts-expect-error: no such padding.
tf.layers.conv2d({ filters: 1, kernelSize: 1, padding: 'full' });
// @ts-expect-error: a regularizer is no initializer.
tf.layers.dense({ units: 1, kernelInitializer: tf.regularizers.l2() });
// @ts-expect-error: labels are required.
tf.losses.meanSquaredError({ predictions: x });

// Control flow
isInt(
  tf.cond(
    tf.less(x, 0),
    () => 0,
    () => ids,
  ),
);
isInt(
  tf.cond(
    true,
    () => ({ a: ids }),
    () => ({ a: 1 }),
  ).a,
);
const [count, { sum }] = tf.whileLoop(
  (i) => tf.less(i, 3),
  (i, state) => [i.add(1), { sum: state.sum.add(1) }],
  [ids, { sum: 0 }],
);
isInt(count);
isFloat(sum);
isLong(tf.mapFn((row) => tf.argmax(row), x));
isFloat(tf.scan((total, row) => total.add(row), x, { initializer: 0 }));
isFloat(tf.gradients(x, [x, x])[1]);
tf.whileLoop(
  () => true,
  // @ts-expect-error: the body changes a dtype.
  () => [x],
  [ids],
);

// Variables, tables and records
exactly<Variable<'float32'>>()(tf.getVariable('v', { shape: [1] }));
const inline = tf.matmul(tf.zeros([1, 1]), tf.getVariable('w', { shape: [1, 1] }));
exactly<GraphTensor<'float32'>>()(inline);
exactly<Variable<'int32'>>()(tf.getVariable('v', { initializer: ids }));
isLong(tf.lookup.staticVocabularyTable({ vocabulary: ['a'] }).lookup(text));
isFloat(tf.lookup.staticHashTable({ keys: [1], values: [0.5], defaultValue: 0 }).lookup(ids));
// @ts-expect-error: the keys are strings.
tf.lookup.staticVocabularyTable({ vocabulary: ['a'] }).lookup(ids);
const parsed = tf.io.parseExample(text, {
  age: tf.io.fixedLenFeature([], 'int64'),
  tags: tf.io.varLenFeature('string'),
});
isLong(parsed.age);
exactly<GraphSparseTensor<'string'>>()(parsed.tags);

const session = await Session.create(() => ({ best: tf.argmax(x) }));
exactly<Tensor<'int64'>>()((await session.run('best')).best);
