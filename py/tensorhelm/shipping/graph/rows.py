"""Proves that each row of a graph's outputs depends on the same row of its inputs alone, so that a call may be cut."""

import re
from typing import Any

import tensorflow as tf

from tensorhelm.graph.hub.steps import RESIZE_IMAGES
from tensorhelm.shipping.graph.freezing import Frozen
from tensorhelm.shipping.graph.splitting import Split

_ELEMENTWISE = re.compile(
    r"Add(V2|N)?|Sub|Mul(NoNan)?|(Real|Floor|Truncate)?Div(NoNan)?|FloorMod|Pow|Maximum|Minimum|SquaredDifference"
    r"|Neg|Abs|Sign|Square|R?[Ss]qrt|Reciprocal|Exp(m1)?|Log(1p)?|A?([Ss]in|[Cc]os|[Tt]an)h?|Erfc?|Floor|Ceil|Round"
    r"|Sigmoid|Relu6?|LeakyRelu|Elu|Selu|Soft(plus|sign)|Cast|BiasAdd|ClipByValue|Bucketize|SelectV2|(Zeros|Ones)Like"
    r"|(Not)?Equal|(Less|Greater)(Equal)?|Logical(And|Or|Not)|Is(Nan|Inf|Finite)|EnsureShape"
    r"|StringLower|StaticRegexReplace|StringToHashBucket(Fast|Strong)?"
)
_ON_IMAGES = re.compile(r"Conv[23]D|DepthwiseConv2dNative|(Max|Avg)Pool(3D)?|Resize(Bilinear|NearestNeighbor)")
_WITH_LAST_OPERAND_AS_AXIS = re.compile(r"Sum|Mean|Max|Min|Prod|All|Any|Arg(Max|Min)|Cum(sum|prod)|ReverseV2|ConcatV2")


def _keeps_rows(op: Any, rows: set[str], constants: dict[str, Any]) -> bool:
    """Whether the first axis of the op's result is that of its operands in `rows`, which it does not mix."""
    kind, (first, *others), rank = op.type, op.inputs, op.outputs[0].shape.rank
    values = [constants.get(tensor.name) for tensor in op.inputs]

    def broadcast(tensors: Any) -> bool:
        """A constant must be the same for each row."""
        own = (t for t in tensors if t.name not in constants)
        fixed = (constants[t.name] for t in tensors if t.name in constants)
        return all(t.name in rows and t.shape.rank == rank for t in own) and all(
            value.ndim < rank or value.shape[0] == 1 for value in fixed
        )

    if _ELEMENTWISE.fullmatch(kind) or (kind == "BatchMatMulV2" and rank > 2):
        return broadcast(op.inputs)
    if kind == "Reshape":
        size = first.shape[1:].num_elements()
        return first.name in rows and bool(size) and size == op.outputs[0].shape[1:].num_elements()
    if kind == "GatherV2" and values[2] is not None and op.get_attr("batch_dims") == 0:
        if values[0] is not None:
            return bool(values[2] == 0)
        return first.name in rows and values[1] is not None and bool(values[2] % first.shape.rank)
    if kind == "Pack":
        return all(tensor.name in rows for tensor in op.inputs) and op.get_attr("axis") % rank != 0
    if _WITH_LAST_OPERAND_AS_AXIS.fullmatch(kind):
        is_of_rows = all(tensor.name in rows for tensor in op.inputs[:-1])
        return is_of_rows and values[-1] is not None and bool((values[-1] % first.shape.rank).all())
    if first.name not in rows or any(tensor.name not in constants for tensor in others):
        return False
    match kind:
        case "MatMul":
            return not op.get_attr("transpose_a")
        case "Softmax" | "LogSoftmax" | "TopKV2":
            return bool(rank > 1)
        case "FusedBatchNormV3":
            return not op.get_attr("is_training")
        case "ExpandDims":
            return bool(values[1] % rank)
        case "OneHot":
            return bool(op.get_attr("axis") % rank)
        case "Squeeze":
            return min((axis % first.shape.rank for axis in op.get_attr("squeeze_dims")), default=0) > 0
        case "Transpose":
            return bool(constants[others[0].name][0] == 0)
        case "Pad" | "PadV2" | "MirrorPad":
            return not constants[others[0].name][0].any()
        case "StridedSlice":
            masks = ("begin", "end", "ellipsis", "new_axis", "shrink_axis")
            at_first_axis = [op.get_attr(f"{name}_mask") & 1 for name in masks]
            _, _, strides = (constants[tensor.name] for tensor in others)
            is_skipped = at_first_axis[2] and len(strides) <= first.shape.rank
            return bool(is_skipped or (at_first_axis == [1, 1, 0, 0, 0] and strides[0] == 1))
    return bool(_ON_IMAGES.fullmatch(kind))


def has_independent_rows(frozen: Frozen, split: Split) -> bool:
    """False wherever an op is not known to keep the rows apart."""

    def has_free_first_axis(tensor: Any) -> bool:
        return bool(tensor.shape.rank) and tf.compat.dimension_value(tensor.shape[0]) is None

    rows = {tensor.name for tensor in frozen.inputs if has_free_first_axis(tensor)}
    by_row = {node.op: node for node in (*split.before, *split.after) if node.kind in ("Lookup", RESIZE_IMAGES)}
    for op in frozen.graph.get_operations():
        if op in by_row:
            queries, *others = by_row[op].inputs
            is_kept = queries.name in rows and all(tensor.name in split.constants for tensor in others)
        else:
            takes_rows = any(tensor.name in rows for tensor in op.inputs)
            gives_rows = takes_rows and op.outputs and has_free_first_axis(op.outputs[0])
            is_kept = gives_rows and _keeps_rows(op, rows, split.constants)
        if is_kept:
            rows.add(op.outputs[0].name)
    asserted = [check.condition for check in frozen.checks if not check.is_of_finite]
    judged = [each.op.inputs[0] if each.op.type == "All" else each for each in asserted]
    return all(tensor.name in rows for tensor in frozen.outputs) and all(
        tensor.name in rows or tensor.name in split.constants for tensor in judged
    )
