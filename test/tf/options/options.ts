// The quick part of audit.ts, and the values that options which were once lost must give.
import test from 'ava';
import { Session, tensor, tf } from 'tensorhelm';
import { refuses, tensorsOf, valuesOf } from '../../helpers/graphs.js';
import { assertClose } from '../../helpers/values.js';
import { random } from '../reference.js';
import { optionsOf, rows } from './probe.js';
import { changeOf, faultOf, reasonToSkip } from './verdicts.js';

test('every option of the table has a change to try, or a reason why not', (t) => {
  const lacking = (kind) => optionsOf(kind).filter((option) => !changeOf(kind, option) && !reasonToSkip(kind, option));
  t.deepEqual(
    Object.keys(rows).flatMap((kind) => lacking(kind).map((option) => `${kind} ${option}`)),
    [],
  );
});

for (const kind of ['multiHeadAttention', 'groupedQueryAttention', 'timeDistributed', 'stackedRnnCells', 'rnn']) {
  test.serial(`a frozen tf.layers.${kind} keeps the weights of its parts`, async (t) => {
    t.is(await faultOf(`layers.${kind}`, 'trainable'), undefined);
  });
}

test.serial('a frozen layer stays frozen in the copies that bidirectional makes', async (t) => {
  t.is(await faultOf('layers.convLstm1d', 'trainable', { within: 'bidirectional' }), undefined);
});

test('a frozen wrapper keeps the moving statistics of its layer, and normalizes by them', async (t) => {
  const { outputs } = await valuesOf(() => {
    const frozen = tf.layers.timeDistributed({ layer: tf.layers.batchNormalization({ epsilon: 3 }), trainable: false });
    return { outputs: frozen([[[2], [6]]], { training: true }) };
  });
  assertClose(t, outputs, [1, 3]);
});

test("a recurrent layer's activity regularizer penalizes its outputs, for each example", async (t) => {
  const { outputs, penalty } = await valuesOf(() => ({
    outputs: tf.layers.simpleRnn({ units: 2, activityRegularizer: tf.regularizers.l2({ l2: 3 }) })(random(4, 3, 2)),
    penalty: tf.losses.regularization(),
  }));
  assertClose(t, penalty, (3 * outputs.flat().reduce((sum, value) => sum + value ** 2, 0)) / 4);
});

/** A weight that starts at 1, after each of three steps on a loss that is the weight itself. */
async function descend(optimizer) {
  const session = await Session.create(() => ({
    step: optimizer.minimize(tf.getVariable('w', { initializer: tensor(1) }).mul(1)),
  }));
  await session.initialize();
  const weights = [];
  for (let step = 0; step < 3; step++) {
    await session.run('step');
    weights.push((await session.variableValue('w')).item());
  }
  await session.close();
  return weights;
}

test("Adafactor's relative step keeps the rate below the inverse root of the step's number", async (t) => {
  // With a gradient of 1, a step takes the rate's share off the weight.
  const second = 0.1 * (1 - 2 ** -0.5);
  assertClose(t, await descend(tf.optimizers.adafactor({ learningRate: 0.9 })), [
    0.1,
    second,
    second * (1 - 3 ** -0.5),
  ]);
  assertClose(
    t,
    await descend(tf.optimizers.adafactor({ learningRate: 0.9, relativeStep: false })),
    [0.1, 0.01, 0.001],
  );
});

test('the schedule-free optimizer keeps the weight between its steps and their mean, by beta1', async (t) => {
  const [steps, means] = [
    [0.9, 0.8, 0.7],
    [0.9, 0.85, 0.8],
  ];
  const found = await descend(tf.optimizers.scheduleFreeAdamW({ learningRate: 0.1, beta1: 0.6 }));
  assertClose(
    t,
    found,
    steps.map((step, at) => 0.4 * step + 0.6 * means[at]),
  );
});

test('colour layers keep to their range of values, and to their data format', async (t) => {
  const pixel = (values) => tensor([[[values]]]);
  const saturate = (valueRange) => tf.layers.randomSaturation({ factor: [0.9, 0.9], valueRange });
  const jitter = (dataFormat) => tf.layers.randomColorJitter({ saturationFactor: [0, 0], dataFormat });
  const training = { training: true };
  const values = await valuesOf(() => ({
    bytes: saturate([0, 255])(pixel([200, 100, 150]), training),
    signed: saturate([-1, 1])(pixel([0.6, -0.2, 0.2]), training),
    gray: jitter('channels_first')(tensor([200, 10, 100, 20, 150, 30], [1, 3, 1, 2]), training),
  }));
  assertClose(t, values.bytes, [200, 0, 100], 1e-3);
  assertClose(t, values.signed, [0.6, -1, -0.2]);
  assertClose(t, values.gray, [200, 30, 200, 30, 200, 30], 1e-3);
});

test('results come sparse, or in a dtype, when that is asked for', async (t) => {
  const { counts, bins } = await tensorsOf(() => ({
    counts: tf.sparse.toDense(
      tf.layers.categoryEncoding({ numTokens: 3, outputMode: 'count', sparse: true })([[2, 0, 2]]),
    ),
    bins: tf.histogramFixedWidthBins([0.1, 0.9], [0, 1], { nbins: 2, dtype: 'int64' }),
  }));
  t.deepEqual(counts.toArray(), [[1, 0, 2]]);
  t.deepEqual(bins.data, BigInt64Array.of(0n, 1n));
});

test('a value that Keras would take to mean "off" is refused', async (t) => {
  await refuses(t, 'INVALID_OPTION', /"dropout" of tf.layers.lstm .*below 1/, () =>
    tf.layers.lstm({ units: 1, dropout: 20 }),
  );
  await refuses(t, 'INVALID_OPTION', /"clipnorm" .*not negative/, () => tf.optimizers.adam({ clipnorm: -1 }));
});

test('an option that needs another is refused without it', (t) => {
  const options = { initialLearningRate: 0, decaySteps: 9, warmupSteps: 3 };
  t.notThrows(() => tf.schedules.cosineDecay({ ...options, warmupTarget: 0.1 }));
  const { message } = t.throws(() => tf.schedules.cosineDecay(options), { code: 'OPTION_IGNORED' });
  t.regex(message, /"warmupSteps" .* without a warmupTarget.*\n {4}at test\/tf\/options\/options\.ts:\d+/);
});
