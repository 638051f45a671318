"""Rewrites a config from another release of Keras 3, older or newer, for the one that is installed."""

import copy
import re
from typing import Any

import keras

from tensorhelm.foreign.loaders.keras.config import KerasFile, dicts_in, objects_in, version_of
from tensorhelm.foreign.loaders.keras.old_layers import OLD_PREFIX, is_keras_layer, old_keras_3_layers
from tensorhelm.private.keras_models import operation_module

# To the names that both 3.12 and 3.16 know.
_RENAMED_CLASSES = {
    "IdentityInitializer": "Identity",
    "OrthogonalInitializer": "Orthogonal",
    "GroupedQueryAttention": "GroupQueryAttention",
}
# They never had an effect.
_REMOVED_SETTINGS = {"RandomRotation": ("value_range",)}
# The HDF5 reader drops an axis that is not one number, and takes the score mode "dot" for a function.
_MISREAD = ("Normalization", "LayerNormalization", "RMSNormalization", "UnitNormalization", "Softmax", "Attention")
# What Keras has added since 3.12, each with the value at which a layer computes what it did before.
_ADDED_SETTINGS = {
    "quantization_config": None,
    "renorm": False,
    "sliding_window": None,
    "use_gate": False,
    "oov_method": "floormod",
    "salt": None,
    "reduction": None,
    "is_stable": True,
}


def _drop_added_settings(entry: dict[str, Any]) -> None:
    """Any other value stays, for Keras to refuse."""
    settings = entry["config"]
    unused = [key for key, neutral in _ADDED_SETTINGS.items() if key in settings and settings[key] == neutral]
    if "renorm" in unused:
        unused += ["renorm_clipping", "renorm_momentum"]
    if entry.get("module") == "keras.initializers":
        # The file's weights replace what an initializer gives.
        unused += ["input_axes", "output_axes"]
    for key in unused:
        settings.pop(key, None)


def _name_public_module(entry: dict[str, Any]) -> None:
    """Keras 3.0.0 named a class's source file, which has moved or may no longer be imported from."""
    found = re.match(r"keras\.src\.(layers|initializers|regularizers|constraints)\.", entry.get("module") or "")
    if found and hasattr(getattr(keras, found[1]), entry["class_name"]):
        entry.update(module=f"keras.{found[1]}", registered_name=None)


def _mend_operation(entry: dict[str, Any], module: str) -> None:
    """An operation is what `x / 255` becomes. Keras can't read those back from HDF5, and has moved some."""
    entry["module"] = module
    if isinstance(entry["config"].get("dtype"), dict):
        # Some releases gave every operation a dtype policy, which none used.
        del entry["config"]["dtype"]
    if "new_shape" in entry["config"]:
        entry["config"]["newshape"] = entry["config"].pop("new_shape")


def _unwrap_sole_tensors(settings: dict[str, Any]) -> None:
    """Older releases wrote a model's one output as a list of one, and the layer after it would now get that list."""
    for key in ("input_layers", "output_layers"):
        if isinstance(ends := settings.get(key), list) and len(ends) == 1:
            settings[key] = ends[0]


def _renumber_calls(settings: dict[str, Any]) -> None:
    """Early releases also counted a layer's calls in other models, such as the one that it was taken from."""
    called_once = {layer["name"] for layer in settings["layers"] if len(layer["inbound_nodes"]) == 1}
    for layer in settings["layers"]:
        for tensor in dicts_in(layer["inbound_nodes"]):
            if (origin := tensor.get("keras_history")) and origin[0] in called_once:
                origin[1] = 0


def upgraded_keras_3(file: KerasFile) -> Any:
    config, old_layers = copy.deepcopy(file.config), old_keras_3_layers(file)
    is_newer = file.version > version_of(keras.__version__) or file.version == (3,)
    for entry in objects_in(config):
        _name_public_module(entry)
        kind, settings, module = entry["class_name"], entry["config"], entry.get("module")
        if module is not None and not module.startswith("keras"):
            continue
        if module and kind in _RENAMED_CLASSES:
            entry.update(class_name=_RENAMED_CLASSES[kind], registered_name=None)
        for key in _REMOVED_SETTINGS.get(kind, ()):
            settings.pop(key, None)
        is_operation = module.startswith("keras.src.ops.") if module else "trainable" not in settings
        if is_operation and (home := operation_module(kind)):
            _mend_operation(entry, home)
        elif OLD_PREFIX + kind in old_layers and is_keras_layer(entry):
            entry.update(module="keras.layers", registered_name=OLD_PREFIX + kind)
        elif kind in _MISREAD:
            entry.setdefault("module", "keras.layers")
        elif kind == "Functional":
            _renumber_calls(settings)
            if entry is not config:
                _unwrap_sole_tensors(settings)
        if is_newer and (entry.get("module") or hasattr(keras.layers, kind) or kind == "GroupedQueryAttention"):
            _drop_added_settings(entry)
    return config
