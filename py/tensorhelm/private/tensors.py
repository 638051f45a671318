"""A private way to make a tensor, with a public way round."""

from typing import Any

import numpy as np
import tensorflow as tf

try:
    from tensorflow.python.eager.context import ensure_initialized
    from tensorflow.python.framework.ops import EagerTensor
except ImportError:
    EagerTensor = None


def adopt_array(array: np.ndarray) -> Any:
    """A tensor on the CPU that shares an aligned array, which `tf.constant` copies twice. The array must not change."""
    if EagerTensor is None or not tf.executing_eagerly():
        return tf.constant(array)
    ensure_initialized()
    return EagerTensor(array, "", None)
