"""Copies what some tensors depend on into the current graph. Calls are inlined, and loops and branches traced anew."""

import functools
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import TensorhelmError, essence
from tensorhelm.shipping.refusals import unconvertible

_CALLS = ("PartitionedCall", "StatefulPartitionedCall")
# They change no value. Without them, more of the graph is seen to be constant.
_PASSING = ("Identity", "IdentityN", "StopGradient", "PreventGradient", "Snapshot", "RefIdentity")

Place = tuple[str, int]


class Scope:
    """The nodes of a graph or of one call of a function, and the copies that have been made of them."""

    def __init__(self, copier: "Copier", nodes: Sequence[Any], given: Mapping[str, Any], prefix: str) -> None:
        self.nodes = {node.name: node for node in nodes}
        self.prefix = prefix
        self._copier = copier
        self._values = {self.place(name): value for name, value in given.items()}

    def place(self, reference: str) -> Place:
        """A graph writes `node:1`, and a function `node:argument:1`."""
        name, *rest = reference.split(":")
        if len(rest) < 2:
            return name, int(rest[0]) if rest else 0
        node, index = self.nodes[name], int(rest[1])
        for argument in self._copier.definition(node.op).output_arg:
            if argument.name == rest[0]:
                break
            listed = len(node.attr[argument.type_list_attr].list.type) if argument.type_list_attr else 1
            index += node.attr[argument.number_attr].i if argument.number_attr else listed
        return name, index

    def inputs_of(self, node: Any) -> list[Place]:
        return [self.place(name) for name in node.input if not name.startswith("^")]

    def value(self, reference: str) -> Any:
        # Not recursive, because a graph can be thousands of nodes deep.
        waiting, entered = [self.place(reference)], set()
        while waiting:
            if waiting[-1] in self._values:
                waiting.pop()
                continue
            node = self.nodes[waiting[-1][0]]
            inputs = self.inputs_of(node)
            if missing := [place for place in inputs if place not in self._values]:
                if node.name in entered:
                    raise unconvertible(node.op, self.prefix + node.name, "is part of a TensorFlow 1 loop")
                entered.add(node.name)
                waiting += reversed(missing)
                continue
            outputs = self._copier.copy(node, [self._values[place] for place in inputs], self.prefix + node.name)
            for index, output in enumerate(outputs):
                self._values.setdefault((node.name, index), output)
        return self._values[self.place(reference)]


def _restore_shapes(outputs: Sequence[Any], shapes: Sequence[Any]) -> None:
    """What Python code has said about a shape is known to no op."""
    for output, shape in zip(outputs, map(tf.TensorShape, shapes), strict=False):
        if tf.is_tensor(output) and output.shape.is_compatible_with(shape):
            output.set_shape(shape)


def _is_false(condition: Any) -> bool:
    """Whatever the input. Keras joins `training` with other conditions."""
    op = condition.op
    if op.type in ("LogicalAnd", "Pack") or (op.type == "All" and condition.shape.rank == 0):
        return any(_is_false(part) for part in op.inputs if part.dtype == tf.bool)
    return op.type == "Const" and not np.all(tf.get_static_value(condition))


class Copier:
    """A subclass changes the graph in `make`. What it gives for a node need not be a tensor."""

    def __init__(self, graph_def: Any) -> None:
        self.functions = {function.signature.name: function for function in graph_def.library.function}

    def definition(self, op: str) -> Any:
        function = self.functions.get(op)
        return function.signature if function else tf.compat.v1.get_default_graph().op_def_for_type(op)

    def make(self, node: Any, inputs: list[Any], name: str) -> Sequence[Any]:
        attributes = {key: value for key, value in node.attr.items() if not key.startswith("_")}
        return list(tf.compat.v1.get_default_graph().create_op(node.op, inputs, name=name, attrs=attributes).outputs)

    def entered(self, scope: Scope) -> None:
        """Called for each function that is inlined."""

    def copy(self, node: Any, inputs: list[Any], name: str) -> Sequence[Any]:
        try:
            outputs = self._copy(node, inputs, name)
        except TensorhelmError:
            raise
        except Exception as error:
            raise unconvertible(node.op, name, f"can't be converted ({essence(error)[:300]})") from error
        if "_output_shapes" in node.attr:
            _restore_shapes(outputs, node.attr["_output_shapes"].list.shape)
        return outputs

    def _copy(self, node: Any, inputs: list[Any], name: str) -> Sequence[Any]:
        kind = node.op.removeprefix("Stateless")
        if kind in _PASSING:
            return inputs
        if kind in _CALLS or node.op in self.functions:
            return self._inline(node.attr["f"].func.name if kind in _CALLS else node.op, inputs, f"{name}/")
        if kind == "While":
            return self._loop(node, inputs, name)
        if kind == "If":
            functions = [node.attr[key].func.name for key in ("else_branch", "then_branch")]
            index = 0 if _is_false(inputs[0]) else tf.cast(tf.cast(inputs[0], tf.bool), tf.int32)
            return self._branch(index, functions, inputs[1:], name)
        if kind == "Case":
            return self._branch(inputs[0], [each.name for each in node.attr["branches"].list.func], inputs[1:], name)
        return self.make(node, inputs, name)

    def _inline(self, function_name: str, arguments: Sequence[Any], prefix: str) -> list[Any]:
        function = self.functions[function_name]
        given = dict(zip((argument.name for argument in function.signature.input_arg), arguments, strict=True))
        scope = Scope(self, function.node_def, given, prefix)
        self.entered(scope)
        return [scope.value(function.ret[argument.name]) for argument in function.signature.output_arg]

    def _branch(self, index: Any, functions: Sequence[str], arguments: Sequence[Any], name: str) -> list[Any]:
        def choose(place: int) -> list[Any]:
            own: Callable[[], list[Any]] = functools.partial(self._inline, functions[place], arguments, f"{name}/")
            if place == len(functions) - 1 or known == place:
                return own()
            if known is not None:
                return choose(place + 1)
            return list(tf.nest.flatten(tf.cond(tf.equal(index, place), own, lambda: choose(place + 1), name=name)))

        known = tf.get_static_value(index)
        return choose(0)

    def _changing(self, body_name: str) -> list[int]:
        """The loop variables that the body doesn't just hand on."""
        body = self.functions[body_name]
        copies = {node.name: node.input[0] for node in body.node_def if node.op == "Identity"}

        def source(reference: str) -> str:
            name = reference.partition(":")[0]
            return source(copies[name]) if name in copies else reference

        pairs = enumerate(zip(body.signature.input_arg, body.signature.output_arg, strict=True))
        return [place for place, (given, result) in pairs if source(body.ret[result.name]) != given.name]

    def _loop(self, node: Any, inputs: list[Any], name: str) -> list[Any]:
        condition, body = (node.attr[key].func.name for key in ("cond", "body"))
        changing = self._changing(body)
        stated = node.attr["output_shapes"].list.shape
        shapes = [tf.TensorShape(stated[place] if stated else None) for place in changing]
        starts = [inputs[place] for place in changing]
        _restore_shapes(starts, shapes)

        def all_values(values: Sequence[Any]) -> list[Any]:
            changed = dict(zip(changing, values, strict=True))
            return [changed.get(place, value) for place, value in enumerate(inputs)]

        def step(*values: Any) -> list[Any]:
            outputs = self._inline(body, all_values(values), f"{name}/")
            results = [outputs[place] for place in changing]
            _restore_shapes(results, shapes)
            return results

        def goes_on(*values: Any) -> Any:
            return self._inline(condition, all_values(values), f"{name}/")[0]

        return all_values(tf.while_loop(goes_on, step, starts, shape_invariants=shapes, name=name))
