"""Tells a model's weights from its other constants, such as a tree's thresholds or a Fourier basis."""

import math
import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from tensorhelm.shipping.converter.tools import import_onnx
from tensorhelm.shipping.quantizing.editing import Editor, attribute

# Fewer weights save next to nothing, and each of them counts for more.
_LEAST_WEIGHTS = 1024
_LEAST_EMBEDDING_WIDTH = 4
_RECURRENT = ("LSTM", "GRU", "RNN")
# For each op that sums products, the inputs that can be its weights.
_PRODUCTS = {
    **dict.fromkeys(("MatMul", "Gemm", "Einsum"), (0, 1)),
    **dict.fromkeys(("Conv", "ConvTranspose"), (1,)),
    **dict.fromkeys(_RECURRENT, (1, 2)),
}
_MOVING = ("Identity", "Transpose", "Reshape", "Squeeze", "Unsqueeze", "Split", "Slice")
_COMPARING = ("Greater", "GreaterOrEqual", "Less", "LessOrEqual", "Equal")


def _final_uses(editor: Editor, name: str) -> Iterator[tuple[Any, int]]:
    """Looks past the nodes that only move values, and into loops."""
    for node, place in editor.uses[name]:
        if node.op_type == "Loop" and place >= 2:
            yield from _final_uses(editor, attribute(node, "body").input[place].name)
        elif node.op_type in _MOVING and place == 0 and editor.results.isdisjoint(node.output):
            for output in node.output:
                yield from _final_uses(editor, output)
        elif node.op_type != "Shape":
            yield node, place


def _is_read_exactly(editor: Editor, lookup: Any) -> bool:
    """Whether what is looked up is compared with other values or made an index, before any layer has taken it."""
    seen, waiting = set(), list(lookup.output)
    types = import_onnx().TensorProto
    while waiting:
        for node, _ in editor.uses[waiting.pop()]:
            if node.op_type in _COMPARING:
                # An activation such as ELU compares with one number.
                if not any(name in editor.constants and editor.value(name).size == 1 for name in node.input):
                    return True
            elif node.op_type == "Cast" and attribute(node, "to") in (types.INT32, types.INT64):
                return True
            elif node.op_type not in (*_PRODUCTS, "Shape", "ArgMax", "IsNaN", "IsInf") and node.output[0] not in seen:
                seen.add(node.output[0])
                waiting += node.output
    return False


def _takes_variable(node: Any, ops: Mapping[str, bool]) -> bool:
    """A node has the name of the op of TensorFlow that it works for, or one under it. Most others are fused layers."""
    name = node.name
    while name and name not in ops:
        scope = re.sub(r"_\d+$", "", name)
        name = scope if scope in ops else name.rpartition("/")[0]
    return ops.get(name, True)


def find_weights(editor: Editor, ops: Mapping[str, bool]) -> list[str]:
    """`ops` says for each op of TensorFlow whether it takes a variable. Without any, the use of a constant decides."""

    def is_weight_use(node: Any, place: int, shape: list[int]) -> bool:
        # A filter in a user's code has one channel, and an encoder that came as a frozen graph has no variables.
        is_layer = node.op_type in _RECURRENT or (node.op_type == "Conv" and shape[1] > 1)
        if not (is_layer or _takes_variable(node, ops)):
            return False
        if node.op_type == "Gather":
            return shape[-1] >= _LEAST_EMBEDDING_WIDTH and not _is_read_exactly(editor, node)
        return place in _PRODUCTS.get(node.op_type, ())

    found = []
    for name, tensor in editor.constants.items():
        shape = list(tensor.dims)
        if tensor.data_type == tensor.FLOAT and len(shape) >= 2 and math.prod(shape) >= _LEAST_WEIGHTS:
            uses = list(_final_uses(editor, name))
            if uses and all(is_weight_use(node, place, shape) for node, place in uses):
                found.append(name)
    return found


def ops_by_variables(graph: Any, variables: Collection[Any]) -> dict[str, bool]:
    """For `find_weights`: whether each op takes one of these constant ops, or a constant that is computed from one."""
    learned, ops = set(variables), {}
    fixed: set[Any] = set()
    for op in graph.get_operations() if variables else ():
        sources = {tensor.op for tensor in op.inputs}
        # The variables of a loop or a branch are inside its functions.
        ops[op.name] = not learned.isdisjoint(sources) or op.type.removeprefix("Stateless") in ("While", "If")
        if op.type != "Placeholder" and sources <= fixed:
            fixed.add(op)
            if ops[op.name]:
                learned.add(op)
    return ops
