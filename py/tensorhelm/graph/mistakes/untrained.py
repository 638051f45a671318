"""Finds trainable weights that a loss depends on, and that no gradient reaches."""

from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.builder import Builder
from tensorhelm.graph.core.store import Entry
from tensorhelm.graph.mistakes.losses import Mistake
from tensorhelm.private.graphs import called_graph, graph_named

# Under this key a build has, for each train op: its loss, the weights that it may change, and those with a gradient.
MINIMIZED = "minimized"

# Their results tell nothing of their inputs' values, or the program has asked for no gradient.
_DETACHING = {
    "StopGradient", "Shape", "ShapeN", "Size", "Rank", "ZerosLike", "OnesLike", "VariableShape",
    "TensorListLength", "TensorListElementShape",
}  # fmt: skip
# Their gradient is zero or missing, though they give floats.
_STEPPED = {"Round", "Rint", "Floor", "Ceil", "Sign", "FloorDiv"}
_NAMES_SHOWN = 4

# A tensor, and whether a gradient can get there.
Reach = tuple[Any, bool]


def _has_gradient(dtype: Any) -> bool:
    return bool(dtype.is_floating or dtype.is_complex or dtype in (tf.resource, tf.variant))


class _Walk:
    """Goes by the ops, because TensorFlow gives zeros for a missing gradient in a loop or beside other results."""

    def __init__(self) -> None:
        self._arguments: dict[Any, list[tuple[int, bool]]] = {}

    def sources(self, start: Any) -> dict[Any, bool]:
        """The placeholders of its graph that a tensor depends on, and whether each gets a gradient."""
        found: dict[Any, bool] = {}
        waiting: list[Reach] = [(start, True)]
        while waiting:
            tensor, is_open = waiting.pop()
            is_open = is_open and _has_gradient(tensor.dtype)
            if tensor.ref() not in found or is_open > found[tensor.ref()]:
                found[tensor.ref()] = is_open
                waiting += ((before, is_open and passes) for before, passes in self._inputs(tensor))
        return {ref: is_open for ref, is_open in found.items() if ref.deref().op.type == "Placeholder"}

    def _through(self, graph: Any, result: int) -> list[tuple[int, bool]]:
        """The places of the arguments that a function's result depends on."""
        if graph is None or result >= len(graph.outputs):
            return []
        if (graph, result) not in self._arguments:
            sources = self.sources(graph.outputs[result])
            places = ((place, sources.get(argument.ref())) for place, argument in enumerate(graph.inputs))
            self._arguments[graph, result] = [(place, is_open) for place, is_open in places if is_open is not None]
        return self._arguments[graph, result]

    def _inputs(self, tensor: Any) -> list[Reach]:
        op, result = tensor.op, tensor.value_index
        kind = op.type.removeprefix("Stateless")
        if kind in _DETACHING:
            return []
        if kind.endswith("PartitionedCall"):
            return [(op.inputs[place], is_open) for place, is_open in self._through(called_graph(op), result)]
        if kind in ("If", "Case"):
            names = op.get_attr("branches") if kind == "Case" else map(op.get_attr, ("then_branch", "else_branch"))
            places = [each for name in names for each in self._through(graph_named(op.graph, name.name), result)]
            return [(op.inputs[0], False), *((op.inputs[place + 1], is_open) for place, is_open in places)]
        if kind == "While":
            places = self._through(graph_named(op.graph, op.get_attr("body").name), result)
            return [(op.inputs[result], True), *((op.outputs[place], is_open) for place, is_open in places)]
        if kind == "IdentityN":
            return _inputs_of_identities(op, result)
        return [(before, kind not in _STEPPED) for before in op.inputs]


def _inputs_of_identities(op: Any, result: int) -> list[Reach]:
    """A custom gradient goes to the op's other inputs, and not into the computation of the result."""
    value = op.inputs[result]
    if "_gradient_op_type" not in op.node_def.attr:
        return [(value, True)]
    # tf.customGradient stops the gradient of its value itself.
    value = value.op.inputs[0] if hasattr(op, "backward") else value
    return [(value, False), *((other, True) for place, other in enumerate(op.inputs) if place != result)]


def _variables_behind(loss: Any) -> dict[int, bool]:
    """By the id of their handle, with whether a gradient can get there."""
    walk, found = _Walk(), dict[int, bool]()
    waiting: list[Reach] = [(loss, True)]
    while waiting:
        tensor, is_open = waiting.pop()
        if not tf.is_symbolic_tensor(tensor):
            found[id(tensor)] = is_open or found.get(id(tensor), False)
            continue
        sources = walk.sources(tensor)
        captures = ((outer, sources.get(inner.ref())) for outer, inner in tensor.graph.captures)
        waiting += ((outer, is_open and passes) for outer, passes in captures if passes is not None)
    return found


def name_weights(entries: list[Entry]) -> str:
    more = f" and {len(entries) - _NAMES_SHOWN} more" if len(entries) > _NAMES_SHOWN else ""
    return ", ".join(f'"{entry.name}"' for entry in entries[:_NAMES_SHOWN]) + more


def _changed_otherwise(builder: Builder, nodes: set[int]) -> set[int]:
    """The ids of the variables that the program assigns, or gives gradients of its own."""
    changed = []
    for node in (builder.program.nodes[index] for index in nodes):
        if node.op.startswith("assign"):
            changed.append(node.args["variable"])
        elif node.op == "minimize" and "gradients" in node.args:
            changed += node.args["variables"]
    return set(map(id, builder.resolve(changed)))


def untrained_weights(builder: Builder, nodes: set[int]) -> Iterator[Mistake]:
    """A weight that another train op trains is none of them."""
    trained: set[Entry] = set()
    needed: dict[int, list[Entry]] = {}
    for index, (loss, candidates, with_gradient) in builder.shared[MINIMIZED].items():
        if index in nodes:
            behind = _variables_behind(loss)
            trained.update(entry for entry in with_gradient if behind.get(id(entry.variable.handle)))
            needed[index] = [entry for entry in candidates if id(entry.variable.handle) in behind]
    changed = _changed_otherwise(builder, nodes)
    for index, entries in needed.items():
        if untrained := [entry for entry in entries if entry not in trained and id(entry.variable) not in changed]:
            message = (
                f"The loss depends on {name_weights(untrained)}, but no gradient gets there, so training would skip "
                "them. Look for a rounding, an argmax, a comparison or a cast to integers on the way, or for a weight "
                "that a custom gradient's function uses but does not take as an input. If they are meant to stay as "
                'they are, set trainable to false, use tf.stopGradient, or leave them out of "variables".'
            )
            yield Mistake("NO_GRADIENTS", message, builder.program.site(index))
