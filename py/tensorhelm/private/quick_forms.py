"""Puts the quick forms of graph/speed in the place of methods of Keras's layers."""

import functools
from collections.abc import Callable
from typing import Any

import keras

from tensorhelm.private.versions import has_quick_forms

_METHODS = {
    keras.layers.Dense: "call",
    keras.layers.EinsumDense: "call",
    keras.layers.BatchNormalization: "call",
    keras.layers.MultiHeadAttention: "_compute_attention",
    **dict.fromkeys((keras.layers.LSTM, keras.layers.GRU, keras.layers.SimpleRNN), "inner_loop"),
}


def install(layer_class: Any, quick: Callable[..., Any], is_allowed: Callable[[Any], bool]) -> None:
    """`quick` takes the method's arguments, and gives None to leave the call to Keras."""
    if not has_quick_forms(keras.__version__):
        return
    own = getattr(layer_class, _METHODS[layer_class])

    @functools.wraps(own)
    def method(layer: Any, *arguments: Any, **options: Any) -> Any:
        result = quick(layer, *arguments, **options) if type(layer) is layer_class and is_allowed(layer) else None
        return own(layer, *arguments, **options) if result is None else result

    setattr(layer_class, _METHODS[layer_class], method)
