"""The ops of one train step, for the loop and for every distribution strategy."""

import contextlib
import dataclasses
from collections.abc import Iterable, Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.errors import NONFINITE_LOSS, ModelError
from tensorhelm.graph.builder import Builder
from tensorhelm.graph.matmul_gradient import quick_matmul_gradients
from tensorhelm.graph.randomness import Keys
from tensorhelm.graph.store import Entry
from tensorhelm.model.model import Model, require_trace
from tensorhelm.ops.optimizers import as_scalar
from tensorhelm.optimizing.class_weights import find_class_loss


def build_train_step(
    model: Model,
    inputs: dict[int, Any],
    keys: Keys,
    with_summaries: bool,
    class_weight: list[float] | None,
    **changes: Any,
) -> tuple[Any, list[Any]]:
    """Makes the ops of one step in the current graph, and gives its loss and its summaries."""
    trace = require_trace(model, "train")
    if class_weight is not None:
        program = model.programs["train"]
        changes["class_weights"] = {find_class_loss(program, program.needed_by(trace.train_op)): class_weight}
    context = dataclasses.replace(model.context, keys=keys, updates_statistics=True, plan=model.plan, **changes)
    wanted = [trace.loss, model.summaries("train") if with_summaries else [], trace.train_op]
    builder = Builder(model.programs["train"], context, inputs)
    with quick_matmul_gradients():
        loss, summaries, _ = builder.evaluate(wanted)
    if model.ranges:
        model.ranges.observe(builder, loss)
    return as_scalar(tf.convert_to_tensor(loss)), summaries


def nonfinite_weight(values: Iterable[tuple[Entry, Any]]) -> str | None:
    """The name of the first weight that holds NaN or infinity."""
    for entry, value in values:
        # A variable of the user's own may well hold an infinity, such as the least loss so far.
        is_weight = entry.trainable or entry.layer is not None
        if is_weight and value.dtype.is_floating and not tf.reduce_all(tf.math.is_finite(value)):
            return entry.name
    return None


def diverged(step: int) -> ModelError:
    return ModelError(
        "NONFINITE_LOSS",
        f"The loss is NaN or infinite at step {step}, so training stopped. Likely causes: a learning rate that is too "
        "high, inputs that are not scaled or that hold NaN, a label outside the classes, or a log or a division "
        "of zero. Restore a checkpoint before training on.",
    )


@contextlib.contextmanager
def reporting_divergence(step: int) -> Iterator[None]:
    try:
        yield
    except tf.errors.OpError as error:
        if NONFINITE_LOSS in error.message:
            raise diverged(step) from error
        raise
