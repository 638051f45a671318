"""Keras, with the models of bench/models.ts. Each command is timed here, so no bridge is in its figure."""

import json
import statistics
import sys
import time
from pathlib import Path
from typing import Any

import keras
import numpy as np
import tensorflow as tf

BATCH_SIZE = 56


def read_digits(name: str) -> tuple[np.ndarray, np.ndarray]:
    images = np.fromfile(Path(sys.argv[1], f"{name}-images-idx3-ubyte"), np.uint8, offset=16)
    labels = np.fromfile(Path(sys.argv[1], f"{name}-labels-idx1-ubyte"), np.uint8, offset=8)
    return images.reshape(-1, 784).astype(np.float32), labels.astype(np.int32)


TRAIN, TEST = read_digits("train"), read_digits("t10k")
# With tuning on, the end of a pass often waits seconds for the tuning thread.
UNTUNED = tf.data.Options()
UNTUNED.autotune.enabled = False
# Batches that are made once and cached are the quickest input that Keras can get.
BATCHES = tf.data.Dataset.from_tensor_slices(TRAIN).batch(BATCH_SIZE, drop_remainder=True).cache().with_options(UNTUNED)
IMAGES = BATCHES.map(lambda images, _: images).cache()
models: dict[str, Any] = {}


def build(name: str, network: str, optimizer: str, checkpoint: str, steps_per_execution: int = 1) -> None:
    layers = keras.layers
    stack = [layers.Dense(128, "relu", name="hidden")]
    if network == "cnn":
        stack = [layers.Reshape((28, 28, 1))]
        for filters in (32, 64):
            stack += [layers.Conv2D(filters, 5, padding="same", activation="relu", name=f"conv{filters}")]
            stack += [layers.MaxPooling2D(2)]
        stack += [layers.Flatten(), layers.Dense(1024, "relu", name="hidden"), layers.Dropout(0.4)]
    model = models[name] = keras.Sequential([keras.Input((784,)), *stack, layers.Dense(10, name="head")])
    reader = tf.train.load_checkpoint(checkpoint)
    for layer in model.layers:
        layer.set_weights([reader.get_tensor(f"{layer.name}/{weight.name}") for weight in layer.weights])
    model.compile(
        {"sgd": keras.optimizers.SGD, "adam": keras.optimizers.Adam}[optimizer](0.001),
        keras.losses.SparseCategoricalCrossentropy(from_logits=True),
        steps_per_execution=steps_per_execution,
    )


def seconds_of(work: Any) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def fit(name: str, steps: int) -> float:
    """Steps for each second, from the start of the data."""
    data = BATCHES.repeat().take(steps).prefetch(2)
    return steps / seconds_of(lambda: models[name].fit(data, verbose=0, shuffle=False))


def score(name: str) -> dict[str, float]:
    logits = np.concatenate([models[name](images) for images in np.split(TEST[0], 20)])
    loss = keras.losses.SparseCategoricalCrossentropy(from_logits=True)(TEST[1], logits)
    return {"loss": float(loss), "accuracy": float(np.mean(np.argmax(logits, 1) == TEST[1]))}


def predict_one(name: str, count: int) -> float:
    """The median call in microseconds."""
    image, predict = TEST[0][:1], models[name].predict_on_batch
    return statistics.median(seconds_of(lambda: predict(image)) for _ in range(count)) * 1e6


def predict_all(name: str) -> float:
    """Rows for each second."""
    return len(IMAGES) * BATCH_SIZE / seconds_of(lambda: models[name].predict(IMAGES, verbose=0))


def first_logit(name: str) -> float:
    return float(models[name].predict_on_batch(TEST[0][:1])[0, 0])


def save(name: str, path: str) -> None:
    models[name].save(path)


# Fills the cache.
BATCHES.reduce(0, lambda count, _: count + 1)
COMMANDS: list[Any] = [build, fit, score, predict_one, predict_all, first_logit, save]
for line in sys.stdin:
    command, options = json.loads(line)
    print(json.dumps(next(each for each in COMMANDS if each.__name__ == command)(**options)), flush=True)
