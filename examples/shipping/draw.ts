// Trains a small CNN on MNIST, exports it, and serves a page on which it reads the digit that you draw.
// Usage: npm run draw -- [--port 5173] [--model-dir runs/draw] [--quick]
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Estimator, tf } from 'tensorhelm';
import { createServer } from 'vite';
import { loadMnist } from '../data/mnist.js';

const { values: flags } = parseArgs({
  options: {
    port: { type: 'string', default: '5173' },
    'model-dir': { type: 'string', default: 'runs/draw' },
    quick: { type: 'boolean', default: false },
  },
});
const publicDir = resolve(flags['model-dir']);
const folder = join(publicDir, 'mnist');

if (!existsSync(folder)) {
  const { images, labels } = loadMnist(flags.quick ? 4000 : undefined).train;
  const { layers } = tf;
  const model = Estimator.fromLayers(
    [
      layers.reshape({ targetShape: [28, 28, 1] }),
      layers.rescaling({ scale: 1 / 255 }),
      layers.conv2d({ filters: 16, kernelSize: 5, activation: 'relu' }),
      layers.maxPooling2d({ poolSize: 2 }),
      layers.conv2d({ filters: 32, kernelSize: 3, activation: 'relu' }),
      layers.maxPooling2d({ poolSize: 2 }),
      layers.flatten(),
      layers.dropout({ rate: 0.3 }),
      layers.dense({ units: 10, activation: 'softmax' }),
    ],
    { loss: 'sparseCategoricalCrossentropy', optimizer: 'adam', metrics: ['accuracy'], config: { seed: 1 } },
  );
  await model.fit({ input: [images, labels], epochs: 2, batchSize: 64, validationSplit: 0.05 });
  await model.exportOnnx(folder);
  await model.sidecar.close();
}

// From here on there is no Python: Vite serves files, and the browser runs the model.
const root = fileURLToPath(new URL('draw', import.meta.url));
const server = await createServer({ root, publicDir, server: { host: '127.0.0.1', port: Number(flags.port) } });
await server.listen();
console.log(`Draw a digit at ${server.resolvedUrls?.local[0]}`);
