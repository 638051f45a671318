import test from 'ava';
import { Dataset, tensor, tf } from 'tensorhelm';
import { lineBatches, lineData, noisyModel, quiet, recordingModel, seenBy, weightsOf } from '../helpers/models.js';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { assertClose, randomNumbers } from '../helpers/values.js';

const counting = (count, from = 1) => Dataset.fromSlices(Array.from({ length: count }, (_, at) => from + at)).batch(1);

test('ten steps give the weights of plain TensorFlow, however they are sliced', async (t) => {
  const data = lineData(37);
  const start = { 'a/kernel': tensor(randomNumbers(6, 2), [2, 3]), 'b/kernel': tensor(randomNumbers(3, 3), [3, 1]) };
  const reference = runPython(
    `
import json, sys, tensorflow as tf
x, y, a, b = (tf.constant(v) for v in json.load(sys.stdin))
a, b = tf.Variable(a), tf.Variable(b)
losses = []
for at in range(0, 37, 4):
    with tf.GradientTape() as tape:
        loss = tf.reduce_mean((tf.tanh(x[at:at + 4] @ a) @ b - y[at:at + 4]) ** 2)
    for variable, gradient in zip([a, b], tape.gradient(loss, [a, b])):
        variable.assign_sub(0.1 * gradient)
    losses += [float(loss)] * len(x[at:at + 4])
print(json.dumps([a.numpy().tolist(), b.numpy().tolist(), sum(losses) / 37]))`,
    [data.x, data.y, ...Object.values(start)].map((value) => value.toArray()),
  );
  const modelFn = ({ x, y }) => {
    const hidden = tf.layers.dense({ units: 3, useBias: false, activation: 'tanh', name: 'a' })(x);
    const loss = tf.reduceMean(tf.square(tf.layers.dense({ units: 1, useBias: false, name: 'b' })(hidden).sub(y)));
    return { train: { loss, trainOp: tf.optimizers.sgd({ learningRate: 0.1 }).minimize(loss) } };
  };
  const batches = Dataset.fromSlices(data).batch(4);
  const streamed = Dataset.fromGenerator(async function* () {
    yield* batches;
  });
  const [a, b, loss] = await reference;
  for (const [train, slices] of [
    [batches, [undefined]],
    [batches, Array(10).fill(1)],
    [batches, [3, 6, 5]],
    [streamed, [4, undefined]],
  ]) {
    const estimator = quiet({ modelFn });
    await estimator.setup({ train });
    for (const [name, value] of Object.entries(start)) await estimator.setVariable(name, value);
    let result;
    for (const steps of slices) result = await estimator.train({ steps });
    t.is(result.globalStep, 10);
    if (slices.length === 1) assertClose(t, result.loss, loss);
    assertClose(t, await estimator.variableValue('a/kernel'), a, 1e-6);
    assertClose(t, await estimator.variableValue('b/kernel'), b, 1e-6);
  }
});

test('steps adds, maxSteps is absolute, and the end of a pass stops both', async (t) => {
  const estimator = quiet({ modelFn: recordingModel });
  t.deepEqual(await estimator.train({ input: counting(5), steps: 2 }), { globalStep: 2, steps: 2, loss: 1.5 });
  t.like(await estimator.train({ maxSteps: 3 }), { globalStep: 3, steps: 1 });
  t.deepEqual(await estimator.train({ maxSteps: 3 }), { globalStep: 3, steps: 0, loss: Number.NaN });
  t.like(await estimator.train({ steps: 100 }), { globalStep: 5, steps: 2 });
  t.like(await estimator.train({ steps: 1 }).train(), { globalStep: 10, steps: 4 });
  await estimator.train({ steps: 1 }).train({ input: counting(2, 7) });
  t.deepEqual(await seenBy(estimator), [1, 2, 3, 4, 5, 1, 2, 3, 4, 5, 1, 7, 8]);
  for (const options of [{ steps: 0 }, { maxSteps: -1 }, { steps: 1, maxSteps: 20 }]) {
    await t.throwsAsync(estimator.train(options), { code: 'INVALID_OPTION' });
  }
  await t.throwsAsync(estimator.train({ step: 1 }), { code: 'UNKNOWN_OPTION', message: /Did you mean "steps"/ });
});

test('a pass of unknown length that was used up exactly is followed by the next', async (t) => {
  const estimator = quiet({ modelFn: recordingModel });
  const input = Dataset.fromGenerator(function* () {
    yield* [1, 2, 3];
  }).batch(1);
  await estimator.train({ input, steps: 3 });
  t.like(await estimator.train(), { steps: 3 });
  t.deepEqual(await seenBy(estimator), [1, 2, 3, 1, 2, 3]);
});

test('an op that needs no input runs once for each step, and not again at the end of the data', async (t) => {
  const estimator = quiet({
    modelFn(values) {
      const count = tf.getVariable('count', { initializer: tensor(0), trainable: false });
      return { train: { loss: tf.reduceMean(values), trainOp: count.assignAdd(1) } };
    },
  });
  await estimator.train({ input: counting(50).filter((value) => tf.reduceAll(tf.greater(value, 0))) }).train();
  t.is((await estimator.variableValue('count')).item(), 100);
});

test('hooks run at their steps, are waited for, and stop training at that very step', async (t) => {
  const estimator = quiet({ modelFn: recordingModel, modelDir: temporaryDirectory() });
  const events = [];
  const watcher = {
    everySteps: 3,
    begin: ({ globalStep }) => events.push(['begin', globalStep]),
    async afterSteps({ globalStep, loss }) {
      events.push([globalStep, loss, (await seenBy(estimator)).length, (await estimator.saveCheckpoint()).step]);
    },
    end: ({ globalStep }) => events.push(['end', globalStep]),
  };
  const stopper = { afterSteps: ({ globalStep, stop }) => globalStep === 7 && stop() };
  const result = await estimator.train({ input: counting(20).repeat(), hooks: [watcher, stopper] });
  t.deepEqual(events, [
    ['begin', 0],
    [3, 2, 3, 3],
    [6, 5, 6, 6],
    ['end', 7],
  ]);
  t.is(result.globalStep, 7);
  await t.throwsAsync(estimator.train({ hooks: [{ afterSteps: () => estimator.train() }] }), { code: 'BUSY' });
  const failure = new Error('from a hook');
  await t.throwsAsync(estimator.train({ hooks: [{ afterSteps: () => Promise.reject(failure) }] }), { is: failure });
  await estimator.train({ steps: 1 });
  t.deepEqual(await seenBy(estimator), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
});

test('other calls get their turn during endless training, and a signal ends it', async (t) => {
  const estimator = quiet({ modelDir: temporaryDirectory() });
  await estimator.setup({ train: lineBatches().repeat(), validation: lineBatches() });
  const controller = new AbortController();
  const training = estimator.train({ signal: controller.signal });
  while (estimator.globalStep === 0) await estimator.predict({ x: [[1, 2]] });
  const { globalStep } = await estimator.validate();
  t.true((await estimator.saveCheckpoint()).step >= globalStep);
  controller.abort('enough');
  t.is((await t.throwsAsync(training, { name: 'AbortError', code: 'ABORTED' })).cause, 'enough');
  t.is((await estimator.variableValue('global_step')).item(), estimator.globalStep);
  t.is((await estimator.train({ steps: 2 })).steps, 2);
  const endless = estimator.train();
  await Promise.all([estimator.close(), t.throwsAsync(endless, { code: 'CLOSED' })]);
});

test('a signal ends training that waits for a generator', async (t) => {
  const controller = new AbortController();
  const input = Dataset.fromGenerator(
    async function* () {
      yield [1];
      await new Promise(() => {});
    },
    { spec: { dtype: 'float32', shape: [1] } },
  );
  const estimator = quiet({ modelFn: recordingModel });
  const hooks = [{ afterSteps: () => void setTimeout(() => controller.abort(), 50) }];
  await t.throwsAsync(estimator.train({ input, hooks, signal: controller.signal }), { code: 'ABORTED' });
  t.is(estimator.globalStep, 1);
});

test("a generator's exception reaches the caller of train", async (t) => {
  const failure = new RangeError('no more');
  const input = Dataset.fromGenerator(function* () {
    yield* [1, 2];
    throw failure;
  }).batch(1);
  const estimator = quiet({ modelFn: recordingModel });
  await t.throwsAsync(estimator.train({ input }), { is: failure });
  t.deepEqual(await seenBy(estimator), [1, 2]);
});

test('a seed repeats a run, and a resumed run ends where an uninterrupted one does', async (t) => {
  const input = () => Dataset.fromSlices(lineData(40)).shuffle(40).batch(4).repeat(2);
  const run = async (options, ...calls) => {
    const estimator = quiet({ modelFn: noisyModel, ...options });
    await estimator.setup({ train: input });
    for (const call of calls) await estimator.train(call);
    return estimator;
  };
  const whole = await weightsOf(await run({ config: { seed: 3 } }, {}, { steps: 5 }));
  const modelDir = temporaryDirectory();
  await (await run({ modelDir, config: { seed: 3, saveCheckpointsSteps: 13 } }, { steps: 16 })).close();
  // Without a seed of its own, it takes the checkpoint's.
  const resumed = await run({ modelDir });
  t.is(resumed.globalStep, 16);
  await resumed.restoreCheckpoint(13);
  await resumed.train().train({ steps: 5 });
  t.deepEqual(await weightsOf(resumed), whole);
  t.notDeepEqual(
    (await weightsOf(await run({ config: { seed: 4 } }, {}, { steps: 5 })))['head/kernel'],
    whole['head/kernel'],
  );
});

test('a loss that is not finite stops training at its step, and is never saved', async (t) => {
  const { x, y } = lineData();
  x.data[2 * 9] = 1e30;
  const estimator = quiet({ modelDir: temporaryDirectory() });
  await estimator.train({ input: Dataset.fromSlices({ x, y }).batch(4), steps: 1 });
  await estimator.saveCheckpoint();
  await t.throwsAsync(estimator.train(), { code: 'NONFINITE_LOSS', message: /at step 3.*learning rate/ });
  t.is(estimator.globalStep, 2);
  t.true((await estimator.variableValue('w')).data.every(Number.isFinite));
  await t.throwsAsync(estimator.saveCheckpoint(), { code: 'NONFINITE_WEIGHTS' });
  await estimator.restoreCheckpoint('latest');
  await estimator.setVariable('b', Number.POSITIVE_INFINITY);
  await t.throwsAsync(estimator.saveCheckpoint(), { code: 'NONFINITE_WEIGHTS', message: /"b"/ });
  t.deepEqual(
    estimator.checkpoints.map(({ step }) => step),
    [1],
  );
});

test('XLA gives the weights of the plain step', async (t) => {
  const [plain, compiled] = [quiet(), quiet({ config: { xla: true } })];
  await Promise.all([plain, compiled].map((estimator) => estimator.train({ input: lineBatches() })));
  assertClose(t, await compiled.variableValue('w'), await plain.variableValue('w'));
});

/** Its variable rises by the learning rate at each step, and its validation loss is the distance from 3. */
function overshootingModel(values) {
  const position = tf.getVariable('position', { initializer: tensor(0) });
  const loss = tf.negative(position).add(tf.reduceMean(values).mul(0));
  const distance = tf.abs(position.sub(3));
  return {
    train: { loss, trainOp: tf.optimizers.sgd({ learningRate: 1 }).minimize(loss) },
    evaluation: { loss: distance, metrics: { accuracy: tf.negative(distance) } },
  };
}

test('early stopping fires after its patience and restores the best weights', async (t) => {
  const estimator = quiet({ modelFn: overshootingModel, modelDir: temporaryDirectory() });
  await estimator.setup({ train: counting(1), validation: counting(1), checkpoints: { maxToKeep: 1 } });
  const history = await estimator.fit({ epochs: 50, earlyStopping: { metric: 'accuracy', mode: 'max', patience: 3 } });
  t.deepEqual(
    history.map(({ validation }) => validation.loss),
    [2, 1, 0, 1, 2, 3],
  );
  t.like(history[1], { epoch: 2, globalStep: 2, steps: 1, loss: -1 });
  t.is((await estimator.variableValue('position')).item(), 3);
  t.is(estimator.globalStep, 3);
  const earlyStopping = { metric: 'acuracy', patience: 1 };
  await t.throwsAsync(estimator.fit({ epochs: 1, earlyStopping }), { message: /Did you mean "accuracy"/ });
});

test('a plateau lowers the learning rate, and an epoch may span passes', async (t) => {
  const estimator = quiet({ modelFn: overshootingModel, modelDir: temporaryDirectory() });
  await estimator.setup({ train: counting(2), validation: counting(1) });
  const reduceLearningRate = { patience: 1, factor: 0.5, minScale: 0.25 };
  const history = await estimator.fit({ epochs: 5, stepsPerEpoch: 3, reduceLearningRate });
  t.deepEqual(
    history.map(({ learningRateScale }) => learningRateScale),
    [1, 1, 0.5, 0.25, 0.25],
  );
  t.is((await estimator.variableValue('position')).item(), 3 * (1 + 1 + 0.5 + 0.25 + 0.25));
  await estimator.setup({ train: counting(2).repeat() });
  await t.throwsAsync(estimator.fit({ epochs: 1 }), { code: 'ENDLESS_DATASET' });
  await t.throwsAsync(estimator.fit({ epochs: 1, stepsPerEpoch: 1, reduceLearningRate }), { code: 'NO_VALIDATION' });
});

test('checkpoints are saved by time', async (t) => {
  const estimator = quiet({ modelDir: temporaryDirectory(), config: { saveCheckpointsSeconds: 0.05 } });
  const hooks = [{ everySteps: 2000, afterSteps: ({ stop }) => estimator.checkpoints.length >= 2 && stop() }];
  await estimator.train({ input: lineBatches().repeat(), hooks });
  t.true(estimator.checkpoints[1].step > estimator.checkpoints[0].step);
  t.is(quiet({ modelDir: 'unused' }).config.saveCheckpointsSeconds, 600);
});

// Serial, because listing Python's objects breaks a tuple that another thread is building.
test.serial("closing an estimator frees its weights, a custom gradient's too", async (t) => {
  const halved = tf.customGradient((x) => ({ value: x, gradient: (upstream) => [upstream.mul(0.5)] }));
  const estimator = quiet({
    modelFn({ x }) {
      const loss = tf.reduceMean(halved(tf.layers.dense({ units: 1237 })(x)));
      return { train: { loss, trainOp: tf.optimizers.adam().minimize(loss) } };
    },
  });
  await estimator.train({ input: lineBatches() });
  const builtins = await estimator.sidecar.python('builtins');
  const count = await builtins.eval(
    `lambda gc=__import__("gc"): [gc.collect() for _ in range(3)] and sum(
      type(found).__name__ == "ResourceVariable" and found.shape == (2, 1237) for found in gc.get_objects())`,
    {},
  );
  t.is(await count(), 3);
  await estimator.close();
  t.is(await count(), 0);
});

test('rows in memory train as any other source does, with a single thread too', async (t) => {
  const rows = Dataset.fromSlices(lineData(301)).shuffle(100, { seed: 1 });
  const weightsAfter = async (input) => {
    const estimator = quiet({ modelFn: noisyModel, config: { seed: 1 }, session: { threads: 1 } });
    await estimator.train({ input }).train();
    return weightsOf(estimator);
  };
  t.deepEqual(await weightsAfter(rows.batch(4)), await weightsAfter(rows.prefetch(1).batch(4)));
});
