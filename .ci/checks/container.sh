#!/usr/bin/env bash
# Lints the Dockerfile and runs the scripts that it runs. scripts/container/check.sh builds it, which is too slow for CI.
set -euo pipefail
root="$PWD"
.venv/bin/hadolint Dockerfile

# The early layers must hold every file that building the environment needs.
layers="$(mktemp -d)"
trap 'rm -rf "$layers"' EXIT
for source in $(sed -n '/^RUN node --import tsx/q; s/^COPY [^ ]* \(.*\) [^ ]*$/\1/p' Dockerfile); do
  mkdir -p "$layers/$(dirname "$source")"
  cp -R "$source" "$layers/$source"
done
ln -s "$root/node_modules" "$layers/node_modules"
python="$(cd "$layers" && node --import tsx scripts/container/build-environment.mjs)"
[[ "$python" == "$(bash scripts/container/entrypoint.sh setup)" ]]

# A GPU image that sees no GPU must fail before it runs any test.
if output="$(CUDA_VISIBLE_DEVICES=-1 TENSORHELM_CUDA=1 TENSORHELM_PYTHON="$python" bash scripts/container/entrypoint.sh test 2>&1)"; then
  echo 'The entry point passed without a GPU.' >&2
  exit 1
fi
grep 'no GPU is usable' <<<"$output" >/dev/null
echo 'The container scripts work.'
