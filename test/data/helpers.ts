import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openRecipe, readPass } from '../../dist/data/open.js';
import { chooseSidecar } from '../../dist/sidecar/pool.js';
import { unflatten } from '../../dist/tensor/structure.js';
import { temporaryDirectory } from '../helpers/processes.js';
import { collect } from '../helpers/values.js';

export const folder = temporaryDirectory('data-');
let fileCount = 0;

export function save(content, name = `file-${fileCount++}.csv`) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** An element with `change(tensor)` in place of each tensor. */
export function mapTensors(element, change) {
  if (Array.isArray(element)) return element.map((inner) => mapTensors(inner, change));
  if (typeof element.dtype === 'string') return change(element);
  return Object.fromEntries(Object.entries(element).map(([key, inner]) => [key, mapTensors(inner, change)]));
}

export const plain = (element) => mapTensors(element, (tensor) => tensor.toArray());
export const valuesOf = async (dataset) => (await collect(dataset)).map(plain);
export const whole = async (dataset) => (await collect(dataset.batch(1_000_000)))[0];
export const columnsOf = async (dataset) => plain(await whole(dataset));
export const dtypesOf = async (dataset) => mapTensors(await whole(dataset), ({ dtype }) => dtype);

/** The dataset as an estimator would open it. */
export const opened = async (dataset, expected) => dataset.open(await chooseSidecar({}).connection(), expected);

/** The dataset as a new process would open it, with nothing kept from earlier passes. */
export const reopened = async (dataset) => openRecipe(dataset.recipe, await chooseSidecar({}).connection());

export async function passOf(open, pass = { seed: 0, passNumber: 0 }) {
  const elements = await collect(readPass(open, pass));
  return elements.map((leaves) => plain(unflatten(open.layout.structure, (index) => leaves[index])));
}

export async function warningsDuring(action) {
  const warnings = [];
  const listen = (warning) => warnings.push(warning);
  process.on('warning', listen);
  await action();
  await new Promise(setImmediate);
  process.off('warning', listen);
  return warnings;
}
