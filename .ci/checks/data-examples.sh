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
with open(f"{folder}/flats.csv", "w") as file:
    print("area;kind;price", file=file)
    for area in random.uniform(20, 200, 300):
        print(f"{area:.1f};{'large' if area > 100 else 'small'};{area * 4000:.0f}".replace(".", ","), file=file)
for number in range(80):
    pixels = random.integers(0, 100, (20, 30, 3), np.uint8)
    pixels[..., number % 2] += 150
    tf.io.write_file(f"{folder}/images/{['red', 'green'][number % 2]}/{number}.jpg", tf.io.encode_jpeg(pixels))
PYTHON

run() { node --import tsx "examples/$1.ts" "${@:2}" | tail -n 1; }
run csv "$directory/flats.csv" kind --steps 100 | grep -E '^network accuracy=(0\.9|1\.0)'
run csv "$directory/flats.csv" price --steps 300 | grep -E '^network rmse=[0-9]{1,4}\.'
run image-folder "$directory/images" --epochs 3 --size 16 | grep -E '^accuracy=(0\.9|1\.0)'
