#!/usr/bin/env bash
# Fetches a real relocatable Python, conda-forge's, from a local server, on a machine that has no other.
set -euo pipefail
command -v micromamba > /dev/null || { echo 'Skipped: a relocatable Python is taken with micromamba.'; exit 0; }
folder="${XDG_CACHE_HOME:-$HOME/.cache}/tensorhelm-ci/relocatable"
export RELOCATABLE_PYTHON="$folder/python.tar.gz"
if [[ ! -e "$RELOCATABLE_PYTHON" ]]; then
  rm -rf "$folder"
  micromamba create --quiet --yes --prefix "$folder/python" --override-channels --channel conda-forge python=3.12
  tar --create --hard-dereference --exclude __pycache__ --directory "$folder" python | gzip -1 > "$folder/partial"
  # Nothing may be found at the path that it was installed to.
  rm -rf "$folder/python"
  mv "$folder/partial" "$RELOCATABLE_PYTHON"
fi
node_modules/.bin/ava test/sidecar/cache.test.ts --match 'with no Python*'
