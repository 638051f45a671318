"""The layers of a Keras model, for `summary()`."""

import contextlib
import math
from typing import Any

import tensorflow as tf

from tensorhelm.base.protocol.base import LayerSummary


def _shapes(layer: Any) -> list[list[int | None] | None]:
    # The layers of a subclassed model record no outputs.
    with contextlib.suppress(AttributeError, ValueError):
        return [list(output.shape) for output in tf.nest.flatten(layer.output)]
    return []


def summarize_layers(model: Any) -> list[LayerSummary]:
    counted: set[int] = set()
    rows = []
    for layer in model.layers:
        sizes = {id(weight): math.prod(weight.shape) for weight in layer.weights if id(weight) not in counted}
        trainable = sum(sizes.get(id(weight), 0) for weight in layer.trainable_weights)
        counted.update(sizes)
        rows.append(LayerSummary(layer.name, type(layer).__name__, _shapes(layer), sum(sizes.values()), trainable))
    return rows
