// npm run bench -- [NAME...] [--rounds 3] [--json]
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { boosting, laterRows } from './boosting/group.js';
import { forests, wideTable } from './boosting/synthetic.js';
import { deploying } from './deploying/group.js';
import { fastPaths } from './fast-paths/group.js';
import { forecasts } from './forecast/group.js';
import { images } from './images/group.js';
import { compareKind, compareTable, geometricMeans } from './kinds/group.js';
import { kinds } from './kinds/kinds.js';
import { adapt } from './layers/adapt.js';
import { layers } from './layers/group.js';
import { oneBatch } from './layers/one-batch.js';
import type { Result } from './measure.js';
import * as memory from './memory.js';
import { ourModel } from './models.js';
import { type Peer, startJavaScriptPeers, startKeras, startKindsPeer, startLayersPeer, usesOnednn } from './peer.js';
import * as prediction from './prediction.js';
import { quantizing } from './quantizing/group.js';
import { formatResults } from './report.js';
import { shipping } from './shipping.js';
import { predictDirectory, predictExport, predictedTables } from './table-predictions/group.js';
import * as text from './text.js';
import * as training from './training.js';
import { roundTrip } from './transport.js';

const { values: flags, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, json: { type: 'boolean' } },
  allowPositionals: true,
});
const rounds = Number(flags.rounds);

let kerasPeer: Peer | undefined;
let otherPeers: Peer | undefined;
let kindsPeer: Peer | undefined;
let layersPeer: Peer | undefined;

function tunedKeras(): Peer {
  kindsPeer ??= startKindsPeer();
  return kindsPeer;
}

function kerasLayers(): Peer {
  layersPeer ??= startLayersPeer();
  return layersPeer;
}

function keras(): Peer {
  kerasPeer ??= startKeras();
  return kerasPeer;
}

/** They get the MLP's initial weights, which the seed makes the same for each of our models. */
async function others(): Promise<Peer> {
  if (otherPeers) return otherPeers;
  const { estimator } = await ourModel({ network: 'mlp', optimizer: 'sgd' });
  const names = ['hidden/kernel', 'hidden/bias', 'head/kernel', 'head/bias'];
  const values = await Promise.all(names.map(async (name) => [...(await estimator.variableValue(name)).data]));
  await estimator.close();
  otherPeers = await startJavaScriptPeers();
  await otherPeers.ask('build', { values });
  return otherPeers;
}

const groups: Record<string, () => Promise<Result[]>> = {
  ...Object.fromEntries(
    Object.entries(kinds).map(([name, kind]) => [name, () => compareKind(tunedKeras(), rounds, kind)]),
  ),
  table: () => compareTable(tunedKeras(), rounds),
  'fast-paths': () => fastPaths(rounds),
  mlp: () => training.mlp(keras(), rounds),
  cnn: () => training.cnn(keras(), rounds),
  bfloat16: () => training.bfloat16(keras(), rounds),
  tfjs: async () => training.tensorflowJs(await others(), rounds),
  generator: () => training.generator(rounds),
  layers: () => layers(rounds),
  'one-batch': () => oneBatch(kerasLayers(), rounds),
  adapt: () => adapt(kerasLayers(), rounds),
  text: () => text.frozen(rounds),
  tuning: () => text.tuned(),
  tiny: () => text.tiny(),
  'image-encoders': images,
  'text-in-table': () => text.besideColumns(),
  search: () => text.search(),
  'wide-table': () => wideTable(rounds),
  forests: () => forests(rounds),
  'tuned-tables': () => boosting('tuning'),
  'untouched-tables': () => boosting('untouched'),
  'later-rows': laterRows,
  forecasts,
  single: async () => prediction.single(keras(), await others(), rounds),
  concurrent: () => prediction.concurrent(rounds),
  dataset: () => prediction.dataset(keras(), rounds),
  transport: () => roundTrip(rounds),
  start: () => prediction.coldStart(keras(), rounds),
  serving: () => prediction.whileTraining(),
  shipping: () => shipping(rounds),
  ...Object.fromEntries(
    Object.entries(predictedTables).map(([name, table]) => [`predict-${name}`, () => predictExport(table, rounds)]),
  ),
  'predict-directory': () => predictDirectory(predictedTables.number, rounds),
  quantizing: () => quantizing(rounds),
  deploying: () => deploying(rounds),
  memory: () => memory.longRuns(),
  upload: () => memory.upload(rounds),
};

// These measure quality or size and take long, so they run only when they are named.
const onRequest = [
  'forecasts',
  'tuning',
  'tiny',
  'image-encoders',
  'text-in-table',
  'search',
  'tuned-tables',
  'untouched-tables',
  'later-rows',
  'deploying',
];
const chosen = positionals.length > 0 ? positionals : Object.keys(groups).filter((name) => !onRequest.includes(name));
if (!chosen.every((name) => Object.hasOwn(groups, name)) || !Number.isInteger(rounds) || rounds < 1) {
  console.error(`Usage: npm run bench -- [${Object.keys(groups).join('|')}]... [--rounds 3] [--json]`);
  process.exit(2);
}

const results: Result[] = [];
for (const name of chosen) {
  console.error(`Measuring ${name}`);
  results.push(...((await groups[name]?.()) ?? []));
}
results.push(...geometricMeans(results));
await Promise.all([kindsPeer?.close(), layersPeer?.close(), kerasPeer?.close(), otherPeers?.close()]);

const onednn = `oneDNN ${(await usesOnednn()) ? 'on' : 'off'}`;
const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${onednn}, Node ${process.versions.node}`;
const method = `Medians of ${rounds} rounds, with the least and the most. ${hardware}.`;
console.log(
  flags.json ? JSON.stringify({ hardware, rounds, results }, undefined, 2) : `${formatResults(results)}\n${method}`,
);
