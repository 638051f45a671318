#!/usr/bin/env bash
# Runs the lifecycle on a Windows Node and Python under Wine, and moves a model directory there and back.
#
#   bash scripts/wine/run.sh [FOLDER]
#
# FOLDER keeps the Windows machine (3 GB) between runs. Run "node scripts/setup.mjs" first.
set -euo pipefail
work="$(realpath -m "${1:-${XDG_CACHE_HOME:-$HOME/.cache}/tensorhelm-wine}")"
cd "$(dirname "$0")/../.."
models="$work/d/модели [1] 模型"

on_windows() {
  # Under Wine, Node can write to a file but not to a Linux pipe or terminal.
  : > "$work/output.txt"
  (cd "$project" && exec wine node "$@" < /dev/null > "$work/output.txt" 2>&1) &
  tail --pid=$! --follow "$work/output.txt"
  wait $!
}

# With only the Python in that folder, an empty cache and none of Wine's C++ runtime, setup must stop with that text.
refuses() {
  WINEPATH="C:\\node;$1" XDG_CACHE_HOME='D:\cache' WINEDLLOVERRIDES="$WINEDLLOVERRIDES;msvcp140,msvcp140_1=n" \
    on_windows node_modules/tensorhelm/dist/cli/main.js setup && return 1
  grep -q "$2" "$work/output.txt"
  [[ -z $(find "$work/d/cache" -name site-packages) ]]
  echo "ok: the Python in $1 is refused before anything is installed"
}

rm -rf "$work/d"
mkdir -p "$models"
node --import tsx scripts/wine/lifecycle.ts leave "$models/from linux"
(
  source scripts/wine/prepare.sh
  trap 'wineserver --kill || true' EXIT
  refuses 'C:\bare' 'needs msvcp140.dll.*Visual C++ Redistributable'
  refuses 'C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.11_x64' 'python: .*from the Microsoft Store'
  on_windows --no-warnings lifecycle.mts windows 'D:\модели [1] 模型'
)
node --import tsx scripts/wine/lifecycle.ts arrive "$models/from windows"
echo 'All passed under Wine.'
