"""On one thread, an error doesn't name its op, and so not the user's line. A step that fails there is run again."""

import contextlib
from collections.abc import Iterator
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.datasets.cursor import Element
from tensorhelm.values import read_array


class LastElement:
    """The element that a loop in the graph took last."""

    def __init__(self, element_spec: Element) -> None:
        self._spec = element_spec
        empties = [tf.zeros([0], spec.dtype) for spec in tf.nest.flatten(element_spec, True)]
        self._leaves = [tf.Variable(empty, False, shape=tf.TensorShape(None)) for empty in empties]
        # The loop's totals at that time, which only a step that succeeds changes.
        self._totals = tf.Variable(tf.zeros([0], tf.float64), False, shape=[None])

    def keep(self, element: Element, totals: Any) -> list[Any]:
        pairs = zip(self._leaves, tf.nest.flatten(element, True), strict=True)
        with tf.control_dependencies([leaf.assign(value, read_value=False) for leaf, value in pairs]):
            return [self._totals.assign(totals, read_value=False)]

    def failed(self, totals: np.ndarray) -> Element | None:
        """None if it was the reading of the next one that failed."""
        if not np.array_equal(read_array(self._totals), totals, equal_nan=True):
            return None
        self._totals.assign(tf.zeros([0], tf.float64))
        return tuple(tf.nest.pack_sequence_as(self._spec, [leaf.value() for leaf in self._leaves], True))


@contextlib.contextmanager
def undoing(variables: list[Any]) -> Iterator[None]:
    values = [variable.value() for variable in variables]
    try:
        yield
    finally:
        for variable, value in zip(variables, values, strict=True):
            variable.assign(value, read_value=False)
