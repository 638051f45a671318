"""Keeps oneDNN's graph pass from crashing the process on a padded shortcut, as in `conv(x) + pad(x)`.

TensorFlow 2.21 fuses the sum into the convolution, and then takes the Pad for that of the convolution's input.
"""

from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.private.graphs import before_each_import, choose_inputs_with, has_onednn

_SUMS = ("Add", "AddV2", "AddN")
_FLOATS = {dtype.as_datatype_enum for dtype in (tf.float32, tf.bfloat16, tf.float16)}


def _set_apart(tensor: Any) -> Any:
    """Unlike an Identity, an EnsureShape is not optimized away."""
    op = tensor.op
    while op.type == "Identity":
        op = op.inputs[0].op
    return tf.ensure_shape(tensor, tensor.shape) if op.type == "Pad" and tensor.shape.rank in (4, None) else tensor


def _mend_inputs(op_type: str, inputs: Sequence[Any]) -> Sequence[Any]:
    return list(map(_set_apart, inputs)) if op_type in _SUMS else inputs


def _source(name: str) -> str:
    return name.partition(":")[0]


def _mend_nodes(nodes: Any, is_in_function: bool) -> None:
    """The pass leaves a PadV2 alone. An EnsureShape would need the rank, which a stored node does not tell."""
    summed = {_source(name) for node in nodes if node.op in _SUMS for name in node.input}
    copies = {node.name: _source(node.input[0]) for node in nodes if node.op == "Identity" and node.input}
    while sources := {copies.pop(name) for name in summed & copies.keys()}:
        summed |= sources
    for pad in [node for node in nodes if node.op == "Pad" and node.name in summed and len(node.input) > 1]:
        if (dtype := pad.attr["T"].type) in _FLOATS:
            # In a loop of TensorFlow 1, a constant belongs to the frame of what it waits for.
            awaited = [] if is_in_function else [f"^{_source(pad.input[1])}"]
            zero = nodes.add(name=f"{pad.name}/tensorhelm_zero", op="Const", input=awaited)
            zero.attr["dtype"].type = dtype
            zero.attr["value"].tensor.CopyFrom(tf.make_tensor_proto(0, dtype))
            pad.op = "PadV2"
            pad.input.insert(2, zero.name + ":output:0" * is_in_function)


def _mend_graph(graph_def: Any) -> None:
    _mend_nodes(graph_def.node, False)
    for function in graph_def.library.function:
        _mend_nodes(function.node_def, True)


def install() -> None:
    if has_onednn():
        choose_inputs_with(_mend_inputs)
        before_each_import(_mend_graph)
