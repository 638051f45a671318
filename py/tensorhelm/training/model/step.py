"""The ops of one train step, for the loop and for every distribution strategy."""

import contextlib
import dataclasses
from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import nonfinite_error
from tensorhelm.graph.core.builder import Builder
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.core.store import OPTIMIZER_PREFIX, Entry
from tensorhelm.graph.finite.guard import Guard, is_compiled
from tensorhelm.graph.ops.optimizers import as_scalar
from tensorhelm.graph.optimizing.class_weights import find_class_loss
from tensorhelm.graph.speed.matmul_gradient import quick_matmul_gradients
from tensorhelm.training.model.model import Model, count_examples, require_trace

ASSIGNING_OPS = ("assign", "assignAdd", "assignSub")


def build_train_step(
    model: Model,
    inputs: dict[int, Any],
    keys: Keys,
    with_summaries: bool,
    class_weight: list[float] | None,
    guard_class: type[Guard] = Guard,
    **changes: Any,
) -> tuple[Any, Any, list[Any]]:
    """Makes the ops of one step in the current graph. Gives its loss, the sums of its metrics and its summaries."""
    trace = require_trace(model, "train")
    if class_weight is not None:
        program = model.programs["train"]
        changes["class_weights"] = {find_class_loss(program, program.needed_by(trace.train_op)): class_weight}
    guard = guard_class(model.named(inputs), _changed_before_the_check(model), changes.get("replica"))
    context = dataclasses.replace(model.context, keys=keys, updates_statistics=True, **{"plan": model.plan, **changes})
    wanted = [trace.loss, model.summaries("train") if with_summaries else [], trace.train_op]
    builder = Builder(model.programs["train"], context, inputs)
    builder.shared["step"] = {"guard": guard, "loss": trace.loss}
    operands = model.metrics.operands()
    guard.awaited = collect = model.metrics.collector(builder, count_examples(list(inputs.values())))
    with quick_matmul_gradients():
        builder.build(builder.program.needed_by([wanted, operands]))
        builder.check_values(wanted, 0)
        loss, summaries, *_ = builder.resolve([*wanted, operands])
    sums = tf.concat(collect(), 0) if trace.metrics else tf.zeros([0], tf.float64)
    loss = as_scalar(tf.convert_to_tensor(loss))
    guard.finish(loss)
    return loss, sums, summaries


def _changed_before_the_check(model: Model) -> list[Entry]:
    """Keeping a weight's old value makes its update a copy, so a lone optimizer waits for the check instead."""
    entries, ops = list(model.store.entries.values()), [node.op for node in model.programs["train"].nodes]
    if is_compiled() or ops.count("minimize") > 1:
        return entries
    if "minimize" in ops:
        return [entry for entry in entries if not (entry.trainable or entry.name.startswith(OPTIMIZER_PREFIX))]
    # The train op of a Python model function has a check inside.
    return entries if any(op in ASSIGNING_OPS for op in ops) else []


@contextlib.contextmanager
def reporting_divergence(step: int) -> Iterator[None]:
    try:
        yield
    except tf.errors.OpError as error:
        if nonfinite := nonfinite_error(error, step):
            raise nonfinite from error
        raise
