#!/usr/bin/env bash
# Lints the packed package. Then installs it in other folders, packed and from a git URL, and trains a model in each.
set -euo pipefail
repository=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cat > "$scratch/train.cjs" <<'SCRIPT'
import('tensorhelm').then(async ({ Dataset, Estimator, tf }) => {
  const estimator = new Estimator({
    progress: false,
    modelFn([x, y]) {
      const output = x.mul(tf.getVariable('slope', { shape: [] }));
      const loss = tf.reduceMean(tf.square(output.sub(y)));
      return { train: { loss, trainOp: tf.optimizers.sgd({ learningRate: 0.1 }).minimize(loss) }, predict: { output } };
    },
  });
  await estimator.train({ input: Dataset.fromSlices([Float32Array.of(1, 2), Float32Array.of(3, 6)]).batch(2).repeat(50) });
  require('node:assert').equal(Math.round((await estimator.predict([10])).item()), 30);
});
SCRIPT

npm pack --silent --ignore-scripts --pack-destination "$scratch" > /dev/null

linters="$scratch/linters"
npm install --silent --prefer-offline --ignore-scripts --no-audit --no-fund --prefix "$linters" \
  publint@0.3 @arethetypeswrong/cli@0.18
"$linters/node_modules/.bin/publint" --strict "$scratch"/tensorhelm-*.tgz
"$linters/node_modules/.bin/attw" --no-definitely-typed --format table-flipped "$scratch"/tensorhelm-*.tgz

for source in "$scratch"/tensorhelm-*.tgz "git+file://$repository#$(git rev-parse HEAD)"; do
  project=$(mktemp -d "$scratch/project-XXXX")
  (
    cd "$project"
    echo '{ "private": true }' > package.json
    npm install --silent --no-audit --no-fund "$source"
    cp ../train.cjs .
    node train.cjs
    npx --no tensorhelm setup > /dev/null
  )
  echo "Trained a model with the package from ${source%%:*}"
done
