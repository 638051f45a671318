import test from 'ava';
import { Session, tf } from 'tensorhelm';
import { refuses, valuesOf } from '../helpers/graphs.js';

test('gradients of first and second order, weighted, stopped and unconnected', async (t) => {
  const values = await valuesOf(() => {
    const x = tf.constant([1, 2]);
    const table = tf.getVariable('table', { initializer: [5, 6, 7] });
    const cube = x.mul(x).mul(x);
    const first = tf.gradients(cube, x);
    const [gathered, unconnected] = tf.gradients(tf.gather(table, [2, 2]), [table, x], {
      unconnectedGradients: 'zero',
    });
    return {
      first,
      second: tf.gradients(first, x),
      weighted: tf.gradients(cube, x, { gradYs: [[10, 0]] }),
      stopped: tf.gradients(tf.stopGradient(x).mul(x), x),
      gathered,
      unconnected,
    };
  });
  const expected = { first: [3, 12], second: [6, 12], weighted: [30, 0], stopped: [1, 2] };
  t.deepEqual(values, { ...expected, gathered: [0, 0, 2], unconnected: [0, 0] });
  await refuses(t, 'NO_GRADIENTS', /item 0/, () => tf.gradients(tf.ones([]), tf.constant(1)));
});

test('a custom gradient sees the values of its own call', async (t) => {
  const rounded = tf.customGradient((x) => ({ value: tf.round(x), gradient: (upstream) => [upstream.mul(x)] }));
  const values = await valuesOf(() => {
    const [a, b] = [tf.constant([1.25]), tf.constant([2.75])];
    const layer = tf.layers.activation({ activation: rounded });
    const y = layer(a).add(layer(b));
    const [forA, forB] = tf.gradients(y, [a, b]);
    return { y, forA, forB };
  });
  t.deepEqual(values, { y: [4], forA: [1.25], forB: [2.75] });
});

async function afterSteps(count, build) {
  const session = await Session.create(() => ({ step: build(tf.getVariable('w', { initializer: [3, 4] })) }));
  await session.initialize();
  const history = [];
  for (let step = 0; step < count; step++) {
    await session.run('step');
    history.push(...(await session.variableValue('w')).toArray().map((value) => Number(value.toFixed(4))));
  }
  return history;
}

const descend = (options) => (w) => tf.optimizers.sgd({ learningRate: 1, ...options }).minimize(tf.nn.l2Loss(w));

test('gradients are clipped by value and by norm', async (t) => {
  t.deepEqual(await afterSteps(1, descend({ clipvalue: 1 })), [2, 3]);
  t.deepEqual(await afterSteps(1, descend({ globalClipnorm: 1 })), [2.4, 3.2]);
});

test('accumulation changes the weights every so many steps, and a schedule counts those updates', async (t) => {
  const learningRate = tf.schedules.exponentialDecay({ initialLearningRate: 0.5, decaySteps: 1, decayRate: 0.5 });
  const history = await afterSteps(4, descend({ learningRate, gradientAccumulationSteps: 2 }));
  t.deepEqual(history, [3, 4, 1.5, 2, 1.5, 2, 1.125, 1.5]);
});

test('applyGradients takes the gradients as they are, and a rate can be a tensor', async (t) => {
  const step = (w) =>
    tf.optimizers
      .sgd({ learningRate: tf.constant(0.5), lossScaleFactor: 8 })
      .applyGradients([[tf.constant([2, -2]), w]]);
  t.deepEqual(await afterSteps(1, step), [2, 5]);
});

test('a loss that is not finite changes no weight', async (t) => {
  const session = await Session.create(() => ({
    step: tf.optimizers.adam().minimize(tf.getVariable('w', { initializer: 1 }).div(0)),
  }));
  await session.initialize();
  await t.throwsAsync(session.run('step'), { message: /not finite/ });
  t.is((await session.variableValue('w')).item(), 1);
});

test('minimize explains a loss that it can do nothing with', async (t) => {
  const minimize = (lossOf) => () => tf.optimizers.sgd().minimize(lossOf(tf.getVariable('w', { shape: [2] })));
  await refuses(
    t,
    'INVALID_LOSS',
    /reduceMean/,
    minimize((w) => w),
  );
  await refuses(
    t,
    'NO_GRADIENTS',
    /argmax/,
    minimize((w) => tf.cast(tf.argmax(w), 'float32')),
  );
});
