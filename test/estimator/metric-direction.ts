import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import test from 'ava';
import { Dataset, Estimator, tensor, tf } from 'tensorhelm';
import { directionOf } from '../../dist/estimator/definition/metric-direction.js';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { quiet } from '../helpers/models.js';
import { temporaryDirectory } from '../helpers/processes.js';

const file = new URL('meaning.py', import.meta.url);
const [zero, three] = [tensor([[0]]), tensor([[3]])];
const threes = Dataset.fromSlices([zero, three]).batch(1);

/** Its prediction rises by 1 at each step and the labels are 3, so each metric is best at step 3. */
function overshooting([x, labels]) {
  const position = tf.getVariable('position', { initializer: tensor(0) });
  const predictions = x.add(position);
  const loss = tf.negative(position);
  const error = tf.reduceMean(tf.abs(predictions.sub(labels)));
  const metrics = {
    credit_score: tf.metrics.meanAbsoluteError({ labels, predictions }),
    recall: tf.losses.huber({ labels, predictions }),
    hit_error: tf.metrics.accuracy({ labels, predictions }),
    own_score: error,
    mean_score: tf.metrics.mean({ values: error }),
    accuracy: tf.negative(error),
  };
  return {
    train: { loss, trainOp: tf.optimizers.sgd({ learningRate: 1 }).minimize(loss) },
    evaluation: { loss, metrics },
  };
}

/** Trains to step 6, and gives the best checkpoint's step for each of `metrics`. */
async function bestSteps(estimator, data, metrics, train = data) {
  await estimator.setup({ train, validation: data, checkpoints: { maxToKeep: 10 } });
  await estimator.fit({ epochs: 6 });
  const steps = [];
  for (const metric of metrics) {
    await estimator.setup({ train: data, validation: data, checkpoints: { best: { metric } } });
    steps.push((await estimator.restoreCheckpoint('best')).step);
  }
  return steps;
}

const askingForMode = { code: 'MISSING_OPTION', message: /mode: 'min'/ };

test.serial("a metric's kind says which checkpoint is best, whatever its name", async (t) => {
  const estimator = quiet({ modelFn: overshooting, modelDir: temporaryDirectory() });
  t.deepEqual(await bestSteps(estimator, threes, ['credit_score', 'recall', 'hit_error']), [3, 3, 3]);
  for (const metric of ['own_score', 'mean_score', 'accuracy']) {
    await t.throwsAsync(estimator.fit({ epochs: 1, earlyStopping: { metric, patience: 1 } }), askingForMode);
    await t.throwsAsync(estimator.fit({ epochs: 1, reduceLearningRate: { metric, patience: 1 } }), askingForMode);
    await t.throwsAsync(estimator.setup({ train: threes, checkpoints: { best: { metric } } }), askingForMode);
  }
  t.is(estimator.globalStep, 3);
  await estimator.close();
});

test.serial('early stopping follows the kind or the mode', async (t) => {
  const estimator = quiet({ modelFn: overshooting, modelDir: temporaryDirectory() });
  await estimator.setup({ train: threes, validation: threes, checkpoints: { maxToKeep: 100 } });
  const start = await estimator.saveCheckpoint();
  for (const followed of [{ metric: 'credit_score' }, { metric: 'own_score', mode: 'min' }]) {
    await estimator.restoreCheckpoint(start);
    await estimator.fit({ epochs: 9, earlyStopping: { ...followed, patience: 2 } });
    t.is(estimator.globalStep, 3);
  }
  await estimator.close();
});

test.serial(
  'a directory that stored no mode opens at the best checkpoint by kind, or as its release did',
  async (t) => {
    const modelDir = temporaryDirectory();
    const estimator = quiet({ modelFn: overshooting, modelDir });
    await bestSteps(estimator, threes, []);
    await estimator.close();
    const index = join(modelDir, 'checkpoints/index.json');
    for (const metric of ['credit_score', 'accuracy']) {
      writeFileSync(
        index,
        JSON.stringify({ ...JSON.parse(readFileSync(index, 'utf8')), policy: { best: { metric } } }),
      );
      t.is((await Estimator.fromDisk(modelDir, { checkpoint: 'best' })).globalStep, 3);
    }
  },
);

test.serial("a Python model's metrics have kinds, also when it is reopened with no code", async (t) => {
  const modelDir = temporaryDirectory();
  const estimator = await Estimator.fromPython({ file, modelFn: 'overshooting', modelDir, progress: false });
  t.deepEqual(await bestSteps(estimator, threes, ['credit_score', 'keras_score', 'hit_error']), [3, 3, 3]);
  await estimator.close();
  const reopened = await Estimator.fromDisk(modelDir);
  await reopened.setup({ train: threes, checkpoints: { best: { metric: 'credit_score' } } });
  t.is((await reopened.restoreCheckpoint('best')).step, 3);
  await t.throwsAsync(reopened.setup({ train: threes, checkpoints: { best: { metric: 'negated' } } }), askingForMode);
});

test.serial("a Keras model's metrics and the losses of its outputs have kinds", async (t) => {
  const module = await chooseSidecar().python(fileURLToPath(file));
  const estimator = await Estimator.fromKeras(await module.keras_model(), { progress: false });
  const data = Dataset.fromSlices([zero, [three, three]]).batch(1);
  const metrics = ['a_credit_score', 'a_recall', 'a_hit_error', 'b_loss'];
  const train = Dataset.fromSlices([zero, [tensor([[100]]), tensor([[100]])]]).batch(1);
  t.deepEqual(await bestSteps(estimator, data, metrics, train), [3, 3, 3, 3]);
  await estimator.close();
});

test('each of tf.metrics has a direction, but for the mean, the sum and the confusion matrix', (t) => {
  const directionOfKind = (kind) => {
    const graphs = [{ nodes: [{ op: 'metric', args: { kind: `metrics.${kind}` } }] }];
    const traces = { evaluate: { graph: 0, metrics: [{ name: 'm', value: { id: 0 } }] } };
    return directionOf({ graphs, traces, learned: [] }, { metric: 'm' }, 'fit');
  };
  for (const kind of Object.keys(tf.metrics)) {
    if (['mean', 'sum', 'confusionMatrix'].includes(kind)) t.throws(() => directionOfKind(kind), askingForMode);
    else t.is(directionOfKind(kind), /error|entropy|hinge|divergence|poisson|false/i.test(kind) ? 'min' : 'max', kind);
  }
});
