"""Chooses how the batches of a trace use the cores, from the sizes in its graph."""

import contextlib
import dataclasses
import math
import os
import re
from collections.abc import Callable, Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.private.functions import call_unchecked
from tensorhelm.private.threads import makes_calls, on_this_thread

# Up to about this many values in a step, waking other threads costs more than they save.
MOST_SMALL_WORK = 400_000
# A product of matrices does this many multiplications in the time that another op takes for one value.
_MULTIPLICATIONS_PER_VALUE = 8
_HEAVY = re.compile(r"Conv|Pool|FFT|Einsum|While|Call|Py|Image|Resize|Decode|Matrix|Svd|Qr|Cholesky|Eig")
# Each lane needs memory of its own, so their largest tensors may hold this many values between them.
MOST_VALUES_IN_LANES = 1 << 24
_MOST_LANES, _MOST_LANES_OF_UNKNOWN_SIZE = 8, 2


@dataclasses.dataclass(frozen=True)
class Threads:
    """By default, batches run one after the other, and the cores share each op."""

    # If so, all runs on the caller's thread.
    is_small: bool = False
    # How many batches run at once.
    lanes: int = 1

    def scope(self) -> contextlib.AbstractContextManager[None]:
        return on_this_thread() if self.is_small else contextlib.nullcontext()


@dataclasses.dataclass(frozen=True)
class Traced:
    """A function, with the threads that it was traced for and so must be called with."""

    function: Any
    threads: Threads

    @staticmethod
    def of(trace: Callable[[], Any], threads: Threads) -> "Traced":
        with threads.scope():
            function = trace()
        if threads.is_small and makes_calls(function):
            return Traced(trace(), Threads())
        return Traced(function, threads)

    def __call__(self, *arguments: Any) -> Any:
        with self.threads.scope():
            return self.function(*arguments)

    def run(self, *leaves: Any) -> Any:
        """A quicker call, for arguments that are known to fit."""
        with self.threads.scope():
            return call_unchecked(self.function, leaves)


def _tensors(graph: Any) -> Iterator[tuple[Any, list[int | None]]]:
    """The op and the sizes of each float tensor of the forward pass."""
    for op in graph.get_operations():
        if "gradients/" not in op.name and op.type != "ReadVariableOp":
            for output in (output for output in op.outputs if output.dtype.is_floating):
                yield op, [None, None] if output.shape.rank is None else output.shape.as_list()


def _known_size(sizes: list[int | None]) -> int:
    return math.prod(size for size in sizes if size is not None)


def largest_small_batch(graph: Any, weights: int) -> int:
    """The most examples for which a step of `graph` is small. `weights` is how many the step updates."""
    if any(_HEAVY.search(op.type) for op in graph.get_operations() if "gradients/" not in op.name):
        return 0
    fixed, for_each = float(weights), 1.0
    for op, sizes in _tensors(graph):
        depth = (op.inputs[0].shape[-1] or math.inf) / _MULTIPLICATIONS_PER_VALUE if "MatMul" in op.type else 1
        if sizes.count(None) > 1:
            return 0
        if None in sizes:
            for_each += _known_size(sizes) * depth
        elif "MatMul" in op.type:
            fixed += _known_size(sizes) * depth
    return int(max(MOST_SMALL_WORK - fixed, 0) / for_each)


def count_lanes(graph: Any, batch_size: int | None) -> int:
    """How many batches of `graph` may run at once."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    tensors = list(_tensors(graph))
    is_known = batch_size and not any("Call" in op.type or sizes.count(None) > 1 for op, sizes in tensors)
    largest = max((_known_size(sizes) for _, sizes in tensors if None in sizes), default=1) * (batch_size or 1)
    fitting = MOST_VALUES_IN_LANES // max(largest, 1)
    return max(1, min(cores, fitting, _MOST_LANES if is_known else _MOST_LANES_OF_UNKNOWN_SIZE))
