"""Learns from timings which calls are too short to be worth a worker thread."""

import time
from collections.abc import Callable, Sequence
from typing import TypeVar

from tensorhelm.process.wire.codec import Sparse, WireValue

# The most that a call may hold up the socket's thread, and so every other call.
QUICK_SECONDS = 0.001

Result = TypeVar("Result")


def _bulk(value: WireValue) -> int:
    if isinstance(value, Sparse):
        return _bulk(value.values) + sum(value.dense_shape)
    return value.size + sum(map(len, value.flat)) if value.dtype.hasobject else value.nbytes


class Quickness:
    """For one function whose time follows the size of its inputs."""

    def __init__(self, seconds: float = QUICK_SECONDS) -> None:
        self._seconds = seconds
        self._quick_bulk = -1

    def holds_for(self, inputs: Sequence[WireValue]) -> bool:
        return sum(map(_bulk, inputs)) <= self._quick_bulk

    def time(self, inputs: Sequence[WireValue], run: Callable[[], Result]) -> Result:
        start = time.perf_counter()
        outputs = run()
        was_quick = time.perf_counter() - start < self._seconds
        bulk = sum(map(_bulk, inputs))
        self._quick_bulk = max(self._quick_bulk, bulk) if was_quick else min(self._quick_bulk, bulk - 1)
        return outputs
