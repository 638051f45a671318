"""The time of a train step, by the user's lines."""

import itertools
import re
import statistics
import tempfile
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import tensorflow as tf
from tensorflow.tsl.profiler.protobuf.xplane_pb2 import XSpace

from tensorhelm.base.protocol.inspecting import ProfileSteps, TimedLine
from tensorhelm.datasets.cursor import Cursor
from tensorhelm.devices.gpu import target
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.process.wire.client import Call
from tensorhelm.training.inspecting.lines import Lines
from tensorhelm.training.model.model import Model
from tensorhelm.training.model.step import build_train_step

_MOST_TRACED_STEPS = 20
# Their time is that of the ops inside them.
_HOLDING_OPS = re.compile(r"(Stateful)?PartitionedCall|(Stateless)?(While|If|Case)")
# Other models may run meanwhile, so each profile's ops have a scope of their own.
_numbers = itertools.count()
# A process can have one profiler at a time.
_profiling = threading.Lock()


def _timed_ops(run: Callable[[], Any], times: int) -> Iterator[tuple[str, str, int]]:
    """The name, type and duration of each op that runs meanwhile, in any thread."""
    with _profiling, tempfile.TemporaryDirectory() as folder:
        with tf.profiler.experimental.Profile(folder, tf.profiler.experimental.ProfilerOptions(3, 0, 0)):
            for _ in range(times):
                run()
        space = XSpace.FromString(next(Path(folder).rglob("*.xplane.pb")).read_bytes())
    for plane in space.planes:
        for event in (event for line in plane.lines for event in line.events):
            name, _, kind = plane.event_metadata[event.metadata_id].name.rpartition(":")
            yield name, kind, event.duration_ps


def profile(request: ProfileSteps, call: Call) -> list[TimedLine]:
    """Trains a copy, since the model must stay free for a generator that predicts with it."""
    source, cursor = call.client.get(request.model, Model), call.client.get(request.cursor, Cursor)
    model, scope = Model(source.request, source.warn), f"profile{next(_numbers)}/"
    with source.lock.reading:
        for name, entry in source.store.entries.items():
            model.store[name].variable.assign(entry.variable)

    def step(*element: Any) -> Any:
        with tf.name_scope(scope):
            return build_train_step(
                model, model.feed(request.feeds, element), Keys(model.context.keys.seed), False, None
            )[0]

    run = model.threads_for("train", cursor.batch_size, is_serial=True).bind(model.trace, step, *cursor.element_spec)
    if (first := cursor.next(call.cancelled)) is None:
        return []
    for _ in range(2):
        run(*first).numpy()
    # Batches that were read ahead meanwhile would hide the wait.
    cursor.restart(0)
    cursor.next(call.cancelled)
    waiting = working = 0.0
    for _ in range(request.steps):
        started = time.perf_counter()
        element = cursor.next(call.cancelled)
        if cursor.done:
            cursor.restart(0)
            started = time.perf_counter()
            element = cursor.next(call.cancelled)
        arrived = time.perf_counter()
        if element is None:
            break
        run(*element).numpy()
        waiting += (arrived - started) / request.steps
        working += (time.perf_counter() - arrived) / request.steps

    # Timing each op slows the step, so that gives only the shares. A GPU's ops return before their work is done.
    timed = () if target.has_gpu else _timed_ops(lambda: run(*first).numpy(), min(request.steps, _MOST_TRACED_STEPS))
    lines, times = Lines(model), defaultdict[tuple[str, str | None], float](float)
    by_op = defaultdict[str, list[int]](list)
    for name, kind, duration in timed:
        if scope in name and not _HOLDING_OPS.fullmatch(kind):
            by_op[name].append(duration)
    for name, durations in by_op.items():
        if line := lines.of(name):
            # The median leaves out the runs that another process has interrupted.
            times[line] += statistics.median(durations) * len(durations)
    total = sum(times.values())
    timed_lines = [TimedLine(name, working * duration / total, site) for (name, site), duration in times.items()]
    # Training takes a prompt cursor's batches inside its loop, at next to no cost.
    data = TimedLine("waiting for data", 0 if cursor.is_prompt else waiting)
    return [data, *(timed_lines or [TimedLine("the step", working)])]
