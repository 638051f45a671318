// The members of TensorFlow.js's `tf` that this one lacks. Each says what to write instead.
import { addTfjsMethods, fromLayersAdvice, noDisposal, tfjsOnly } from '../common/tfjs-habits.js';

const makeTensor =
  "Pass plain arrays, or write tensor(values, shape), imported from 'tensorhelm'. In a model function, tf.constant.";
const noTidy = `Call its function directly, or compute with await compute((x) => tf.square(x), values). ${noDisposal}`;
const useLoadModel = "Write await loadModel(path), imported from 'tensorhelm'.";
const noBackend = 'Leave it out: the sidecar starts by itself, on a GPU if there is one.';
const useGradients = 'In a model function or in compute, write tf.gradients(y, x).';
const renamed = (name: string): string => `Write tf.${name} in a model function, or in await compute(fn, ...values).`;

/** @internal */
export const tensor = tfjsOnly('tf.tensor()', makeTensor);
/** @internal */
export const tensor1d = tfjsOnly('tf.tensor1d()', makeTensor);
/** @internal */
export const tensor2d = tfjsOnly('tf.tensor2d()', makeTensor);
/** @internal */
export const tensor3d = tfjsOnly('tf.tensor3d()', makeTensor);
/** @internal */
export const tensor4d = tfjsOnly('tf.tensor4d()', makeTensor);
/** @internal */
export const scalar = tfjsOnly('tf.scalar()', makeTensor);
/** @internal */
export const buffer = tfjsOnly('tf.buffer()', makeTensor);
/** @internal */
export const dispose = tfjsOnly('tf.dispose()', noDisposal);
/** @internal */
export const disposeVariables = tfjsOnly('tf.disposeVariables()', noDisposal);
/** @internal */
export const keep = tfjsOnly('tf.keep()', noDisposal);
/** @internal */
export const memory = tfjsOnly('tf.memory()', noDisposal);
/** @internal */
export const tidy = tfjsOnly('tf.tidy()', noTidy);
/** @internal */
export const model = tfjsOnly('tf.model()', fromLayersAdvice);
/** @internal */
export const input = tfjsOnly('tf.input()', fromLayersAdvice);
/** @internal */
export const loadLayersModel = tfjsOnly('tf.loadLayersModel()', useLoadModel);
/** @internal */
export const loadGraphModel = tfjsOnly('tf.loadGraphModel()', useLoadModel);
/** @internal */
export const ready = tfjsOnly('tf.ready()', noBackend);
/** @internal */
export const setBackend = tfjsOnly('tf.setBackend()', noBackend);
/** @internal */
export const getBackend = tfjsOnly('tf.getBackend()', noBackend);
/** @internal */
export const nextFrame = tfjsOnly('tf.nextFrame()', noBackend);
/** @internal */
export const variable = tfjsOnly('tf.variable()', 'In a model function, write tf.getVariable(name, { shape }).');
/** @internal */
export const grad = tfjsOnly('tf.grad()', useGradients);
/** @internal */
export const grads = tfjsOnly('tf.grads()', useGradients);
/** @internal */
export const variableGrads = tfjsOnly('tf.variableGrads()', useGradients);
/** @internal */
export const softmax = tfjsOnly('tf.softmax()', renamed('nn.softmax'));
/** @internal */
export const relu = tfjsOnly('tf.relu()', renamed('nn.relu'));
/** @internal */
export const argMax = tfjsOnly('tf.argMax()', renamed('argmax'));
/** @internal */
export const matMul = tfjsOnly('tf.matMul()', renamed('matmul'));
/** @internal */
export const mul = tfjsOnly('tf.mul()', renamed('multiply'));
/** @internal */
export const sub = tfjsOnly('tf.sub()', renamed('subtract'));
/** @internal */
export const div = tfjsOnly('tf.div()', renamed('divide'));
/** @internal */
export const mean = tfjsOnly('tf.mean()', renamed('reduceMean'));
/** @internal */
export const sum = tfjsOnly('tf.sum()', renamed('reduceSum'));
/** @internal */
export const max = tfjsOnly('tf.max()', renamed('reduceMax'));
/** @internal */
export const min = tfjsOnly('tf.min()', renamed('reduceMin'));
/** @internal */
export const log = tfjsOnly('tf.log()', renamed('math.log'));
/** @internal */
export const randomNormal = tfjsOnly('tf.randomNormal()', renamed('random.normal'));
/** @internal */
export const randomUniform = tfjsOnly('tf.randomUniform()', renamed('random.uniform'));
/** @internal */
export const multinomial = tfjsOnly('tf.multinomial()', renamed('random.categorical'));
/** @internal */
export const topk = tfjsOnly('tf.topk()', renamed('math.topK'));
/** @internal */
export const train = addTfjsMethods({}, 'tf.train', {
  'sgd momentum adam adamax adagrad adadelta rmsprop': "Write tf.optimizers.adam({ learningRate: 0.01 }), or 'adam'.",
});
/** @internal */
export const data = addTfjsMethods({}, 'tf.data', {
  'array csv generator zip': 'Write Dataset.fromSlices, Dataset.fromCsv, Dataset.fromGenerator or Dataset.zip.',
});
/** @internal */
export const node = addTfjsMethods({}, 'tf.node', {
  'decodeImage decodeJpeg decodePng': "Write await decodeImage(bytes), imported from 'tensorhelm'.",
  loadSavedModel: useLoadModel,
});
