// A seed becomes a whole model and its examples, as plain data.
import { hiddenLayer, reducingLayer, restraints, stem } from './layers.js';
import { lossKinds, objective, outputs } from './objectives.js';
import { optimizer, optimizerKinds } from './optimizers.js';
import { described, filled, randomFrom, times } from './random.js';

export const steps = 4;
export const batchSize = 4;
const longest = 4;
// So few that every batch repeats ids, and enough that it leaves some out.
const vocabulary = 9;

function input(random, needs) {
  const { pick, integer } = random;
  const sequences = ['ids', 'ids', 'masked ids', 'masked ids', 'masked ids', 'sequence', 'masked sequence'];
  const others = ['vector', 'vector', 'id', 'id', 'image', 'image', pick('image', 'volume')];
  const kind = pick(...sequences, ...(needs === 'sequence' ? [] : others));
  const isMasked = kind.startsWith('masked');
  const [length, size] = [isMasked ? null : longest, integer(2, 3)];
  if (kind.includes('id')) {
    const shape = kind === 'id' ? [] : [length];
    const options = { inputDim: vocabulary, outputDim: size, maskZero: isMasked, ...restraints(random, 'embeddings') };
    return {
      dtype: 'int32',
      shape,
      isMasked,
      first: { layer: described('layers.embedding', options), shape: [...shape, size] },
    };
  }
  const shape = [...({ vector: [], image: [4, 3], volume: [2, 3, 2] }[kind] ?? [length]), size];
  return {
    dtype: 'float32',
    shape,
    isMasked,
    first: isMasked ? { layer: described('layers.masking'), shape } : undefined,
  };
}

function stack(random, { first, shape }, { needs, activation }) {
  const layers = first ? [first] : [];
  const current = () => layers.at(-1)?.shape ?? shape;
  const isPerStep = needs === 'sequence' || (needs === undefined && current().length === 2 && random.chance(0.4));
  const reduces = current().length > 1 && !isPerStep;
  const hidden = random.pick(2, 2, 3, 3, 3, 4, 4, 5) - 1 - Number(reduces);
  while (layers.length < hidden) layers.push(hiddenLayer(random, current()));
  if (reduces) layers.push(reducingLayer(random, current()));
  const head = described('layers.dense', { units: outputs, activation });
  return [...layers, { layer: head, shape: [...current().slice(0, -1), outputs] }];
}

function example(random, model, label) {
  const length = random.integer(1, longest);
  const sized = (shape) => shape.map((size) => size ?? length);
  const value = model.input.dtype === 'int32' ? () => random.integer(1, vocabulary - 1) : () => random.number();
  const labelled = model.labelsSteps ? sized(model.layers.at(-1).shape.slice(0, -1)) : [];
  const weight = () => (model.weighs ? random.pick(0, 0.5, 1, 1, 2, 3) : 1);
  return {
    x: filled(sized(model.input.shape), value),
    y: filled(labelled, () => label(random)),
    w: filled(model.weighs === 'steps' ? labelled : [], weight),
  };
}

export function generate(seed) {
  const random = randomFrom(seed, 'layers');
  // The two counts share no factor, so consecutive seeds go through every pair of a loss and an optimizer.
  const task = objective(randomFrom(seed, 'loss'), lossKinds[seed % lossKinds.length]);
  const { first, ...given } = input(random, task.needs);
  const layers = stack(random, { first, ...given }, task);
  const forStem = randomFrom(seed, 'stem');
  if (given.shape.length === 3 && forStem.chance(0.3)) layers.unshift(...stem(forStem, given.shape));
  const labelsSteps = layers.at(-1).shape.length > 1 && task.needs !== 'sequence';
  const model = {
    seed,
    input: given,
    layers,
    loss: task.loss,
    metric: task.needs ? undefined : task.metric,
    optimizer: optimizer(randomFrom(seed, 'optimizer'), optimizerKinds[seed % optimizerKinds.length]),
    labelsSteps,
    weighs: task.isWhole ? undefined : random.pick(undefined, 'examples', labelsSteps ? 'steps' : 'examples'),
    padding: random.pick('after', 'before'),
    isMeanOverExamples: !task.isWhole && task.loss.options.reduction === undefined,
    isRandom: layers.some(({ isRandom }) => isRandom),
    isReversed: layers.filter(({ reverses }) => reverses).length % 2 === 1,
  };
  const data = randomFrom(seed, 'examples');
  const examples = times(steps, () => times(batchSize, () => example(data, model, task.label)));
  // The circle loss needs pairs of one class and of two.
  if (task.needs === 'vector')
    for (const batch of examples) for (const [row, each] of batch.entries()) each.y = row % 2;
  return { model, examples };
}

/** First values for a weight. Keras's own would hide faults: a bias of zero, a scale of one. */
export function firstValues(seed, name, shape) {
  const { number } = randomFrom(seed, name);
  return filled(shape, /variance|gamma|scale/.test(name) ? () => number(0.5, 1.5) : () => number(-0.8, 0.8));
}
