import test from 'ava';
import { Dataset, Estimator, Session, tensor, tf } from 'tensorhelm';
import { weightsOf } from '../helpers/models.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { assertClose } from '../helpers/values.js';

test('for every optimizer, a batch that holds one example 64 times gives the update of that example', async (t) => {
  const kinds = Object.keys(tf.optimizers).filter((kind) => kind !== 'schedules');
  const clippings = [{ clipnorm: 0.1 }, { globalClipnorm: 0.1 }, { clipvalue: 0.1 }];
  const cases = [...kinds.map((kind) => [kind, {}]), ...clippings.map((options) => ['sgd', options])];
  const names = cases.flatMap((_, index) => [`once${index}`, `often${index}`]);
  const session = await Session.create(() => {
    const steps = names.map((name, index) => {
      const [kind, options] = cases[index >> 1];
      const table = tf.getVariable(name, {
        initializer: tensor([
          [1, 2],
          [3, -1],
        ]),
      });
      const loss = tf.reduceMean(tf.square(tf.gather(table, Array(index % 2 ? 64 : 1).fill(1))));
      return tf.optimizers[kind]({ learningRate: 0.1, ...options }).minimize(loss);
    });
    return { step: tf.group(steps), tables: tf.stack(tf.getCollection('trainable')) };
  });
  await session.initialize();
  for (let step = 0; step < 2; step++) await session.run('step');
  const tables = (await session.run(['tables'])).tables.toArray();
  await session.close();
  for (const [index, each] of cases.entries()) {
    t.notDeepEqual(tables[2 * index][1], [3, -1]);
    assertClose(t, tables[2 * index + 1], tables[2 * index], 1e-5, JSON.stringify(each));
  }
});

/** Each step adds 1 to the weight. */
function climbing(x) {
  const weight = tf.getVariable('weight', { initializer: tensor(0) });
  const loss = tf.negative(tf.reduceMean(x.mul(weight)));
  const trainOp = tf.optimizers.sgd({ learningRate: 1, useEma: true, emaMomentum: 0.5 }).minimize(loss);
  return { train: { loss, trainOp }, evaluation: { loss }, predict: { output: x.mul(weight) } };
}

test('with useEma a model predicts with the average, and trains on from the weights themselves', async (t) => {
  const [modelDir, train] = [temporaryDirectory(), Dataset.fromSlices(Float32Array.of(1, 1)).batch(1)];
  const first = new Estimator({ modelFn: climbing, modelDir, progress: false });
  await first.setup({ train });
  await first.fit({ epochs: 1 });
  // The weight was 1, 2, 3, 4, so its average was 1, 1.5, 2.25, 3.125.
  t.is((await first.predict([1])).item(), 1.5);
  await first.close();

  const reopened = await Estimator.fromDisk(modelDir, { progress: false });
  t.is((await reopened.predict([1])).item(), 1.5);
  await reopened.setup({ train });
  await reopened.fit({ epochs: 1 });
  t.is((await reopened.evaluate(train)).loss, -3.125);
  const unbroken = new Estimator({ modelFn: climbing, progress: false });
  await unbroken.train({ input: train.repeat(2) });
  t.deepEqual(await weightsOf(reopened), await weightsOf(unbroken));
});
