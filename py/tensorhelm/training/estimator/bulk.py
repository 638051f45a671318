"""Predicts many batches of a cursor in one call, where a call for each would cost more than the model does."""

import time
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.protocol.datasets import Elements
from tensorhelm.datasets.cursor import REPLY_BYTES, Cursor, Element
from tensorhelm.graph.core.host import Host
from tensorhelm.graph.speed.lanes import fold_in_lanes
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.private.ordering import only_reads
from tensorhelm.process.values import from_tensorflow
from tensorhelm.process.wire.client import Call
from tensorhelm.training.estimator.loop import MAX_SLICE_GROWTH, SLICE_SECONDS

MAX_BATCHES = 1024


def can_join(function: Any) -> bool:
    outputs = function.structured_outputs
    have_rows = (isinstance(out, tf.Tensor) and out.shape.rank and out.shape[1:].is_fully_defined() for out in outputs)
    return bool(outputs) and all(have_rows) and all(map(only_reads, function.graph.get_operations()))


def trace_bulk(host: Host, predict: Any, element_spec: Element, threads: Threads) -> Any:
    """A loop that gives whether there may be more, and for each output its batches joined and their lengths."""
    outputs = predict.structured_outputs
    kinds = [{"element_shape": [-1, *out.shape[1:]], "element_dtype": out.dtype} for out in outputs]

    def add(element: Element, lists: list[Any]) -> list[Any]:
        pairs = zip(lists, predict(*element), strict=True)
        return [tf.raw_ops.TensorListPushBack(input_handle=each, tensor=batch) for each, batch in pairs]

    def many(iterator: Any, limit: Any) -> Any:
        empty = [tf.raw_ops.EmptyTensorList(max_num_elements=-1, **kind) for kind in kinds]
        has_more, lists = fold_in_lanes(iterator, limit, threads.lanes, add, empty)
        join, no_sizes = tf.raw_ops.TensorListConcatV2, tf.zeros([0], tf.int64)
        return has_more, [
            tuple(join(input_handle=each, leading_dims=no_sizes, **kind))
            for each, kind in zip(lists, kinds, strict=True)
        ]

    signature = (tf.data.IteratorSpec(element_spec), tf.TensorSpec([], tf.int32))
    return threads.bind(host.trace, many, *signature)


class BulkReader:
    """The state of one cursor's predictions."""

    def __init__(self, host: Host, function: Any, lanes: int) -> None:
        self._host = host
        self._function = function
        self._limit = self._least = lanes
        self._delivered = 0

    def read_into(self, cursor: Cursor, call: Call) -> Elements | None:
        """None if the cursor must be read batch by batch."""
        if self._function is None:
            return None
        started = time.monotonic()
        try:
            with self._host.lock.reading:
                has_more, joined = self._function(cursor.iterator, tf.constant(self._limit))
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
        self._limit = max(self._least, min(int(self._limit * room), MAX_BATCHES))
        return Elements(len(lengths), not has_more, np.cumsum(lengths, 0).tolist())
