// What a program must be able to do under every tool. Each part needs another dependency or another file of the package.
const assert = require('node:assert');
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');

async function firstBatch(dataset) {
  for await (const batch of dataset.batch(2)) return batch;
}

module.exports = async function exercise({ compute, Dataset, Estimator, InputError, tf }) {
  const estimator = new Estimator({
    progress: false,
    modelFn([x, y]) {
      const output = x.mul(tf.getVariable('slope', { shape: [] }));
      const loss = tf.reduceMean(tf.square(output.sub(y)));
      return { train: { loss, trainOp: tf.optimizers.sgd({ learningRate: 0.1 }).minimize(loss) }, predict: { output } };
    },
  });
  const input = Dataset.fromSlices([Float32Array.of(1, 2), Float32Array.of(3, 6)]);
  await estimator.train({ input: input.batch(2).repeat(50) });
  assert.equal(Math.round((await estimator.predict([10])).item()), 30);
  await assert.rejects(estimator.predict(['ten']), InputError);

  // Large enough to cross in chunks, both ways.
  const large = Float32Array.from({ length: 1e6 }, (_, index) => index);
  assert.equal((await compute((x) => x.mul(2), large)).data.at(-1), 1999998);
  assert.equal(await (await estimator.sidecar.python('math')).gcd(12, 18), 6);

  const folder = mkdtempSync(join(tmpdir(), 'tools-'));
  writeFileSync(join(folder, 'rows.csv'), 'x\n1.5\n2.5\n');
  assert.equal(String((await firstBatch(Dataset.fromCsv(join(folder, '*.csv')))).x.data), '1.5,2.5');
  rmSync(folder, { recursive: true });
  for (const table of [Dataset.fromParquet('orders-zstd.parquet'), Dataset.fromExcel('orders-openpyxl.xlsx')]) {
    assert.ok(Object.values(await firstBatch(table))[0].shape[0] > 0);
  }
  return estimator.sidecar.pid;
};

module.exports.requireLibrary = () => require('tensorhelm');
