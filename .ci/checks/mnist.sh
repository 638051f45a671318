#!/usr/bin/env bash
set -euo pipefail
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT
npm start --silent -- --quick --model-dir "$directory" | tail -n 1 | grep -E '^accuracy=0\.[4-9][0-9]{3}$'
