"""A copy of a small function and its weights in a session, whose calls cost a fraction of an eager function's."""

from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.foreign.loaders.model import as_array
from tensorhelm.graph.core.host import changes_nothing
from tensorhelm.private.sessions import session_callable
from tensorhelm.process.wire.codec import WireValue

MAX_OPS = 400
MAX_WEIGHT_BYTES = 8 << 20


def can_mirror(function: Any) -> bool:
    """Whether it is small, runs on the CPU, changes nothing, and takes a time that follows its inputs' size."""
    ops, variables = function.graph.get_operations(), function.variables
    handles = {id(variable.handle) for variable in variables}
    values = tf.nest.flatten([function.structured_input_signature, function.structured_outputs])
    return (
        len(ops) <= MAX_OPS
        and not tf.config.get_visible_devices("GPU")
        and changes_nothing(function)
        and sum(variable.shape.num_elements() * variable.dtype.size for variable in variables) <= MAX_WEIGHT_BYTES
        and not any("While" in op.type for op in ops)
        and all(id(captured) in handles or captured.dtype != tf.resource for captured in function.captured_inputs)
        and all(isinstance(value, tf.TensorSpec | tf.Tensor) for value in values)
    )


class Mirror:
    def __init__(self, function: Any) -> None:
        self._variables = function.variables
        # The version of the weights that the copy has.
        self.version = -1
        inputs = function.inputs[: len(function.inputs) - len(function.captured_inputs)]
        with tf.Graph().as_default() as graph:
            values = [tf.compat.v1.placeholder(variable.dtype, variable.shape) for variable in self._variables]
            copies = [tf.Variable(value) for value in values]
            handles = {id(variable.handle): copy.handle for variable, copy in zip(self._variables, copies, strict=True)}
            captures = {
                inner.name: handles[id(outer)] if id(outer) in handles else tf.constant(outer.numpy(), outer.dtype)
                for outer, inner in function.graph.captures
            }
            tf.graph_util.import_graph_def(function.graph.as_graph_def(), captures, name="function")
        self._session = tf.compat.v1.Session(graph=graph)
        self._values, self._initializers = values, [copy.initializer for copy in copies]
        feeds, fetches = ([f"function/{tensor.name}" for tensor in side] for side in (inputs, function.outputs))
        self._call = session_callable(self._session, feeds, fetches, on_callers_thread=True)

    def load(self, version: int) -> None:
        arrays = [variable.numpy() for variable in self._variables]
        self._session.run(self._initializers, dict(zip(self._values, arrays, strict=True)))
        self.version = version

    def __call__(self, values: Sequence[WireValue]) -> list[WireValue]:
        return [as_array(output) for output in self._call(*values)]

    def close(self) -> None:
        self._session.close()
