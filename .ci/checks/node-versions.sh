#!/usr/bin/env bash
# Runs the tests of the process and the wire on the other Node versions that the package supports.
set -euo pipefail
[[ "$(uname)" == Linux ]] || { echo 'Other Node versions are tested on Linux only.'; exit 0; }
package="node-linux-$(node -p process.arch)"
for version in 20 22 24; do
  [[ "$(node -p 'parseInt(process.versions.node)')" == "$version" ]] && continue
  folder="${XDG_CACHE_HOME:-$HOME/.cache}/tensorhelm-ci/node-$version"
  npm install --silent --ignore-scripts --no-audit --no-fund --prefix "$folder" "$package@$version"
  (
    PATH="$folder/node_modules/$package/bin:$PATH"
    node --version
    node_modules/.bin/ava test/sidecar/{process,remote,wire}.test.ts
  )
done
