#!/usr/bin/env bash
# CI has no GPU, so the GPU tests run on the CPU, on the graphs that a GPU would get.
set -euo pipefail
TENSORHELM_TEST_GPU=cpu npx ava test/gpu/gpu.test.ts
