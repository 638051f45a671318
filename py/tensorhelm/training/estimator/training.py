"""Train steps, and the log of their loss and summaries."""

import contextlib
import math
import threading
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import NONFINITE_LOSS, nonfinite_error
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.datasets.cursor import Cursor, Element
from tensorhelm.devices.gpu.compiling import Compiler
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.mistakes.review import refuse
from tensorhelm.graph.optimizing.averaging import trained_weights
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.process.values import read_array
from tensorhelm.process.wire.client import Call
from tensorhelm.training.distribute.mirrored import mirror
from tensorhelm.training.distribute.replicas import Replicas
from tensorhelm.training.estimator.loop import Loop, StepResult, Totals
from tensorhelm.training.inspecting.replay import explain
from tensorhelm.training.model.model import Model, count_examples
from tensorhelm.training.model.step import build_train_step


def make_loop(
    model: Model, request: protocol.Train, element_spec: Element, replicas: Replicas | None, threads: Threads
) -> Loop:
    compiler = Compiler() if model.request.xla else None

    def step(element: Element, with_summaries: bool) -> StepResult:
        start = model.global_step.read_value()
        inputs = model.feed(request.feeds, element)

        def compute(inputs: dict[int, Any], start: Any) -> tuple[Any, Any, list[Any]]:
            if replicas:
                return replicas.step(inputs, start, with_summaries, request.class_weight)
            keys = Keys(model.context.keys.seed, start)
            return build_train_step(model, inputs, keys, with_summaries, request.class_weight)

        # XLA has no kernels for summaries.
        loss, sums, summaries = (
            compiler.run(compute, inputs, start) if compiler and not with_summaries else compute(inputs, start)
        )
        return StepResult(
            examples=count_examples([*inputs.values(), *element]),
            means=[tf.debugging.check_numerics(loss, NONFINITE_LOSS)],
            summaries=summaries,
            finish=lambda: model.global_step.assign(start + 1, read_value=False),
            sums=sums if model.metrics.size else None,
        )

    return Loop(model, element_spec, step, 1 + model.metrics.size, threads)


def next_log_step(step: int, every: int) -> int:
    return 1 if step == 0 else (step // every + 1) * every


def explained(
    model: Model, request: protocol.Train, failed: Callable[[], Element | None], specs: Element, error: Exception
) -> Exception | None:
    # Whatever goes wrong in a replay, the step's own error is the one to report.
    with contextlib.suppress(Exception):
        element = failed()
        return explain(model, request, element, specs, error) if element else None
    return None


def train(request: protocol.Train, call: Call) -> protocol.Progress:
    model, cursor = call.client.get(request.model, Model), call.client.get(request.cursor, Cursor)
    with trained_weights(model):
        return _run_steps(model, cursor, request, call.cancelled, call.emit)


def _run_steps(
    model: Model,
    cursor: Cursor,
    request: protocol.Train,
    cancelled: threading.Event,
    emit: Callable[[protocol.Progress], None],
) -> protocol.Progress:
    refuse(model.mistakes)
    replicas = mirror(model) if request.mirrored else None
    threads = Threads() if replicas else model.threads_for("train", cursor.batch_size, is_serial=True)
    key = ("train", cursor.element_spec, repr(request.feeds), request.mirrored, repr(request.class_weight), threads)
    loop = model.cached(key, lambda: make_loop(model, request, cursor.element_spec, replicas, threads))
    model.logs.write_graph(request.log_dir, model.declarations["train"].graph)
    totals = loop.reset()
    has_summaries = bool(model.summaries("train"))
    start = int(read_array(model.global_step))
    limit = math.inf if request.steps is None else request.steps

    def progress(totals: Totals) -> protocol.Progress:
        steps, sums = totals.steps, totals.metric_sums
        return protocol.Progress(steps, totals.examples, totals.sum(0), start + steps, cursor.done, sums)

    def failed_element() -> Element | None:
        if loop.failed_element is None:
            cursor.restart(cursor.trained)
        return loop.failed_element or cursor.next(cancelled, math.inf)

    while totals.steps < limit and not cursor.done and not cancelled.is_set():
        step = start + totals.steps
        log_step = next_log_step(step, request.summary_steps)
        summaries: list[bytes] = []
        try:
            if has_summaries and log_step == step + 1:
                summaries = loop.run_with_summaries(cursor, cancelled)
            else:
                loop.run_slice(cursor, min(limit - totals.steps, log_step - step - has_summaries), cancelled)
        except tf.errors.OpError as error:
            reached = progress(loop.totals())
            emit(reached)
            if nonfinite := nonfinite_error(error, reached.global_step + 1):
                cursor.trained += reached.steps
                raise (explained(model, request, failed_element, cursor.element_spec, error) or nonfinite) from error
            raise
        before, totals = totals, loop.totals()
        added = totals - before
        model.logs.add_loss(added.examples, added.sum(0), added.metric_sums)
        if start + totals.steps == log_step:
            model.logs.write_loss(request.log_dir, log_step, summaries)
        emit(progress(totals))
    cursor.trained += totals.steps
    return progress(totals)
