"""Train steps, and the log of their loss and summaries."""

import dataclasses
import math
from typing import Any

import tensorflow as tf

from tensorhelm.datasets.cursor import Cursor, Element
from tensorhelm.errors import ModelError
from tensorhelm.estimator.loop import Loop, StepResult, Totals
from tensorhelm.estimator.model import Model, count_examples, require_trace
from tensorhelm.graph.builder import Builder
from tensorhelm.graph.randomness import Keys
from tensorhelm.ops.optimizers import NONFINITE_LOSS
from tensorhelm.protocol import estimator as protocol
from tensorhelm.wire.client import Call


def build_train_step(
    model: Model, inputs: dict[int, Any], keys: Keys, with_summaries: bool, **changes: Any
) -> tuple[Any, list[Any]]:
    """Makes the ops of one step in the current graph, and gives its loss and its summaries."""
    trace = require_trace(model, "train")
    context = dataclasses.replace(model.context, keys=keys, updates_statistics=True, **changes)
    wanted = [trace.loss, model.summaries("train") if with_summaries else [], trace.train_op]
    loss, summaries, _ = Builder(model.programs["train"], context, inputs).evaluate(wanted)
    return tf.convert_to_tensor(loss), summaries


def _make_loop(model: Model, feeds: list[protocol.Feed], element_spec: Element) -> Loop:
    def step(element: Element, with_summaries: bool) -> StepResult:
        start = model.global_step.read_value()
        inputs = model.feed(feeds, element)

        def compute(inputs: dict[int, Any], start: Any) -> tuple[Any, list[Any]]:
            keys = Keys(model.context.keys.seed, start)
            return build_train_step(model, inputs, keys, with_summaries)

        # XLA has no kernels for summaries.
        compiled = tf.function(compute, autograph=False, jit_compile=True) if model.xla and not with_summaries else None
        loss, summaries = (compiled or compute)(inputs, start)
        return StepResult(
            examples=count_examples([*inputs.values(), *element]),
            means=[tf.debugging.check_numerics(loss, NONFINITE_LOSS)],
            summaries=summaries,
            finish=lambda: model.global_step.assign(start + 1, read_value=False),
        )

    return Loop(model, element_spec, step, mean_count=1)


def diverged(step: int) -> ModelError:
    return ModelError(
        "NONFINITE_LOSS",
        f"The loss is NaN or infinite at step {step}, so training stopped. Likely causes: a learning rate that is too "
        "high, inputs that are not scaled or that hold NaN, a label outside the classes, or a log or a division "
        "of zero. Restore a checkpoint before training on.",
    )


def train(model: Model, cursor: Cursor, request: protocol.Train, call: Call) -> protocol.Progress:
    key = ("train", cursor.element_spec, repr(request.feeds))
    loop = model.cached(key, lambda: _make_loop(model, request.feeds, cursor.element_spec))
    if request.log_dir not in model.logs:
        model.logs.write_graph(request.log_dir, model.declarations["train"].graph)
    loop.reset()
    has_summaries = bool(model.summaries("train"))
    start, every = int(model.global_step.numpy()), request.summary_steps
    limit = math.inf if request.steps is None else request.steps
    totals = loop.totals()

    def progress(totals: Totals) -> protocol.Progress:
        return protocol.Progress(totals.steps, totals.examples, totals.sum(0), start + totals.steps, cursor.done)

    while totals.steps < limit and not cursor.done and not call.cancelled.is_set():
        step = start + totals.steps
        log_step = 1 if step == 0 else (step // every + 1) * every
        summaries: list[bytes] = []
        try:
            if has_summaries and log_step == step + 1:
                summaries = loop.run_with_summaries(cursor, call.cancelled)
            else:
                loop.run_slice(cursor, min(limit - totals.steps, log_step - step - has_summaries), call.cancelled)
        except tf.errors.OpError as error:
            reached = progress(loop.totals())
            call.emit(reached)
            if NONFINITE_LOSS in error.message:
                raise diverged(reached.global_step + 1) from error
            raise
        before, totals = totals, loop.totals()
        added = totals - before
        model.logs.add_loss(added.sum(0), added.examples)
        if start + totals.steps == log_step:
            model.logs.write_loss(request.log_dir, log_step, summaries)
        call.emit(progress(totals))
    return progress(totals)
