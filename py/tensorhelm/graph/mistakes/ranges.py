"""Checks values that must lie in a range, where only the data can show that they don't."""

import dataclasses
import math
from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.base.sites import scope_name
from tensorhelm.devices.gpu.bounds import Bound
from tensorhelm.devices.gpu.checks import assertion, unchecked
from tensorhelm.devices.gpu.target import current_target
from tensorhelm.graph.core.builder import Builder
from tensorhelm.graph.mistakes.compiled import compiled_among
from tensorhelm.graph.mistakes.losses import Mistake, losses_among
from tensorhelm.graph.mistakes.origins import Origins
from tensorhelm.private.masks import mask_of

# Rounding to bfloat16, or resizing an image, may overshoot by this much.
TOLERANCE = 0.01
# A failed check reports whole numbers, so its outlier is a fraction with this denominator.
_DENOMINATOR = 10_000
_FOUND = "include {fraction}"


@dataclasses.dataclass(frozen=True)
class _Range:
    """An argument of a loss or a metric. Arguments are encoded, as in the node."""

    node: int
    values: Any
    limits: tuple[float, float]
    mistake: Mistake
    weights: Any = None
    predictions: Any = None


class _Interval(Bound):
    """Its `limit` is the lowest and the highest float."""

    def test(self) -> tuple[Any, Any]:
        low, high = tf.reduce_min(self.values), tf.reduce_max(self.values)
        is_high = high > self.limit[1] + TOLERANCE
        outlier = tf.clip_by_value(tf.where(is_high, high, low), -1e12, 1e12)
        fraction = tf.stack([tf.cast(tf.round(outlier * _DENOMINATOR), tf.int64), _DENOMINATOR])
        return ~(is_high | (low < self.limit[0] - TOLERANCE)), fraction


def _ranges(builder: Builder, nodes: set[int]) -> Iterator[_Range]:
    origins = Origins()
    for index, loss, predictions in losses_among(builder, nodes):
        node = builder.program.nodes[index]
        weights, result = node.args.get("weights"), builder.values[index]
        # Along other axes than the last, weights and unreduced losses don't line up with the values.
        has_axis = "options" in node.args and builder.resolve(node.args["options"]).get("axis") not in (None, -1)
        if has_axis and (weights is not None or (tf.is_tensor(result) and result.shape.rank != 0)):
            continue
        if loss.lowest_label is not None:
            limits = (float(loss.lowest_label), 1.0)
            yield _Range(index, node.args["labels"], limits, loss.not_binary(_FOUND), weights, predictions)
        origin = origins.of(builder.resolve(predictions))
        if loss.takes_probabilities and not (origin and origin.is_probability):
            limits = (0, math.inf if loss.normalizes else 1)
            yield _Range(index, predictions, limits, loss.not_probabilities(_FOUND), weights, predictions)
    for index, compiled in compiled_among(builder, nodes):
        inputs, judge = builder.program.nodes[index].args["inputs"], compiled.loss
        if judge and compiled.labels is not None and judge.lowest_label is not None:
            weights = None if compiled.weights is None else inputs[compiled.weights]
            yield _Range(index, inputs[compiled.labels], (judge.lowest_label, 1), judge.not_binary(_FOUND), weights)


def _slope(result: Any, ends: list[Any]) -> Any:
    try:
        slope = tf.gradients(ends, [result])[0] if ends else None
    except LookupError:
        return None
    return None if slope is None else tf.convert_to_tensor(slope)


def _counted_values(watched: _Range, builder: Builder, ends: list[Any]) -> Any:
    """With zeros for those whose loss is multiplied by zero. None where that can't be told."""
    values, result = builder.resolve(watched.values), builder.values[watched.node]
    if isinstance(values, tf.SparseTensor):
        return None
    factors = [builder.resolve(watched.weights), mask_of(builder.resolve(watched.predictions))]
    if tf.is_symbolic_tensor(result) and not any(result is end for end in ends):
        # The user's own code goes on with this loss, and the gradient shows which of it is left out.
        factors.append(_slope(result, ends))
        if factors[-1] is None and result.shape.rank != 0:
            return None
    values = tf.cast(values, tf.float32)
    for counts in (tf.cast(factor, tf.bool) for factor in factors if factor is not None):
        if counts.shape.rank is None or values.shape.rank is None:
            return None
        # Factors go by the leading axes.
        while counts.shape.rank > values.shape.rank:
            counts = tf.reduce_any(counts, -1)
        while 0 < counts.shape.rank < values.shape.rank:
            counts = counts[..., tf.newaxis]
        values = tf.where(counts, values, 0.0)
    return values


def _ends(builder: Builder, value: Any, nodes: set[int]) -> list[Any]:
    """The results, and what gradients are taken of."""
    arguments = (builder.program.nodes[index].args for index in sorted(nodes))
    wanted = [args.get("loss", args.get("ys")) for args in arguments if "optimizer" in args or "ys" in args]
    ends = tf.nest.flatten(builder.resolve([value, wanted]))
    graph = tf.compat.v1.get_default_graph()
    return [end for end in ends if tf.is_symbolic_tensor(end) and end.dtype.is_floating and end.graph is graph]


def check_ranges(builder: Builder, value: Any, block: int) -> list[Any]:
    """Adds checks for the losses and metrics of that block which the encoded `value` needs, and gives their ops."""
    program, checked = builder.program, builder.shared["checked ranges"]
    graph, target = tf.compat.v1.get_default_graph(), current_target()
    nodes = {index for index in builder.built_for(value) if program.nodes[index].block == block}
    ranges = [watched for watched in _ranges(builder, nodes) if checked.get(watched.node) is not graph]
    ends = _ends(builder, value, nodes) if ranges else []
    if block and any(end.shape.rank != 0 for end in ends):
        # Some of the results of a branch or loop may be left out after it.
        ends = []
    assertions = []
    for watched in ranges:
        checked[watched.node] = graph
        with unchecked(), tf.name_scope(scope_name("range", program.site(watched.node))):
            if (values := _counted_values(watched, builder, ends)) is None:
                continue
            bound = _Interval(f"{watched.mistake.code}: {watched.mistake.message}", values, watched.limits)
            if target and target.record:
                target.record(bound)
            else:
                assertions.append(assertion(bound))
    return assertions
