#!/usr/bin/env bash
# `test` runs the suite, and `test FILE...` those tests. Anything else is a tensorhelm command.
set -euo pipefail
root="$(cd "$(dirname "$0")/../.." && pwd)"

require_gpu() {
  [[ "${TENSORHELM_CUDA:-}" != 1 ]] || node "$root/scripts/container/require-gpu.mjs" >&2
}

if [[ "${1:-}" != test || ! -d "$root/test" ]]; then
  case " $* " in
    *' --help '* | *' -h '* | *' --gpus'[\ =]'none '*) ;;
    ' train '* | ' serve '*) [[ "${CUDA_VISIBLE_DEVICES:-}" == -1 ]] || require_gpu ;;
  esac
  exec node "$root/dist/cli/main.js" "$@"
fi

cd "$root"
require_gpu
[[ "${TENSORHELM_CUDA:-}" != 1 ]] || gpu_tests="${TENSORHELM_TEST_GPU:-1}"
[[ $# == 1 ]] || exec env ${gpu_tests:+"TENSORHELM_TEST_GPU=$gpu_tests"} node_modules/.bin/ava "${@:2}"
[[ -z "${gpu_tests:-}" ]] || TENSORHELM_TEST_GPU="$gpu_tests" node_modules/.bin/ava test/gpu
# The other tests compare results more exactly than a GPU computes them.
export CUDA_VISIBLE_DEVICES=-1
# The image has been set up already, and may have no network.
exec npm test --ignore-scripts
