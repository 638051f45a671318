"""Brings a config of Keras 1 or 2 up to date. tf-keras converts the weights of Keras 1 itself."""

import copy
from typing import Any

from tensorhelm.base.errors import ModelError
from tensorhelm.foreign.loaders.keras.config import KerasFile, dicts_in

_RENAMED = {
    "nb_filter": "filters",
    "filter_length": "kernel_size",
    "subsample": "strides",
    "subsample_length": "strides",
    "atrous_rate": "dilation_rate",
    "border_mode": "padding",
    "pool_length": "pool_size",
    "stride": "strides",
    "length": "size",
    "bias": "use_bias",
    "p": "rate",
    "sigma": "stddev",
    "input_dtype": "dtype",
    "inner_activation": "recurrent_activation",
    "dropout_W": "dropout",
    "dropout_U": "recurrent_dropout",
    "W_regularizer": "kernel_regularizer",
    "U_regularizer": "recurrent_regularizer",
    "b_regularizer": "bias_regularizer",
    "W_constraint": "kernel_constraint",
    "b_constraint": "bias_constraint",
}
_KERNEL_SIZES = ("nb_row", "nb_col", "kernel_dim1", "kernel_dim2", "kernel_dim3")
_MERGES = {"sum": "Add", "mul": "Multiply", "ave": "Average", "max": "Maximum"}
_CONSTRAINTS = {"maxnorm": "MaxNorm", "nonneg": "NonNeg", "unitnorm": "UnitNorm"}


def _upgrade_merge(layer: dict[str, Any]) -> None:
    old = layer["config"]
    mode, new = old.get("mode"), {"name": old["name"]}
    if "layers" in old or mode not in (*_MERGES, "concat", "dot", "cos"):
        raise ModelError(
            "UNSUPPORTED_MODEL",
            f'The Keras 1 Merge layer "{old["name"]}" joins Sequential models or runs a function, which no later '
            'Keras can do. Describe the model in a modelFn and give this file as "warmStart".',
        )
    if mode == "concat":
        layer.update(class_name="Concatenate", config={**new, "axis": old.get("concat_axis", -1)})
    elif mode in ("dot", "cos"):
        layer.update(class_name="Dot", config={**new, "axes": old.get("dot_axes", -1), "normalize": mode == "cos"})
    else:
        layer.update(class_name=_MERGES[mode], config=new)


def _upgrade_setting(key: str, value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    if key.endswith("_regularizer"):
        return {"class_name": "L1L2", "config": {"l1": value.get("l1", 0.0), "l2": value.get("l2", 0.0)}}
    if key.endswith("_constraint"):
        settings = {"max_value" if name == "m" else name: item for name, item in value.items() if name != "name"}
        return {"class_name": _CONSTRAINTS.get(value["name"].lower(), value["name"]), "config": settings}
    return value


def _upgrade_keras_1(layer: dict[str, Any]) -> None:
    kind = layer["class_name"].removeprefix("Atrous").replace("Convolution", "Conv")
    # Initializers are left out, because the file's weights replace what they would give.
    kept = {key: value for key, value in layer["config"].items() if not key.endswith("init") and value is not None}
    config = {_RENAMED.get(key, key): _upgrade_setting(key, value) for key, value in kept.items()}
    config.pop("consume_less", None)
    if kernel := [config.pop(key) for key in _KERNEL_SIZES if key in config]:
        config["kernel_size"] = kernel
    if "dim_ordering" in config:
        config["data_format"] = "channels_first" if config.pop("dim_ordering") == "th" else "channels_last"
    if kind == "Embedding":
        config = {key.replace("kernel_", "embeddings_"): value for key, value in config.items() if key != "dropout"}
    else:
        config = {"units" if key == "output_dim" else key: value for key, value in config.items()}
        config = {key: value for key, value in config.items() if key not in ("input_dim", "input_length")}
    if kind == "BatchNormalization" and config.pop("mode", 0) != 0:
        message = f'The Keras 1 layer "{config["name"]}" normalizes in a mode that no later Keras has.'
        raise ModelError("UNSUPPORTED_MODEL", message)
    if kind == "Deconvolution2D":
        kind = "Conv2DTranspose"
        config.pop("output_shape", None)
    if kind == "ZeroPadding2D" and len(config["padding"]) == 4:
        config["padding"] = [config["padding"][:2], config["padding"][2:]]
    if kind == "Lambda":
        config = {"output_shape": None, "arguments": {}, **config}
    if kind == "TimeDistributedDense":
        kind = "Dense"
    layer.update(class_name=kind, config=config)


def upgraded_keras_2(file: KerasFile) -> Any:
    config = copy.deepcopy(file.config)
    for layer in [entry for entry in dicts_in(config) if "class_name" in entry and "config" in entry]:
        kind = layer["class_name"]
        if kind == "Sequential" and isinstance(layer["config"], list):
            layer["config"] = {"name": layer.get("name", "sequential"), "layers": layer["config"]}
        elif kind == "Merge":
            _upgrade_merge(layer)
        elif file.version < (2,) and kind not in ("Model", "Sequential"):
            _upgrade_keras_1(layer)
        if kind in ("GRU", "GRUCell"):
            # The default has changed since the versions that didn't write this setting.
            layer["config"].setdefault("reset_after", False)
    return config
