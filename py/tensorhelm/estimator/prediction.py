"""Predictions for one batch, and for the batches of a cursor."""

from collections.abc import Sequence
from typing import Any

from tensorhelm.datasets.cursor import Cursor, Element
from tensorhelm.estimator.model import Model, require_trace
from tensorhelm.graph.builder import as_tensor
from tensorhelm.protocol import estimator as protocol
from tensorhelm.protocol.datasets import Elements
from tensorhelm.values import from_tensorflow, to_tensorflow, to_type_spec
from tensorhelm.wire.client import Call
from tensorhelm.wire.codec import WireValue


class Predictor:
    def __init__(self, model: Model, request: protocol.OpenPredictor) -> None:
        self._model = model
        self._outputs = [require_trace(model, request.trace).outputs[index] for index in request.outputs]
        self._program = model.programs[request.trace]
        self._inputs = self._program.inputs_among(self._program.needed_by(self._outputs))

    def _build(self, inputs: dict[int, Any]) -> list[Any]:
        return list(map(as_tensor, self._model.evaluate(self._program, self._outputs, inputs)))

    def is_quick(self, values: Sequence[WireValue]) -> bool:
        return False

    def __call__(self, values: Sequence[WireValue]) -> list[WireValue]:
        model = self._model
        function = model.cached(
            self,
            lambda: model.trace(
                lambda *values: self._build(dict(zip(self._inputs, values, strict=True))),
                *(to_type_spec(model.inputs[index]) for index in self._inputs),
            ),
        )
        with model.lock:
            return [from_tensorflow(output) for output in function(*map(to_tensorflow, values))]

    def read(self, cursor: Cursor, feeds: list[protocol.Feed], call: Call) -> Elements:
        model = self._model

        def trace() -> Any:
            return model.trace(lambda *element: self._build(model.feed(feeds, element)), *cursor.element_spec)

        function = model.cached((self, cursor.element_spec, repr(feeds)), trace)

        def predict(element: Element) -> Any:
            with model.lock:
                return function(*element)

        return cursor.read_into(call, predict)
