"""Ops that the converter lacks or gets wrong, in terms of those that it gets right.

Each takes the op and gives its results, or None to leave it as it is. They run in a plain graph, where `==` compares
no values.
"""

import math
import string
from collections.abc import Callable
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.shipping.converter.resizing import RESIZINGS

Rewrite = Callable[[Any], Any]


def _of_inputs(function: Callable[..., Any]) -> Rewrite:
    return lambda op: function(*op.inputs)


def _log1p(x: Any) -> Any:
    """The quotient makes up for what rounding took from `1 + x`."""
    shifted = 1 + x
    return tf.where(tf.equal(shifted, 1) | (x > 1e30), x, tf.math.log(shifted) * (x / (shifted - 1)))


def _expm1(x: Any) -> Any:
    half = tf.tanh(x / 2)
    return tf.where(tf.abs(x) < 0.5, 2 * half / (1 - half), tf.exp(x) - 1)


def even_log(op: Any) -> Any:
    """ONNX Runtime's float32 logarithm of one value differs in the last bit from place to place in a tensor."""
    return tf.cast(tf.math.log(tf.cast(op.inputs[0], tf.float64)), op.inputs[0].dtype)


def _unless_zero(tested: Any, value: Any) -> Any:
    return tf.where(tf.equal(tested, 0), tf.zeros([], value.dtype), value)


def _count(passed: Any, op: Any) -> Any:
    return tf.cast(tf.reduce_sum(tf.cast(passed, tf.int32), -1), op.outputs[0].dtype)


def _search(op: Any) -> Any:
    ordered, values = op.inputs[0][:, None, :], op.inputs[1][:, :, None]
    return _count(ordered < values if op.type == "LowerBound" else ordered <= values, op)


def _bucketize(op: Any) -> Any:
    boundaries = tf.constant(op.get_attr("boundaries"), tf.float32)
    return _count(~(tf.cast(op.inputs[0], tf.float32)[..., None] < boundaries), op)


def _one_hot(op: Any) -> Any:
    """ONNX counts a negative index from the end, where TensorFlow gives a row of zeros."""
    indices, depth, on, off = op.inputs
    axis, rank = op.get_attr("axis"), indices.shape.rank
    classes = tf.range(depth) if axis == -1 else tf.reshape(tf.range(depth), [-1] + [1] * (rank - axis))
    return _choose(tf.equal(tf.expand_dims(tf.cast(indices, tf.int64), axis), tf.cast(classes, tf.int64)), on, off)


def _gather(op: Any) -> Any:
    """A negative index is an error. ONNX would count it from the end, so it gets one that is too large."""
    table, indices, axis = op.inputs
    if indices.op.type in ("Const", "Maximum") or indices.shape.rank == 0 or op.get_attr("batch_dims"):
        return None
    return tf.gather(table, tf.where(indices < 0, tf.constant(2**31 - 1, indices.dtype), indices), axis=axis)


def _choose(condition: Any, x: Any, y: Any) -> Any:
    if x.dtype == tf.bool:
        return (condition & x) | (~condition & y)
    if x.dtype in (tf.int8, tf.int16, tf.uint16):
        return tf.cast(tf.where(condition, tf.cast(x, tf.int32), tf.cast(y, tf.int32)), x.dtype)
    return tf.where(condition, x, y)


def _select_rows(condition: Any, x: Any, y: Any) -> Any:
    if condition.shape.rank == 1 and x.shape.rank > 1:
        condition = tf.reshape(condition, [-1] + [1] * (x.shape.rank - 1))
    return _choose(condition, x, y)


def _floor_divide(x: Any, y: Any) -> Any:
    return tf.truncatediv(x - tf.math.floormod(x, y), y) if x.dtype.is_integer else tf.floor(x / y)


def _floor_modulo(x: Any, y: Any) -> Any:
    return None if x.dtype.is_integer else x - tf.floor(x / y) * y


def _extreme(pick: Callable[[Any, Any], Any]) -> Rewrite:
    """The converter compares whole numbers as float32, which rounds large ones."""
    return _of_inputs(lambda x, y: _choose(pick(x, y), x, y) if x.dtype == tf.int64 else None)


def _arranged(x: Any, axes: str, wanted: str) -> Any:
    """Sums over the axes that are not wanted, and puts the others in that order."""
    summed = [place for place, axis in enumerate(axes) if axis not in wanted]
    order = [[axis for axis in axes if axis in wanted].index(axis) for axis in wanted]
    x = tf.reduce_sum(x, summed) if summed else x
    return x if order == sorted(order) else tf.transpose(x, order)


def _contract(a: Any, b: Any, first: str, second: str, output: str) -> Any:
    def among(axes: str, is_shared: bool, is_kept: bool) -> str:
        return "".join(x for x in axes if (x in first and x in second) == is_shared and (x in output) == is_kept)

    def sizes(x: Any, axes: str, chosen: str) -> list[Any]:
        places = map(axes.index, chosen)
        return [tf.shape(x)[place] if x.shape[place] is None else x.shape[place] for place in places]

    def as_matrices(x: Any, axes: str, rows: str, columns: str) -> Any:
        shape = [*sizes(x, axes, batch), *(math.prod(sizes(x, axes, part)) for part in (rows, columns))]
        x = _arranged(x, axes, batch + rows + columns)
        return x if len(rows) == len(columns) == 1 else tf.reshape(x, shape)

    batch, inner = among(first, True, True), among(first, True, False)
    left, right = among(first, False, True), among(second, False, True)
    product = tf.matmul(as_matrices(a, first, left, inner), as_matrices(b, second, inner, right))
    if not len(left) == len(right) == 1:
        shape = [*sizes(product, batch, batch), *sizes(a, first, left), *sizes(b, second, right)]
        product = tf.reshape(product, tf.stack(shape) if shape else tf.zeros([0], tf.int32))
    return _arranged(product, batch + left + right, output)


def _einsum(op: Any) -> Any:
    """As a matrix product. ONNX Runtime's own einsum is slower, and crashes on an empty sequence."""
    terms = op.get_attr("equation").decode().replace(" ", "").replace("->", ",").split(",")
    ranks = [tensor.shape.rank for tensor in (*op.inputs, *op.outputs)]
    if None in ranks:
        return None
    unnamed = [rank - len(term) + 3 for rank, term in zip(ranks, terms, strict=True)]
    terms = [term.replace("...", string.digits[:count][::-1]) for term, count in zip(terms, unnamed, strict=True)]
    if any(len(set(term)) < len(term) for term in terms):
        return None
    return _contract(*op.inputs, *terms) if len(op.inputs) == 2 else _arranged(op.inputs[0], *terms)


def _padded_convolution(op: Any) -> Any:
    """ONNX Runtime works out no padding for a dilated window, and takes no empty sequence, which gets a spare step."""
    (x, kernel), dilations, layout = op.inputs, op.get_attr("dilations"), op.get_attr("data_format").decode()
    if op.get_attr("padding") != b"SAME" or max(op.get_attr("strides")) > 1:
        return None
    is_sequence = layout == "NHWC" and x.shape.rank == 4 and x.shape[1:3].as_list() == [1, None]
    if max(dilations) == 1 and not is_sequence:
        return None
    sizes = iter(kernel.shape[:-2])
    totals = [0 if axis in "NC" else (next(sizes) - 1) * rate for axis, rate in zip(layout, dilations, strict=True)]
    paddings = [[total // 2, total - total // 2] for total in totals]
    paddings[2][1] += is_sequence
    options = {"strides": op.get_attr("strides"), "dilations": dilations, "data_format": layout}
    result = getattr(tf.raw_ops, op.type)(input=tf.pad(x, paddings), filter=kernel, padding="VALID", **options)
    return result[:, :, :-1] if is_sequence else result


def _segment_sum(rows: Any, segments: Any) -> Any:
    """The converter's own fails where there are no rows."""
    segments = tf.cast(segments, tf.int32)
    count = tf.reduce_max(tf.concat([[-1], segments], 0)) + 1
    zeros = tf.zeros(tf.concat([[count], tf.shape(rows)[1:]], 0), rows.dtype)
    return tf.tensor_scatter_nd_add(zeros, tf.cast(segments, tf.int64)[:, None], rows)


def _sparse_segments(op: Any) -> Any:
    table, indices, segments = op.inputs
    rows = tf.gather(table, indices)
    total, count = _segment_sum(rows, segments), tf.maximum(_segment_sum(tf.ones_like(rows), segments), 1)
    return total if op.type.endswith("Sum") else total / (count if op.type.endswith("Mean") else tf.sqrt(count))


def _sparse_reshape(indices: Any, old: Any, new: Any) -> Any:
    """The converter's own fails where there are no values."""
    if old.shape[0] is None or new.shape[0] is None:
        return None
    before, wanted = tf.unstack(old), tf.unstack(new)
    rest = tf.truncatediv(math.prod(before), tf.maximum(tf.abs(math.prod(wanted)), 1))
    after = [tf.where(size < 0, rest, size) for size in wanted]
    places = sum(indices[:, axis] * math.prod(before[axis + 1 :]) for axis in range(len(before)))
    columns: list[Any] = []
    for size in reversed(after):
        columns.insert(0, tf.math.floormod(places, size))
        places = tf.truncatediv(places, size)
    return [tf.stack(columns, 1), tf.stack(after)]


def _sparse_slice(indices: Any, values: Any, shape: Any, start: Any, size: Any) -> Any:
    kept = tf.where(tf.reduce_all((indices >= start) & (indices < start + size), 1))[:, 0]
    left = tf.where(size < shape - start, size, shape - start)
    return [tf.gather(indices, kept) - start, tf.gather(values, kept), tf.where(left < 0, tf.zeros_like(left), left)]


def _broadcast_shapes(a: Any, b: Any) -> Any:
    rank = max(a.shape[0], b.shape[0])
    a, b = (tf.concat([tf.ones(rank - each.shape[0], each.dtype), each], 0) for each in (a, b))
    return tf.where(tf.equal(a, 1), b, a)


def _transposed_convolution(op: Any) -> Any:
    """As zeros between the values and a plain convolution, since the converter's own needs fixed sizes."""
    sizes, kernel, x = op.inputs
    if op.get_attr("data_format")[-1:] != b"C" or op.get_attr("padding") == b"EXPLICIT":
        return None
    if op.outputs[0].shape[1:].is_fully_defined() and x.shape[1:].is_fully_defined():
        return None
    rank = kernel.shape.rank - 2
    strides, rates = op.get_attr("strides")[1:-1], op.get_attr("dilations")[1:-1]
    paddings = []
    for axis, (stride, rate) in enumerate(zip(strides, rates, strict=True), 1):
        shape = tf.unstack(tf.shape(x), rank + 2)
        gaps = [[0, stride - 1] if each == axis + 1 else [0, 0] for each in range(rank + 3)]
        spread = tf.pad(tf.expand_dims(x, axis + 1), gaps)
        length, span = (shape[axis] - 1) * stride + 1, (kernel.shape[axis - 1] - 1) * rate + 1
        x = tf.reshape(spread, [*shape[:axis], shape[axis] * stride, *shape[axis + 1 : -1], kernel.shape[-1]])
        cut = tf.maximum(length + span - 1 - sizes[axis], 0) // 2 if op.get_attr("padding") == b"SAME" else 0
        paddings.append([span - 1 - cut, span + stride])
    flipped = tf.linalg.matrix_transpose(tf.reverse(kernel, list(range(rank))))
    padded = tf.pad(x, [[0, 0], *paddings, [0, 0]])
    convolve = tf.nn.conv2d if rank == 2 else tf.nn.conv3d
    whole = convolve(padded, flipped, [1] * (rank + 2), "VALID", dilations=[1, *rates, 1])
    return tf.slice(whole, np.zeros(rank + 2, np.int32), sizes)


REWRITES: dict[str, Rewrite] = {
    **RESIZINGS,
    "Erfc": _of_inputs(lambda x: 1 - tf.math.erf(x)),
    "Log1p": _of_inputs(_log1p),
    "Expm1": _of_inputs(_expm1),
    "Inv": _of_inputs(lambda x: 1 / x),
    "L2Loss": _of_inputs(lambda x: tf.reduce_sum(x * x) / 2),
    "MulNoNan": _of_inputs(lambda x, y: _unless_zero(y, x * y)),
    "DivNoNan": _of_inputs(lambda x, y: _unless_zero(y, x / y)),
    "Xdivy": _of_inputs(lambda x, y: _unless_zero(x, x / y)),
    "Xlogy": _of_inputs(lambda x, y: _unless_zero(x, x * tf.math.log(y))),
    "Xlog1py": _of_inputs(lambda x, y: _unless_zero(x, x * _log1p(y))),
    "LowerBound": _search,
    "UpperBound": _search,
    "Bucketize": _bucketize,
    "OneHot": _one_hot,
    "GatherV2": _gather,
    "Select": _of_inputs(_select_rows),
    "SelectV2": _of_inputs(_choose),
    "FloorDiv": _of_inputs(_floor_divide),
    "FloorMod": _of_inputs(_floor_modulo),
    "Maximum": _extreme(tf.greater),
    "Minimum": _extreme(tf.less),
    "Einsum": _einsum,
    "Conv2D": _padded_convolution,
    "Conv3D": _padded_convolution,
    "DepthwiseConv2dNative": _padded_convolution,
    "Conv2DBackpropInput": _transposed_convolution,
    "Conv3DBackpropInputV2": _transposed_convolution,
    "SegmentSum": _of_inputs(_segment_sum),
    "SparseSegmentSum": _sparse_segments,
    "SparseSegmentMean": _sparse_segments,
    "SparseSegmentSqrtN": _sparse_segments,
    "SparseReshape": _of_inputs(_sparse_reshape),
    "SparseSlice": _of_inputs(_sparse_slice),
    "BroadcastArgs": _of_inputs(_broadcast_shapes),
}
