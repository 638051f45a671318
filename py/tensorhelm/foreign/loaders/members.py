"""The results and weights of a model, as Keras files and SavedModels alike give them."""

from collections.abc import Iterable, Sequence
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.foreign.loaders.model import StoredVariable, as_array
from tensorhelm.process.values import spec_of


def leaf_keys(structure: Any, names: Sequence[str], stem: str) -> list[str]:
    """A key for each leaf, in the order of `tf.nest`: its place in a dict, or else the name of its layer."""
    if isinstance(structure, dict):
        return ["/".join(map(str, path)) for path, _ in keras.tree.flatten_with_path(structure)]
    count = len(tf.nest.flatten(structure))
    return list(names) if len(set(names)) == len(names) == count else [f"{stem}_{place}" for place in range(count)]


def by_unique_name(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    named: dict[str, Any] = {}
    for name, value in pairs:
        unique, copies = name, 0
        while unique in named:
            unique = f"{name}_{(copies := copies + 1)}"
        named[unique] = value
    return named


def stored_variable(weight: Any) -> StoredVariable:
    return StoredVariable(spec_of(tf.TensorSpec(weight.shape, weight.dtype)), lambda: as_array(weight.numpy()))
