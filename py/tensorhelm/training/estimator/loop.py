"""Runs a step on many elements, in the graph, in slices of bounded time."""

import dataclasses
import functools
import threading
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.datasets.cursor import Cursor, Element, next_inline
from tensorhelm.graph.core.builder import effects
from tensorhelm.graph.core.host import Host
from tensorhelm.graph.speed.lanes import fold_in_lanes
from tensorhelm.graph.speed.threads import Threads
from tensorhelm.process.values import read_array

SLICE_SECONDS = 0.1
MAX_SLICE_GROWTH = 8


@dataclasses.dataclass
class StepResult:
    examples: Any
    # Scalars that are summed, weighted by the number of examples.
    means: list[Any]
    summaries: list[Any]
    # Runs last, and only if all the rest succeeded.
    finish: Callable[[], Any] = tf.no_op
    # A float64 vector that is summed as it is, after the means.
    sums: Any = None


# Gets an element, and whether to compute the summaries.
StepFunction = Callable[[Element, bool], StepResult]


@dataclasses.dataclass(frozen=True)
class Totals:
    values: np.ndarray

    def __sub__(self, other: "Totals") -> "Totals":
        return Totals(self.values - other.values)

    @property
    def steps(self) -> int:
        return int(self.values[0])

    @property
    def examples(self) -> float:
        return float(self.values[1])

    @property
    def metric_sums(self) -> list[float]:
        """Those of a train step, whose only mean is its loss."""
        return list(self.values[3:].tolist())

    def sum(self, index: int) -> float:
        return float(self.values[2 + index])

    def mean(self, index: int) -> float:
        return self.sum(index) / self.examples if self.examples else float("nan")


class Loop:
    def __init__(self, host: Host, element_spec: Element, step: StepFunction, width: int, threads: Threads) -> None:
        """`width` is the number of a step's means and sums."""
        self._threads = threads
        self._host = host
        self._element_spec = element_spec
        self._step = step
        # The end of the data is an error, which would lose a function's result. So the sums are kept in a variable.
        self._zeros = tf.zeros([2 + width], tf.float64)
        self._totals = tf.Variable(self._zeros, trainable=False)
        self._slice_steps = threads.lanes
        # That of the step that has just failed, unless the graph took it from the cursor itself.
        self.failed_element: Element | None = None
        # The graph of the step that was traced last.
        self.graph: Any = None

    def totals(self) -> Totals:
        return Totals(read_array(self._totals))

    def reset(self) -> Totals:
        self.failed_element = None
        self._totals.assign(self._zeros, read_value=False)
        return Totals(self._zeros.numpy())

    def run_slice(self, cursor: Cursor, limit: float, cancelled: threading.Event) -> None:
        """Up to `limit` steps, for about SLICE_SECONDS."""
        if cursor.waits_for_node:
            return self._run_singly(cursor, limit, cancelled)
        lanes = self._threads.lanes
        function = self._many_in_lanes if lanes > 1 else self._many_inline if cursor.is_prompt else self._many
        count = int(min(limit, self._slice_steps))
        with self._host.lock:
            started = time.monotonic()
            try:
                has_more = function(cursor.iterator, tf.constant(count, tf.int32))
            except tf.errors.OpError as error:
                if isinstance(error, tf.errors.OutOfRangeError) and "End of sequence" in error.message:
                    return cursor.note_end()
                raise
        if lanes > 1 and not has_more:
            return cursor.note_end()
        fitting = int(SLICE_SECONDS * count / max(time.monotonic() - started, 1e-6))
        self._slice_steps = max(lanes, min(fitting, self._slice_steps * MAX_SLICE_GROWTH, 1 << 20))

    def run_with_summaries(self, cursor: Cursor, cancelled: threading.Event) -> list[bytes]:
        """One step, unless the data has ended or takes longer than a slice to come."""
        element = cursor.next(cancelled, time.monotonic() + SLICE_SECONDS)
        return [] if element is None else self.run_one(element, True)[1]

    def run_one(self, element: Element, with_summaries: bool = False) -> tuple[Totals, list[bytes]]:
        """Gives what the step has added to the totals, and its summaries."""
        function = self._one_with_summaries if with_summaries else self._one
        try:
            with self._host.lock:
                added, *summaries = function(*element)
        except tf.errors.OpError:
            self.failed_element = element
            raise
        return Totals(added.numpy()), [summary.numpy() for summary in summaries]

    def _run_singly(self, cursor: Cursor, limit: float, cancelled: threading.Event) -> None:
        count = 0
        deadline = time.monotonic() + SLICE_SECONDS
        while count < limit and time.monotonic() < deadline:
            # The lock is not held while waiting for Node, whose generator may itself be predicting with this model.
            element = cursor.next(cancelled, deadline)
            if element is None:
                return
            self.run_one(element)
            count += 1

    def _build(self, element: Element, with_summaries: bool) -> list[Any]:
        graph = self.graph = tf.compat.v1.get_default_graph()
        first = len(graph.get_operations())
        # Every op waits for the element. One that needs no input would otherwise run once more after the last batch.
        with tf.control_dependencies(effects(element)[:1]):
            result = self._step(element, with_summaries)
        changes = [op for op in graph.get_operations()[first:] if _is_last_change(op)]
        with tf.control_dependencies([*changes, *effects([result.means, result.sums, result.summaries])]):
            examples = tf.cast(result.examples, tf.float64)
            sums = [tf.cast(mean, tf.float64) * examples for mean in result.means]
            added = tf.stack([tf.constant(1, tf.float64), examples, *sums])
            added = added if result.sums is None else tf.concat([added, result.sums], 0)
            self._totals.assign_add(added, read_value=False)
            result.finish()
        return [added, *result.summaries]

    def _trace(self, function: Callable[..., Any], *signature: Any) -> Callable[..., Any]:
        return self._threads.bind(self._host.trace, function, *signature)

    def _trace_many(self, take: Callable[[Any], Element]) -> Callable[..., Any]:
        def many(iterator: Any, count: Any) -> None:
            def body(index: Any) -> list[Any]:
                self._build(take(iterator), False)
                return [index + 1]

            # One iteration at a time, so that an error never finds the step before it half done.
            tf.while_loop(lambda index: index < count, body, [0], parallel_iterations=1)

        return self._trace(many, tf.data.IteratorSpec(self._element_spec), tf.TensorSpec([], tf.int32))

    @functools.cached_property
    def _many(self) -> Callable[..., Any]:
        return self._trace_many(next)

    @functools.cached_property
    def _many_inline(self) -> Callable[..., Any]:
        return self._trace_many(next_inline)

    @functools.cached_property
    def _many_in_lanes(self) -> Callable[..., Any]:
        def many(iterator: Any, count: Any) -> Any:
            lanes = self._threads.lanes
            return fold_in_lanes(iterator, count, lanes, lambda element, _: self._build(element, False)[1:], [])[0]

        return self._trace(many, tf.data.IteratorSpec(self._element_spec), tf.TensorSpec([], tf.int32))

    @functools.cached_property
    def _one(self) -> Callable[..., Any]:
        return self._trace(lambda *element: self._build(element, False), *self._element_spec)

    @functools.cached_property
    def _one_with_summaries(self) -> Callable[..., Any]:
        return self._trace(lambda *element: self._build(element, True), *self._element_spec)


def _is_last_change(op: Any) -> bool:
    return op.op_def.is_stateful and op.type != "ReadVariableOp" and not any(out.consumers() for out in op.outputs)
