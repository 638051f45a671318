import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { Sidecar } from 'tensorhelm';
import { root, temporaryDirectory } from '../helpers/processes.js';

/** `1` for a real GPU, `cpu` to rehearse on the CPU, or `mock` for the pretend one of scripts/check-mock-gpu.sh. */
export const mode = process.env.TENSORHELM_TEST_GPU;

const testIn = (modes, need) => (title, body) =>
  modes.includes(mode) ? test.serial(title, body) : test.skip(`${title} (needs ${need})`, body);

/** With the variable at 1, a missing GPU fails these tests. */
export const gpuTest = testIn(['1', 'cpu'], 'TENSORHELM_TEST_GPU=1 or cpu');
export const hardwareTest = testIn(['1'], 'an NVIDIA GPU and TENSORHELM_TEST_GPU=1');
export const mockTest = testIn(['mock'], 'scripts/check-mock-gpu.sh');

export const probe = (sidecar) => sidecar.python(join(root, 'test', 'gpu', 'probe.py'));

async function startBoth() {
  const start = (gpu) => Sidecar.start({ session: { gpu } });
  const [cpu, gpu] = await Promise.all([start({ visibleDevices: [] }), start({ required: mode !== 'cpu' })]);
  if (mode === 'cpu') await (await probe(gpu)).build_as_for_a_gpu();
  if (mode === 'mock') await (await probe(gpu)).keep_books_on_the_cpu();
  return { cpu, gpu };
}

let started;

/** One sidecar that has the GPU and one that has none, for all tests of a file. */
export function sidecars() {
  started ??= startBoth();
  return started;
}

let written;

/** The paths of the models that probe.py writes, without a GPU. */
export function modelFiles() {
  written ??= sidecars().then(async ({ cpu }) =>
    (await (await probe(cpu)).write_models(temporaryDirectory())).valueOf(),
  );
  return written;
}

/** The files under `folder` whose bytes include `text`. */
export function filesWith(folder, text) {
  const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, String(name)));
  return paths.filter((path) => statSync(path).isFile() && readFileSync(path).includes(text));
}

export const weightsIn = async (model) =>
  Promise.all((await model.variableNames()).map(async (name) => (await model.variableValue(name)).toArray()));
