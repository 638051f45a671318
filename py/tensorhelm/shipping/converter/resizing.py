"""Bicubic, area and antialiased resizing, with TensorFlow's own weights. ONNX's differ at the edges and between taps.

Along each axis, a pixel of the result is a weighted sum of a few pixels, its taps.
"""

import math
from collections.abc import Callable
from typing import Any

import tensorflow as tf

# From an axis, its old length and its new one to the taps and their weights, each with a row for each new pixel.
Taps = Callable[[int, Any, Any], tuple[Any, Any]]

# ResizeBicubic reads its weights from a table with this many entries for the way from one pixel to the next.
_TABLE_SIZE = 1024


def _cubic(x: Any, a: float = -0.5) -> Any:
    near, far = ((a + 2) * x - (a + 3)) * x * x + 1, ((a * x - 5 * a) * x + 8 * a) * x - 4 * a
    return tf.where(x < 1, near, tf.where(x < 2, far, 0.0))


def _mitchell(x: Any) -> Any:
    near, far = (7 / 6 * x - 2) * x * x + 8 / 9, ((-7 / 18 * x + 2) * x - 10 / 3) * x + 16 / 9
    return tf.where(x < 1, near, tf.where(x < 2, far, 0.0))


def _lanczos(radius: int) -> tuple[float, Callable[[Any], Any]]:
    def weigh(x: Any) -> Any:
        angle = math.pi * x
        weight = radius * tf.sin(angle) * tf.sin(angle / radius) / (angle * angle)
        return tf.where(x <= 1e-3, 1.0, tf.where(x > radius, 0.0, weight))

    return radius, weigh


# The radius of each, and its weight at a distance.
_KERNELS: dict[bytes, tuple[float, Callable[[Any], Any]]] = {
    b"lanczos1": _lanczos(1),
    b"lanczos3": _lanczos(3),
    b"lanczos5": _lanczos(5),
    b"gaussian": (1.5, lambda x: tf.where(x < 1.5, tf.exp(-2 * x * x), 0.0)),
    b"box": (1, lambda x: tf.where(x < 0.5, 1.0, tf.where(x > 0.5, 0.0, 0.5))),
    b"triangle": (1, lambda x: tf.maximum(1 - x, 0.0)),
    b"keyscubic": (2, _cubic),
    b"mitchellcubic": (2, _mitchell),
}


def _column(length: Any) -> Any:
    return tf.range(length)[:, None]


def _normalized(taps: Any, weights: Any, length: Any) -> Any:
    """Taps outside the image don't count."""
    weights = tf.where((taps >= 0) & (taps < length), weights, 0.0)
    total = tf.reduce_sum(weights, 1, keepdims=True)
    return weights / tf.where(tf.abs(total) < 1e-35, 1.0, total)


def _resize(op: Any, find_taps: Taps) -> Any:
    images, size = tf.cast(op.inputs[0], tf.float32), op.inputs[1]
    for axis in (1, 2):
        old = tf.cast(op.inputs[0].shape[axis] or tf.shape(images)[axis], tf.float32)
        taps, weights = find_taps(axis - 1, old, tf.cast(size[axis - 1], tf.float32))
        places = tf.cast(tf.maximum(tf.minimum(taps, old - 1), 0.0), tf.int32)
        weights = weights[:, :, None, None] if axis == 1 else weights[:, :, None]
        images = tf.reduce_sum(tf.gather(images, places, axis=axis) * weights, axis + 1)
    return images


def _step(op: Any, old: Any, new: Any) -> Any:
    return tf.where(new > 1, (old - 1) / (new - 1), old) if op.get_attr("align_corners") else old / new


def _bicubic(op: Any) -> Any:
    is_centered = op.get_attr("half_pixel_centers")

    def find_taps(axis: int, old: Any, new: Any) -> tuple[Any, Any]:
        step = _step(op, old, new)
        centers = (_column(new) + 0.5) * step - 0.5 if is_centered else _column(new) * step
        starts, offsets = tf.floor(centers), tf.constant([-1.0, 0, 1, 2])
        distances = tf.abs(tf.round((centers - starts) * _TABLE_SIZE) / _TABLE_SIZE - offsets)
        taps = starts + offsets
        return taps, _normalized(taps, _cubic(distances), old) if is_centered else _cubic(distances, -0.75)

    return _resize(op, find_taps)


def _area(op: Any) -> Any:
    def find_taps(axis: int, old: Any, new: Any) -> tuple[Any, Any]:
        step = _step(op, old, new)
        starts, ends = _column(new) * step, (_column(new) + 1) * step
        taps = tf.floor(starts) + tf.range(tf.math.ceil(step) + 1)
        return taps, tf.maximum(tf.minimum(taps + 1, ends) - tf.maximum(taps, starts), 0.0) / step

    return _resize(op, find_taps)


def _scale_and_translate(op: Any) -> Any:
    radius, weigh = _KERNELS[op.get_attr("kernel_type").lower()]

    def find_taps(axis: int, old: Any, new: Any) -> tuple[Any, Any]:
        step = 1 / op.inputs[2][axis]
        width = tf.maximum(step, 1.0) if op.get_attr("antialias") else 1.0
        centers = (_column(new) + 0.5) * step - step * op.inputs[3][axis]
        taps = tf.math.ceil(centers - radius * width - 0.5) + tf.range(tf.math.ceil(2.0 * radius * width) + 1)
        weights = _normalized(taps, weigh(tf.abs((taps + 0.5 - centers) * (1 / width))), old)
        return taps, tf.where((centers < 0) | (centers > old), 0.0, weights)

    return _resize(op, find_taps)


RESIZINGS = {"ResizeBicubic": _bicubic, "ResizeArea": _area, "ScaleAndTranslate": _scale_and_translate}
