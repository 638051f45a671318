"""Functions that are called in another way than TensorFlow's, so that each result has one form and dtype."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError


def _from_bare(value: Any) -> Any:
    """TensorFlow would round a bare number to 32 bits on the way."""
    if any(tf.is_tensor(leaf) for leaf in tf.nest.flatten(value)):
        return value
    return tf.constant(np.asarray(value))


def _range(start: Any, limit: Any = None, delta: Any = 1, dtype: Any = None) -> Any:
    bounds = [_from_bare(x) for x in ((0, start, delta) if limit is None else (start, limit, delta))]
    dtype = dtype or tf.int32
    if dtype.is_integer and not all(x.dtype.is_integer for x in bounds):
        raise ModelError("DTYPE_MISMATCH", "tf.range needs { dtype: 'float32' } for bounds that aren't integers.")
    return tf.range(*(tf.cast(x, dtype) for x in bounds))


def _in_float32(function: Callable[..., Any]) -> Callable[..., Any]:
    return lambda **arguments: tf.cast(function(**arguments), tf.float32)


def _count_sparsely(values: Any, **options: Any) -> Any:
    return tf.sparse.bincount(values if tf.is_tensor(values) else tf.constant(values), **options)


def _histogram_bins(dtype: Any = tf.int32, **arguments: Any) -> Any:
    """TensorFlow takes the dtype and ignores it."""
    return tf.cast(tf.histogram_fixed_width_bins(**arguments), dtype)


ADAPTED: dict[str, Callable[..., Any]] = {
    "cast": lambda x, dtype: tf.cast(_from_bare(x), dtype),
    "saturate_cast": lambda value, dtype: tf.saturate_cast(_from_bare(value), dtype),
    "range": _range,
    "histogram_fixed_width_bins": _histogram_bins,
    "sparse.bincount": _count_sparsely,
    # The nearest neighbour would keep the image's dtype.
    "image.resize": _in_float32(tf.image.resize),
    "image.resize_with_pad": _in_float32(tf.image.resize_with_pad),
    # The other kinds of noise come from a generator that can't be seeded.
    "image.extract_glimpse": functools.partial(tf.image.extract_glimpse, noise="zero"),
    "image.non_max_suppression_padded": functools.partial(
        tf.image.non_max_suppression_padded, pad_to_max_output_size=True
    ),
}
