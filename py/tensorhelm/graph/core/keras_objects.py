"""Makes Keras objects from the kinds that graphs name, such as `layers.conv2d`."""

import weakref
from collections.abc import Callable
from typing import Any, ClassVar

import keras
import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.keras_versions import installed_class, portable_name, supported_arguments
from tensorhelm.graph.core.operands import to_operand
from tensorhelm.graph.core.table import Argument, load_table, read_arguments, row_of
from tensorhelm.graph.core.text import unicode_standardizer


@keras.saving.register_keras_serializable("tensorhelm")
class TracedFunction:
    """A traced function as an option. `Bidirectional` copies its layer through a config, in which this is a number."""

    _living: ClassVar["weakref.WeakValueDictionary[int, TracedFunction]"] = weakref.WeakValueDictionary()

    def __init__(self, function: Callable[..., Any]) -> None:
        self._function = function
        self._living[id(self)] = self

    def __call__(self, x: Any) -> Any:
        if x.dtype not in (tf.float16, tf.bfloat16):
            return self._function(x)
        # The user's ops see float32, whatever the precision.
        return tf.cast(self._function(tf.cast(x, tf.float32)), x.dtype)

    def get_config(self) -> dict[str, int]:
        return {"number": id(self)}

    @classmethod
    def from_config(cls, config: dict[str, int]) -> "TracedFunction":
        return cls._living[config["number"]]


def keras_class(kind: str) -> Any:
    return installed_class(kind, row_of("classes", kind)["path"])


def _static(kind: str, argument: Argument, value: Any) -> Any:
    if isinstance(value, list):
        return [_static(kind, argument, item) for item in value]
    # A vocabulary has many items, and `tf.is_tensor` is slow to say no.
    if isinstance(value, str | int | float) or not tf.is_tensor(value):
        return value
    known = tf.get_static_value(value)
    if known is None or known.dtype.kind in "OSU":
        raise ModelError(
            "SHAPE_MISMATCH",
            f'"{argument.name}" of tf.{kind} must be a number that is known when the graph is built, '
            "so it can't use a size that varies, such as the batch's.",
        )
    return known


def _option(kind: str, argument: Argument) -> Any:
    first, *_ = alternatives = argument.alternatives
    if "float*" in alternatives and tf.is_tensor(argument.value):
        return argument.value
    value = _static(kind, argument, argument.value)
    if isinstance(value, str):
        return portable_name(first, load_table()["identifiers"].get(first, {}).get(value, value))
    if first == "initializer" and isinstance(value, np.ndarray | np.generic):
        return keras.initializers.Constant(value)
    if callable(value) and (first == "activation" or "function" in alternatives):
        return TracedFunction(value)
    # JavaScript can't tell 1.0 from 1, and Keras insists on a float in places.
    if first.startswith("float"):
        return tf.nest.map_structure(lambda item: float(item) if type(item) is int else item, value)
    return value


def keyword_arguments(kind: str, options: dict[str, Any]) -> dict[str, Any]:
    """Keras's arguments for a constructor's options, which are named as in TypeScript."""
    arguments = read_arguments(f"tf.{kind}", row_of("classes", kind)["parameters"], options)
    arguments = supported_arguments(keras_class(kind), kind, arguments)
    keywords = {argument.python_name: _option(kind, argument) for argument in arguments}
    if options.get("unicode"):
        standardize = keywords.get("standardize", "lower_and_strip_punctuation")
        keywords["standardize"] = unicode_standardizer(standardize, keywords.get("split", "whitespace"))
    if kind == "layers.stftSpectrogram":
        return _with_window(keywords, keywords.get("frame_length", 256))
    return keywords


def _with_window(keywords: dict[str, Any], length: int) -> dict[str, Any]:
    """Keras needs SciPy for a window that is given by name, and the sidecar doesn't have it."""
    window = np.hamming if keywords.get("window") == "hamming" else np.hanning
    return {**keywords, "window": window(length + bool(keywords.get("periodic")))[:length]}


def _call_operand(kinds: list[str], value: Any) -> Any:
    """A nested array is one tensor, unless it holds tensors or its parameter takes only lists."""
    if value is None or kinds[0] == "bool":
        return value
    only_lists = all(kind.endswith("[]") or kind in ("masks", "states") for kind in kinds)
    if isinstance(value, list) and (only_lists or any(map(tf.is_tensor, tf.nest.flatten(value)))):
        return [_call_operand(["any*"], item) for item in value]
    return to_operand(value, tf.int64 if kinds[0] == "bare*" else tf.float32)


def call_arguments(kind: str, inputs: list[Any], options: dict[str, Any]) -> tuple[list[Any], dict[str, Any]]:
    """The positional and the named arguments of a layer's call."""
    parameters = row_of("classes", kind).get("call", {})
    given = read_arguments(f"tf.{kind}", parameters, dict(zip(parameters, inputs, strict=False)) | options)
    values = [(argument.python_name, _call_operand(argument.alternatives, argument.value)) for argument in given]
    return [value for _, value in values[: len(inputs)]], dict(values[len(inputs) :])


def construct(kind: str, options: dict[str, Any]) -> Any:
    make, keywords = keras_class(kind), keyword_arguments(kind, options)
    if make is keras.initializers.STFT:
        return lambda shape, dtype=None: make(**_with_window(keywords, shape[0]))(shape, dtype)
    return make(**keywords)
