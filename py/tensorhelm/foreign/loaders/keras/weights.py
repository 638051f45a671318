"""Names the weights of Keras models as `LAYER/kernel`, whichever version wrote them."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from tensorhelm.foreign.loaders import refusals
from tensorhelm.foreign.loaders.keras.archives import copy_weights
from tensorhelm.foreign.loaders.keras.config import text_of
from tensorhelm.foreign.loaders.members import by_unique_name

# A file from Keras 3 numbers each layer's weights, and names its groups after the layers' classes.
_ORDERS = {
    r"batch_normalization": ("gamma", "beta", "moving_mean", "moving_variance"),
    r"(layer|group)_normalization": ("gamma", "beta"),
    r"embedding": ("embeddings",),
    r"cell": ("kernel", "recurrent_kernel", "bias"),
    r"separable_conv\w+": ("depthwise_kernel", "pointwise_kernel", "bias"),
    r"\w*(dense|conv\d_?d)(_transpose)?": ("kernel", "bias"),
}
_KERAS_1_NAMES = {"W": "kernel", "b": "bias", "running_mean": "moving_mean", "running_std": "moving_variance"}


def _within(layer: str, weight: str) -> str:
    """A weight's name inside its layer. Keras puts scopes before it, and numbers those that it has seen before."""
    parts = re.sub(r"_cell_\d+", "_cell", weight.removesuffix(":0")).split("/")
    if len(parts) == 1:
        return _KERAS_1_NAMES.get(short := parts[0].removeprefix(f"{layer}_"), short)
    own = re.compile(re.escape(layer.split("/")[-1]) + r"(_\d+)?")
    start = next((place + 1 for place, part in enumerate(parts[:-1]) if own.fullmatch(part)), 0)
    return "/".join(parts[start:])


def _walk_model(model: Any, prefix: str, seen: set[int]) -> Iterator[tuple[str, Any]]:
    for layer in [*model.layers, model]:
        if layer is not model and hasattr(layer, "layers"):
            yield from _walk_model(layer, f"{prefix}{layer.name}/", seen)
        # Keras 2 lists lookup tables among the weights.
        for weight in (weight for weight in layer.weights if id(weight) not in seen and hasattr(weight, "assign")):
            seen.add(id(weight))
            scope = prefix if layer is model else f"{prefix}{layer.name}/"
            yield scope + _within(layer.name, getattr(weight, "path", weight.name)), weight


def named_weights(model: Any) -> dict[str, Any]:
    """The live variables of a Keras 3 or tf-keras model. Those of a nested model are `MODEL/LAYER/kernel`."""
    return by_unique_name(_walk_model(model, "", set()))


def _names_in(group: Any, attribute: str) -> list[str]:
    # A long list is split over numbered attributes.
    keys = sorted((key for key in group.attrs if re.fullmatch(rf"{attribute}\d*", key)), key=lambda k: (len(k), k))
    return [text_of(name) for key in keys for name in group.attrs[key]]


def _walk_named(root: Any) -> Iterator[tuple[str, Any]]:
    for layer in _names_in(root, "layer_names"):
        for weight in _names_in(root[layer], "weight_names"):
            yield f"{layer}/{_within(layer, weight)}", root[layer][weight]


def _walk_numbered(group: Any, scope: str) -> Iterator[tuple[str, Any]]:
    for key, child in group.items():
        if key == "vars":
            kind = re.sub(r"_\d+$", "", group.name.split("/")[-1])
            order = next((names for pattern, names in _ORDERS.items() if re.fullmatch(pattern, kind)), ())
            # Only a bias can be missing without making the rest ambiguous.
            is_known = len(child) == len(order) or (len(child) == len(order) - 1 and order[-1] == "bias")
            yield from ((scope + (order[int(place)] if is_known else place), child[place]) for place in child)
        elif isinstance(child, h5py.Group) and key != "optimizer":
            name = text_of(child["vars"].attrs.get("name", key)) + "/" if "vars" in child else ""
            yield from _walk_numbered(child, scope + name)


def stored_weights(path: Path, stream: Any = None) -> dict[str, np.ndarray]:
    """The weights in an HDF5 file, read without its model. `stream` gives the bytes when they are inside `path`."""
    try:
        with h5py.File(stream or path, "r") as file, h5py.File(io.BytesIO(), "w") as scratch:
            root = file.get("model_weights", file)
            if any("\\" in name for name in root) and not _names_in(root, "layer_names"):
                copy_weights(root, scratch, renumber=False)
                root = scratch
            pairs = _walk_named(root) if _names_in(root, "layer_names") else _walk_numbered(root, "")
            return by_unique_name((name, np.asarray(dataset)) for name, dataset in pairs)
    except (OSError, KeyError) as error:
        raise refusals.damaged(path, "Keras file", error) from error
