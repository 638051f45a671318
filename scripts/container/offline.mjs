// Uses each package that is fetched on first use, in an image with no network. Its arguments are the entry point.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { execa } from 'execa';
import { Estimator, loadModel, Sidecar } from 'tensorhelm';

const [program = '', ...before] = process.argv.slice(2);
const command = (/** @type {string} */ line) => execa(program, [...before, ...line.split(' ')], { stderr: 'inherit' });
assert.notEqual(process.getuid?.(), 0);

const rows = Array.from({ length: 200 }, (_, row) => `${(row * 37) % 101},${(row * 37) % 101 > 50 ? 'high' : 'low'}`);
writeFileSync('levels.csv', ['size,level', ...rows].join('\n'));
writeFileSync('new.csv', 'size\n3\n97\n');
await command('train levels.csv --label level --out run');
assert.match((await command('predict run new.csv')).stdout, /^3,low,.*\n97,high,/m);
await command('export run --out export');

await command('keygen');
const server = command('serve');
await once(server.stdout, 'data');
const sidecar = await Sidecar.connect('127.0.0.1:7470');
const encoder = await loadModel('/fixtures/hub/bert', { sidecar });
assert.ok((await encoder.predict({ text: ['no network'] })).embedding);
await Estimator.fromKeras('/fixtures/old-keras/2.3.4/recurrent', { sidecar });
await assert.rejects(loadModel('hf://some/model', { sidecar }), { code: 'DOWNLOAD_FAILED' });
await sidecar.close();
server.kill();
await server;
console.log('The image trains, exports, serves, tokenizes and opens a model of Keras 2 with no network.');
