"""The same checks for graphs that were built elsewhere. They are added to a copy in memory, and never stored."""

import contextlib
import functools
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import tensorflow as tf
from tensorflow.core.framework.function_pb2 import FunctionDefLibrary
from tensorflow.core.framework.node_def_pb2 import NodeDef

from tensorhelm.devices.gpu import target
from tensorhelm.devices.gpu.bounds import bounds_of, can_break, has_rule
from tensorhelm.devices.gpu.checks import assertion, check_op, checked_target, unchecked
from tensorhelm.private.building import eagerly
from tensorhelm.private.functions import Function, load_function
from tensorhelm.private.gpu_hooks import input_dtypes

_SCOPE = "/tensorhelm_check/"


@functools.cache
def _traced_check(op: str, dtypes: tuple[Any, ...], numbers: tuple[tuple[str, int], ...]) -> Any:
    attributes = {name: tf.compat.v1.AttrValue(i=number) for name, number in numbers}

    def check(*inputs: Any) -> None:
        for bound in bounds_of(op, inputs, attributes):
            assertion(bound)

    with eagerly(), unchecked():
        return tf.function(check, autograph=False).get_concrete_function(*(tf.TensorSpec(None, t) for t in dtypes))


def _nodes_to_check(nodes: Sequence[Any]) -> list[Any]:
    constants = {node.name for node in nodes if node.op == "Const"}

    def needs_check(node: Any) -> bool:
        are_constant = [name.partition(":")[0] in constants for name in node.input]
        return can_break(node.op, input_dtypes(node), are_constant, node.attr)

    return [node for node in nodes if has_rule(node.op) and needs_check(node)]


def _check_nodes(node: Any, is_in_function: bool) -> list[Any]:
    """A function's nodes name their inputs in another way than a graph's do."""
    dtypes, prefix = input_dtypes(node), node.name + _SCOPE
    numbers = sorted((name, value.i) for name, value in node.attr.items() if value.WhichOneof("value") == "i")
    check = _traced_check(node.op, tuple(dtypes), tuple(numbers))
    if is_in_function:
        parameters = [argument.name for argument in check.function_def.signature.input_arg]
        originals, added = check.function_def.node_def, []
    else:
        parameters = [tensor.op.name for tensor in check.inputs]
        originals = [each for each in check.graph.as_graph_def().node if each.name not in parameters]
        # Constants follow this node, which puts them inside any loop of TensorFlow 1 that the op is in.
        added = [NodeDef(name=f"{prefix}anchor", op="Identity", input=[node.input[len(dtypes) - 1]])]
        added[0].attr["T"].type = dtypes[-1].as_datatype_enum
    given = dict(zip(parameters, node.input, strict=False))
    for original in originals:
        copy = NodeDef(name=prefix + original.name, op=original.op, device=original.device, attr=original.attr)
        copy.input.extend(
            f"^{prefix}{name[1:]}" if name.startswith("^") else given.get(name, prefix + name)
            for name in original.input
        )
        if not copy.input and not is_in_function:
            copy.input.append(f"^{prefix}anchor")
        added.append(copy)
    return added


def _add_checks(nodes: Any, is_in_function: bool) -> None:
    for node in _nodes_to_check(nodes):
        added = _check_nodes(node, is_in_function)
        node.input.extend(f"^{each.name}" for each in added if each.op == "Assert")
        nodes.extend(added)


def check_library(library: Any) -> None:
    for function in library.function:
        _add_checks(function.node_def, True)


def without_checks(graph_def: Any) -> Any:
    """Changes `graph_def`, and gives it."""
    if target.has_gpu:
        for nodes in (graph_def.node, *(function.node_def for function in graph_def.library.function)):
            for place in reversed(range(len(nodes))):
                if _SCOPE in nodes[place].name:
                    del nodes[place]
                elif any(_SCOPE in name for name in nodes[place].input):
                    nodes[place].input[:] = [name for name in nodes[place].input if _SCOPE not in name]
    return graph_def


@contextlib.contextmanager
def with_checks(graph_def: Any) -> Iterator[None]:
    """Inside, `graph_def` has checks if this process has a GPU. A copy would hold a frozen graph's weights twice."""
    try:
        if target.has_gpu:
            _add_checks(graph_def.node, False)
            check_library(graph_def.library)
        yield
    finally:
        without_checks(graph_def)


def _has_bounds(library: Any) -> bool:
    return any(_nodes_to_check(function.node_def) for function in library.function)


def wants_assertions() -> bool:
    """Whether a stored function that is called from the current graph should be one with checks."""
    found = checked_target()
    return found is not None and found.record is None


def recording_checks(function: Function, read_library: Callable[[], Any]) -> Function:
    """In a compiled graph the function's ops are copied in, where their checks can reach the graph's variable."""
    found = checked_target()
    if found is None or found.record is None or not _has_bounds(read_library()):
        return function

    def call(arguments: Sequence[Any], inline: bool = False) -> list[Any]:
        graph = tf.compat.v1.get_default_graph()
        first = len(graph.get_operations())
        results = function(arguments, True)
        for op in graph.get_operations()[first:]:
            if has_rule(op.type):
                check_op(op.type, list(op.inputs), op.node_def.attr)
        return results

    return call


def checked_call(concrete: Any) -> Callable[..., Any] | None:
    """Takes the flat arguments of a concrete function and gives its results. None if the function needs no checks."""
    if not target.has_gpu:
        return None
    library = FunctionDefLibrary(function=[concrete.function_def, *concrete.graph.as_graph_def().library.function])
    if not _has_bounds(library):
        return None
    check_library(library)
    function = load_function(library, concrete.function_def.signature.name)

    def call(*values: Any) -> Any:
        results = iter(function([*tf.nest.flatten(values, expand_composites=True), *concrete.captured_inputs]))
        outputs = concrete.structured_outputs
        return tf.nest.map_structure(lambda out: out if out is None else next(results), outputs, expand_composites=True)

    return call
