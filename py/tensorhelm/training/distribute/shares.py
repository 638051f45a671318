"""Divides a batch among workers or replicas."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.process.wire.codec import Sparse, WireValue
from tensorhelm.training.model.model import count_examples


def bounds_of(total: Any, index: int, count: int) -> tuple[Any, Any]:
    """The first row of one of `count` parts, and the row after its last."""
    return (total * index + count - 1) // count, (total * (index + 1) + count - 1) // count


def take_share(leaves: Sequence[Any], index: int, count: int) -> tuple[list[Any], Any]:
    """The rows of one of `count` parts, and their number.

    A part with no rows of its own gets the first one and still counts 0, since a mean over nothing is NaN.
    """
    total = tf.cast(count_examples(leaves), tf.int64)
    if count == 1:
        return list(leaves), total
    begin, end = bounds_of(total, index, count)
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


def take_wire_share(values: Sequence[WireValue], index: int, count: int) -> tuple[list[WireValue], int]:
    """`take_share` outside a graph, where TensorFlow's eager ops would take longer than a small model's step."""
    lengths = [(value.dense_shape if isinstance(value, Sparse) else value.shape)[:1] for value in values]
    total = next((length[0] for length in lengths if length), 1)
    begin, end = bounds_of(total, index, count)
    rows = range(begin, end) or range(min(total, 1))
    parts = [_wire_rows(v, rows) if total in length else v for v, length in zip(values, lengths, strict=True)]
    return parts, end - begin


def _wire_rows(value: WireValue, rows: range) -> WireValue:
    if not isinstance(value, Sparse):
        return value[rows.start : rows.stop]
    chosen = (value.indices[:, 0] >= rows.start) & (value.indices[:, 0] < rows.stop)
    offset = np.array([rows.start] + [0] * (len(value.dense_shape) - 1), np.int64)
    return Sparse(value.indices[chosen] - offset, value.values[chosen], [len(rows), *value.dense_shape[1:]])
