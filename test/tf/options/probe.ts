// Runs one class of the table with some options, and reports everything about it that a user could see.
import { readFileSync } from 'node:fs';
import { Session, tensor, tf } from 'tensorhelm';
import { layerCases } from '../layer-cases.js';
import { random } from '../reference.js';

const table = JSON.parse(
  readFileSync(new URL('../../../py/tensorhelm/graph/core/table.json', import.meta.url), 'utf8'),
);

/** By kind, without the second names that some classes have. */
export const rows = Object.fromEntries(Object.entries(table.classes).filter(([, row]) => typeof row !== 'string'));

/** `training` apart, a layer's call has its operands first and then these. */
const operandNames = 'inputs sequences sequence data x query value states training'.split(' ');
const callOptionsOf = (kind) => Object.keys(rows[kind].call ?? {}).filter((name) => !operandNames.includes(name));
export const optionsOf = (kind) => [...Object.keys(rows[kind].parameters), ...callOptionsOf(kind)];

function make({ kind, options }) {
  const option = (value) => (Array.isArray(value) ? value.map(option) : value?.kind ? make(value) : value);
  const [module, name] = kind.includes('.') ? kind.split('.') : ['layers', kind];
  return tf[module][name](Object.fromEntries(Object.entries(options).map(([key, value]) => [key, option(value)])));
}

const count = 24;
const ids = tensor(
  Array.from({ length: count }, (_, row) => ((row * 7) % 11) % 3),
  [count],
  'int32',
);
const oneHot = tensor(ids.toArray().map((id) => [0, 1, 2].map((index) => Number(index === id))));
const scores = tensor(
  random(count, 3).data.map((value, at) => 0.4 + 0.35 * value + 0.2 * oneHot.data[at]),
  [count, 3],
);
const [matrix, vector, transcripts] = [random(3, 4), random(4), [tensor([[1], [2]]), random(2, 3, 3)]];

function operandsOf(kind) {
  if (kind === 'losses.ctc') return transcripts;
  if (/\.(iou|meanIou|accuracy)$/.test(kind))
    return [ids, tensor(scores.toArray().map((row) => row.indexOf(Math.max(...row))))];
  return [/\.sparse|circle|Generalized/.test(kind) ? ids : oneHot, scores];
}

const required = {
  ...{ numClasses: 3, targetClassIds: [0, 1], recall: 0.5, precision: 0.5, sensitivity: 0.5, specificity: 0.5, k: 1 },
  ...{
    initialLearningRate: 0.1,
    decaySteps: 2,
    firstDecaySteps: 2,
    decayRate: 0.5,
    boundaries: [1],
    values: [0.1, 0.2],
  },
  learningRate: 0.1,
};

/** The options and the operands that a change starts from. */
export function baseOf(kind) {
  const found = layerCases.find((each) => `layers.${each.kind}` === kind);
  if (found) return { ...found.options, args: found.args };
  const options = Object.entries(required).filter(([name]) => name in rows[kind].parameters);
  return { ...Object.fromEntries(options), args: operandsOf(kind) };
}

const descend = (loss, optimizer = tf.optimizers.sgd({ learningRate: 0.1 })) => optimizer.minimize(loss);
const sizeOf = (value) => tf.reduceSum(tf.sin(tf.cast(value, 'float32')));
const variable = (name, initializer, options = {}) => tf.getVariable(name, { initializer, ...options });

/** `within` is a wrapper to put the layer in. */
function layerFetches(kind, { within, ...options }, args, trains) {
  const split = (wanted) =>
    Object.fromEntries(Object.entries(options).filter(([name]) => callOptionsOf(kind).includes(name) === wanted));
  const own = { kind, options: split(false) };
  const outputs = [
    make(within ? { kind: within, options: { [within === 'rnn' ? 'cell' : 'layer']: own } } : own)(...args, {
      ...split(true),
      training: true,
    }),
  ].flat(3);
  const fetches = { ...outputs, penalty: tf.losses.regularization() };
  // A mask shows only in what comes next.
  if (/embedding/i.test(kind) && !options.reverse) fetches.pooled = tf.layers.globalAveragePooling1d()(outputs[0]);
  return trains ? { ...fetches, step: descend(sizeOf(outputs[0]).add(variable('other', tensor(0)))) } : fetches;
}

const compared = (kind, options, [labels, predictions]) => ({
  result: make({ kind, options: { ...options, labels, predictions } }),
});

const builders = {
  layers: layerFetches,
  losses: compared,
  metrics: compared,
  optimizers(kind, options) {
    const parts = [
      variable('matrix', matrix),
      variable('vector', vector),
      tf.gather(variable('embeddings', matrix), [0, 2]),
    ];
    return { step: descend(tf.addN(parts.map((part) => tf.reduceSum(tf.pow(part, 4)))), make({ kind, options })) };
  },
  schedules: (kind, options) => ({
    step: descend(variable('weight', tensor(0)).mul(1), tf.optimizers.sgd({ learningRate: make({ kind, options }) })),
  }),
  initializers: (kind, options) => ({
    weight: variable('weight', make({ kind, options }), {
      shape: { identity: [3, 4], stft: [8, 1, 5] }[kind.split('.')[1]] ?? [3, 4, 5],
    }),
  }),
  regularizers(kind, options) {
    variable('weight', matrix, { regularizer: make({ kind, options }) });
    return { penalty: tf.losses.regularization() };
  },
  constraints: (kind, options) => ({
    step: descend(sizeOf(variable('weight', matrix, { constraint: make({ kind, options }) }))),
  }),
};

const plain = (value) =>
  value?.toArray ? [value.dtype, value.toArray()] : value && [value.indices, value.values].map(plain);

/** `results` are what it gives, and `before` and `after` its weights. With `trains`, a layer takes a step. */
export async function probe(kind, { args, ...options }, trains = false) {
  const module = kind.split('.')[0];
  let names = [];
  const build = () => {
    const fetches = builders[module](kind, options, args, trains);
    names = Object.keys(fetches);
    return fetches;
  };
  const session = await Session.create(build, { seed: 1 });
  try {
    await session.initialize();
    const own = (await session.variableNames()).filter((name) => !/^(optimizer\/|other$)/.test(name));
    const weights = () => Promise.all(own.map(async (name) => plain(await session.variableValue(name))));
    const before = await weights();
    let results;
    for (let run = 0; run < (['optimizers', 'schedules'].includes(module) ? 6 : 1); run++)
      results = await session.run(names);
    return { results: Object.values(results).map(plain), before, after: await weights() };
  } finally {
    await session.close();
  }
}
