// transformers.js in float32, on the ONNX copy of all-MiniLM-L6-v2. It has a process of its own, as its ONNX Runtime is another.
import { createInterface } from 'node:readline';
import { pipeline } from '@huggingface/transformers';

const extract = await pipeline('feature-extraction', 'Xenova/all-MiniLM-L6-v2', { dtype: 'fp32' });
const batchSize = 32;

/** @param {{ texts: string[] }} options */
async function embed({ texts }) {
  const options = /** @type {const} */ ({ pooling: 'mean', normalize: true });
  const start = performance.now();
  // It doesn't batch by itself, so it is given the best case: texts of like length together.
  const sorted = texts.toSorted((a, b) => a.length - b.length);
  for (let at = 0; at < sorted.length; at += batchSize) await extract(sorted.slice(at, at + batchSize), options);
  const rate = texts.length / ((performance.now() - start) / 1000);
  return { rate, first: (await extract(texts.slice(0, 1), options)).data[0] };
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(JSON.stringify(await embed(JSON.parse(line)[1])));
}
