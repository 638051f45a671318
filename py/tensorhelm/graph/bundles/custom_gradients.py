"""Keeps `tf.custom_gradient` in a bundle. Its Python function is traced, and stored in the node that has it."""

import contextlib
from typing import Any

import tensorflow as tf
from tensorflow.core.framework.function_pb2 import FunctionDefLibrary

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.bundles.library import BACKWARD, MAIN, STORED_GRADIENT, library_of, make_portable
from tensorhelm.graph.bundles.vetting import unsafe_ops
from tensorhelm.private.functions import load_function
from tensorhelm.private.graphs import gradient_function

# For each input that the node had, whether the stored function gives a gradient. Later inputs are what it captures.
_GIVES = "_tensorhelm_gives"


def _is_swish(op: Any) -> bool:
    """TensorFlow gives it a custom gradient only to save memory."""
    if op.type != "IdentityN":
        return False
    product = op.inputs[0].op
    return bool(product.type == "Mul" and product.inputs[1].op.type == "Sigmoid")


def _name_in(function: Any, graph: Any, tensor: Any) -> str:
    """How the nodes of a FunctionDef refer to a tensor of its graph, or to one that the graph has captured."""
    tensor = next((inner for outer, inner in graph.captures if outer is tensor), tensor)
    for argument, parameter in zip(function.signature.input_arg, graph.inputs, strict=True):
        if parameter is tensor:
            return str(argument.name)
    op, place = tensor.op, tensor.value_index
    for output in op.op_def.output_arg if op.graph is graph else ():
        count = len(op.get_attr(output.type_list_attr)) if output.type_list_attr else 1
        count = op.get_attr(output.number_attr) if output.number_attr else count
        if place < count:
            return f"{op.name}:{output.name}:{place}"
        place -= count
    raise LookupError(tensor.name)


def _store(function: Any, node: Any, op: Any) -> None:
    gives: list[bool] = []

    def backward(*upstream: Any) -> list[Any]:
        given = iter(upstream)
        found = gradient_function(op)(op, *(next(given) if out.dtype.is_floating else None for out in op.outputs))
        gives[:] = [gradient is not None for gradient in tf.nest.flatten(found)]
        return [tf.convert_to_tensor(gradient) for gradient in tf.nest.flatten(found) if gradient is not None]

    specs = [tf.TensorSpec(out.shape, out.dtype) for out in op.outputs if out.dtype.is_floating]
    with op.graph.as_default():
        concrete = tf.function(backward, autograph=False).get_concrete_function(*specs)
    captured = [_name_in(function, op.graph, tensor) for tensor in concrete.captured_inputs]
    # Only this op can take more inputs.
    if len(gives) != len(op.inputs) or (captured and op.type != "IdentityN"):
        return
    node.attr[BACKWARD].s = library_of(concrete).SerializeToString(deterministic=True)
    node.attr[_GIVES].list.b.extend(gives)
    if captured:
        node.input[len(gives) : len(gives)] = captured
        node.attr["T"].list.type.extend(tensor.dtype.as_datatype_enum for tensor in concrete.captured_inputs)
        node.attr.pop("_output_shapes", None)


def store_custom_gradients(function: Any, graph: Any) -> None:
    """`function` is the FunctionDef of `graph`. A gradient that can't be stored is refused when it is asked for."""
    for node in function.node_def:
        name = node.attr["_gradient_op_type"].s if "_gradient_op_type" in node.attr else b""
        if not name or name.startswith(b"PartitionedCall") or BACKWARD in node.attr:
            continue
        op = None if graph is None else graph.get_operation_by_name(node.name)
        if op is None or not _is_swish(op):
            node.attr[BACKWARD].s = b""
            # The user's code may raise anything, and a model that only predicts has no need of it.
            with contextlib.suppress(Exception):
                _store(function, node, op)


@tf.RegisterGradient(STORED_GRADIENT)
def _run_stored(op: Any, *upstream: Any) -> list[Any]:
    library = FunctionDefLibrary.FromString(op.get_attr(BACKWARD))
    # The check of a stored graph does not look inside an attribute.
    if not library.function or unsafe_ops(library):
        raise ModelError(
            "UNSUPPORTED_MODEL",
            f'The op "{op.name}" has a custom gradient that can\'t be kept: it was not saved with the model, or it '
            "runs Python. Write it with tf.custom_gradient and TensorFlow's ops, or train nothing through this model.",
        )
    make_portable(library)
    gives = op.get_attr(_GIVES)
    arguments = [
        tf.zeros_like(out) if gradient is None else tf.convert_to_tensor(gradient)
        for out, gradient in zip(op.outputs[: len(gives)], upstream, strict=False)
        if out.dtype.is_floating
    ]
    captured = op.inputs[len(gives) :]
    found = iter(load_function(library, MAIN)([*arguments, *captured]))
    return [*(next(found) if is_given else None for is_given in gives), *[None] * len(captured)]
