"""A place in one pass over a dataset."""

import concurrent.futures
import functools
import os
import threading
import time
from collections.abc import Callable, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.protocol.datasets import Elements
from tensorhelm.datasets.pipeline import PARALLEL_CALLS, Pass, Pipeline
from tensorhelm.process.values import from_tensorflow
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import Sparse

POLL_SECONDS = 0.02
REPLY_SECONDS = 0.02
REPLY_BYTES = 4 << 20
REPLY_ELEMENTS = 256
# Each needs memory for several copies of a batch.
MAX_TRANSFORMS = 4

Element = tuple[Any, ...]


def _options_for(run: Pass) -> Any:
    options = tf.data.Options()
    # The tuning thread often misses the end of a pass, which then waits for up to as long again as it took.
    # It would also grow buffers without a bound, and so defeat a generator's backpressure.
    options.autotune.enabled = False
    # Rewriting the pipeline would copy its arrays for each pass.
    options.experimental_optimization.apply_default_optimizations = False
    # Without threads of its own it would take its reader's, of which there may be one, and that one waiting for it.
    if run.reads_from_node:
        options.threading.private_threadpool_size = (os.cpu_count() or 1) + 2
    else:
        threads = tf.config.threading.get_inter_op_parallelism_threads() or os.cpu_count() or 1
        options.threading.private_threadpool_size = 1 if run.only_moves_rows else threads
    return options


def _can_be_copied(spec: Any) -> bool:
    return isinstance(spec, tf.TensorSpec) and spec.dtype != tf.string


def _op_arguments(iterator: Any) -> dict[str, Any]:
    (resource,), specs = tf.nest.flatten(iterator, expand_composites=True), iterator.element_spec
    types, shapes = [spec.dtype for spec in specs], [spec.shape for spec in specs]
    return {"iterator": resource, "output_types": types, "output_shapes": shapes}


def next_inline(iterator: Any) -> Element:
    """`next` for a graph that reads a prompt cursor. It spares each step two changes of thread."""
    return tuple(tf.raw_ops.IteratorGetNextSync(**_op_arguments(iterator)))


def _reader_of(iterator: Any) -> Callable[[], Element | None]:
    """Gives None at the end. The Python inside `next` takes as long as making a small element does."""
    if not all(isinstance(spec, tf.TensorSpec) for spec in iterator.element_spec):
        return lambda: next(iterator, None)
    arguments = _op_arguments(iterator)

    # A read may outlast its cursor, and the iterator is what keeps the dataset's Python functions alive.
    def read(_owner: Any = iterator) -> Element | None:
        try:
            return tuple(tf.raw_ops.IteratorGetNext(**arguments))
        except tf.errors.OutOfRangeError:
            return None

    return read


class Cursor:
    def __init__(
        self,
        pipeline: Pipeline,
        seed: int,
        pass_number: int,
        skip: int = 0,
        device: str | None = None,
        transform: Callable[..., Element] | None = None,
    ) -> None:
        """With `device`, elements are copied there ahead of their use, where that can be done.

        `transform` makes ops for each element, and runs on several at once.
        """
        self._build_pass = functools.partial(Pass, pipeline, seed, pass_number)
        self._pass = self._build_pass()
        # If so, `iterator` may block for any time, and must be read through `next` and never from inside a graph.
        self.waits_for_node = self._pass.waits_for_node
        self.batch_size = pipeline.batch_size
        self._device = device
        self._transform = transform
        self._start(skip)
        self._reader = concurrent.futures.ThreadPoolExecutor(1, "cursor")
        self._pending: concurrent.futures.Future[Element | None] | None = None
        self._deferred_error: Exception | None = None

    def restart(self, skip: int) -> None:
        """Goes to any element, which a pass can do because it always gives the same ones."""
        # A second iterator over the same tf.data pipeline would shuffle anew.
        self._pass.close()
        self._pass = self._build_pass()
        self._start(skip)

    def _start(self, skip: int) -> None:
        dataset = self._pass.dataset.skip(skip) if skip else self._pass.dataset
        if self._transform:
            self._pass.only_moves_rows = False
            lanes = None if self._pass.reads_from_node else min(PARALLEL_CALLS, MAX_TRANSFORMS)
            dataset = dataset.map(tf.autograph.experimental.do_not_convert(self._transform), lanes)
        # If so, its elements are dense, on the CPU, and take next to no time.
        self.is_prompt = self._pass.only_moves_rows and not self._pass.reads_from_node
        if not self.is_prompt:
            dataset = dataset.prefetch(2)
        dataset = dataset.with_options(_options_for(self._pass))
        if self._device and not self._pass.reads_from_node and all(map(_can_be_copied, dataset.element_spec)):
            dataset = dataset.apply(tf.data.experimental.prefetch_to_device(self._device, 2))
            self.is_prompt = False
        self.iterator = iter(dataset)
        self._read = _reader_of(self.iterator)
        # The elements before the next train step's. Training counts them.
        self.trained = skip
        self.element_spec: tuple[Any, ...] = dataset.element_spec
        self.done = False

    def next(self, cancelled: threading.Event, deadline: float = float("inf")) -> Element | None:
        """None at the end, which sets `done`, and when the wait was given up, which loses no element."""
        if self.done:
            return None
        if not self.waits_for_node:
            element = self._read()
        else:
            pending = self._pending = self._pending or self._reader.submit(self._read)
            while not concurrent.futures.wait([pending], min(POLL_SECONDS, max(deadline - time.monotonic(), 0))).done:
                if cancelled.is_set() or time.monotonic() >= deadline:
                    return None
            self._pending = None
            element = pending.result()
        self.done = element is None
        return element

    def note_end(self) -> None:
        """For a graph that has read `iterator` to its end."""
        self.done = True

    def defer(self, error: Exception) -> None:
        """Keeps an error for the next read, so that the elements before it can be delivered."""
        self._deferred_error = error

    def raise_deferred(self) -> None:
        if self._deferred_error:
            raise self._deferred_error

    def read_into(
        self, call: Call, transform: Callable[[Element], Sequence[Any]] = lambda element: element
    ) -> Elements:
        """Replies with the next element, and with as many more as are quick to get."""
        self.raise_deferred()
        values = []
        count = size = 0
        deadline = float("inf")
        while count < REPLY_ELEMENTS and size < REPLY_BYTES and time.monotonic() < deadline:
            try:
                element = self.next(call.cancelled, deadline)
                if element is None:
                    break
                converted = [from_tensorflow(tensor) for tensor in transform(element)]
            except Exception as error:
                # The elements before a bad one are delivered first.
                if count == 0:
                    raise
                self.defer(error)
                break
            values += converted
            count += 1
            size += sum((value.values if isinstance(value, Sparse) else value).nbytes for value in converted)
            deadline = min(deadline, time.monotonic() + REPLY_SECONDS)
        call.reply_tensors = values
        return Elements(count, self.done)

    def close(self) -> None:
        self.done = True
        self._pass.close()
        self._reader.shutdown(wait=False)
