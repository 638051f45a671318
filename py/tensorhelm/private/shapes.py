"""TF1's shapes, whose sizes have a `.value`, for one thread. TensorFlow's own switch holds for the whole process."""

import contextlib
import threading
from collections.abc import Iterator

import tensorflow as tf

_thread = threading.local()
_by_process = tf.TensorShape._v2_behavior.fget
_by_thread = property(lambda shape: not getattr(_thread, "is_tf1", False) and _by_process(shape))


@contextlib.contextmanager
def tf1_shapes() -> Iterator[None]:
    tf.TensorShape._v2_behavior = _by_thread
    _thread.is_tf1 = True
    try:
        yield
    finally:
        _thread.is_tf1 = False
