#!/usr/bin/env bash
# Runs each example briefly.
set -euo pipefail

for name in early-stopping snapshot-ensemble vae gan transformer; do
  echo "examples/$name.ts"
  node --import tsx "examples/$name.ts" --quick
done

# Those that reuse models must end with an accuracy well above chance.
check() {
  local last
  last=$(node --import tsx "examples/$1.ts" --quick | tail -n 1)
  echo "$1: $last"
  [[ $last =~ $2 ]]
}

check fine-tune '^accuracy=(0\.[7-9]|1)'
check mnist-python '^accuracy=(0\.[2-9]|1)'
check serve-while-training 'answered=[1-9][0-9]* accuracy=(0\.[5-9]|1)'
