#!/usr/bin/env bash
# `test` runs the suite. Anything else is a tensorhelm command.
set -euo pipefail
root="$(cd "$(dirname "$0")/../.." && pwd)"

[[ "${1:-}" == test ]] || exec node "$root/dist/cli/main.js" "$@"

cd "$root"
if [[ "${TENSORHELM_CUDA:-}" == 1 ]]; then
  node scripts/container/require-gpu.mjs
  TENSORHELM_TEST_GPU=1 node_modules/.bin/ava test/gpu
fi
# The other tests compare results more exactly than a GPU computes them.
export CUDA_VISIBLE_DEVICES=-1
# The image has been set up already, and may have no network.
exec npm test --ignore-scripts
