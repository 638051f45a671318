#!/usr/bin/env bash
# Installs Debian's Chromium, unless there is one.
set -euo pipefail

if [ -z "${CHROMIUM:-}" ] && ! command -v chromium > /dev/null; then
  as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --yes --no-install-recommends chromium > /dev/null
fi
