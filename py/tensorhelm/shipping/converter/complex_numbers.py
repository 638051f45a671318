"""Fourier transforms and other ops on complex numbers, which ONNX Runtime lacks, as ops on their two parts.

A complex result is always that of the op `Complex`. The next op takes the parts from there, which leaves it unused.
"""

import math
import re
from collections.abc import Callable
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.shipping.refusals import unconvertible

Parts = tuple[Any, Any]

# These do to each part what they do to the whole.
_LINEAR = re.compile(
    r"Add(V2|N)?|Sub|Neg|Sum|Mean|Cumsum|Reshape|ExpandDims|Squeeze|Transpose|(Strided)?Slice|ConcatV2|Pack|Unpack"
    r"|SplitV?|(Mirror)?Pad(V2)?|Gather(V2|Nd)|ReverseV2|Tile|BroadcastTo|Select(V2)?|ZerosLike|EnsureShape|Fill"
)
_FOURIER = re.compile(r"(?P<inverse>I)?(?P<real>R)?FFT(?:(?P<rank>[23])D)?")


def _parts(x: Any) -> Parts:
    if not x.dtype.is_complex:
        return x, tf.zeros_like(x)
    if x.op.type == "Complex":
        return x.op.inputs[0], x.op.inputs[1]
    if (value := tf.get_static_value(x)) is None:
        raise ValueError("it takes complex numbers from a loop or a branch")
    return tf.constant(np.real(value)), tf.constant(np.imag(value))


def _times(x: Parts, y: Parts, multiply: Callable[[Any, Any], Any] = tf.multiply) -> Parts:
    return multiply(x[0], y[0]) - multiply(x[1], y[1]), multiply(x[0], y[1]) + multiply(x[1], y[0])


def _divide(x: Parts, y: Parts) -> Parts:
    real, imaginary = _times(x, (y[0], -y[1]))
    norm = y[0] * y[0] + y[1] * y[1]
    return real / norm, imaginary / norm


def _each(x: Parts, change: Callable[[Any], Any]) -> Parts:
    return change(x[0]), change(x[1])


def _fitted(x: Any, length: int) -> Any:
    """The last axis, cut or filled with zeros."""
    x = x[..., :length]
    missing = length - (tf.shape(x)[-1] if x.shape[-1] is None else x.shape[-1])
    return x if x.shape[-1] == length else tf.pad(x, [[0, 0]] * (x.shape.rank - 1) + [[0, missing]])


def _transform(x: Parts, length: int, is_inverse: bool) -> Parts:
    """Of the last axis, by one split of Cooley and Tukey's. A single matrix for 2,048 samples would take 17 MB."""
    rows = max(size for size in range(1, math.isqrt(length) + 1) if length % size == 0)
    columns, dtype = length // rows, x[0].dtype

    def roots(height: int, width: int, period: int, scale: float = 1) -> Parts:
        angles = np.outer(range(height), range(width)) * (2 if is_inverse else -2) * np.pi / period
        # Rounded, so that what is zero in theory is so here. The sign of a remainder would turn an angle by 2 pi.
        return _each((np.cos(angles), np.sin(angles)), lambda part: tf.constant(part.round(12) * scale, dtype))

    def swapped(parts: Parts) -> Parts:
        return _each(parts, lambda part: tf.transpose(part, [0, 2, 1]))

    shape = tf.concat([tf.shape(x[0])[:-1], [length]], 0)
    grid = _each(x, lambda part: tf.reshape(part, [-1, rows, columns]))
    grid = _times(_times(swapped(grid), roots(rows, rows, rows), tf.matmul), roots(columns, rows, length))
    grid = _times(swapped(grid), roots(columns, columns, columns, 1 / length if is_inverse else 1), tf.matmul)
    stated = x[0].shape[:-1].concatenate([length])
    return _each(swapped(grid), lambda part: tf.ensure_shape(tf.reshape(part, shape), stated))


def _along_last_axis(x: Parts, length: int, is_inverse: bool, is_real: bool) -> Parts:
    """A real signal's spectrum is symmetric, so only its first half is given."""
    half = length // 2 + 1
    if is_real and is_inverse:
        # Doubling the bins that have a twin gives the same real part as adding the twins.
        counts = [1 if 2 * place % length == 0 else 2 for place in range(half)]
        x = _each(x, lambda part: _fitted(part, half) * tf.constant(counts, part.dtype))
    x = _transform(_each(x, lambda part: _fitted(part, length)), length, is_inverse)
    return _each(x, lambda part: part[..., :half]) if is_real and not is_inverse else x


def _fourier(op: Any, is_inverse: bool, is_real: bool, count: int) -> Any:
    x, rank = _parts(op.inputs[0]), op.inputs[0].shape.rank
    lengths = tf.get_static_value(op.inputs[1]) if is_real else op.inputs[0].shape[-count:]
    if lengths is None or rank is None or None in list(lengths):
        raise ValueError("its length is not fixed")
    for axis in range(-count, 0) if is_inverse else range(-1, -count - 1, -1):
        order = list(range(rank))
        order[axis], order[-1] = order[-1], order[axis]

        def moved(part: Any, order: list[int] = order) -> Any:
            return part if order == sorted(order) else tf.transpose(part, order)

        x = _each(_along_last_axis(_each(x, moved), int(lengths[axis]), is_inverse, is_real and axis == -1), moved)
    return x[0] if is_real and is_inverse else x


def _linear(op: Any) -> list[Parts]:
    def on_part(place: int) -> Any:
        inputs = [_parts(x)[place] if x.dtype.is_complex else x for x in op.inputs]
        typed = {each.type_attr for each in op.op_def.output_arg}
        attributes = {key: value for key, value in op.node_def.attr.items() if key not in typed}
        real = tf.compat.v1.AttrValue(type=op.outputs[0].dtype.real_dtype.as_datatype_enum)
        return op.graph.create_op(op.type, inputs, attrs=attributes | dict.fromkeys(typed, real)).outputs

    return list(zip(on_part(0), on_part(1), strict=True))


def _angle(x: Parts) -> Any:
    real, imaginary = x
    turn = tf.where(imaginary < 0, -math.pi, math.pi) * tf.cast(real < 0, tf.float32)
    slope = tf.where(tf.equal(imaginary, 0), tf.zeros_like(real), imaginary / (real + 0.0))
    return tf.atan(slope) + tf.cast(turn, real.dtype)


_OF_PARTS: dict[str, Callable[..., Any]] = {
    "Real": lambda x: x[0],
    "Imag": lambda x: x[1],
    "ComplexAbs": lambda x: tf.sqrt(x[0] * x[0] + x[1] * x[1]),
    "Angle": _angle,
    "Conj": lambda x: (x[0], -x[1]),
    "Mul": _times,
    "Square": lambda x: _times(x, x),
    "RealDiv": _divide,
    "Exp": lambda x: (tf.exp(x[0]) * tf.cos(x[1]), tf.exp(x[0]) * tf.sin(x[1])),
}


def _on_parts(op: Any) -> Any:
    dtype = op.outputs[0].dtype
    if op.type in _OF_PARTS:
        return _OF_PARTS[op.type](*map(_parts, op.inputs))
    if match := _FOURIER.fullmatch(op.type):
        return _fourier(op, bool(match["inverse"]), bool(match["real"]), int(match["rank"] or 1))
    if _LINEAR.fullmatch(op.type):
        return _linear(op)
    if op.type == "Complex":
        real, imaginary = op.inputs
        return real + tf.zeros_like(imaginary), imaginary + tf.zeros_like(real)
    if op.type == "Cast":
        parts = _each(_parts(op.inputs[0]), lambda part: tf.cast(part, dtype.real_dtype))
        return parts if dtype.is_complex else parts[0]
    if op.type in ("Shape", "Size"):
        return getattr(tf.raw_ops, op.type)(input=_parts(op.inputs[0])[0], out_type=dtype)
    raise unconvertible(op.type, op.name, "works on complex numbers, which ONNX Runtime lacks")


def is_complex(op: Any) -> bool:
    return op.type != "Const" and any(tensor.dtype.is_complex for tensor in (*op.inputs, *op.outputs))


def rewrite_complex(op: Any) -> list[Any]:
    result = _on_parts(op)
    results = result if isinstance(result, list) else [result]
    return [tf.complex(*each) if isinstance(each, tuple) else each for each in results]
