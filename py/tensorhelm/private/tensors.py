"""A private way to make a tensor."""

from typing import Any

import numpy as np
import tensorflow as tf
from tensorflow.python.eager.context import ensure_initialized
from tensorflow.python.framework.ops import EagerTensor


def adopt_array(array: np.ndarray) -> Any:
    """A tensor on the CPU that shares an aligned array, which `tf.constant` copies twice. The array must not change."""
    if not tf.executing_eagerly():
        return tf.constant(array)
    ensure_initialized()
    return EagerTensor(array, "", None)
