import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { compute, Dataset, Estimator, Session, tensor, tf } from 'tensorhelm';
import { weightsOf } from '../helpers/models.js';
import { runPython, temporaryDirectory } from '../helpers/processes.js';
import { collect } from '../helpers/values.js';

test('a seeded model starts the same while compute is being called', async (t) => {
  const initialWeights = async () => {
    const layers = Array.from({ length: 8 }, () => tf.layers.dense({ units: 2 }));
    const model = Estimator.fromLayers(layers, { loss: 'meanSquaredError', progress: false, config: { seed: 3 } });
    const pairs = { dtype: 'float32', shape: [null, 2] };
    await model.setup({ spec: [pairs, pairs] });
    return weightsOf(model);
  };
  const alone = await initialWeights();
  let isBuilding = true;
  const building = initialWeights().finally(() => {
    isBuilding = false;
  });
  const negate = (x) => tf.negative(x);
  while (isBuilding) await compute(negate, [1]);
  t.deepEqual(await building, alone);
});

const { layers } = tf;
const images = tensor(
  Float32Array.from({ length: 32 * 48 }, (_, index) => (index % 48) / 48),
  [32, 4, 4, 3],
);
const plain = (tensors) => tensors.map((each) => each.toArray());
const kindsOf = (values) => new Set(values.map((value) => JSON.stringify(value))).size;
const training = (layer) => (x) => layer(x, { training: true });
const flip = (seed) => training(layers.randomFlip({ mode: 'horizontal', seed }));

const seededOps = {
  uniform: (seed) => () => tf.random.uniform([8], { seed }),
  shuffle: (seed) => () => tf.random.shuffle(tf.range(20), { seed }),
  randomFlipLeftRight: (seed) => (x) => tf.image.randomFlipLeftRight(x, { seed }),
  randomFlip: flip,
  randomRotation: (seed) => training(layers.randomRotation({ factor: 0.5, seed })),
  randomTranslation: (seed) => training(layers.randomTranslation({ heightFactor: 0.5, widthFactor: 0.5, seed })),
  dropout: (seed) => training(layers.dropout({ rate: 0.5, seed })),
};

for (const [name, make] of Object.entries(seededOps)) {
  test(`${name} pairs with another of its seed, and with no other`, async (t) => {
    const draw = (x) => [7, 7, 8, undefined, undefined].map((seed) => make(seed)(x));
    const [first, second] = [plain(await compute(draw, images)), plain(await compute(draw, images))];
    t.deepEqual(first[0], first[1]);
    t.is(kindsOf([...first, ...second]), 8);
  });
}

test('one seed flips an image and its mask alike, in one map or in two that are zipped', async (t) => {
  const flipper = () => layers.randomFlip({ mode: 'horizontal', seed: 7 });
  const batches = Dataset.fromSlices(images).batch(16);
  const together = batches.map((x) => [flipper()(x), flipper()(x)]);
  const apart = Dataset.zip([batches.map(flip(7)), batches.map((x) => x.mul(1)).map(flip(7))]);
  for (const dataset of [together, apart]) {
    const pairs = (await collect(dataset.repeat(2))).map(plain);
    for (const [image, mask] of pairs) t.deepEqual(mask, image);
    t.is(kindsOf(pairs), 4);
  }
});

test('shuffles of one seed keep zipped datasets together in every round', async (t) => {
  const numbers = Dataset.fromSlices(tensor(Array.from({ length: 30 }, (_, index) => index)));
  const ofUnknownLength = numbers.filter((x) => tf.greater(x, -1));
  const zipped = Dataset.zip([numbers.shuffle(100, { seed: 3 }), ofUnknownLength.shuffle(100, { seed: 3 })]);
  const rounds = (await collect(zipped.repeat(2).batch(30))).map(plain);
  for (const [left, right] of rounds) t.deepEqual(left, right);
  t.is(kindsOf(rounds), 2);
});

test('a seeded layer moves on when it is called again, in step with its twin, whatever is fetched', async (t) => {
  const session = await Session.create(() => {
    const [x, one, other] = [tf.constant(images), flip(7), flip(7)];
    return { a: one(x), b: one(x), twinOfA: other(x), twinOfB: other(x) };
  });
  const { a, b, twinOfB } = await session.run(['a', 'b', 'twinOfB']);
  t.deepEqual(b.toArray(), twinOfB.toArray());
  t.notDeepEqual(a.toArray(), b.toArray());
  await session.close();
});

const kerasTwins = `
import json, sys, keras
x = keras.Input((64,))
one, other = (keras.layers.Dropout(0.5, seed=7) for _ in range(2))
keras.Model(x, {"a": one(x), "b": one(x), "twinOfA": other(x), "twinOfB": other(x)}).save(json.load(sys.stdin))
print("null")`;

const pythonTwins = `
import tensorflow as tf

def twins(features):
    def rows(seed):
        return tf.map_fn(lambda _: tf.random.uniform([4], seed=seed), tf.zeros([3]))

    return tf.estimator.EstimatorSpec("infer", [rows(7), rows(7), rows(None), rows(None)])
`;

test('equal seeds pair inside Keras and Python models', async (t) => {
  const [saved, file] = ['twins.keras', 'twins.py'].map((name) => join(temporaryDirectory(), name));
  await runPython(kerasTwins, saved);
  writeFileSync(file, pythonTwins);
  const ones = tensor([Array(64).fill(1)]);
  const fromKeras = await Estimator.fromKeras(saved, { progress: false });
  const fromPython = await Estimator.fromPython({ file, modelFn: 'twins', progress: false });
  for (const model of [fromKeras, fromPython]) await model.setup({ spec: { dtype: 'float32', shape: [64] } });

  const drop = () => fromKeras.predict(ones, { isTraining: true });
  const [{ a, b, twinOfA, twinOfB }, later] = [await drop(), await drop()];
  t.deepEqual(plain([a, b]), plain([twinOfA, twinOfB]));
  t.is(kindsOf(plain([a, b, later.a, later.b])), 4);

  const [first, second] = [plain(await fromPython.predict(ones)), plain(await fromPython.predict(ones))];
  t.deepEqual(first[0], first[1]);
  t.is(kindsOf([...first, ...second].flat()), 18);
});

test('compute sees the present values of JavaScript variables', async (t) => {
  let divisor = 1;
  const divide = (x) => x.div(divisor);
  t.is((await compute(divide, [10])).item(), 10);
  divisor = 2;
  t.is((await compute(divide, [10])).item(), 5);
});
