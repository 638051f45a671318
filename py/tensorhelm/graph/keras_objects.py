"""Makes Keras objects from the kinds that graphs name, such as `layers.conv2d`."""

import re
from typing import Any

import keras

from tensorhelm.graph.program import bad_graph

_CLASSES = {
    "layers.dense": keras.layers.Dense,
    "layers.conv2d": keras.layers.Conv2D,
    "layers.maxPooling2d": keras.layers.MaxPooling2D,
    "layers.flatten": keras.layers.Flatten,
    "layers.dropout": keras.layers.Dropout,
    "layers.batchNormalization": keras.layers.BatchNormalization,
    "optimizers.sgd": keras.optimizers.SGD,
    "optimizers.adam": keras.optimizers.Adam,
    "metrics.accuracy": keras.metrics.Accuracy,
    "initializers.glorotUniform": keras.initializers.GlorotUniform,
    "initializers.zeros": keras.initializers.Zeros,
}


def keras_class(kind: str) -> Any:
    if kind not in _CLASSES:
        raise bad_graph(f"there is no {kind[:80]!r}")
    return _CLASSES[kind]


def keyword_arguments(kind: str, options: dict[str, Any]) -> dict[str, Any]:
    """Keras's arguments for a constructor's options, which are named as in TypeScript."""
    return {re.sub("[A-Z]", lambda match: f"_{match[0].lower()}", name): value for name, value in options.items()}


def call_arguments(kind: str, options: dict[str, Any]) -> dict[str, Any]:
    """The same for the options of a layer's call."""
    return keyword_arguments(kind, options)


def construct(kind: str, options: dict[str, Any]) -> Any:
    return keras_class(kind)(**keyword_arguments(kind, options))
