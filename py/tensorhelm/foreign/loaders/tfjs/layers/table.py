"""The layers of TensorFlow.js, each with the settings that it obeys.

It reads past the others, such as the `negative_slope` of ReLU, the `dilation_rate` of a depthwise or transposed
convolution and the `keepdims` of global pooling. A model may have been trained so, and they are left out here too.
Settings that it refuses, such as causal padding, have their meaning in Keras.
"""

from collections.abc import Callable
from typing import Any

import keras
import numpy as np
import tensorflow as tf

from tensorhelm.foreign.loaders.tfjs.layers import own
from tensorhelm.foreign.loaders.tfjs.layers.recurrent import Bidirectional, with_given_mask
from tensorhelm.foreign.loaders.tfjs.layers.settings import Refused, Settings, activation, options_of

_WINDOW = "kernel_size strides padding data_format activation use_bias"
_POOL = "pool_size strides padding"
_SEQUENCE = "return_sequences return_state go_backwards stateful"
_CELL = "use_bias dropout recurrent_dropout"

# The settings and the weights of the layers that Keras has too.
_ALIKE: dict[str, tuple[str, str]] = {
    "Dense": ("units activation use_bias", "kernel bias"),
    "Embedding": ("input_dim output_dim", "embeddings"),
    "Activation": ("activation", ""),
    "ReLU": ("max_value", ""),
    "ELU": ("alpha", ""),
    "PReLU": ("shared_axes", "alpha"),
    "Softmax": ("axis", ""),
    "Dropout": ("rate noise_shape", ""),
    "GaussianNoise": ("stddev", ""),
    **dict.fromkeys(("SpatialDropout1D", "GaussianDropout", "AlphaDropout"), ("rate", "")),
    "Flatten": ("data_format", ""),
    "Reshape": ("target_shape", ""),
    "Permute": ("dims", ""),
    "RepeatVector": ("n", ""),
    "ZeroPadding2D": ("padding data_format", ""),
    "Cropping2D": ("cropping data_format", ""),
    "UpSampling2D": ("size data_format interpolation", ""),
    "Rescaling": ("scale offset", ""),
    "BatchNormalization": ("axis momentum epsilon center scale", "beta gamma"),
    "LayerNormalization": ("axis epsilon center scale", "beta gamma"),
    **dict.fromkeys(("Conv1D", "Conv2D", "Conv3D"), (f"filters dilation_rate groups {_WINDOW}", "kernel bias")),
    **dict.fromkeys(("Conv2DTranspose", "Conv3DTranspose"), (f"filters {_WINDOW}", "kernel bias")),
    "DepthwiseConv2D": (f"depth_multiplier {_WINDOW}", "depthwise bias"),
    "SeparableConv2D": (f"filters depth_multiplier dilation_rate {_WINDOW}", "depthwise pointwise bias"),
    **{f"{kind}Pooling{rank}D": (f"{_POOL} data_format", "") for kind in ("Max", "Average") for rank in (1, 2, 3)},
    **{f"Global{kind}Pooling{rank}D": ("data_format", "") for kind in ("Max", "Average") for rank in (1, 2)},
    **dict.fromkeys(("Add", "Multiply", "Average", "Maximum", "Minimum"), ("", "")),
    "Concatenate": ("axis", ""),
    "Dot": ("axes", ""),
}
_CELLS = {
    "SimpleRNN": "units",
    "GRU": "units reset_after",
    "LSTM": "units",
    "ConvLSTM2D": "filters kernel_size strides padding data_format dilation_rate",
}
RECURRENT = (*_CELLS, "RNN", "Bidirectional")


def _or(settings: Settings, name: str, default: Any) -> Any:
    return default if settings.get(name) is None else settings[name]


def _alike(kind: str, settings: Settings) -> Any:
    options = options_of(settings, *_ALIKE[kind])
    if options.get("data_format") == "channels_first" and (kind.endswith("1D") or kind == "SeparableConv2D"):
        raise Refused("has its channels first, where TensorFlow.js mixes up the axes")
    window = options.get("kernel_size") or options.get("pool_size", 2)
    if "3D" in kind and options.get("padding") == "same" and np.any(np.greater(options.get("strides", 1), window)):
        raise Refused('has "same" padding and strides longer than its window, which TensorFlow.js pads wrongly')
    if kind == "Reshape":
        options["target_shape"] = [-1 if size is None else size for size in options["target_shape"]]
    elif kind == "Softmax":
        options.setdefault("axis", 1)
    elif kind == "Activation":
        options.setdefault("activation", "linear")
    elif kind == "BatchNormalization" and isinstance(options.get("axis"), list):
        (options["axis"],) = options["axis"]
    elif "Dropout" in kind and not 0 < options["rate"] < 1:
        options["rate"] = 0.0
    elif kind == "UpSampling2D" and options.get("interpolation", "nearest") != "nearest":
        if options["interpolation"] != "bilinear":
            raise Refused(f'has the interpolation "{options["interpolation"]}", which is not part of TensorFlow.js')
        return own.UpSampling2D(**options)
    elif kind in ("DepthwiseConv2D", "SeparableConv2D") and len(set(np.ravel(options.get("strides", 1)))) > 1:
        if np.max(options.get("dilation_rate", 1)) > 1:
            raise Refused("has both strides and a dilation")
        return own.with_uneven_strides(kind)(**options)
    elif kind.endswith("Transpose") and options["data_format"] == "channels_first":
        if "softmax" in str(options.get("activation")):
            raise Refused("has its channels first, and a softmax over another axis")
        return own.with_channels_first(kind)(**options | {"data_format": "channels_last"})
    elif kind == "Dot" and settings.get("normalize"):
        return own.Dot(**options)
    return getattr(keras.layers, kind)(**options)


def _cell_options(kind: str, settings: Settings, more: str = "") -> Settings:
    options = options_of(settings, f"{_CELLS[kind]} {_CELL} {more}", "kernel recurrent bias")
    if kind == "SimpleRNN":
        return options | {"activation": activation(_or(settings, "activation", "tanh"))}
    options["activation"] = activation(settings.get("activation", "tanh"))
    options["recurrent_activation"] = activation(settings.get("recurrent_activation", "hard_sigmoid"))
    return {"reset_after": False, **options} if kind == "GRU" else options


def _cell(stored: Settings, name: str) -> Any:
    kind, settings = stored["class_name"], {**stored["config"], "name": name}
    if kind == "StackedRNNCells":
        cells = [_cell(each, f"cell_{place}") for place, each in enumerate(settings["cells"])]
        return keras.layers.StackedRNNCells(cells, name=name)
    if kind not in ("SimpleRNNCell", "GRUCell", "LSTMCell"):
        raise Refused(f'has the cell "{kind}", which is not part of TensorFlow.js')
    return getattr(keras.layers, kind)(**_cell_options(kind.removesuffix("Cell"), settings))


def _recurrent(kind: str, settings: Settings) -> Any:
    if settings.get("stateful") and settings.get("return_state"):
        raise Refused("is stateful and returns its state, and TensorFlow.js then advances it once for each output")
    if kind == "RNN":
        if settings["cell"]["class_name"] == "StackedRNNCells" and settings.get("return_state"):
            raise Refused("returns the states of stacked cells")
        layer = with_given_mask(kind)(_cell(settings["cell"], "cell"), **options_of(settings, _SEQUENCE))
    else:
        # cuDNN takes only masks that pad on the right.
        kernel = {"use_cudnn": False} if kind in ("GRU", "LSTM") else {}
        layer = with_given_mask(kind)(**_cell_options(kind, settings, _SEQUENCE), **kernel)
    # Only setting it afterwards reaches the cell in every case.
    layer.trainable = settings.get("trainable") is not False
    return layer


def _bidirectional(settings: Settings) -> Any:
    kind, inner = settings["layer"]["class_name"], settings["layer"]["config"]
    if kind not in (*_CELLS, "RNN"):
        raise Refused(f'wraps a "{kind}", which is no recurrent layer of TensorFlow.js')
    inner = inner | ({"trainable": False} if settings.get("trainable") is False else {})
    name = inner["name"].removeprefix("forward_")
    forward = _recurrent(kind, inner | {"name": f"forward_{name}"})
    backward = _recurrent(kind, inner | {"name": f"backward_{name}", "go_backwards": not inner.get("go_backwards")})
    return Bidirectional(forward, backward, settings.get("merge_mode", "concat"), name=options_of(settings, "")["name"])


def real_steps(inputs: Any, mask_value: float) -> Any:
    return tf.reduce_any(tf.cast(inputs, tf.float32) != mask_value, -1)


def _floats(x: Any) -> Any:
    return tf.cast(x, tf.float32)


# What the layers with no counterpart in Keras compute.
_FUNCTIONS: dict[str, Callable[[Any, Settings], Any]] = {
    "LeakyReLU": lambda x, settings: tf.nn.leaky_relu(x, _or(settings, "alpha", 0.3)),
    "ThresholdedReLU": lambda x, settings: _floats(x) * _floats(_floats(x) > _or(settings, "theta", 1)),
    "Masking": lambda x, settings: x * tf.cast(real_steps(x, _or(settings, "mask_value", 0)), x.dtype)[..., None],
    "CenterCrop": lambda x, settings: own.center_crop(_floats(x), (settings["height"], settings["width"])),
    "CategoryEncoding": lambda x, settings: own.encode_categories(
        x, settings["num_tokens"], settings.get("output_mode") or "multi_hot"
    ),
}


def make_layer(kind: str, settings: Settings) -> Any:
    if kind in _ALIKE:
        return _alike(kind, settings)
    if kind in RECURRENT:
        return _bidirectional(settings) if kind == "Bidirectional" else _recurrent(kind, settings)
    if kind in _FUNCTIONS:
        return own.plain(kind, lambda x: _FUNCTIONS[kind](x, settings), **options_of(settings, ""))
    if kind == "Resizing":
        raise Refused("fails in the predictions of TensorFlow.js too. Save the model without it")
    if kind in ("RandomWidth", "RandomHeight"):
        raise Refused("is random in the predictions of TensorFlow.js too. Save the model without it")
    raise Refused("is not one of tf.layers in TensorFlow.js, and the file does not hold its code")
