"""Python's subscripts."""

from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.masks.functions import pass_mask_through_subscript

_WORDS = {"...": Ellipsis, "newaxis": tf.newaxis}


def _position(value: Any) -> Any:
    if not tf.is_tensor(value):
        return value
    if not value.dtype.is_integer or value.shape.rank not in (0, None):
        raise ModelError(
            "INVALID_ARGUMENT",
            f"An index must be one integer, but it is {value.dtype.name} with shape {value.shape}. "
            "For a list of indexes use tf.gather, and for a mask tf.booleanMask.",
        )
    return tf.cast(value, tf.int64)


def _subscript(index: Any) -> Any:
    if isinstance(index, str):
        return _WORDS[index]
    return slice(*map(_position, index)) if isinstance(index, list) else _position(index)


@op("at")
def at(call: NodeCall) -> Any:
    source, subscripts = tf.convert_to_tensor(call["tensor"]), tuple(map(_subscript, call["indexes"]))
    result = source[subscripts]
    pass_mask_through_subscript(source, subscripts, result)
    return result
