#!/usr/bin/env bash
# Imports go one way, type imports included, and no folder of hand-written code has more than 20 files.
set -euo pipefail
cd "$(dirname "$0")/../.."

npx biome lint --config-path biome.imports.jsonc ts
PYTHONPATH=py .venv/bin/lint-imports --no-cache

crowded=$(
  find ts py test scripts bench examples .ci \
    \( -name generated -o -name fixtures -o -name node_modules -o -name __pycache__ \) -prune -o -type f -print |
    sed 's#/[^/]*$##' | sort | uniq -c | awk '$1 > 20'
)
if [ -n "$crowded" ]; then
  printf 'These folders have more than 20 files:\n%s\n' "$crowded" >&2
  exit 1
fi
