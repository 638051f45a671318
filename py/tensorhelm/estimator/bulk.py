"""Predicts many batches of a cursor in one call, where a call for each would cost more than the model does."""

import time
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import tensorflow as tf

from tensorhelm.datasets.cursor import REPLY_BYTES, Cursor, next_inline
from tensorhelm.estimator.loop import MAX_SLICE_GROWTH, SLICE_SECONDS, threads_for
from tensorhelm.graph.host import Host, changes_nothing
from tensorhelm.protocol.datasets import Elements
from tensorhelm.values import from_tensorflow
from tensorhelm.wire.client import Call

MAX_BATCHES = 1024


class Reading(NamedTuple):
    # Whether the batches are known to be there, so that the loop need not look for their end.
    is_counted: bool
    is_prompt: bool
    is_small: bool


def can_join(function: Any) -> bool:
    outputs = function.structured_outputs
    have_rows = (isinstance(out, tf.Tensor) and out.shape.rank and out.shape[1:].is_fully_defined() for out in outputs)
    return bool(outputs) and all(have_rows) and changes_nothing(function)


def trace_bulk(host: Host, predict: Callable[..., Any], outputs: list[Any], element_spec: Any, reading: Reading) -> Any:
    """A loop that gives whether there may be more, and for each output its batches joined and their lengths."""

    def many(iterator: Any, limit: Any) -> Any:
        def body(count: Any, _: Any, lists: list[Any]) -> Any:
            def add(element: Any) -> Any:
                pairs = zip(lists, predict(*element), strict=True)
                return count + 1, True, [tf.raw_ops.TensorListPushBack(input_handle=a, tensor=b) for a, b in pairs]

            if reading.is_counted:
                return add(next_inline(iterator) if reading.is_prompt else next(iterator))
            element = iterator.get_next_as_optional()
            return tf.cond(element.has_value(), lambda: add(element.get_value()), lambda: (count, False, lists))

        kinds = [{"element_shape": [-1, *out.shape[1:]], "element_dtype": out.dtype} for out in outputs]
        start = [0, True, [tf.raw_ops.EmptyTensorList(max_num_elements=-1, **kind) for kind in kinds]]
        # Two batches at a time keep a second core busy where one batch is too small to be shared out.
        _, has_more, lists = tf.while_loop(
            lambda count, more, _: more & (count < limit), body, start, parallel_iterations=2
        )
        join, no_sizes = tf.raw_ops.TensorListConcatV2, tf.zeros([0], tf.int64)
        return has_more, [
            tuple(join(input_handle=each, leading_dims=no_sizes, **kind))
            for each, kind in zip(lists, kinds, strict=True)
        ]

    with threads_for(reading.is_small):
        return host.trace(many, tf.data.IteratorSpec(element_spec), tf.TensorSpec([], tf.int32))


class BulkReader:
    """The state of one cursor's predictions."""

    def __init__(self, host: Host, function: Any, reading: Reading) -> None:
        self._host = host
        self._function = function
        self._reading = reading
        self._limit = 1
        self._delivered = 0

    def read_into(self, cursor: Cursor, call: Call) -> Elements | None:
        """None if the cursor must be read batch by batch."""
        limit = min(self._limit, cursor.length - self._delivered) if self._reading.is_counted else self._limit
        if self._function is None or limit == 0:
            return None
        started = time.monotonic()
        try:
            with self._host.lock.reading, threads_for(self._reading.is_small):
                has_more, joined = self._function(cursor.iterator, tf.constant(limit))
        except tf.errors.OpError:
            # The batches before the bad one are still to be delivered.
            self._function = None
            cursor.restart(self._delivered)
            return None
        call.reply_tensors = arrays = [np.asarray(from_tensorflow(values)) for values, _ in joined]
        lengths = np.stack([each.numpy() for _, each in joined], 1)
        self._delivered += len(lengths)
        size = sum(array.nbytes for array in arrays) + 1
        room = min(SLICE_SECONDS / max(time.monotonic() - started, 1e-6), REPLY_BYTES / size, MAX_SLICE_GROWTH)
        self._limit = max(1, min(int(self._limit * room), MAX_BATCHES))
        return Elements(len(lengths), not has_more, np.cumsum(lengths, 0).tolist())
