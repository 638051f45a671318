#!/usr/bin/env bash
# Runs the README's first program and the tutorials as they are printed, in a short form.
set -euo pipefail
node --import tsx scripts/follow-docs.ts
