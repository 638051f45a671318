#!/usr/bin/env bash
# Brief runs of the examples in examples/layers. Each must end on a result that only learning gives, with no warning.
set -euo pipefail
errors=$(mktemp)
trap 'rm -f "$errors" grad-cam.png' EXIT

check() {
  local last
  last=$(node --import tsx "examples/layers/$1.ts" --quick 2>"$errors" | tail -n 1) || { cat "$errors"; exit 1; }
  echo "$1: $last"
  [[ $last =~ $2 ]]
  if grep TensorhelmWarning "$errors"; then exit 1; fi
}

check regression '^mae=[01]\.'
check sentiment '^accuracy=(0\.[6-9]|1)'
check forecast '^mae=0\.'
check imbalanced 'recall=(0\.[7-9]|1)'
check characters '^.{40}.*the (old|small|clever|lazy) (fox|crow|hare|wolf)'
check cart-pole 'reward=([6-9][0-9]|[0-9]{3})\.'
check grad-cam 'accuracy=0\.[6-9]'
[[ -s grad-cam.png ]]
check segmentation '^iou=(0\.[7-9]|1)'
check keywords '^accuracy=(0\.[89]|1)'
check distillation '^accuracy=(0\.[89]|1)'
check seq2seq '^7 2 9 4 -> 2 4 7 9$'
