#!/usr/bin/env bash
# Trains and predicts from the packed package under the tools of docs/guides/tools.md. Arguments name the cases to run.
# With none it runs the quick ones, and with "all" also those that take the same paths as one of them.
set -euo pipefail
[[ "$(uname)" == Linux ]] || { echo 'Other tools are tested on Linux only.'; exit 0; }
repository=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export DO_NOT_TRACK=1 YARN_ENABLE_TELEMETRY=0
arch=$(node -p process.arch)

add() { npm install --silent --prefer-offline --ignore-scripts --no-audit --no-fund "$@"; }

# Prints the node_modules of a tool, which is kept between runs.
tool() {
  local folder="${XDG_CACHE_HOME:-$HOME/.cache}/tensorhelm-ci/tools/${1//\//-}"
  [[ -e "$folder/done" ]] || { add --prefix "$folder" "$1" >&2 && touch "$folder/done"; }
  echo "$folder/node_modules"
}

enter_project() {
  mkdir "$scratch/$1" && cd "$scratch/$1"
  echo '{ "private": true }' > package.json
  cp "$repository"/test/tools/* "$repository"/test/fixtures/formats/{orders-zstd.parquet,orders-openpyxl.xlsx} .
}

# Fails unless the command succeeds and prints "trained", or fails and prints the given text.
trains() { [[ "$("$@")" == trained ]]; }
refuses() {
  local output
  if output=$("${@:2}" 2>&1) || [[ "$output" != *"$1"* ]]; then
    printf 'Expected an error with "%s", but got:\n%s\n' "$1" "$output" >&2
    return 1
  fi
}

node_version() { echo "$(tool "node-linux-$arch@$1")/node-linux-$arch/bin/node"; }

check_commonjs() {
  # The last Node 20 whose require can't load an ES module.
  trains "$(node_version 20.18.3)" program.cjs
  node --eval "require('./one-copy.cjs')()"
  "$repository/node_modules/.bin/tsc" --ignoreConfig --noEmit --strict --module node16 \
    --typeRoots "$repository/node_modules/@types" --types node types.cts
}

check_jest() {
  for name in one two; do cp jest-file.cjs "$name.test.js"; done
  "$(tool jest@30)/.bin/jest" --runInBand
}

esbuild() { "$repository/node_modules/.bin/esbuild" --bundle --platform=node --log-level=warning "$@"; }

check_esbuild() {
  esbuild server.mjs --minify --outfile=out/server.cjs
  trains node out/server.cjs
  esbuild server.mjs --format=esm --outfile=out/server.mjs \
    --banner:js="import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);"
  trains node out/server.mjs start
  cp out/server.cjs "$scratch/alone.cjs"
  refuses 'needs tensorhelm installed beside it' node "$scratch/alone.cjs"
}

check_webpack() {
  # The bundle runs where it was not built.
  enter_project built && cp -al ../npm/node_modules .
  NODE_PATH=$(tool webpack@5) node webpack.cjs "$scratch/npm/deployed"
  cd ../npm && rm -rf ../built
  trains node deployed/main.js
}

check_bun() {
  local package="@oven/bun-linux-${arch/arm64/aarch64}"
  local bun="$(tool "$package@1")/$package/bin/bun"
  trains "$bun" program.mjs
  node node_modules/.bin/tensorhelm keygen keys > /dev/null
  refuses 'with node in place of bun' "$bun" --eval "
    const { Sidecar } = await import('tensorhelm');
    await Sidecar.connect('tcp://127.0.0.1:1', { clientKey: 'keys.key', serverKey: 'keys.pub' });"
}

check_yarn() {
  enter_project yarn && touch yarn.lock
  local yarn="$(tool @yarnpkg/cli-dist@4)/.bin/yarn"
  YARN_NPM_REGISTRY_SERVER=$(npm config get registry) "$yarn" add "tensorhelm@$package_file" > log || { cat log; return 1; }
  [[ -e .pnp.cjs && ! -e node_modules ]]
  trains "$yarn" node program.mjs
  "$yarn" tensorhelm setup > /dev/null
}

check_yarn1() {
  enter_project yarn1
  "$(tool yarn@1)/.bin/yarn" add --silent --cache-folder cache --registry "$(npm config get registry)" "$package_file"
  trains node program.mjs
}

check_pnpm() {
  enter_project pnpm
  "$(tool pnpm@10)/.bin/pnpm" add --silent "$package_file"
  trains node program.cjs
}

check_vitest() {
  enter_project vitest && add "$package_file" vitest@4
  cp vitest-file.mjs program.test.mjs
  node_modules/.bin/vitest run
}

check_node26() { trains "$(node_version 26)" program.cjs; }

quick=(commonjs jest esbuild webpack bun yarn)
case "${1:-}" in
  '') set -- "${quick[@]}" ;;
  all) set -- "${quick[@]}" yarn1 pnpm vitest node26 ;;
esac
package_file="$scratch/$(npm pack --silent --ignore-scripts --pack-destination "$scratch")"
enter_project npm && add "$package_file"
for name in "$@"; do
  ("check_$name")
  echo "Trained a model with $name"
done
