#!/usr/bin/env bash
# Follows docs/guides/remote.md and distribution.md on four hosts with no shared folder, and breaks their network.
#
#   bash scripts/hosts/run.sh [SCENARIO...]
#
# The hosts, their disks and their processes exist only in namespaces that have no route out, and end with this script.
set -euo pipefail
cd "$(dirname "$0")/../.."

namespaces=(unshare --net --pid --fork --kill-child --mount-proc)
as_root=()
[[ $(id -u) == 0 ]] || { namespaces+=(--map-root-user); as_root=(sudo); }
if ! reason=$("${namespaces[@]}" true 2>&1); then
  echo "Skipped: network namespaces can't be made here ($reason)."
  exit 0
fi
PATH=$PATH:/usr/sbin:/sbin
if ! command -v ip tc > /dev/null; then
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" apt-get -o DPkg::Lock::Timeout=300 install -qq --yes --no-install-recommends iproute2 > /dev/null
fi
# The hosts can download nothing.
node dist/cli/main.js setup > /dev/null

# The shell stays, as the first process, to collect those whose parent was killed.
exec timeout --foreground --signal=KILL 1800 "${namespaces[@]}" bash -c 'source scripts/hosts/network.sh; "$@"; exit' _ \
  bash "$PWD/scripts/hosts/on.sh" laptop node --import "$(node -p "require.resolve('tsx')")" "$PWD/scripts/hosts/check.ts" "$@"
