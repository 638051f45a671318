#!/usr/bin/env bash
# Runs the test of every door. Arguments go to ava, as in --match 'Forecaster*'.
set -euo pipefail
node_modules/.bin/ava --config test/doors/ava.config.js "$@"
