"""Keras's side of bench/layers.ts. It answers one line of JSON with another."""

import json
import os
import statistics
import sys
import timeit
from pathlib import Path
from typing import Any

os.environ["TF_CPP_MIN_LOG_LEVEL"] = "3"

import keras
import numpy as np

FOLDER = Path(sys.argv[1])
IMAGES = np.fromfile(FOLDER / "train-images-idx3-ubyte", np.uint8, offset=16).reshape(-1, 784).astype(np.float32)
LABELS = np.fromfile(FOLDER / "train-labels-idx1-ubyte", np.uint8, offset=8).astype(np.int32)
TEXTS: list[str] = []

model = keras.Sequential([keras.layers.Rescaling(1 / 255), keras.layers.Dense(128, "relu"), keras.layers.Dense(10)])
model.compile("adam", keras.losses.SparseCategoricalCrossentropy(from_logits=True))


def train_on_batch(count: int) -> float:
    """The median call in microseconds."""
    times = timeit.repeat(lambda: model.train_on_batch(IMAGES[:32], LABELS[:32]), number=1, repeat=count)
    return statistics.median(times) * 1e6


def keep(texts: list[str]) -> None:
    TEXTS[:] = texts


def adapt_texts() -> float:
    return timeit.timeit(lambda: keras.layers.TextVectorization(1000).adapt(TEXTS), number=1)


def adapt_pixels() -> float:
    return timeit.timeit(lambda: keras.layers.Normalization().adapt(IMAGES), number=1)


COMMANDS: list[Any] = [train_on_batch, keep, adapt_texts, adapt_pixels]
for line in sys.stdin:
    command, options = json.loads(line)
    print(json.dumps(next(each for each in COMMANDS if each.__name__ == command)(**options)), flush=True)
