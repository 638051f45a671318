#!/usr/bin/env bash
# Runs the CUDA build of TensorFlow on a pretend GPU. See docs/guides/gpu.md.
set -euo pipefail
if [[ $# -lt 1 || ! -x "$1/build" ]]; then
  echo "Usage: $0 MOCK_GPU_FOLDER [AVA_ARGUMENTS...], where the folder has the pretend driver's build script." >&2
  exit 2
fi
mock="$(cd "$1" && pwd)"
cd "$(dirname "$0")/.."

libraries="$(mktemp -d)"
trap 'rm -rf "$libraries"' EXIT
python="$(TENSORHELM_CUDA=1 node dist/cli/main.js setup)"
# The script prints the variables that put its libraries in the place of NVIDIA's.
variables="$("$mock/build" "$python" "$libraries")"
eval "$variables"
TENSORHELM_TEST_GPU=mock node_modules/.bin/ava --timeout 20m test/gpu/mock.test.ts "${@:2}"
