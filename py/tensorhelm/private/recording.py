"""Listens to the layers inside a model of Keras 2 or Keras 3, neither of which has a hook for that."""

import contextlib
import functools
from collections.abc import Iterator
from typing import Any

import tensorflow as tf


@contextlib.contextmanager
def recording_outputs(layers: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Fills the result with the first output of each layer's first call."""
    recorded: dict[str, Any] = {}

    def listen(name: str, layer: Any) -> None:
        plain = layer.call

        @functools.wraps(plain)
        def call(*args: Any, **kwargs: Any) -> Any:
            result = plain(*args, **kwargs)
            recorded.setdefault(name, tf.nest.flatten(result)[0])
            return result

        vars(layer)["call"] = call

    before = [(layer, vars(layer).get("call")) for layer in layers.values()]
    for name, layer in layers.items():
        listen(name, layer)
    try:
        yield recorded
    finally:
        for layer, own in before:
            vars(layer).pop("call", None)
            vars(layer).update({"call": own} if own else {})
