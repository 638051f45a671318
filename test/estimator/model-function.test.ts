import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { lineBatches, lineModel, quiet } from '../helpers/models.js';

const setUp = async (modelFn, options) => {
  const estimator = quiet({ modelFn, ...options });
  await estimator.setup({ train: lineBatches() });
  return estimator;
};
const trainOn = (loss) => ({ train: { loss, trainOp: tf.optimizers.sgd().minimize(loss) } });
const lineAfter = (lines) =>
  new RegExp(`model-function.test.ts:${Number(/:(\d+):\d+\)?$/m.exec(new Error().stack.split('\n')[2])[1]) + lines}:`);

test('modelFn is called for each mode, with the params and the config', async (t) => {
  const calls = [];
  const params = { rate: 0.5, nested: [{ a: null }] };
  const estimator = await setUp(
    (features, isTraining, given, { mode, config, modelDir }) => {
      calls.push([mode, isTraining, given, config.seed, config.workers, modelDir]);
      return lineModel(features, isTraining, given);
    },
    { params, config: { seed: 9 } },
  );
  const modes = [
    ['train', true],
    ['evaluate', false],
    ['predict', false],
    ['predict', true],
  ];
  t.deepEqual(
    calls,
    modes.map((mode) => [...mode, params, 9, 1, estimator.modelDir]),
  );
});

test('an input function gets the params and the config', async (t) => {
  const input = ({ params, config }) => lineBatches(config.seed, params.size);
  t.is((await quiet({ params: { size: 5 }, config: { seed: 15 } }).train({ input })).steps, 3);
  await t.throwsAsync(quiet().train({ input: () => [1] }), { code: 'INVALID_OPTION', message: /must be a Dataset/ });
});

test('a mode may return early, and shares unnamed layers with the train trace', async (t) => {
  const estimator = await setUp(({ x, y }, _isTraining, _params, { mode }) => {
    const value = tf.layers.dense({ units: 1, kernelInitializer: 'ones' })(x);
    return mode === 'predict' ? { predict: { output: value } } : trainOn(tf.reduceMean(tf.square(value.sub(y))));
  });
  await estimator.setVariable('dense/bias', [10]);
  t.is((await estimator.predict([[1, 2]])).item(), 13);
  await t.throwsAsync(estimator.evaluate(lineBatches()), { code: 'MISSING_SPEC', message: /evaluation spec/ });
});

test('calls that come too early, or that lack their spec, each say so', async (t) => {
  const fresh = quiet();
  await t.throwsAsync(fresh.train(), { code: 'NOT_SET_UP', message: /setup/ });
  for (const call of [
    fresh.predict({ x: [[1, 2]] }),
    fresh.evaluate(lineBatches()),
    fresh.saveCheckpoint(),
    fresh.exportSavedModel('unused'),
  ]) {
    await t.throwsAsync(call, { code: 'NOT_SET_UP' });
  }
  await t.throwsAsync((await setUp(lineModel)).train().validate(), { code: 'NO_VALIDATION' });
  const trainer = await setUp((...values) => ({ train: lineModel(...values).train }));
  await t.throwsAsync(trainer.predict({ x: [[1, 2]] }), { code: 'MISSING_SPEC', message: /predict spec/ });
  await t.throwsAsync(trainer.exportSavedModel('unused'), { code: 'MISSING_SPEC' });
  await t.throwsAsync((await setUp(({ x }) => ({ predict: { output: x } }))).train(), {
    code: 'MISSING_SPEC',
    message: /train spec/,
  });
  await trainer.close();
  await t.throwsAsync(trainer.train(), { code: 'CLOSED' });
  await t.throwsAsync(trainer.variableNames(), { code: 'CLOSED' });
});

test('the constructor refuses options that it would otherwise ignore or change', (t) => {
  t.throws(() => quiet({ modeldir: 'x' }), { code: 'UNKNOWN_OPTION', message: /Did you mean "modelDir"/ });
  t.throws(() => quiet({ config: { sede: 1 } }), { code: 'UNKNOWN_OPTION' });
  t.throws(() => quiet({ params: { make: () => 1 } }), { code: 'INVALID_OPTION', message: /params\.make/ });
  t.throws(() => quiet({ params: { limit: [Number.NaN] } }), { message: /params\.limit\[0\]/ });
  t.throws(() => new Estimator({}), { code: 'MISSING_OPTION' });
});

test("a shape or dtype mistake is reported with the user's line", async (t) => {
  const shapeLine = lineAfter(1);
  const badShape = ({ x, y }) => trainOn(tf.matmul(x, y.add(tf.getVariable('w', { shape: [3, 1] }))));
  await t.throwsAsync(setUp(badShape), { name: 'ModelError', message: shapeLine });
  const dtypeLine = lineAfter(1);
  const badDtype = ({ x }) => trainOn(x.add(tf.cast(x, 'int32')));
  await t.throwsAsync(setUp(badDtype), { name: 'ModelError', message: dtypeLine });
  const runLine = lineAfter(1);
  const estimator = await setUp(({ x }) => ({ predict: { output: tf.reshape(x, [8]) } }));
  await t.throwsAsync(estimator.predict([[1, 2]]), { code: 'RUN_FAILED', message: runLine });
});

test('what is wrong with a model function is named', async (t) => {
  const weighted = (x) => x.mul(tf.getVariable('w', { shape: [] }));
  const cases = [
    [async () => ({}), 'ASYNC_FUNCTION', /synchronous/],
    [() => undefined, 'INVALID_SPEC', /must return/],
    [() => ({}), 'INVALID_SPEC', /no spec/],
    [({ x }) => ({ eval: { loss: x } }), 'INVALID_SPEC', /"evaluation"/],
    [({ x }) => ({ train: { loss: tf.reduceMean(x) } }), 'INVALID_SPEC', /trainOp/],
    [({ x }) => ({ evaluation: { loss: x } }), 'INVALID_LOSS', /reduceMean/],
    [({ x }) => ({ evaluation: { loss: tf.reduceMean(x), metrics: { loss: x } } }), 'INVALID_METRIC', /another name/],
    [({ z }) => trainOn(tf.reduceMean(weighted(tf.square(z)))), /INVALID_/, /undefined/],
  ];
  for (const [modelFn, code, message] of cases) {
    t.regex((await t.throwsAsync(setUp(modelFn), { message })).code, new RegExp(code));
  }
  let kept;
  const keeping = ({ x }) => {
    kept ??= x;
    return { predict: { output: kept.add(1) } };
  };
  await t.throwsAsync(setUp(keeping), { code: 'OUTSIDE_TRACE' });
});

test('an assign or a penalty that would silently do nothing is an error', async (t) => {
  const line = lineAfter(2);
  const forgetful = (...values) => {
    tf.getVariable('count', { initializer: tensor(0), trainable: false }).assignAdd(1);
    return lineModel(...values);
  };
  await t.throwsAsync(setUp(forgetful), { code: 'UNREACHED_OP', message: line });
  const penalized =
    (isAdded) =>
    ({ x }) => {
      const options = { units: 1, kernelInitializer: 'ones', kernelRegularizer: tf.regularizers.l2({ l2: 0.5 }) };
      const loss = tf.reduceMean(tf.layers.dense(options)(x)).mul(0);
      return trainOn(isAdded ? loss.add(tf.losses.regularization()) : loss);
    };
  await t.throwsAsync(setUp(penalized(false)), { code: 'UNUSED_PENALTY', message: /"dense".*regularization\(\)/ });
  t.is((await (await setUp(penalized(true))).train({ steps: 1 })).loss, 1);
});

test('a forgotten batch and an empty dataset are named', async (t) => {
  await t.throwsAsync(quiet().setup({ train: Dataset.fromSlices({ x: [[1, 2]], y: [[1]] }) }), { code: 'NOT_BATCHED' });
  await t.throwsAsync(quiet().train({ input: lineBatches().take(0) }), { code: 'EMPTY_DATASET' });
  const single = Dataset.fromGenerator(function* () {
    yield { x: [1, 2], y: [1] };
  });
  await t.throwsAsync(quiet().setup({ train: single }), { message: /\.batch\(size\)/ });
});

test('a stub model may have a loss of shape [1], tf.noOp as its train op and a null spec', async (t) => {
  const estimator = await setUp(() => ({
    train: { loss: tf.constant([3]), trainOp: tf.noOp() },
    evaluation: { loss: tf.constant([[2]]) },
    predict: null,
  }));
  t.deepEqual(await estimator.train({ steps: 1 }), { globalStep: 1, steps: 1, loss: 3 });
  t.deepEqual(await estimator.evaluate(lineBatches()), { loss: 2, globalStep: 1 });
  await t.throwsAsync(estimator.predict({ x: [[1, 2]] }), { code: 'MISSING_SPEC' });
});

test('a metric that is a string is refused by name', async (t) => {
  const estimator = await setUp(() => ({ evaluation: { loss: tf.constant(0), metrics: { note: tf.constant('a') } } }));
  await t.throwsAsync(estimator.evaluate(lineBatches()), { code: 'INVALID_METRIC', message: /"note"/ });
});

test('the one feature that prediction needs may be given as a list of one', async (t) => {
  const estimator = quiet({ modelFn: ([{ x }]) => ({ predict: { output: x.mul(2) } }) });
  await estimator.setup({ train: Dataset.fromSlices([{ id: [7], x: [1] }, [0]]).batch(1) });
  t.deepEqual(await estimator.predict([tensor([4])]), tensor([8]));
});

test('the labels of a pair are never taken for the second member of a record', async (t) => {
  const estimator = quiet({ modelFn: ({ x }) => ({ predict: { output: x } }) });
  await estimator.setup({ train: Dataset.fromSlices({ id: [0], x: [0] }).batch(1) });
  t.deepEqual(await estimator.predict([{ x: [1] }, [2]]), tensor([1]));
  await t.throwsAsync(estimator.predict([{ z: [1] }, [2]]), { code: 'MISSING_INPUT' });
});

test('taking a record apart as a tuple is an error that shows the elements', async (t) => {
  await t.throwsAsync(
    setUp(([x]) => ({ predict: { output: x } })),
    { code: 'INVALID_ARGUMENT', message: /features are \{ x, y \}.*model-function.test.ts/s },
  );
});
