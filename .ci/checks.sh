#!/usr/bin/env bash
# Runs the scripts of .ci/checks two at a time, since most of them wait for TensorFlow to start on one core.
set -euo pipefail
cd "$(dirname "$0")/.."

# A script's output is shown in one piece, when it has ended. At 255, xargs starts no more.
check() {
  local output status=0 start=$SECONDS
  output=$(bash "$1" 2>&1) || status=255
  printf '== %s: %s in %s s\n%s\n' "$1" "$([ $status = 0 ] && echo passed || echo FAILED)" $((SECONDS - start)) "$output"
  return $status
}
export -f check

# One rebuilds dist/, and the other needs most of the memory.
alone=(mnist.sh large-tensor.sh)
for name in "${alone[@]}"; do check ".ci/checks/$name"; done
# Backwards, so that the test of every door and the tutorials, which take longest, start early.
printf '%s\n' .ci/checks/* test/doors/check.sh | sort -r | grep -vF "$(printf '/%s\n' "${alone[@]}")" | xargs -P 2 -I {} bash -c 'check "$1"' _ {}
