"""Convolutions and pooling along the steps of masked sequences."""

from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.graph.masks.tensors import fill_padding, with_mask

_CONVOLUTIONS = (keras.layers.Conv1D, keras.layers.SeparableConv1D, keras.layers.DepthwiseConv1D)
_POOLS = (keras.layers.MaxPooling1D, keras.layers.AveragePooling1D)


def slides_over_steps(layer: Any) -> bool:
    """With strides, the windows of 'same' lie where the padded length puts them, so no mask can mend those."""
    if not isinstance(layer, _CONVOLUTIONS + _POOLS) or layer.data_format != "channels_last":
        return False
    return bool(layer.padding != "same" or layer.strides[0] == 1)


def _span(layer: Any) -> int:
    return int(
        layer.pool_size[0] if isinstance(layer, _POOLS) else (layer.kernel_size[0] - 1) * layer.dilation_rate[0] + 1
    )


def _to_front(x: Any, mask: Any, rows: Any) -> tuple[Any, Any]:
    """Moves the padding at the start of these rows to their end."""
    length = tf.shape(mask)[1]
    first = tf.argmax(tf.cast(mask, tf.int32), 1, tf.int32) * tf.cast(rows, tf.int32)
    order = (tf.range(length) + first[:, None]) % length
    moved = tf.gather(x, order, batch_dims=1), tf.gather(mask, order, batch_dims=1)
    return tf.ensure_shape(moved[0], x.shape), tf.ensure_shape(moved[1], mask.shape)


def _apply(layer: Any, call: Callable[[Any], Any], x: Any, mask: Any) -> Any:
    if isinstance(layer, keras.layers.MaxPooling1D):
        return call(fill_padding(x, mask, x.dtype.min))
    result = call(fill_padding(x, mask))
    if isinstance(layer, keras.layers.AveragePooling1D):
        return tf.math.divide_no_nan(result, call(tf.cast(mask, x.dtype)[..., None]))
    return result


def slide(layer: Any, call: Callable[[Any], Any], x: Any, mask: Any) -> Any:
    """Each sequence gets what it would get alone. One that is shorter than a 'valid' window gets one window."""
    span, stride = _span(layer), layer.strides[0]
    if layer.padding == "valid":
        lengths = tf.reduce_sum(tf.cast(mask, tf.int32), 1)
        is_short = lengths < span
        x, mask = _to_front(x, mask, is_short | (stride > 1))
        ends = mask[:, span - 1 :: stride]
        starts = mask[:, : -(span - 1) or None : stride]
        is_first = tf.equal(tf.range(tf.shape(ends)[1]), 0)
        kept = starts & (ends | (is_short[:, None] & is_first))
    elif stride > 1:
        x, mask = _to_front(x, mask, True)
        kept = mask[:, ::stride]
    else:
        kept = mask
    return with_mask(fill_padding(_apply(layer, call, x, mask), kept), kept)
