// TensorFlow.js and onnxruntime-node, with the MLP of bench/models.ts.
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import * as tf from '@tensorflow/tfjs';
import '@tensorflow/tfjs-backend-wasm';
import onnxProto from 'onnx-proto';
import ort from 'onnxruntime-node';

const batchSize = 56;
/** @type {(name: string, offset: number) => Buffer} */
const read = (name, offset) => readFileSync(`${process.argv[2]}/${name}-ubyte`).subarray(offset);
const [pixels, digits] = [
  new Float32Array(read('train-images-idx3', 16)),
  new Int32Array(read('train-labels-idx1', 8)),
];
const testImage = new Float32Array(read('t10k-images-idx3', 16).subarray(0, 784));
const shapes = [[784, 128], [128], [128, 10], [10]];
/** @type {number[][]} */
let weights = [];
/** @type {ort.InferenceSession} */
let session;

/** @type {(work: () => unknown) => Promise<number>} */
async function secondsOf(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

function onnxModel() {
  const { ModelProto } = onnxProto.onnx;
  /** @type {(name: string) => object} */
  const port = (name) => ({ name, type: { tensorType: { elemType: 1 } } });
  const graph = {
    name: 'mlp',
    input: [port('x')],
    output: [port('logits')],
    initializer: weights.map((floatData, at) => ({ name: `w${at}`, dataType: 1, dims: shapes[at], floatData })),
    node: [
      { opType: 'Gemm', input: ['x', 'w0', 'w1'], output: ['sums'] },
      { opType: 'Relu', input: ['sums'], output: ['hidden'] },
      { opType: 'Gemm', input: ['hidden', 'w2', 'w3'], output: ['logits'] },
    ],
  };
  return ModelProto.encode({ irVersion: 8, opsetImport: [{ version: 13 }], graph }).finish();
}

const commands = {
  /** @param {{ values: number[][] }} options */
  async build({ values }) {
    weights = values;
    session = await ort.InferenceSession.create(onnxModel());
    return null;
  },

  /**
   * Its own ops in a plain loop, which is quicker than its `fit`. Each call starts from the initial weights.
   * @param {{ backend: string, steps: number }} options
   */
  async train({ backend, steps }) {
    await tf.setBackend(backend);
    const variables = weights.map((values, at) => tf.variable(tf.tensor(values, shapes[at])));
    const [w0, b0, w1, b1] = variables;
    const optimizer = tf.train.sgd(0.001);
    let total = 0;
    const seconds = await secondsOf(() => {
      for (let start = 0; start < steps * batchSize; start += batchSize) {
        tf.tidy(() => {
          const x = tf.tensor2d(pixels.subarray(start * 784, (start + batchSize) * 784), [batchSize, 784]);
          const labels = tf.oneHot(tf.tensor1d(digits.subarray(start, start + batchSize), 'int32'), 10);
          const loss = () => tf.losses.softmaxCrossEntropy(labels, x.matMul(w0).add(b0).relu().matMul(w1).add(b1));
          total += optimizer.minimize(loss, true, variables).dataSync()[0];
        });
      }
    });
    tf.dispose(variables);
    return { rate: steps / seconds, loss: total / steps };
  },

  /** @param {{ count: number }} options */
  async predict({ count }) {
    const predict = () => session.run({ x: new ort.Tensor(testImage, [1, 784]) });
    const times = [];
    for (let done = 0; done < count; done++) times.push(await secondsOf(predict));
    return { microseconds: times.sort((a, b) => a - b)[count >> 1] * 1e6, logit: (await predict()).logits.data[0] };
  },
};

for await (const line of createInterface({ input: process.stdin })) {
  const [command, options] = JSON.parse(line);
  console.log(JSON.stringify(await commands[command](options)));
}
