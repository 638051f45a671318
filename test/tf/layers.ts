import test from 'ava';
import { Session, tensor, tf } from 'tensorhelm';
import { valuesOf } from '../helpers/graphs.js';
import { assertClose } from '../helpers/values.js';
import { layerCases } from './layer-cases.js';
import { keras, layerFrom, missingFrom, random } from './reference.js';

test('every layer has a case', (t) => {
  const kinds = layerCases.map(({ kind }) => kind);
  t.deepEqual(
    missingFrom(tf.layers, kinds).filter((name) => name !== 'pretrained'),
    [],
  );
});

// In training these equalize histograms in a Python loop over the bins, which takes many seconds to trace.
const slowToTrain = process.env.CI ? [] : ['augMix', 'randAugment'];

for (const { kind, options, args } of layerCases) {
  test.serial(
    `tf.layers.${kind} computes what Keras does${slowToTrain.includes(kind) ? '' : ', and runs in training'}`,
    async (t) => {
      const names = {};
      const session = await Session.create(() => {
        const layer = layerFrom({ kind, options });
        const outputs = [false, true].flatMap((training) => {
          const results = [layer(...args, { training: training && !slowToTrain.includes(kind) })]
            .flat(3)
            .map((result, index) => [`${training}${index}`, result]);
          names[training] = results.map(([name]) => name);
          return results;
        });
        return Object.fromEntries(outputs);
      });
      await session.initialize();
      const weights = await Promise.all((await session.variableNames()).map((name) => session.variableValue(name)));
      const expected = await keras(
        'layer',
        kind,
        options,
        args,
        weights.map((weight) => weight.toArray()),
      );
      const results = await session.run([...names.false, ...names.true]);
      assertClose(
        t,
        names.false.map((name) => results[name].toArray()),
        expected,
        1e-3,
      );
      for (const [index, name] of names.true.entries()) {
        // Keras crops only in training.
        if (kind !== 'randomCrop') t.deepEqual(results[name].shape, results[names.false[index]].shape);
        t.true([results[name].toArray()].flat(5).every(Number.isFinite));
      }
      await session.close();
    },
  );
}

test('a mask follows the layers, so padding changes nothing', async (t) => {
  const values = await valuesOf(() => {
    const embed = tf.layers.embedding({ inputDim: 5, outputDim: 3, maskZero: true });
    const dense = tf.layers.dense({ units: 3 });
    const recur = tf.layers.bidirectional({ layer: tf.layers.lstm({ units: 2, activation: (x) => tf.tanh(x) }) });
    const attend = tf.layers.multiHeadAttention({ numHeads: 1, keyDim: 2 });
    const outputs = (ids) => {
      const x = dense(embed(tensor([ids], [1, ids.length], 'int32')));
      const loss = tf.losses.meanSquaredError({ labels: 1, predictions: x });
      return tf.concat([recur(x), tf.layers.globalAveragePooling1d()(attend(x, x)), tf.reshape(loss, [1, 1])], 1);
    };
    return { short: outputs([1, 2]), padded: outputs([1, 2, 0, 0]), longer: outputs([1, 2, 3, 3]) };
  });
  assertClose(t, values.padded, values.short);
  t.notDeepEqual(values.longer, values.short);
});

test('a mask, a state and a causal mask can be given to the call', async (t) => {
  const x = random(1, 3, 2);
  const values = await valuesOf(() => {
    const gru = tf.layers.gru({ units: 2 });
    const first = gru(tf.constant(x).at(':', ':2'));
    const attention = tf.layers.multiHeadAttention({ numHeads: 1, keyDim: 2 });
    const [, scores] = attention(x, x, { useCausalMask: true, returnAttentionScores: true });
    const resumed = gru(tf.constant(x).at(':', '2:'), { initialState: first });
    return {
      first,
      masked: gru(x, { mask: [[true, true, false]] }),
      whole: gru(x),
      resumed,
      scores: scores.at(0, 0, 0),
    };
  });
  assertClose(t, values.masked, values.first);
  assertClose(t, values.resumed, values.whole);
  assertClose(t, values.scores, [1, 0, 0]);
});

test('moving statistics change in training only, and not in a frozen layer', async (t) => {
  const session = await Session.create(() => {
    const x = tf.constant([[2], [6]]);
    const norm = tf.layers.batchNormalization({ name: 'norm', momentum: 0.5 });
    const frozen = tf.layers.batchNormalization({ name: 'frozen', trainable: false });
    return { infer: norm(x), train: frozen(norm(x, { training: true }), { training: true }) };
  });
  const mean = async (name) => (await session.variableValue(`${name}/moving_mean`)).item();
  await session.initialize();
  await session.run('infer');
  t.is(await mean('norm'), 0);
  await session.run('train');
  t.deepEqual([await mean('norm'), await mean('frozen')], [2, 0]);
});

test('random layers differ between calls and steps, and the seed repeats them', async (t) => {
  const sample = async () => {
    const build = () => {
      const dropout = tf.layers.dropout({ rate: 0.5 });
      const [a, b] = [0, 1].map(() => dropout(tf.ones([1, 64]), { training: true }));
      const turned = tf.layers.randomColorJitter({ brightnessFactor: 0.5 })(tf.fill([1, 2, 2, 3], 128), {
        training: true,
      });
      return { a, b, turned };
    };
    const session = await Session.create(build, { seed: 3 });
    return [await session.run(['a', 'b', 'turned']), await session.run(['a', 'b', 'turned'])];
  };
  const [first, second] = await sample();
  t.notDeepEqual(first.a, first.b);
  t.notDeepEqual(first.a, second.a);
  t.notDeepEqual(first.turned, second.turned);
  t.deepEqual(await sample(), [first, second]);
});

test('the weights inside a layer are named by their place in it', async (t) => {
  const session = await Session.create(() => {
    const x = random(1, 2, 2);
    tf.layers.bidirectional({ name: 'both', layer: tf.layers.simpleRnn({ units: 1, useBias: false }) })(x);
    tf.layers.timeDistributed({ layer: tf.layers.dense({ name: 'inner', units: 1, useBias: false }) })(x);
    tf.layers.multiHeadAttention({ name: 'att', numHeads: 1, keyDim: 1, useBias: false })(x, x);
    return {};
  });
  t.deepEqual(await session.variableNames(), [
    ...['forward', 'backward'].flatMap((way) => [
      `both/${way}_simple_rnn/kernel`,
      `both/${way}_simple_rnn/recurrent_kernel`,
    ]),
    'inner/kernel',
    ...['query', 'key', 'value', 'attention_output'].map((part) => `att/${part}/kernel`),
  ]);
});
