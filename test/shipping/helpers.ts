import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Estimator } from 'tensorhelm';
import { openModel } from 'tensorhelm/runtime';
import { temporaryDirectory } from '../helpers/processes.js';

export const newFolder = () => join(temporaryDirectory('shipping-'), 'export');

export const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));

/** An estimator that only predicts. `spec` is that of one example. */
export async function predictor(spec, output, options = {}) {
  const modelFn = (features) => ({ predict: { output: output(features) } });
  const estimator = new Estimator({ modelFn, progress: false, config: { seed: 1 }, ...options });
  await estimator.setup({ spec });
  return estimator;
}

export async function ship(model, options?) {
  const folder = await model.exportOnnx(newFolder(), options);
  return { folder, shipped: await openModel(folder) };
}

/** Two results of `predict` have one arrangement, equal texts and whole numbers, and close fractions. */
export function assertSame(t, found, expected, where = 'the result') {
  if (typeof expected === 'number' && !Object.is(found, expected)) {
    t.true(
      Math.abs(found - expected) <= 2e-5 * Math.max(1, Math.abs(expected)),
      `${where} is ${found}, not ${expected}`,
    );
  } else if (expected?.toArray) {
    t.deepEqual([found.dtype, found.shape], [expected.dtype, expected.shape], where);
    assertSame(t, found.toArray({ bigint: true }), expected.toArray({ bigint: true }), where);
  } else if (typeof expected === 'object') {
    t.deepEqual(Object.keys(found), Object.keys(expected), where);
    for (const key of Object.keys(expected)) assertSame(t, found[key], expected[key], `${where}.${key}`);
  } else t.is(found, expected, where);
}

/** The number of rows in each of ONNX Runtime's runs. */
export async function batchesDuring(work) {
  const { InferenceSession } = await import('onnxruntime-node');
  const { run } = InferenceSession.prototype;
  const sizes = [];
  InferenceSession.prototype.run = function (feeds) {
    sizes.push(Object.values(feeds)[0].dims[0]);
    return run.call(this, feeds);
  };
  await work().finally(() => {
    InferenceSession.prototype.run = run;
  });
  return sizes;
}
