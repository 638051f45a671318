#!/usr/bin/env bash
set -euo pipefail
if node -e 'process.exit(os.freemem() > 14 * 2 ** 30 ? 0 : 1)'; then
  node scripts/check-large-tensor.mjs
else
  echo 'Skipped the tensor of over 2 GiB: it needs 14 GiB of free memory.'
fi
