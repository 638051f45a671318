"""Edits a library of functions. Its first function is the one that is called."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from tensorflow.core.framework.function_pb2 import FunctionDefLibrary

from tensorhelm.private.graphs import graph_named

MAIN = "embedded_0"
# The attribute in which a node holds its custom gradient, and the name of the gradient that runs it.
BACKWARD = "_tensorhelm_backward"
STORED_GRADIENT = "TensorhelmStoredGradient"

# They name devices, gradients or other functions of the process that traced the graph.
_LOCAL_NODE_ATTRIBUTES = ("_class", "_gradient_op_type", "config_proto", "executor_type")
_LOCAL_FUNCTION_ATTRIBUTES = (
    "api_implements",
    "api_preferred_device",
    "forward_function_name",
    "backward_function_name",
)


def nodes_of(library: Any) -> Iterator[Any]:
    for function in library.function:
        yield from function.node_def


def function_attributes(node: Any) -> list[Any]:
    """The attributes that name functions, such as a loop's body."""
    values = [node.attr[key] for key in sorted(node.attr)]
    named = [value.func for value in values if value.WhichOneof("value") == "func"]
    return named + [each for value in values if value.WhichOneof("value") == "list" for each in value.list.func]


def make_portable(library: Any) -> None:
    for function in library.function:
        for key in _LOCAL_FUNCTION_ATTRIBUTES:
            function.attr.pop(key, None)
    for node in nodes_of(library):
        node.device = ""
        node.ClearField("experimental_debug_info")
        for key in _LOCAL_NODE_ATTRIBUTES:
            node.attr.pop(key, None)
        if BACKWARD in node.attr:
            node.attr["_gradient_op_type"].s = STORED_GRADIENT.encode()


def library_of(concrete: Any, prepare: Callable[[Any, Any], None] | None = None) -> Any:
    """A function and all that it calls, in a form that is the same in every process.

    `prepare` may change each FunctionDef first, and gets its graph too.
    """
    known = {function.signature.name: function for function in concrete.graph.as_graph_def().library.function}
    library = FunctionDefLibrary(function=[concrete.function_def])
    names: dict[str, str] = {}

    def rename(name: str) -> str:
        if name not in names:
            names[name] = f"embedded_{len(library.function)}"
            library.function.append(known[name])
        return names[name]

    place = 0
    while place < len(library.function):
        function = library.function[place]
        if prepare:
            prepare(function, graph_named(concrete.graph, function.signature.name) if place else concrete.graph)
        function.signature.name = f"embedded_{place}"
        function.signature.control_output.sort()
        _number_arguments(function)
        for node in function.node_def:
            node.op = rename(node.op) if node.op in known else node.op
            for called in function_attributes(node):
                called.name = rename(called.name)
            controls = sorted(name for name in node.input if name.startswith("^"))
            node.input[len(node.input) - len(controls) :] = controls
        place += 1
    make_portable(library)
    return library


def _number_arguments(function: Any) -> None:
    """TensorFlow names what a function captures after a counter of the process."""
    names = {argument.name: f"argument__{place}" for place, argument in enumerate(function.signature.input_arg)}
    names |= {f"^{old}": f"^{new}" for old, new in names.items()}
    for argument in function.signature.input_arg:
        argument.name = names[argument.name]
    for attributes in function.arg_attr.values():
        attributes.attr.pop("_user_specified_name", None)
    for place, result in enumerate(function.signature.output_arg):
        source = function.ret.pop(result.name)
        result.name = f"result__{place}"
        function.ret[result.name] = names.get(source, source)
    for node in function.node_def:
        node.input[:] = [names.get(name, name) for name in node.input]


def drop_assignments(library: Any) -> None:
    for node in nodes_of(library):
        if re.fullmatch(r"Assign(Add|Sub)?VariableOp", node.op):
            node.op = "NoOp"
            node.attr.clear()
            node.input[:] = [name for name in node.input if name.startswith("^")]
