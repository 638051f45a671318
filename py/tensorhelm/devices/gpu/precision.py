"""Recent GPUs multiply float32 matrices with only 10 bits of precision, unless they are told not to."""

import contextlib
import threading
from collections.abc import Iterator

import tensorflow as tf

from tensorhelm.devices.gpu import target

_changing = threading.RLock()


@contextlib.contextmanager
def full_float32() -> Iterator[None]:
    """TensorFlow has one switch for the process, so work on other threads is more precise for this while too."""
    if not target.has_gpu:
        yield
        return
    with _changing:
        previous = tf.config.experimental.tensor_float_32_execution_enabled()
        tf.config.experimental.enable_tensor_float_32_execution(False)
        try:
            yield
        finally:
            tf.config.experimental.enable_tensor_float_32_execution(previous)
