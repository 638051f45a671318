"""What sessions and models have in common: programs over one store of variables."""

import dataclasses
import threading
from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.locks import WeightsLock
from tensorhelm.base.protocol.base import Spec
from tensorhelm.devices.gpu.target import Target, for_gpu
from tensorhelm.graph.core.builder import Builder, Context
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.core.randomness import Keys, derive
from tensorhelm.graph.core.store import VariableStore
from tensorhelm.private.building import scratch_graph
from tensorhelm.process.values import spec_of

_READING_OPS = {"ReadVariableOp", "ResourceGather", "ResourceGatherNd", "VariableShape", "Assert"}


@dataclasses.dataclass
class Declaration:
    """A program that has been built once, to make its variables and to find its mistakes."""

    builder: Builder
    graph: Any


class Host:
    def __init__(self, inputs: Sequence[Spec], seed: int, **settings: Any) -> None:
        """`settings` are fields of the `Context`."""
        self.inputs = list(inputs)
        self.store = VariableStore()
        self.context = Context(self.store, Keys(seed), **settings)
        self.programs: dict[str, Program] = {}
        # The spec of each node that `run` can be fed, by trace.
        self.feedable: dict[str, dict[int, Spec]] = {}
        # Held while weights are read or changed.
        self.lock = WeightsLock()
        self._tracing = threading.RLock()
        self._calls = tf.Variable(0, dtype=tf.int64, trainable=False, name="calls")

    def declare(self, program: Program, skipped: Collection[int] = (), updates_statistics: bool = True) -> Declaration:
        context = dataclasses.replace(self.context, declaring=True, updates_statistics=updates_statistics)
        return declare(program, context, self.inputs, skipped)

    def trace(self, function: Callable[..., Any], *signature: Any, allows_cudnn: bool = True) -> Any:
        """A concrete function for this process's devices."""
        # cuDNN's gradient has none of its own, which a model that uses gradients in its loss needs.
        allows_cudnn = allows_cudnn and not any(program.with_op("gradients") for program in self.programs.values())
        return self.trace_portable(for_gpu(function, Target(allows_cudnn)), *signature)

    def trace_portable(self, function: Callable[..., Any], *signature: Any) -> Any:
        """A concrete function for any machine. One is traced at a time, because builds share the store."""
        with self._tracing:
            return tf.function(function, autograph=False).get_concrete_function(*signature)

    def evaluate(
        self,
        program: Program,
        value: Any,
        inputs: Mapping[int, Any],
        fed: Mapping[int, Any] | None = None,
        **changes: Any,
    ) -> Any:
        """Builds `value` for use outside training, where a count of the calls keys the random numbers."""
        is_random = not program.random_nodes.isdisjoint(program.needed_by(value, fed or ()))
        counter = tf.convert_to_tensor(self._calls.assign_add(1)) if is_random else 0
        keys = Keys(derive(self.context.keys.seed, "calls"), counter)
        context = dataclasses.replace(self.context, **{"keys": keys, **changes})
        return Builder(program, context, inputs, fed).evaluate(value)

    def resources(self) -> list[Any]:
        """Everything beside the store's variables that a function may have captured."""
        programs = {id(program): program for program in self.programs.values()}.values()
        return [self._calls, *(kept for program in programs for kept in program.kept.values())]


def declare(program: Program, context: Context, inputs: Sequence[Spec], skipped: Collection[int] = ()) -> Declaration:
    graph = scratch_graph("model")
    with graph.as_default():
        builder = Builder(program, context, dict(enumerate(placeholder(spec) for spec in inputs)))
        builder.build(index for index in range(len(program.nodes)) if index not in skipped)
    return Declaration(builder, graph)


def placeholder(spec: Spec) -> Any:
    make = tf.compat.v1.sparse_placeholder if spec.sparse else tf.compat.v1.placeholder
    return make(spec.dtype, spec.shape)


def feedable_nodes(declaration: Declaration) -> dict[int, Spec]:
    """The inputs and the named tensors."""
    builder = declaration.builder
    named = (index for index, node in enumerate(builder.program.nodes) if node.op == "input" or node.name)
    values = {index: builder.values.get(index) for index in named}
    return {index: spec_of(value) for index, value in values.items() if isinstance(value, tf.Tensor | tf.SparseTensor)}


def changes_nothing(function: Any) -> bool:
    return all(op.type in _READING_OPS or not op.op_def.is_stateful for op in function.graph.get_operations())
