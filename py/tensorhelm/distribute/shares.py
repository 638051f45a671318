"""Divides a batch among workers or replicas."""

from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.estimator.model import count_examples


def take_share(leaves: Sequence[Any], index: int, count: int) -> tuple[list[Any], Any]:
    """The rows of one of `count` parts, and their number.

    A part with no rows of its own gets the first one and still counts 0, since a mean over nothing is NaN.
    """
    total = tf.cast(count_examples(leaves), tf.int64)
    begin, end = ((total * part + count - 1) // count for part in (index, index + 1))
    start, size = tf.where(end > begin, begin, 0), tf.maximum(end - begin, 1)
    return [_rows(leaf, total, start, size) for leaf in leaves], end - begin


def _rows(leaf: Any, total: Any, start: Any, size: Any) -> Any:
    if leaf.shape.rank == 0:
        return leaf
    shape = tf.shape(leaf, out_type=tf.int64)
    # A leaf of another length holds no examples, and every part gets all of it.
    has_examples = tf.equal(shape[0], total)
    start, size = tf.where(has_examples, start, 0), tf.where(has_examples, size, shape[0])
    if not isinstance(leaf, tf.SparseTensor):
        return leaf[start : start + size]
    part = tf.sparse.slice(leaf, tf.concat([[start], shape[1:] * 0], 0), tf.concat([[size], shape[1:]], 0))
    if not tf.executing_eagerly():
        part.set_shape([None, *leaf.shape[1:]])
    return part
