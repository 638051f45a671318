#!/usr/bin/env bash
# Kills training runs on one machine, and cuts and kills the hosts of runs on several.
set -euo pipefail
node --import tsx scripts/kill-and-resume.ts --rounds 4
bash scripts/hosts/run.sh remote remote-cut multi-worker
