#!/usr/bin/env bash
# Trains, saves, reopens and predicts on the oldest and the newest supported Python, whose Keras versions differ.
set -euo pipefail
cache="${XDG_CACHE_HOME:-$HOME/.cache}/tensorhelm-ci"
tensorflow=$(node --input-type=module --eval "
  import { currentPlatform, tensorflowRequirement } from './dist/sidecar/environment.js';
  console.log(tensorflowRequirement({ ...currentPlatform(), hasNvidiaDriver: false }));")
pins=$({ echo "$tensorflow"; cat py/requirements.txt; } | cksum | cut -d ' ' -f 1)
# The managed environment is built with uv where there is one, which is many times faster than pip.
PATH="$PATH:$PWD/.venv/bin"

# Prints the path of a Python of that version, which is downloaded if the machine has none.
find_python() {
  local version=$1 candidate
  local own="$cache/python-$version"
  for candidate in "python$version" "${PYENV_ROOT:-$HOME/.pyenv}/versions/$version".*/bin/python "$own/bin/python"; do
    "$candidate" -c 'import sys; print(sys.executable)' 2> /dev/null && return
  done
  if command -v micromamba > /dev/null; then
    rm -rf "$own"
    micromamba create --quiet --yes --prefix "$own" --override-channels --channel conda-forge "python=$version" >&2
    echo "$own/bin/python"
  else
    export UV_PYTHON_INSTALL_DIR="$cache/uv-pythons"
    uv python install --no-bin "$version" >&2
    uv python find --managed-python --system "$version"
  fi
}

interpreters=()
for version in 3.10 3.13; do
  environment="$cache/env-$version-$pins"
  python=$(find_python "$version")
  "$python" -I py/bootstrap.py "$environment" "$tensorflow"
  interpreters+=("$environment/bin/python")
done
node --import tsx scripts/check-pythons.ts "${interpreters[@]}"
node --import tsx test/tf/across-versions.ts "${interpreters[@]}"
