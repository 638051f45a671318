#!/usr/bin/env bash
# tensorhelm train, predict and export from end to end, with the reports in a real browser.
set -euo pipefail

bash scripts/shipping/install-chromium.sh
node --import tsx --test --test-reporter spec test/cli/end-to-end.ts
