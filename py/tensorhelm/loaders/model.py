"""What every format is opened as."""

import gc
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

import numpy as np

from tensorhelm.protocol.base import Spec
from tensorhelm.protocol.models import SignatureInfo
from tensorhelm.wire.codec import Sparse, WireValue

# The most that a call may hold up the socket's thread, and so every other call.
QUICK_SECONDS = 0.001
DEFAULT_SIGNATURE = "serving_default"

# Takes the inputs, and the indexes of the optional ones that were left out.
Run = Callable[[Sequence[WireValue], tuple[int, ...]], Sequence[WireValue]]


def _bulk(value: WireValue) -> int:
    if isinstance(value, Sparse):
        return _bulk(value.values) + sum(value.dense_shape)
    return value.size + sum(map(len, value.flat)) if value.dtype.hasobject else value.nbytes


def as_array(value: Any) -> np.ndarray:
    """A scalar string comes as bytes, which NumPy would turn into a fixed-width type that drops trailing zeros."""
    return np.asarray(value, object if isinstance(value, bytes) else None)


class Signature:
    """Learns from its own timings which calls are too short to be worth a worker thread."""

    def __init__(self, info: SignatureInfo, run: Run, may_linger: bool = False) -> None:
        """`may_linger` says that the time depends on more than the inputs' size, as with a loop or a queue."""
        self.info = info
        self._run = run
        self._may_linger = may_linger
        self._quick_bulk: dict[tuple[int, ...], int] = {}

    def is_quick(self, inputs: Sequence[WireValue], omitted: tuple[int, ...]) -> bool:
        return sum(map(_bulk, inputs)) <= self._quick_bulk.get(omitted, -1)

    def __call__(self, inputs: Sequence[WireValue], omitted: tuple[int, ...] = ()) -> Sequence[WireValue]:
        start = time.perf_counter()
        outputs = self._run(inputs, omitted)
        was_quick = time.perf_counter() - start < QUICK_SECONDS and not self._may_linger
        bulk, known = sum(map(_bulk, inputs)), self._quick_bulk.get(omitted, -1)
        self._quick_bulk[omitted] = max(known, bulk) if was_quick else min(known, bulk - 1)
        return outputs


@dataclass(frozen=True)
class StoredVariable:
    spec: Spec
    read: Callable[[], np.ndarray]


@dataclass
class LoadedModel:
    signatures: dict[str, Signature] = field(default_factory=dict)
    # A function, because few users ask and a large model has thousands.
    find_variables: Callable[[], dict[str, StoredVariable]] = dict
    live_objects: Callable[[], dict[str, Any]] = dict
    tags: list[str] = field(default_factory=list)
    remark: str | None = None
    running: set[object] = field(default_factory=set)
    _variables: dict[str, StoredVariable] | None = None

    @property
    def variables(self) -> dict[str, StoredVariable]:
        if self._variables is None:
            self._variables = self.find_variables()
        return self._variables

    def python_view(self) -> Any:
        return SimpleNamespace(**{"model": None, "variables": {}, "graph": None, "session": None} | self.live_objects())

    def close(self) -> None:
        self.signatures, self._variables = {}, None
        self.find_variables = self.live_objects = dict
        # Graphs and layers are full of cycles, and the collector can't see the native memory behind them.
        gc.collect()
