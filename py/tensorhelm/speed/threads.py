"""Chooses how the batches of a trace use the cores, from the sizes in its graph."""

import dataclasses
import functools
import math
import os
import re
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.private.functions import call_unchecked
from tensorhelm.private.onednn import has_onednn
from tensorhelm.speed.confined import Confined, Trace

# Up to about so many values in a step, or in an op, waking other threads costs more than they save.
_MOST_IN_SMALL_STEP, _MOST_IN_SMALL_OP = 400_000, 1 << 19
# A product of matrices does this many multiplications in the time that another op takes for one value.
_MULTIPLICATIONS_PER_VALUE = 8
# The work of these does not follow from the size of their results.
_HEAVY = re.compile(r"Conv|Pool|FFT|Einsum|While|If|Case|Call|Py|Image|Resize|Decode|Matrix|Svd|Qr|Cholesky|Eig")
_FREE = ("ReadVariableOp", "Reshape")
# oneDNN shares these out as it sees fit, whatever the limit.
_ONEDNN = re.compile(r"MatMul|BatchMatMulV2|Einsum|Conv[23]D|(Max|Avg)Pool(3D)?")
# Each lane needs memory of its own, so their largest tensors may hold this many values between them.
_MOST_IN_LANES = 1 << 24
_MOST_LANES, _MOST_LANES_OF_UNKNOWN_SIZE = 8, 2


@dataclasses.dataclass(frozen=True)
class Threads:
    """By default, batches run one after the other, and all cores share each op."""

    # The most threads that share an op, or 0 for no limit.
    in_op: int = 0
    # How many batches run at once.
    lanes: int = 1
    # If so, ops also run one after the other.
    is_single: bool = False

    def bind(self, trace: Trace, function: Callable[..., Any], *signature: Any) -> Callable[..., Any]:
        """Traces `function` for these threads. It must be called with arguments that are known to fit."""
        call: Callable[[Any], Any]
        if self.in_op:
            call = Confined(trace, function, signature, self.in_op, self.is_single)
        else:
            call = functools.partial(call_unchecked, trace(function, *signature))
        return lambda *arguments: call(tf.nest.flatten(arguments, expand_composites=True))


@dataclasses.dataclass(frozen=True)
class _Result:
    """A float tensor of the forward pass."""

    op: Any
    # For each example, if it has a batch axis. An axis that varies beside that one counts as 1.
    values: int
    open_axes: int

    @staticmethod
    def of(tensor: Any) -> "_Result":
        sizes = [None, None] if tensor.shape.rank is None else tensor.shape.as_list()
        return _Result(tensor.op, math.prod(size for size in sizes if size is not None), sizes.count(None))

    @property
    def work(self) -> float:
        if self.open_axes > 1 or _HEAVY.search(self.op.type):
            return math.inf
        if "MatMul" not in self.op.type:
            return self.values
        return float(self.values * (self.op.inputs[0].shape[-1] or math.inf) / _MULTIPLICATIONS_PER_VALUE)


class Sizes:
    """`weights` has the size of each that a step passes over. `has_light_loops` says that any loop is a recurrent layer's, and compiled."""

    def __init__(self, graph: Any, weights: list[int], has_light_loops: bool) -> None:
        ops = [op for op in graph.get_operations() if "gradients/" not in op.name and op.type not in _FREE]
        results = [_Result.of(output) for op in ops for output in op.outputs if output.dtype.is_floating]
        batched = [each for each in results if each.open_axes]
        heavy = {op for op in ops if _HEAVY.search(op.type)}

        fixed = sum(weights) + sum(each.work for each in results if not each.open_axes and "MatMul" in each.op.type)
        room = 0 if heavy else max(_MOST_IN_SMALL_STEP - fixed, 0)
        # The most examples for which a train step runs on one thread.
        self.small_step = int(room / (1 + sum(each.work for each in batched)))

        exempt = {op for op in ops if _is_onednn(op) or (has_light_loops and "While" in op.type)}
        works = [(each, each.values if each.op in exempt and each.open_axes < 2 else each.work) for each in results]
        fixed = max([*weights, *(work for each, work in works if not each.open_axes)], default=0)
        room = 0 if heavy - exempt or fixed > _MOST_IN_SMALL_OP else _MOST_IN_SMALL_OP
        # The most for which each op does.
        self.small_ops = max(self.small_step, int(room / max([1, *(work for each, work in works if each.open_axes)])))

        self._largest = max([1, *(each.values for each in batched)])
        self._is_known = not any(each.open_axes > 1 or "Call" in each.op.type for each in results)

    def in_turn(self, batch_size: int | None) -> Threads:
        size = batch_size or math.inf
        return Threads(int(size <= self.small_ops), is_single=size <= self.small_step)

    def in_lanes(self, batch_size: int | None) -> Threads:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        most = _MOST_LANES if batch_size and self._is_known else _MOST_LANES_OF_UNKNOWN_SIZE
        lanes = max(1, min(cores, most, _MOST_IN_LANES // (self._largest * (batch_size or 1))))
        return Threads(self.in_turn(batch_size).in_op, lanes)


def _is_onednn(op: Any) -> bool:
    return bool(_ONEDNN.fullmatch(op.type)) and op.outputs[0].dtype == tf.float32 and has_onednn()
