"""Gives each layer its weights from the manifest, by name."""

import re
from typing import Any

import numpy as np

from tensorhelm.foreign.loaders.tfjs.files import ModelFile
from tensorhelm.foreign.loaders.tfjs.layers.settings import Refused


def _variables(layer: Any) -> list[tuple[str, str, Any]]:
    """Each with a pattern for the scopes between the layer's name and its own, and with its name in a manifest."""
    if hasattr(layer, "forward_layer"):
        sides = {"forward": layer.forward_layer, "backward": layer.backward_layer}
        return [(f"{side}[^/]*/{scopes}", *rest) for side, each in sides.items() for scopes, *rest in _variables(each)]  # type: ignore[misc]
    if cells := getattr(getattr(layer, "cell", None), "cells", None):
        return [(f"RNNCell_{place}/", each.name, each) for place, cell in enumerate(cells) for each in cell.weights]
    is_depthwise = type(layer).__name__ == "DepthwiseConv2D"
    names = {"kernel": "depthwise_kernel"} if is_depthwise else {}
    return [("([^/]+/)?", names.get(each.name, each.name), each) for each in layer.weights]


class Weights:
    def __init__(self, file: ModelFile, values: dict[str, np.ndarray]) -> None:
        self._file = file
        self._left = dict(values)
        self._taken: set[str] = set()

    def _find(self, layer: str, scopes: str, name: str) -> str | None:
        if (exact := f"{layer}/{name}") in self._left:
            return exact
        pattern = re.compile(f"{re.escape(layer)}/{scopes}{name}")
        found = [key for key in self._left if pattern.fullmatch(key)]
        return found[0] if len(found) == 1 else None

    def shape(self, layer: str, name: str) -> tuple[int, ...] | None:
        key = self._find(layer, "([^/]+/)?", name)
        return None if key is None else self._left[key].shape

    def fill(self, layer: Any, scope: str) -> None:
        variables = _variables(layer)
        if variables and scope in self._taken:
            raise Refused("has the name of another layer, so their weights can't be told apart")
        self._taken |= {scope} if variables else set()
        for scopes, name, variable in variables:
            if (key := self._find(scope, scopes, name)) is None:
                raise self._file.damaged(f'its manifest lacks the weight "{scope}/{name}".')
            value = self._left.pop(key)
            # Keras sorts the axes, and TensorFlow.js reshapes the weights to that order on each call.
            if type(layer).__name__ == "LayerNormalization" and sorted(value.shape) == sorted(variable.shape):
                value = value.reshape(variable.shape)
            if value.shape != tuple(variable.shape):
                shapes = f"{list(value.shape)}, but its layer needs {list(variable.shape)}"
                raise self._file.damaged(f'the weight "{key}" has the shape {shapes}.')
            variable.assign(value)

    def require_all_used(self) -> None:
        if self._left:
            raise self._file.damaged(f'no layer has the weight "{next(iter(self._left))}" of its manifest.')
