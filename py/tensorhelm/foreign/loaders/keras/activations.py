"""The outputs of a Keras model's layers."""

from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.private.keras_models import recording_outputs


def _layers_of(model: Any, prefix: str = "") -> dict[str, Any]:
    found: dict[str, Any] = {}
    for layer in getattr(model, "layers", ()):
        found |= {prefix + layer.name: layer} | _layers_of(layer, f"{prefix}{layer.name}/")
    return found


def layer_outputs(model: Any, run: Callable[[], Any]) -> dict[str, Any]:
    """Each layer's first output while `run` calls the model. One inside a nested model is `MODEL/LAYER`."""
    # A layer that two models share goes by one name.
    layers = dict({id(layer): (name, layer) for name, layer in _layers_of(model).items()}.values())
    with recording_outputs(layers) as recorded:
        run()
    return {name: value for name, value in recorded.items() if isinstance(value, tf.Tensor | tf.SparseTensor)}
