#!/usr/bin/env bash
# Runs the examples that take a user's own files, on files that are made here.
set -euo pipefail
directory=$(mktemp -d)
trap 'rm -rf "$directory"' EXIT

TF_CPP_MIN_LOG_LEVEL=3 .venv/bin/python - "$directory" <<'PYTHON'
import sys

import numpy as np
import tensorflow as tf

folder, random = sys.argv[1], np.random.default_rng(0)
for number in range(80):
    pixels = random.integers(0, 100, (20, 30, 3), np.uint8)
    pixels[..., number % 2] += 150
    tf.io.write_file(f"{folder}/images/{['red', 'green'][number % 2]}/{number}.jpg", tf.io.encode_jpeg(pixels))
PYTHON

run() { node --import tsx "examples/$1.ts" "${@:2}" | tail -n 1; }
run image-folder "$directory/images" --epochs 3 --size 16 | grep -E '^accuracy=(0\.9|1\.0)'
