// all-MiniLM-L6-v2 with `quantize`, in Node and in WebAssembly. It needs the hub, so .ci/checks/hub-models.sh runs it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as web from 'onnxruntime-web';
import { loadModel } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { temporaryDirectory } from '../helpers/processes.js';

const model = await loadModel('hf://sentence-transformers/all-MiniLM-L6-v2');
const folder = await model.exportOnnx(temporaryDirectory(), { quantize: true });
const { quantization, program } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
const file = readFileSync(join(folder, 'model.onnx'));
assert.ok(file.length < 23.5e6);
assert.equal(quantization.integerProducts, true);

const text = ['Where is my new card?', 'The ferry leaves the harbour at dawn, unless the wind turns to the north.'];
const expected = (await model.predict({ text })).embedding.toArray();
const found = (await (await openModel(folder)).predict({ text })).embedding.toArray();
for (const [row, vector] of found.entries())
  assert.ok(vector.reduce((sum, value, at) => sum + value * expected[row][at], 0) > 0.995);

// WebAssembly sums the end of a row in another order than the rest, so it is there that padding would show.
web.env.wasm.numThreads = 1;
const session = await web.InferenceSession.create(file);
async function embedInWasm(ids) {
  const feeds = session.inputMetadata.map(({ name, type }) => {
    const data = type === 'bool' ? Uint8Array.from(ids, Math.sign) : Int32Array.from(ids);
    return [name, new web.Tensor(type, data, [1, ids.length])];
  });
  return (await session.run(Object.fromEntries(feeds)))[program.fetches[0].name].data;
}
const tokens = [101, 2073, 2003, 2026, 2047, 4003, 1029, 102];
const inWasm = await embedInWasm(tokens);
assert.ok(inWasm.reduce((sum, value, at) => sum + value * expected[0][at], 0) > 0.995);
for (const ids of [tokens.slice(1), tokens.slice(2)])
  assert.deepEqual(await embedInWasm([...ids, ...Array(13).fill(0)]), await embedInWasm(ids));
await model.close();
console.log('The quantized all-MiniLM-L6-v2 holds in Node and in WebAssembly.');
