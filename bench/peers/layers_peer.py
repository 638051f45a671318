"""Keras's side of bench/layers. It answers one line of JSON with another."""

import contextlib
import functools
import itertools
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
import tensorflow as tf
from keras import layers

FOLDER = Path(sys.argv[1])
IMAGES = np.fromfile(FOLDER / "train-images-idx3-ubyte", np.uint8, offset=16).reshape(-1, 784).astype(np.float32)
LABELS = np.fromfile(FOLDER / "train-labels-idx1-ubyte", np.uint8, offset=8).astype(np.int32)

ADAPTING: dict[str, Any] = {
    "texts": lambda: layers.TextVectorization(1000),
    "words": lambda: layers.StringLookup(1000),
    "ids": lambda: layers.IntegerLookup(1000),
    "images": layers.Normalization,
    "numbers": lambda: layers.Discretization(num_bins=10),
}


@functools.cache
def compiled(name: str) -> Any:
    if name == "record":
        inputs = {"state": keras.Input([12]), "item": keras.Input([], dtype="int32")}
        joined = layers.concatenate([inputs["state"], layers.Embedding(100, 8)(inputs["item"])])
        model = keras.Model(inputs, layers.Dense(1)(layers.Dense(64, "relu")(joined)))
        model.compile("adam", "mse")
        return model
    model = keras.Sequential([layers.Rescaling(1 / 255), layers.Dense(128, "relu"), layers.Dense(10)])
    loss = keras.losses.SparseCategoricalCrossentropy(from_logits=True)
    model.compile("adam", loss, metrics=["accuracy"] if name == "scored" else None)
    return model


def batch_for(model: str, size: int) -> tuple[Any, Any]:
    if model != "record":
        return IMAGES[:size], LABELS[:size]
    features = {"state": np.full([size, 12], 0.5, np.float32), "item": np.arange(size, dtype=np.int32)}
    return features, np.full([size, 1], 0.5, np.float32)


def train_on_batch(model: str, sizes: list[int], count: int) -> float:
    """The median call in microseconds."""
    step, batches = compiled(model).train_on_batch, itertools.cycle([batch_for(model, size) for size in sizes])
    return statistics.median(timeit.repeat(lambda: step(*next(batches)), number=1, repeat=count)) * 1e6


@functools.cache
def values_of(kind: str) -> Any:
    """Texts are a tensor already, as ours are once they are uploaded."""
    ids = np.floor(20_000 ** (np.arange(4_000_000) * 0.618034 % 1)).astype(np.int32)
    if kind == "texts":
        return tf.constant([" ".join(f"W{word}," for word in text) for text in ids[:600_000].reshape(-1, 30).tolist()])
    if kind == "words":
        return tf.constant([f"W{word}" for word in ids[:1_000_000].tolist()])
    return {"ids": ids, "images": IMAGES, "numbers": ids.astype(np.float32)}[kind]


def adapt(kind: str, streamed: int | None = None) -> float:
    data = values_of(kind)
    if streamed:
        options = tf.data.Options()
        options.autotune.enabled = False
        data = tf.data.Dataset.from_tensor_slices(data[:streamed]).batch(32).map(lambda x: x).with_options(options)
    # Some layers print a progress bar.
    with contextlib.redirect_stdout(sys.stderr):
        return timeit.timeit(lambda: ADAPTING[kind]().adapt(data), number=1)


COMMANDS: list[Any] = [train_on_batch, adapt]
for line in sys.stdin:
    command, options = json.loads(line)
    print(json.dumps(next(each for each in COMMANDS if each.__name__ == command)(**options)), flush=True)
