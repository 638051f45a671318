#!/usr/bin/env bash
# Builds the site, and checks the hovers that it is made from, its links and its pages in a real browser.
set -euo pipefail

bash scripts/shipping/install-chromium.sh
npm run --silent site
node_modules/.bin/tsc -p site

status=0
for name in hovers links browser; do node --import tsx "site/checks/$name.ts" || status=1; done
exit $status
