"""Keras's metrics as pure functions. Their state is sums, so that of any batches is the total of each batch's own."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import keras
import tensorflow as tf


def size_of(variables: Sequence[Any]) -> int:
    return sum(math.prod(variable.shape) for variable in variables)


def increments(variables: Sequence[Any], update: Callable[[], Any]) -> Any:
    """What `update` would add to the variables, as one float64 vector."""
    with keras.StatelessScope([(each, tf.zeros(each.shape, each.dtype)) for each in variables]) as scope:
        update()
    parts = [tf.reshape(tf.cast(scope.get_current_value(each), tf.float64), [-1]) for each in variables]
    return tf.stop_gradient(tf.concat(parts, 0))


def result_from(variables: Sequence[Any], sums: Any, result: Callable[[], Any]) -> Any:
    """What `result` gives if the variables hold `sums`."""
    pairs = zip(variables, tf.split(sums, [size_of([each]) for each in variables]), strict=True)
    with keras.StatelessScope([(each, tf.cast(tf.reshape(part, each.shape), each.dtype)) for each, part in pairs]):
        return tf.nest.map_structure(tf.convert_to_tensor, result())
