"""What the parts that XLA compiles unasked have in common. None has a check or a random op, which XLA would change."""

import functools
from typing import Any

import tensorflow as tf


@functools.cache
def has_xla() -> bool:
    try:
        with tf.init_scope():
            tf.function(tf.negative, jit_compile=True, autograph=False)(tf.constant(1.0))
    except tf.errors.OpError:
        return False
    return True


def rounded_up(size: Any, digits: int) -> Any:
    """To a number with so many binary digits before its zeros. Sizes that vary then lead to few compilations."""
    sizes = sorted({lead << shift for lead in range(1, 2**digits) for shift in range(31 - digits)})
    return tf.gather(sizes, tf.searchsorted(sizes, [size])[0])
