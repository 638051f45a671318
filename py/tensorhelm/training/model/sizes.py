"""Chooses the threads of a trace from the sizes in its graph."""

import dataclasses
import math
import os
import re
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.builder import Builder, effects
from tensorhelm.graph.core.walks import ops_behind
from tensorhelm.graph.speed.plan import Plan
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.private.graphs import has_onednn

# Up to about so many values in a step, or in an op, waking other threads costs more than they save.
_MOST_IN_SMALL_STEP, _MOST_IN_SMALL_OP = 400_000, 1 << 19
# So many multiplications of a product count as one value: in a step of small products, and in one large product.
_MULTIPLICATIONS_IN_STEP, _MULTIPLICATIONS_IN_OP = 8, 64
# A stack of products gains less from more threads than one product of its size does.
_MULTIPLICATIONS_IN_STACK = 192
_FREE = ("Placeholder", "ReadVariableOp", "Reshape")
# The work of these does not follow from the size of their results.
_HEAVY = re.compile(r"Conv|Pool|FFT|Einsum|While|If|Case|Call|Py|Image|Resize|Decode|Matrix|Svd|Qr|Cholesky|Eig")
_PRODUCT = re.compile(r"MatMul|Einsum")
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
        return Threads(self.in_turn(batch_size).in_op, max(1, min(2 * cores, most, fitting)))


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

    @property
    def has_fixed_heads(self) -> bool:
        return self.op.outputs[0].shape.rank == 4 and self.open_axes == 1

    def work(self, multiplications_per_value: int) -> float:
        if self.open_axes > 1:
            return math.inf
        if not _PRODUCT.search(self.op.type):
            return self.values
        return self.values * _terms(self.op) / multiplications_per_value

    def work_on_one_thread(self) -> float:
        # A weight's gradient sums over the batch, and is as much work as the product that it comes from.
        sums_batch = not self.open_axes and not all(each.shape.is_fully_defined() for each in self.op.inputs)
        if self.open_axes <= 1 and (sums_batch or _is_onednn(self.op)):
            return self.values
        is_stack = self.op.type.startswith("BatchMatMul")
        return max(self.values, self.work(_MULTIPLICATIONS_IN_STACK if is_stack else _MULTIPLICATIONS_IN_OP))


def _terms(product: Any) -> float:
    """The multiplications for each value that a product's result shows of one example."""
    left = product.inputs[0]
    if left.op.type == "Reshape" and left.shape.rank == 2 and left.shape[-1] is None:
        # A dense layer on a sequence has put all steps in the axis of the batch.
        sequence = _Result.of(left.op.inputs[0])
        return sequence.values if sequence.open_axes <= 1 else math.inf
    if product.type != "Einsum":
        is_flipped = any(flag.b for name, flag in product.node_def.attr.items() if name in ("transpose_a", "adj_x"))
        return float(left.shape[-2 if is_flipped else -1] or math.inf)
    given, _, result = product.get_attr("equation").decode().partition("->")
    if "." in given or any(each.shape.rank is None for each in product.inputs):
        return math.inf
    sizes = dict(zip(given.replace(",", ""), (size for each in product.inputs for size in each.shape), strict=True))
    return float(math.prod(size or math.inf for axis, size in sizes.items() if axis not in result))


def _is_onednn(op: Any) -> bool:
    return bool(_ONEDNN.fullmatch(op.type)) and op.outputs[0].dtype == tf.float32 and has_onednn()


def _small_step(results: list[_Result], weights: list[int]) -> int:
    works = [(each, each.work(_MULTIPLICATIONS_IN_STEP)) for each in results]
    fixed = sum(weights) + sum(work for each, work in works if not each.open_axes and "MatMul" in each.op.type)
    return int(max(_MOST_IN_SMALL_STEP - fixed, 0) / (1 + sum(work for each, work in works if each.open_axes)))


def _small_ops(results: list[_Result], weights: list[int]) -> int:
    works = [(each.open_axes, each.work_on_one_thread()) for each in results]
    if max([0, *weights, *(work for open_axes, work in works if not open_axes)]) > _MOST_IN_SMALL_OP:
        return 0
    return int(_MOST_IN_SMALL_OP / max([1, *(work for open_axes, work in works if open_axes)]))


def measure(builder: Builder, needed: set[int], plan: Plan) -> Sizes:
    """For the `needed` nodes of a program that `builder` has declared."""
    nodes = [builder.program.nodes[index] for index in needed]
    tensors = filter(tf.is_symbolic_tensor, effects([builder.values.get(index) for index in needed]))
    ops = [op for op in ops_behind(tensors) if op.type not in _FREE]
    results = [_Result.of(output) for op in ops for output in op.outputs if output.dtype.is_floating]
    heavy = {op for op in ops if _HEAVY.search(op.type)}
    # Any loop is then a recurrent layer's, whose work is bounded by its weights.
    has_light_loops = plan.compiles_loops and not any(node.block or node.op == "embeddedCall" for node in nodes)
    is_light = all(_is_onednn(op) or op.type == "Einsum" or (has_light_loops and "While" in op.type) for op in heavy)
    trains = any(node.op == "minimize" for node in nodes)
    weights = []
    if plan.compiles_loops or trains:
        entries = builder.context.store.entries.values()
        weights = [entry.variable.shape.num_elements() for entry in entries if entry.trainable]
    small_step = 0 if heavy else _small_step(results, weights)
    # Tensors with four axes are then attention's, which XLA computes with threads of its own.
    limited = [each for each in results if not (plan.compiles_attention and trains and each.has_fixed_heads)]
    return Sizes(
        small_step,
        max(small_step, _small_ops(limited, weights) if is_light else 0),
        max([1, *(each.values for each in results if each.open_axes)]),
        any(each.open_axes > 1 or "Call" in each.op.type for each in results),
    )
