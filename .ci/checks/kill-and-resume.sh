#!/usr/bin/env bash
set -euo pipefail
node --import tsx scripts/kill-and-resume.ts --rounds 4
