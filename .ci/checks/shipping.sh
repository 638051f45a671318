#!/usr/bin/env bash
# The recipes of docs/guides/deploying.md, and the examples of shipping. "all" adds the slow ones: WebGPU and Next.js.
set -euo pipefail

bash scripts/shipping/install-chromium.sh
node --import tsx scripts/shipping/check.ts "$@"
