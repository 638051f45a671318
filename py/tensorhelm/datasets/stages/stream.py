"""Elements that Node produces. It is asked for one chunk ahead and no more."""

import concurrent.futures
import functools
import itertools
import threading
from collections.abc import Iterator, Sequence
from typing import Any

import msgspec
import tensorflow as tf

from tensorhelm.base.protocol.base import Spec
from tensorhelm.base.protocol.datasets import CloseStream, PullStream
from tensorhelm.datasets.pipeline import Pass, Stage, stage, with_length
from tensorhelm.process.values import to_tensorflow, to_type_spec
from tensorhelm.process.wire.client import Answer

POLL_SECONDS = 0.05

_stream_numbers = itertools.count(1)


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
            # An iterator can't be freed while this thread is inside it, so the wait has to notice the pass's end.
            while not concurrent.futures.wait([pending], POLL_SECONDS).done:
                if run.closed.is_set():
                    # Not a return: a `cache` or a `repeat` would take that for the true end of the data.
                    raise InterruptedError("The pass was closed.")
            has_more, tensors = pending.result()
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
