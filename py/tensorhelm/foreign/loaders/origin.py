"""The graph behind a signature, for those who need more than to run it."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import tensorflow as tf


@dataclass(frozen=True)
class GraphOrigin:
    """A sparse input or output is three tensors: its indices, its values and its shape."""

    graph_def: Any
    inputs: list[str]
    outputs: list[str]
    # What has to run for one call, for its effects too.
    roots: list[str]
    # The tensors that a function takes from outside, by the names of their placeholders.
    captured: dict[str, Any]
    # Evaluates `make(tensor)` for the tensor of that name, such as a variable's handle, or for none.
    read: Callable[[str | None, Callable[[Any], Any]], Any]


@dataclass(frozen=True)
class LiteOrigin:
    path: Path
    signature: str
    inputs: list[str]
    outputs: list[str]


Origin = GraphOrigin | LiteOrigin


def origin_of_function(function: Any) -> GraphOrigin:
    """`function` is a concrete one."""
    names = [tensor.name for tensor in function.inputs]
    count = len(names) - len(function.captured_inputs)
    captured = dict(zip(names[count:], function.captured_inputs, strict=True))

    def read(name: str | None, make: Callable[[Any], Any]) -> Any:
        return tf.nest.map_structure(lambda value: value.numpy(), make(name and captured[name]))

    graph_def = function.graph.as_graph_def(add_shapes=True)
    outputs = [tensor.name for tensor in function.outputs]
    return GraphOrigin(graph_def, names[:count], outputs, [node.name for node in graph_def.node], captured, read)
