// Models that are broken on purpose. In each, one call shows the cause.
import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { weightsOf } from '../helpers/models.js';
import { fromKeras, quietly, xs, ys } from './helpers.js';

const { dense } = tf.layers;
const layered = (network, options = {}) => Estimator.fromLayers(network, { loss: 'mse', ...quietly, ...options });
const here = () => new Error().stack.split('\n')[2].match(/broken\.ts:\d+:/)[0];

function scaled(lossOf) {
  const modelFn = (x) => {
    const loss = tf.reduceMean(lossOf(x.mul(tf.getVariable('w', { initializer: 1 }))));
    return { train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) } };
  };
  return new Estimator({ modelFn, ...quietly });
}

test('a log of zero is named with its line and its input, past an infinity that did no harm', async (t) => {
  const masked = (x) => x.add(tf.exp(x.sub(Number.POSITIVE_INFINITY)));
  const [model, line] = [scaled((x) => tf.math.log(masked(x))), here()];
  const input = Dataset.fromSlices([1, 2, 3, 4, 5, 6, 0, 0]).batch(2);
  await model.train({ input, steps: 1 });
  const { message } = await t.throwsAsync(model.train(), { code: 'NONFINITE_LOSS' });
  t.regex(message, /at step 4.*first infinity was made in tf\.math\.log, by the op Log, from an input of 0\./);
  t.true(message.includes(line), message);
});

test('a root of zero is found in the gradient, and the replay changes no weight', async (t) => {
  const [model, line] = [scaled((x) => tf.sqrt(x)), here()];
  const { message } = await t.throwsAsync(model.trainOnBatch([4, 0]), { code: 'NONFINITE_LOSS' });
  t.regex(message, /in the gradient of tf\.sqrt.* 0 to 2 /);
  t.true(message.includes(line), message);
  t.is((await model.variableValue('w')).item(), 1);
  await t.throwsAsync(model.trainOnBatch([4, 1, Number.NaN]), { code: 'NONFINITE_DATA', message: /example 2 of/ });
});

test('exploding gradients show as huge inputs, with the learning rate as their cause', async (t) => {
  const model = layered([dense({ units: 8 }), dense({ units: 1 })], {
    optimizer: tf.optimizers.sgd({ learningRate: 50 }),
  });
  const message = /was made in .*e\+\d\d.*learning rate/;
  await t.throwsAsync(model.fit({ input: [xs, ys], epochs: 30, checkpoints: false }), {
    code: 'NONFINITE_LOSS',
    message,
  });
});

test('in a Keras model, the layer that overflows is named', async (t) => {
  const model = await fromKeras();
  await model.trainOnBatch([xs, ys]);
  await model.setVariable('hidden/kernel', Array(2).fill([3e38, 1, 1, 1]));
  await t.throwsAsync(model.trainOnBatch([xs, ys]), { message: /first infinity was made in hidden, by the op MatMul/ });
});

test('a dead layer has activations of zero, and no gradient reaches the layers before it', async (t) => {
  const biasInitializer = tf.initializers.constant({ value: -100 });
  const dead = dense({ units: 4, activation: 'relu', biasInitializer, name: 'dead' });
  const model = layered([dense({ units: 4, name: 'first' }), dead, dense({ units: 1, name: 'last' })]);
  await model.trainOnBatch([xs, ys]);
  const zeros = (found) => Object.keys(found).filter((name) => found[name].data.every((value) => value === 0));
  t.deepEqual(zeros(await model.activations(xs)), ['dead']);
  const unreached = ['first/kernel', 'first/bias', 'dead/kernel', 'dead/bias', 'last/kernel'];
  t.deepEqual(zeros(await model.gradients([xs, ys])), unreached);
});

test('a profile shows the wait for a slow generator, and each line, and changes no weight', async (t) => {
  const train = Dataset.fromGenerator(async function* () {
    for (;;) yield await setTimeout(300, [tensor(xs), tensor(ys)]);
  });
  const [network, line] = [(x) => dense({ units: 1, name: 'only' })(x), here()];
  const model = layered(network);
  await model.setup({ train });
  const before = await weightsOf(model);
  const profile = await model.profile({ steps: 4 });
  t.is(profile.lines[0].name, 'waiting for data');
  t.true(profile.lines.find(({ name }) => name === 'only').site.includes(line));
  t.regex(`${profile}`, /waiting for data .* ms +[\d.]+%/);
  t.deepEqual(await weightsOf(model), before);
});

test('a wrong axis shows in the shapes, and in what console.log prints', async (t) => {
  let printed;
  const model = scaled((x) => {
    const [means, line] = [tf.reduceMean(x, { axis: 0 }), here()];
    printed = [inspect(means), line];
    return means;
  });
  await model.trainOnBatch(xs);
  const [text, line] = printed;
  t.regex(text, new RegExp(`^GraphTensor<float32 \\[2\\] from tf.reduceMean at .*${line}`));
  t.regex(await model.shapes(), new RegExp(`tf.reduceMean +float32 \\[2\\] .*${line}`));
});
