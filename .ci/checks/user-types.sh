#!/usr/bin/env bash
# Compiles test/consumer against the packed package, with the settings of `tsc --init`, on the oldest supported
# TypeScript and the newest.
set -euo pipefail
repository=$PWD
project=$(mktemp -d)
trap 'rm -rf "$project"' EXIT

npm pack --silent --ignore-scripts --pack-destination "$project" > /dev/null
cd "$project"
echo '{ "private": true, "type": "module" }' > package.json
npm install --silent --no-audit --no-fund --ignore-scripts ./tensorhelm-*.tgz @types/node@20 \
  oldest@npm:typescript@5.4 newest@npm:typescript@latest
cp "$repository"/test/consumer/* .

node audit.mjs
for compiler in oldest newest; do
  node "node_modules/$compiler/bin/tsc"
  echo "A user's programs compile: $(node "node_modules/$compiler/bin/tsc" --version)"
done
