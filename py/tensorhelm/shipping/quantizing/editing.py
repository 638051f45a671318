"""Reads and changes an ONNX model's graph, with its loops and branches."""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from tensorhelm.shipping.converter.tools import import_onnx


def attribute(node: Any, name: str, default: Any = None) -> Any:
    values = (import_onnx().helper.get_attribute_value(each) for each in node.attribute if each.name == name)
    return next(values, default)


def _graphs(graph: Any) -> Iterator[Any]:
    yield graph
    for node in graph.node:
        for each in node.attribute:
            if each.HasField("g"):
                yield from _graphs(each.g)


def _make_names_unique(graphs: Sequence[Any]) -> None:
    """The bodies of two loops may each have a tensor of the same name."""
    taken: set[str] = set()
    for number, graph in enumerate(graphs):
        own = {each.name for each in (*graph.input, *graph.initializer)}
        own |= {name for node in graph.node for name in node.output if name}
        renamed = {name: f"{name}/{number}" for name in own & taken}
        taken |= own
        for inner in _graphs(graph):
            for each in (*inner.input, *inner.output, *inner.initializer, *inner.value_info):
                each.name = renamed.get(each.name, each.name)
            for names in (side for node in inner.node for side in (node.input, node.output)):
                names[:] = [renamed.get(name, name) for name in names]


class Editor:
    """What it tells is of the graph as it came. The changes take effect in `finish`."""

    def __init__(self, model: bytes) -> None:
        self._onnx = import_onnx()
        self._model = self._onnx.load_from_string(model)
        self._graphs = list(_graphs(self._model.graph))
        _make_names_unique(self._graphs)
        self.nodes = [node for graph in self._graphs for node in graph.node]
        self.constants = {tensor.name: tensor for graph in self._graphs for tensor in graph.initializer}
        self.makers = {name: node for node in self.nodes for name in node.output}
        self.results = {port.name for port in self._model.graph.output}
        # For each tensor, the nodes that take it, and as which of their inputs.
        self.uses: dict[str, list[tuple[Any, int]]] = defaultdict(list)
        for node in self.nodes:
            for place, name in enumerate(node.input):
                self.uses[name].append((node, place))
        self._numbers = itertools.count()
        self._added: list[Any] = []
        self._replaced: dict[str, list[Any]] = {}

    def value(self, name: str) -> np.ndarray:
        return np.asarray(self._onnx.numpy_helper.to_array(self.constants[name]))

    def _new_name(self) -> str:
        return f"quantized:{next(self._numbers)}"

    def constant(self, value: Any, dtype: Any = np.float32) -> str:
        name = self._new_name()
        self._model.graph.initializer.append(self._onnx.numpy_helper.from_array(np.asarray(value, dtype), name))
        return name

    def add(self, op: str, *inputs: str, **attributes: Any) -> str:
        """The node goes into the graph with the next `replace`."""
        name = self._new_name()
        self._added.append(self._onnx.helper.make_node(op, inputs, [name], **attributes))
        return name

    def to_float(self, name: str) -> str:
        return self.add("Cast", name, to=self._onnx.TensorProto.FLOAT)

    def replace(self, name: str) -> None:
        """The last added node gives this tensor, in place of its constant or its node."""
        self._added[-1].output[0] = name
        self._replaced[name], self._added = self._added, []

    def _in_order(self, graph: Any) -> Sequence[Any]:
        first = [node for tensor in graph.initializer for node in self._replaced.get(tensor.name, ())]
        return [*first, *(new for node in graph.node for new in self._replaced.get(node.output[0], [node]))]

    def finish(self) -> bytes:
        """Also drops the nodes and constants that nothing needs any more."""
        needed: set[str] = set()
        # Inner graphs come first, since they take tensors of the outer ones.
        for graph in reversed(self._graphs):
            needed |= {port.name for port in graph.output}
            kept = []
            for node in reversed(self._in_order(graph)):
                if needed.intersection(node.output):
                    needed |= set(node.input)
                    kept.append(node)
            constants = [each for each in graph.initializer if each.name in needed and each.name not in self._replaced]
            for field, entries in (("node", kept[::-1]), ("initializer", constants)):
                graph.ClearField(field)
                getattr(graph, field).extend(entries)
        return bytes(self._model.SerializeToString())
