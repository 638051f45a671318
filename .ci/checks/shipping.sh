#!/usr/bin/env bash
# The examples of shipping, and the runtime's bundles in a real browser.
set -euo pipefail

bash scripts/shipping/install-chromium.sh
node --import tsx scripts/shipping/check.ts
