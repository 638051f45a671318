"""Runs a refused step again, to find the op that made its NaN or infinity."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError, nonfinite_error, nonfinite_subject
from tensorhelm.base.protocol.estimator import Train
from tensorhelm.datasets.cursor import Element
from tensorhelm.graph.core.builder import at
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.core.walks import ops_behind
from tensorhelm.graph.finite.arrays import first_nonfinite_example
from tensorhelm.graph.finite.guard import Guard, Probe
from tensorhelm.graph.speed.plan import Plan
from tensorhelm.process.values import from_tensorflow
from tensorhelm.training.inspecting.lines import Lines
from tensorhelm.training.inspecting.values import unchanged
from tensorhelm.training.model.model import Model
from tensorhelm.training.model.step import build_train_step

# Finite values above this have grown by themselves, and are not those of a pole such as log(0).
_HUGE = 1e6


class Range(NamedTuple):
    """`least` and `most` leave NaN out."""

    least: float
    most: float
    has_nan: bool

    @property
    def is_finite(self) -> bool:
        return not self.has_nan and self.least > -np.inf and self.most < np.inf

    def __str__(self) -> str:
        return f"{self.least:.3g}" if self.least == self.most else f"{self.least:.3g} to {self.most:.3g}"


def _range_of(tensor: Any) -> Any:
    value = tf.cast(tensor, tf.float64)
    is_nan = tf.math.is_nan(value)
    least, most = (
        tf.where(is_nan, tf.constant(np.inf, tf.float64), value),
        tf.where(is_nan, tf.constant(-np.inf, tf.float64), value),
    )
    return tf.stack([tf.reduce_min(least), tf.reduce_max(most), tf.cast(tf.reduce_any(is_nan), tf.float64)])


def _replay(model: Model, request: Train, element: Element, specs: Element) -> tuple[list[Probe], dict[str, Range]]:
    """Gives what the step checks, and the range of each float tensor that leads there."""
    probes: list[Probe] = []
    watched: list[Any] = []

    class Recorder(Guard):
        def require(self, checked: Sequence[Probe], changed: Any) -> Any:
            probes.extend(checked)
            return tf.group([each.total for each in checked])

    def step(*leaves: Any) -> list[Any]:
        keys, inputs = Keys(model.context.keys.seed, model.global_step.read_value()), model.feed(request.feeds, leaves)
        build_train_step(model, inputs, keys, False, request.class_weight, Recorder, plan=Plan(), inlines=True)
        totals = [each.total for each in probes]
        used = (tensor for op in ops_behind(totals) for tensor in op.inputs if tensor.dtype.is_floating)
        watched.extend({tensor.name: tensor for tensor in (*totals, *used)}.values())
        return list(map(_range_of, watched))

    function = model.trace(step, *specs)
    with unchanged(model):
        rows = [row.numpy() for row in function(*element)]
    return probes, {tensor.name: Range(*row) for tensor, row in zip(watched, rows, strict=True)}


def _origin(tensor: Any, ranges: dict[str, Range]) -> Any:
    """Goes back only through what is not finite, so it passes by an infinity that a softmax or a where has absorbed."""
    while True:
        spoiled = [each for each in tensor.op.inputs if each.name in ranges and not ranges[each.name].is_finite]
        made = [each for each in spoiled if each.op.type != "Const"]
        if not made:
            return tensor
        tensor = max(made, key=lambda each: ranges[each.name].has_nan)


def _describe(model: Model, tensor: Any, ranges: dict[str, Range]) -> tuple[str, str | None] | None:
    op = tensor.op
    if (line := Lines(model).of(op.name)) is None:
        return None
    label, site = line
    inputs = [ranges[each.name] for each in op.inputs if each.name in ranges]
    what = "NaN" if ranges[tensor.name].has_nan else "infinity"
    place = f"in the gradient of {label}" if "gradients" in op.name else f"in {label}"
    given = f", from {'inputs' if len(inputs) > 1 else 'an input'} of {' and '.join(map(str, inputs))}" * bool(inputs)
    is_huge = op.type == "Exp" or any(max(-each.least, each.most) > _HUGE for each in inputs)
    advice = (
        "Such values come from a learning rate that is too high, or from data that is not scaled."
        if is_huge
        else "Keep the input of a log, a root or a divisor above zero, as with tf.maximum(x, 1e-7)."
    )
    return f"The first {what} was made {place}, by the op {op.type}{given}. {advice}", site


def explain(model: Model, request: Train, element: Element, specs: Element, error: Exception) -> TensorhelmError | None:
    """The error of the step on `element` with its cause, if the step fails in the same way again."""
    subject, step = nonfinite_subject(error), int(model.global_step.numpy()) + 1
    named = model.named({feed.input: element[feed.leaf] for feed in request.feeds})
    if subject in named:
        example = first_nonfinite_example(from_tensorflow(named[subject]))
        return None if example is None else nonfinite_error(error, step, f"It is in example {example} of the batch.")
    probes, ranges = _replay(model, request, element, specs)
    failed = (each.total for each in probes if each.subject == subject and not ranges[each.total.name].is_finite)
    found = next((_describe(model, _origin(total, ranges), ranges) for total in failed), None)
    return nonfinite_error(error, step, found[0], at(found[1])) if found else None
