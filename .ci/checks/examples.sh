#!/usr/bin/env bash
# Runs each example briefly.
set -euo pipefail

for name in early-stopping snapshot-ensemble vae gan transformer; do
  echo "examples/$name.ts"
  node --import tsx "examples/$name.ts" --quick
done
