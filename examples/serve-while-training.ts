// An HTTP server on loopback that answers from a loaded model, while another model trains in the same sidecar.
//   curl -d '{"inputs": [[0, 0, ...784 pixels]]}' http://127.0.0.1:PORT/predict
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { Dataset, Estimator, type Features, InputError, loadModel, tf } from 'tensorhelm';
import { saveKerasDigits } from './data/keras-digits.js';
import { loadMnist } from './data/mnist.js';

const { values: flags } = parseArgs({
  options: { quick: { type: 'boolean' }, port: { type: 'string', default: '0' } },
});
const { train, test } = loadMnist(flags.quick ? 2000 : undefined);
const folder = await mkdtemp(join(tmpdir(), 'serve-'));
await saveKerasDigits(join(folder, 'digits.keras'), train);
const model = await loadModel(join(folder, 'digits.keras'), { batching: true });

const maxBodyBytes = 2 ** 20;

async function answer(request: IncomingMessage): Promise<[status: number, body: unknown]> {
  if (request.method !== 'POST' || request.url !== '/predict') return [404, { error: 'POST to /predict.' }];
  try {
    let body = '';
    for await (const chunk of request.setEncoding('utf8').iterator({ destroyOnReturn: false })) {
      body += chunk;
      if (body.length > maxBodyBytes) return [413, { error: `Send at most ${maxBodyBytes} bytes.` }];
    }
    const { digits } = await model.predict(JSON.parse(body)?.inputs);
    return [200, { outputs: digits?.toArray() }];
  } catch (error) {
    return [error instanceof InputError || error instanceof SyntaxError ? 400 : 500, { error: String(error) }];
  }
}

const server = createServer(async (request, response) => {
  const [status, body] = await answer(request);
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
await once(server.listen(Number(flags.port), '127.0.0.1'), 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/predict`;
console.log(`Listening on ${url} until training ends.`);

const estimator = new Estimator({
  modelFn({ images, labels }: Features<{ images: 'float32'; labels: 'int32' }>) {
    const hidden = tf.layers.dense({ units: 512, activation: 'relu' })(images.div(255));
    const logits = tf.layers.dense({ units: 10 })(hidden);
    const loss = tf.losses.sparseCategoricalCrossentropy({ labels, predictions: logits, fromLogits: true });
    return { train: { loss, trainOp: tf.optimizers.adam().minimize(loss) } };
  },
});
await estimator.train({ input: Dataset.fromSlices(train).shuffle(60_000).batch(56).repeat(), steps: 1 });

// This program is its own client for as long as the training runs.
let isTraining = true;
const training = estimator.train({ steps: flags.quick ? 500 : 5000 }).finally(() => {
  isTraining = false;
});
let [answered, right] = [0, 0];
for (; isTraining; answered++) {
  const row = answered % test.labels.data.length;
  const body = JSON.stringify({ inputs: test.images.slice(row, row + 1).toArray() });
  const { outputs } = (await (await fetch(url, { method: 'POST', body })).json()) as { outputs: [number[]] };
  right += Number(outputs[0].indexOf(Math.max(...outputs[0])) === test.labels.data[row]);
}
console.log(`steps=${(await training).steps} answered=${answered} accuracy=${(right / answered).toFixed(4)}`);
server.close();
await rm(folder, { recursive: true });
