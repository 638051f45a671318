"""Predicts many batches of a cursor in one call, where a call for each would cost more than the model does."""

import time
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.datasets.cursor import REPLY_BYTES, REPLY_ELEMENTS, Cursor
from tensorhelm.estimator.loop import MAX_SLICE_GROWTH, SLICE_SECONDS, threads_for
from tensorhelm.graph.host import Host, changes_nothing
from tensorhelm.protocol.datasets import Elements
from tensorhelm.values import from_tensorflow
from tensorhelm.wire.client import Call


def trace_bulk(host: Host, function: Any, element_spec: tuple[Any, ...], is_small: bool) -> Any:
    """A loop around `function` that joins each output's batches, or None if they can't be joined."""
    outputs = function.structured_outputs
    can_join = (isinstance(out, tf.Tensor) and out.shape.rank and out.shape[1:].is_fully_defined() for out in outputs)
    if not outputs or not all(can_join) or not changes_nothing(function):
        return None

    def many(iterator: Any, limit: Any) -> Any:
        def body(count: Any, _: Any, lists: list[Any]) -> Any:
            element = iterator.get_next_as_optional()

            def predict() -> Any:
                results = function(*element.get_value())
                values = [*results, tf.stack([tf.shape(result)[0] for result in results])[None]]
                return count + 1, True, [each.write(count, value) for each, value in zip(lists, values, strict=True)]

            return tf.cond(element.has_value(), predict, lambda: (count, False, lists))

        def new_list(dtype: Any, row_shape: Any) -> Any:
            return tf.TensorArray(dtype, 0, dynamic_size=True, infer_shape=False, element_shape=[None, *row_shape])

        start = [
            0,
            True,
            [*(new_list(out.dtype, out.shape[1:]) for out in outputs), new_list(tf.int32, [len(outputs)])],
        ]
        # Two batches at a time keep a second core busy where one batch is too small to be shared out.
        _, has_more, lists = tf.while_loop(
            lambda count, more, _: more & (count < limit), body, start, parallel_iterations=2
        )
        return has_more, [each.concat() for each in lists]

    with threads_for(is_small):
        return host.trace(many, tf.data.IteratorSpec(element_spec), tf.TensorSpec([], tf.int32))


class BulkReader:
    """The state of one cursor's predictions."""

    def __init__(self, host: Host, function: Any, is_small: bool) -> None:
        self._is_small = is_small
        self._host = host
        self._function = function
        self._limit = 1
        self._delivered = 0

    def read_into(self, cursor: Cursor, call: Call) -> Elements | None:
        """None if the cursor must be read batch by batch."""
        if self._function is None:
            return None
        started = time.monotonic()
        try:
            with self._host.lock.reading, threads_for(self._is_small):
                has_more, joined = self._function(cursor.iterator, tf.constant(self._limit))
        except tf.errors.OpError:
            # The batches before the bad one are still to be delivered.
            self._function = None
            cursor.restart(self._delivered)
            return None
        *arrays, lengths = (np.asarray(from_tensorflow(tensor)) for tensor in joined)
        call.reply_tensors = arrays
        self._delivered += len(lengths)
        size = sum(array.nbytes for array in arrays) + 1
        room = min(SLICE_SECONDS / (time.monotonic() - started), REPLY_BYTES / size, MAX_SLICE_GROWTH)
        self._limit = max(1, min(int(self._limit * room), REPLY_ELEMENTS))
        return Elements(len(lengths), not has_more, np.cumsum(lengths, 0).tolist())
