"""A graph in a session, and signatures that run on it."""

import functools
import itertools
import threading
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import msgspec
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.base import Spec
from tensorhelm.base.protocol.models import ModelPort, SignatureInfo
from tensorhelm.devices.gpu.stored_checks import without_checks
from tensorhelm.foreign.loaders.examples import example_features
from tensorhelm.foreign.loaders.model import Signature, as_array
from tensorhelm.foreign.loaders.origin import GraphOrigin
from tensorhelm.foreign.loaders.walk import GraphIndex
from tensorhelm.private.sessions import session_callable
from tensorhelm.process.values import spec_of
from tensorhelm.process.wire.codec import Sparse, WireValue

# Up to here a graph has too few branches to gain from running ops side by side.
SMALL_GRAPH_NODES = 200


@dataclass(frozen=True)
class Binding:
    """A key of a signature and its tensors: one, or the indices, values and shape of a sparse value."""

    key: str
    tensors: tuple[str, ...]
    # The shape that the signature states, which may say more than the graph does.
    shape: list[int | None] | None = None


def _parts(value: WireValue) -> Sequence[Any]:
    return (value.indices, value.values, as_array(value.dense_shape)) if isinstance(value, Sparse) else (value,)


def _whole(parts: list[Any]) -> WireValue:
    return as_array(parts[0]) if len(parts) == 1 else Sparse(parts[0], parts[1], parts[2].tolist())


class SessionGraph:
    def __init__(self, graph: Any, graph_def: Any, on_cpu: bool = False) -> None:
        self.graph = graph
        self.index = GraphIndex(graph_def)
        # Without a config, a session follows the options of the process.
        config = tf.compat.v1.ConfigProto(allow_soft_placement=True, device_count={"GPU": 0}) if on_cpu else None
        self.session = tf.compat.v1.Session(graph=graph, config=config)
        # Held while nodes are added, which TensorFlow doesn't allow on two threads at once.
        self.extending = threading.Lock()

    def definition(self, add_shapes: bool = False) -> Any:
        """The graph as it may be stored."""
        return without_checks(self.graph.as_graph_def(add_shapes=add_shapes))

    def signature(self, name: str, inputs: Sequence[Binding], outputs: Sequence[Binding]) -> Signature:
        feeds, fetches = ([tensor for binding in side for tensor in binding.tensors] for side in (inputs, outputs))
        reach = self.index.reach(fetches, feeds)
        ports = [self._port(binding, True) for binding in inputs]
        takes_strings = [port.spec.dtype for port in ports if not port.optional] == ["string"]
        info = SignatureInfo(
            name,
            ports,
            [self._port(binding, False) for binding in outputs],
            reach.changes_state,
            example_features(reach) if takes_strings else None,
        )
        is_small = len(reach.everything) <= SMALL_GRAPH_NODES and not reach.may_linger
        calls_python = any("PyFunc" in op for op in reach.ops)

        @functools.cache
        def prepare(omitted: tuple[int, ...]) -> Callable[[Sequence[WireValue]], list[WireValue]]:
            if calls_python:
                # The op holds a token, which in this process would name some other function or none.
                message = f'The signature "{name}" calls a Python function (PyFunc), which a saved graph does not hold.'
                raise ModelError("MISSING_OP", f"{message} Export the model without tf.py_function.")
            return self._runner([each for place, each in enumerate(inputs) if place not in omitted], outputs, is_small)

        def find_origin() -> GraphOrigin:
            with self.extending:
                return GraphOrigin(self.definition(add_shapes=True), feeds, fetches, fetches, {}, self._read)

        return Signature(info, lambda values, omitted: prepare(omitted)(values), reach.may_linger, find_origin)

    def _read(self, name: str | None, make: Callable[[Any], Any]) -> Any:
        with self.extending, self.graph.as_default():
            return self.session.run(make(name and self.graph.get_tensor_by_name(name)))

    def _port(self, binding: Binding, is_input: bool) -> ModelPort:
        tensors = [self.graph.get_tensor_by_name(name) for name in binding.tensors]
        if len(tensors) > 1:
            return ModelPort(binding.key, Spec(tensors[1].dtype.base_dtype.name, binding.shape, True))
        spec = spec_of(tf.TensorSpec(tensors[0].shape, tensors[0].dtype.base_dtype))
        # TensorFlow holds an input to the graph's shape, whatever the signature says.
        if not is_input and binding.shape is not None:
            spec = msgspec.structs.replace(spec, shape=binding.shape)
        return ModelPort(binding.key, spec, is_input and tensors[0].op.type == "PlaceholderWithDefault")

    def _runner(
        self, inputs: Sequence[Binding], outputs: Sequence[Binding], is_small: bool
    ) -> Callable[[Sequence[WireValue]], list[WireValue]]:
        given = [tensor for binding in inputs for tensor in binding.tensors]
        feeds = list(dict.fromkeys(given))
        fetches = list(dict.fromkeys(t for binding in outputs for t in binding.tensors if t not in feeds))
        with self.extending:
            call = session_callable(self.session, feeds, fetches, is_small) if fetches else lambda *values: []

        def run(values: Sequence[WireValue]) -> list[WireValue]:
            known = dict(zip(given, itertools.chain.from_iterable(map(_parts, values)), strict=True))
            known.update(zip(fetches, call(*known.values()), strict=True))
            return [_whole([known[tensor] for tensor in binding.tensors]) for binding in outputs]

        return run
