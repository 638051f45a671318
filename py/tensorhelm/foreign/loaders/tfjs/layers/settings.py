"""Reads the settings of a layer as TensorFlow.js does."""

import re
from typing import Any

import keras

from tensorhelm.foreign.loaders.tfjs.layers import own

Settings = dict[str, Any]


class Refused(Exception):
    """The message goes on from "the layer ..."."""


_ACTIVATIONS = {
    **{name: name for name in ("elu", "selu", "relu", "relu6", "linear", "sigmoid", "softplus", "softsign", "tanh")},
    **{name: name for name in ("softmax", "log_softmax", "gelu", "mish", "swish", "silu")},
    "hard_sigmoid": own.hard_sigmoid,
    "gelu_new": own.tanh_gelu,
}
_WORDS = ("data_format", "activation", "recurrent_activation", "output_mode")


def snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name).lower()


def normalized(value: Any, key: str = "") -> Any:
    """TensorFlow.js reads keys and words in either spelling."""
    if isinstance(value, list):
        return [normalized(item) for item in value]
    if not isinstance(value, dict):
        return snake_case(value) if key in _WORDS and isinstance(value, str) else value
    # Keras 2.2 wrote a NumPy scalar so, and later versions a tuple.
    if value.get("type") == "ndarray" or value.get("class_name") == "__tuple__":
        return value.get("value", value.get("items"))
    return {snake_case(name): normalized(item, snake_case(name)) for name, item in value.items()}


def keras_name(name: str) -> str:
    return name.replace("/", "_")


def activation(name: Any) -> Any:
    if name is not None and not (isinstance(name, str) and name in _ACTIVATIONS):
        raise Refused(f'has the activation "{name}", which is not part of TensorFlow.js')
    return _ACTIVATIONS[name or "linear"]


def _regularizer(stored: Settings) -> Any:
    if stored["class_name"] not in ("L1L2", "L1", "L2"):
        raise Refused(f'has the regularizer "{stored["class_name"]}", which is not part of TensorFlow.js')
    return keras.regularizers.L1L2(stored["config"].get("l1") or 0.0, stored["config"].get("l2") or 0.0)


def _constraint(stored: Settings) -> Any:
    # TensorFlow.js writes a depthwise kernel's regularizer in the place of its constraint.
    if stored["class_name"] == "L1L2":
        return None
    if stored["class_name"] not in ("MaxNorm", "MinMaxNorm", "NonNeg", "UnitNorm"):
        raise Refused(f'has the constraint "{stored["class_name"]}", which is not part of TensorFlow.js')
    return getattr(keras.constraints, stored["class_name"])(**stored["config"])


def options_of(settings: Settings, names: str, weights: str = "") -> Settings:
    """Keras's arguments for the settings in `names`, and for the penalties on `weights`. Others have no effect."""
    options = {name: settings[name] for name in names.split() if settings.get(name) is not None}
    options["name"] = keras_name(settings["name"])
    if weights:
        options["trainable"] = settings.get("trainable") is not False
    if "activation" in options:
        options["activation"] = activation(options["activation"])
    # The default would come from the user's keras.json.
    if "data_format" in names:
        options.setdefault("data_format", "channels_last")
    for weight in weights.split():
        # The file has the values, so none need be drawn.
        options[f"{weight}_initializer"] = "zeros"
        for key, make in ((f"{weight}_regularizer", _regularizer), (f"{weight}_constraint", _constraint)):
            if settings.get(key):
                options[key] = make(settings[key])
    if weights and settings.get("activity_regularizer"):
        options["activity_regularizer"] = _regularizer(settings["activity_regularizer"])
    return options
