"""Predictions for one batch, and for the batches of a cursor."""

import contextlib
import dataclasses
import functools
import threading
import weakref
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import nonfinite_subject
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.base.protocol.datasets import Elements
from tensorhelm.datasets.cursor import Cursor, Element
from tensorhelm.graph.core.builder import as_tensor
from tensorhelm.graph.finite.arrays import require_finite
from tensorhelm.graph.speed.plan import Plan
from tensorhelm.process.values import from_tensorflow, to_tensorflow, to_type_spec
from tensorhelm.process.wire.client import Call
from tensorhelm.process.wire.codec import WireValue
from tensorhelm.process.wire.quickness import Quickness
from tensorhelm.training.estimator.bulk import BulkReader, can_join, trace_bulk
from tensorhelm.training.estimator.mirror import Mirror, can_mirror
from tensorhelm.training.model.model import Model, require_trace

# Copying the weights pays only once they have stayed the same for a while.
CALLS_BEFORE_MIRRORING = 16


class Predictor:
    def __init__(self, model: Model, request: protocol.OpenPredictor) -> None:
        self._model = model
        self._outputs = [require_trace(model, request.trace).outputs[index] for index in request.outputs]
        self._trace = request.trace
        self._program = model.programs[request.trace]
        self._inputs = self._program.inputs_among(self._program.needed_by(self._outputs))
        self._tracing = threading.Lock()
        self._mirror: Mirror | None = None
        self._quickness = Quickness()
        self._readers: weakref.WeakKeyDictionary[Cursor, tuple[Any, BulkReader | None]] = weakref.WeakKeyDictionary()
        self._seen_version = self._calls_at_version = 0

    def _build(self, inputs: dict[int, Any], plan: Plan) -> list[Any]:
        with self._model.guarding(inputs, "predict"):
            return list(map(as_tensor, self._model.evaluate(self._program, self._outputs, inputs, plan=plan)))

    @functools.cached_property
    def _function(self) -> tuple[Any, bool]:
        specs = (to_type_spec(self._model.inputs[index]) for index in self._inputs)
        # A server's calls must not wait for a compiler whenever their size is new.
        plan = dataclasses.replace(self._model.plan, compiles_loops=False)

        def predict(*values: Any) -> list[Any]:
            return self._build(dict(zip(self._inputs, values, strict=True)), plan)

        function = self._model.trace(predict, *specs)
        return function, can_mirror(function)

    def _current_mirror(self) -> Mirror | None:
        mirror, model = self._mirror, self._model
        return mirror if mirror and mirror.version == model.lock.version and not model.is_exposed else None

    def is_quick(self, values: Sequence[WireValue]) -> bool:
        return self._current_mirror() is not None and self._quickness.holds_for(values)

    def __call__(self, values: Sequence[WireValue]) -> Sequence[WireValue]:
        try:
            return self._predict(values)
        except tf.errors.OpError as error:
            named = self._model.named(dict(zip(self._inputs, values, strict=True)))
            if (subject := nonfinite_subject(error)) in named:
                require_finite(subject, named[subject])
            raise

    def _predict(self, values: Sequence[WireValue]) -> Sequence[WireValue]:
        if mirror := self._current_mirror():
            return self._quickness.time(values, lambda: mirror(values))
        with self._tracing:
            function, is_mirrorable = self._function
        lock = self._model.lock
        with lock.reading if is_mirrorable else lock:
            outputs = [from_tensorflow(output) for output in function(*map(to_tensorflow, values))]
            self._calls_at_version = self._calls_at_version + 1 if self._seen_version == lock.version else 1
            self._seen_version = lock.version
            if is_mirrorable and self._calls_at_version == CALLS_BEFORE_MIRRORING:
                # A graph that a session refuses just stays on this path.
                with contextlib.suppress(ValueError, tf.errors.OpError):
                    self._mirror = self._mirror or Mirror(function)
                    self._mirror.load(lock.version)
            return outputs

    def _readers_of(self, cursor: Cursor, feeds: list[protocol.Feed]) -> tuple[Any, BulkReader | None]:
        """A function for one batch, and a reader of many if there can be one."""
        model = self._model
        threads = model.threads_for(self._trace, cursor.batch_size, cursor.waits_for_node)
        key = (self, cursor.element_spec, repr(feeds), threads)

        def build(*element: Any) -> list[Any]:
            return self._build(model.feed(feeds, element), model.plan)

        function = model.cached(key, lambda: model.trace(build, *cursor.element_spec))
        if cursor.waits_for_node or not can_join(function):
            return function, None
        bulk = model.cached((*key, "bulk"), lambda: trace_bulk(model, function, cursor.element_spec, threads))
        return function, BulkReader(model, bulk, threads.lanes)

    def read(self, cursor: Cursor, feeds: list[protocol.Feed], call: Call) -> Elements:
        model = self._model
        if cursor not in self._readers:
            self._readers[cursor] = self._readers_of(cursor, feeds)
        function, bulk = self._readers[cursor]
        if bulk and (elements := bulk.read_into(cursor, call)):
            return elements

        def predict(element: Element) -> Any:
            with model.lock:
                return function(*element)

        return cursor.read_into(call, predict)

    def close(self) -> None:
        if self._mirror:
            self._mirror.close()
