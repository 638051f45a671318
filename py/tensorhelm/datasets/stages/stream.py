"""Elements that Node produces, of which it is asked for one chunk ahead and no more, and values that it reads."""

import concurrent.futures
import functools
import itertools
import threading
from collections.abc import Iterator, Sequence
from typing import Any

import msgspec
import numpy as np
import tensorflow as tf

from tensorhelm.base.protocol.base import Spec
from tensorhelm.base.protocol.datasets import CloseStream, PullStream, ReadValues
from tensorhelm.datasets.pipeline import Pass, Stage, stage, with_length
from tensorhelm.process.values import to_tensorflow, to_type_spec
from tensorhelm.process.wire.client import Answer

POLL_SECONDS = 0.05
MAX_KNOWN_VALUES = 100_000

_stream_numbers = itertools.count(1)


def _answer(run: Pass, pending: concurrent.futures.Future[Answer]) -> Answer:
    # An iterator can't be freed while this thread is inside it, so the wait has to notice the pass's end.
    while not concurrent.futures.wait([pending], POLL_SECONDS).done:
        if run.closed.is_set():
            # Not a return: a `cache` or a `repeat` would take that for the true end of the data.
            raise InterruptedError("The pass was closed.")
    return pending.result()


def _chunks(run: Pass, source: int) -> Iterator[tuple[Any, ...]]:
    client, request = run.pipeline.client, PullStream(source, next(_stream_numbers))
    is_open = True
    # A pull that came after the close would make Node start the source again.
    lock = threading.Lock()

    def pull() -> concurrent.futures.Future[Answer]:
        with lock:
            if run.closed.is_set():
                raise InterruptedError("The pass was closed.")
            return client.ask("stream.pull", request)

    def close() -> None:
        nonlocal is_open
        with lock:
            if is_open:
                is_open = False
                client.ask("stream.close", CloseStream(request.stream))

    run.on_close.append(close)
    try:
        pending = pull()
        while True:
            has_more, tensors = _answer(run, pending)
            if not has_more:
                return
            pending = pull()
            yield tuple(map(to_tensorflow, tensors))
    finally:
        close()
        if close in run.on_close:
            run.on_close.remove(close)


def chunks_from_node(step: Stage, specs: Sequence[Spec], is_reader: bool) -> Any:
    step.run.reads_from_node = True
    step.run.waits_for_node |= not is_reader
    produce = functools.partial(_chunks, step.run, step.args["source"])
    return tf.data.Dataset.from_generator(produce, output_signature=tuple(map(to_type_spec, specs)))


@stage("stream")
def stream(step: Stage) -> Any:
    specs = msgspec.convert(step.args["specs"], list[Spec])
    stacked = [Spec(spec.dtype, None if spec.shape is None else [None, *spec.shape], spec.sparse) for spec in specs]
    chunks = chunks_from_node(step, stacked, step.args.get("isReader", False))
    return with_length(chunks.unbatch(), step.args.get("length"))


@stage("read")
def read(step: Stage) -> Any:
    """Replaces the values of some leaves with what Node's reader makes of them."""
    source, run, leaves = step.input(), step.run, step.args["leaves"]
    run.reads_from_node = True
    known_by_leaf: list[dict[Any, Any]] = step.keep(lambda: [{} for _ in leaves])

    def read_leaf(place: int, given: Any) -> np.ndarray:
        array = np.asarray(given, object if isinstance(given, bytes) else None)
        values, known = array.ravel().tolist(), known_by_leaf[place]
        if len(known) > MAX_KNOWN_VALUES:
            known = known_by_leaf[place] = {}
        if new := [value for value in dict.fromkeys(values) if value not in known]:
            request = ReadValues(leaves[place]["reader"])
            _, (results,) = _answer(run, run.pipeline.client.ask("stream.read", request, [np.array(new, array.dtype)]))
            known.update(zip(new, np.asarray(results).tolist(), strict=True))
        dtype = tf.as_dtype(leaves[place]["dtype"]).as_numpy_dtype
        return np.array([known[value] for value in values], dtype).reshape(array.shape)

    def read_element(*element: Any) -> tuple[Any, ...]:
        results = tf.numpy_function(
            lambda *given: [read_leaf(place, values) for place, values in enumerate(given)],
            [element[leaf["leaf"]] for leaf in leaves],
            [tf.as_dtype(leaf["dtype"]) for leaf in leaves],
        )
        by_leaf = {leaf["leaf"]: result for leaf, result in zip(leaves, results, strict=True)}
        return tuple(
            tf.ensure_shape(by_leaf[at], old.shape) if at in by_leaf else old for at, old in enumerate(element)
        )

    return source.map(read_element)
