// The entry of a worker thread that grows forests.
import { parentPort, workerData } from 'node:worker_threads';
import { startForests } from './booster.js';

const addTrees = startForests(workerData);
parentPort?.on('message', (wanted) => parentPort?.postMessage(addTrees(wanted)));
