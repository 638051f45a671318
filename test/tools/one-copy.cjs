// Every way of loading the package gives the same classes.
const assert = require('node:assert');

module.exports = async function oneCopy() {
  const [required, imported] = [require('tensorhelm'), await import('tensorhelm')];
  assert.ok(Object.keys(required).includes('Estimator'));
  for (const name of Object.keys(required)) assert.ok(imported[name] === required[name], `two copies of ${name}`);
  for (const runtime of [require('tensorhelm/runtime'), await import('tensorhelm/runtime')]) {
    assert.ok(runtime.Tensor === required.Tensor && runtime.InputError === required.InputError);
  }
};
