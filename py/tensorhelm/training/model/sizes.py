"""Chooses the threads of a trace from the sizes in its graph."""

import dataclasses
import math
import os
import re
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.builder import Builder, effects
from tensorhelm.graph.core.walks import ops_behind
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.private.graphs import has_onednn

# Up to about so many values in a step, or in an op, waking other threads costs more than they save.
_MOST_IN_SMALL_STEP, _MOST_IN_SMALL_OP = 400_000, 1 << 19
# A product of matrices does this many multiplications in the time that another op takes for one value.
_MULTIPLICATIONS_PER_VALUE = 8
_FREE = ("Placeholder", "ReadVariableOp", "Reshape")
# The work of these does not follow from the size of their results.
_HEAVY = re.compile(r"Conv|Pool|FFT|Einsum|While|If|Case|Call|Py|Image|Resize|Decode|Matrix|Svd|Qr|Cholesky|Eig")
# oneDNN shares these out as it sees fit, whatever the limit.
_ONEDNN = re.compile(r"MatMul|BatchMatMulV2|Einsum|Conv[23]D|(Max|Avg)Pool(3D)?")
# Each lane needs memory of its own, so their largest tensors may hold this many values between them.
_MOST_IN_LANES = 1 << 24
_MOST_LANES, _MOST_LANES_OF_UNKNOWN_SIZE = 16, 2


@dataclasses.dataclass(frozen=True)
class Sizes:
    # The most examples for which a whole step is small, and for which each of its ops is.
    small_step: int
    small_ops: int
    # The values that an example has in the largest tensor, and whether there may be more than the graph shows.
    largest: int
    is_open: bool

    def in_turn(self, batch_size: int | None) -> Threads:
        size = batch_size or math.inf
        return Threads(int(size <= self.small_ops), is_single=size <= self.small_step)

    def in_lanes(self, batch_size: int | None) -> Threads:
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        most = _MOST_LANES_OF_UNKNOWN_SIZE if self.is_open or not batch_size else _MOST_LANES
        fitting = _MOST_IN_LANES // (self.largest * (batch_size or 1))
        # Batches end in order, so a core that is done early needs a spare one to start on.
        return Threads(self.in_turn(batch_size).in_op, max(1, min(2 * cores - 1, most, fitting)))


@dataclasses.dataclass(frozen=True)
class _Result:
    """A float tensor. The first axis whose size is open is taken for the batch."""

    op: Any
    values: int
    open_axes: int

    @staticmethod
    def of(tensor: Any) -> "_Result":
        sizes = [None, None] if tensor.shape.rank is None else tensor.shape.as_list()
        return _Result(tensor.op, math.prod(size for size in sizes if size is not None), sizes.count(None))

    def work(self, is_shared_anyway: bool = False) -> float:
        if self.open_axes > 1:
            return math.inf
        if is_shared_anyway or "MatMul" not in self.op.type:
            return self.values
        return float(self.values * (self.op.inputs[0].shape[-1] or math.inf) / _MULTIPLICATIONS_PER_VALUE)


def _is_onednn(op: Any) -> bool:
    return bool(_ONEDNN.fullmatch(op.type)) and op.outputs[0].dtype == tf.float32 and has_onednn()


def _small_step(results: list[_Result], weights: list[int]) -> int:
    fixed = sum(weights) + sum(each.work() for each in results if not each.open_axes and "MatMul" in each.op.type)
    return int(max(_MOST_IN_SMALL_STEP - fixed, 0) / (1 + sum(each.work() for each in results if each.open_axes)))


def _small_ops(results: list[_Result], weights: list[int]) -> int:
    works = [(each.open_axes, each.work(_is_onednn(each.op))) for each in results]
    if max([0, *weights, *(work for open_axes, work in works if not open_axes)]) > _MOST_IN_SMALL_OP:
        return 0
    return int(_MOST_IN_SMALL_OP / max([1, *(work for open_axes, work in works if open_axes)]))


def measure(builder: Builder, needed: set[int], compiles_loops: bool) -> Sizes:
    """For the `needed` nodes of a program that `builder` has declared."""
    nodes = [builder.program.nodes[index] for index in needed]
    tensors = filter(tf.is_symbolic_tensor, effects([builder.values.get(index) for index in needed]))
    ops = [op for op in ops_behind(tensors) if op.type not in _FREE]
    results = [_Result.of(output) for op in ops for output in op.outputs if output.dtype.is_floating]
    heavy = {op for op in ops if _HEAVY.search(op.type)}
    # Any loop is then a recurrent layer's, whose work is bounded by its weights.
    has_light_loops = compiles_loops and not any(node.block or node.op == "embeddedCall" for node in nodes)
    is_light = all(_is_onednn(op) or (has_light_loops and "While" in op.type) for op in heavy)
    weights = []
    if compiles_loops or any(node.op == "minimize" for node in nodes):
        entries = builder.context.store.entries.values()
        weights = [entry.variable.shape.num_elements() for entry in entries if entry.trainable]
    small_step = 0 if heavy else _small_step(results, weights)
    return Sizes(
        small_step,
        max(small_step, _small_ops(results, weights) if is_light else 0),
        max([1, *(each.values for each in results if each.open_axes)]),
        any(each.open_axes > 1 or "Call" in each.op.type for each in results),
    )
