// Usage: across-versions.ts OLDEST NEWEST, two interpreters. It is run by .ci/checks/python-versions.sh.
// Each layer, loss, metric and optimizer must compute the same with both, or be refused by the older Keras.
import assert from 'node:assert/strict';
import { Session, Sidecar, tensor, tf } from 'tensorhelm';
import { layerCases } from './layer-cases.js';
import { layerFrom, random } from './reference.js';

const sidecars = await Promise.all(process.argv.slice(2).map((python) => Sidecar.start({ python })));
const [oldest, newest] = sidecars;

const predictions = tensor([0.7, 0.2, 0.1, 0.3, 0.6, 0.1, 0.5, 0.1, 0.4], [3, 3]);
const [ids, oneHot] = [[0, 1, 1], tensor([1, 0, 0, 0, 1, 0, 0, 1, 0], [3, 3])];
const [sequence, start] = [random(2, 4, 2), random(3, 2)];
const takesIds = /^sparse|^circle|Generalized/;
const required = {
  ctc: { labels: [[1, 2]], predictions: [predictions.toArray()] },
  iou: { labels: ids, predictions: [0, 1, 2], numClasses: 3, targetClassIds: [0, 1] },
  meanIou: { labels: ids, predictions: [0, 1, 2], numClasses: 3 },
  oneHotIou: { numClasses: 3, targetClassIds: [0, 1] },
  oneHotMeanIou: { numClasses: 3 },
  precisionAtRecall: { recall: 0.5 },
  recallAtPrecision: { precision: 0.5 },
  sensitivityAtSpecificity: { specificity: 0.5 },
  specificityAtSensitivity: { sensitivity: 0.5 },
};
const operands = (name) =>
  name === 'mean' || name === 'sum'
    ? { values: ids }
    : { labels: takesIds.test(name) ? ids : oneHot, predictions, ...required[name] };
const membersOf = (family) => Object.keys(tf[family]).filter((name) => !/^(regularization|schedules)$/.test(name));
const attention = (options) => tf.layers.multiHeadAttention({ numHeads: 1, keyDim: 2, ...options })(sequence, sequence);

function descent(name) {
  const [matrix, table] = ['matrix', 'embeddings'].map((key) => tf.getVariable(key, { initializer: start }));
  const loss = tf.reduceSum(tf.pow(matrix, 4)).add(tf.reduceSum(tf.square(tf.gather(table, [0, 2, 0]))));
  return tf.optimizers[name]({ learningRate: 0.05 }).minimize(loss);
}

const cases = {
  ...Object.fromEntries([
    ...layerCases.map((each) => [`layers.${each.kind}`, () => layerFrom(each)(...each.args, { training: false })]),
    ...membersOf('losses').map((name) => [`losses.${name}`, () => tf.losses[name](operands(name))]),
    ...membersOf('metrics').map((name) => [`metrics.${name}`, () => tf.metrics[name](operands(name))]),
    ...membersOf('optimizers').map((name) => [`optimizers.${name}`, () => descent(name)]),
  ]),
  'useGate: true': () => attention({ useGate: true }),
  'useGate: false': () => attention({ useGate: false }),
  'renorm: true': () => tf.layers.batchNormalization({ renorm: true })(sequence),
  inputAxes: () => attention({ kernelInitializer: tf.initializers.heNormal({ inputAxes: [0], outputAxes: [1] }) }),
  labelSmoothing: () => tf.losses.sparseCategoricalCrossentropy({ labels: ids, predictions, labelSmoothing: 0.1 }),
  l1L2: () => tf.layers.dense({ units: 1, kernelRegularizer: 'l1L2' })(sequence),
};

/** The results, and the variables before and after two runs. */
async function run(build, sidecar, initial?) {
  let names = [];
  const graph = () => {
    const results = [build()].flat(3).map((result, index) => [`result${index}`, result]);
    names = results.map(([name]) => name);
    return Object.fromEntries(results);
  };
  const session = await Session.create(graph, { sidecar, seed: 1 });
  await session.initialize();
  const variables = await session.variableNames();
  const read = () => Promise.all(variables.map((name) => session.variableValue(name)));
  if (initial) assert.deepEqual(variables, initial.variables);
  for (const [index, value] of initial?.before.entries() ?? []) await session.setVariable(variables[index], value);
  const before = await read();
  await session.run(names);
  const values = [...Object.values(await session.run(names)), ...(await read())];
  await session.close();
  return { variables, before, values: values.flatMap((value) => [value?.toArray() ?? []].flat(6)).map(Number) };
}

const [refused, failures] = [[], []];
for (const [name, build] of Object.entries(cases)) {
  try {
    const expected = await run(build, newest);
    const { values } = await run(build, oldest, expected);
    assert.equal(values.length, expected.values.length);
    for (const [index, value] of expected.values.entries()) {
      assert.ok(Math.abs(values[index] - value) <= 1e-4 * Math.max(1, Math.abs(value)), `${value}, ${values[index]}`);
    }
  } catch (error) {
    if (error.code === 'UNSUPPORTED_VERSION') refused.push(name);
    else failures.push(`${name}: ${error.message}`);
  }
}
await Promise.all(sidecars.map((sidecar) => sidecar.close()));
console.log(`Of ${Object.keys(cases).length} cases, the older Keras refuses: ${refused.join(', ')}`);
assert.deepEqual(failures, []);
