"""Layers that Keras lacks, or computes otherwise than TensorFlow.js."""

from typing import Any

import keras
import numpy as np
import tensorflow as tf


class Plain(keras.layers.Layer):
    """A layer with no weights. Its class has the name that the file gives it, for summaries."""

    def __init__(self, compute: Any, **options: Any) -> None:
        super().__init__(**options)
        self._compute = compute

    def call(self, inputs: Any) -> Any:
        return self._compute(inputs)


def plain(kind: str, compute: Any, **options: Any) -> Any:
    return type(kind, (Plain,), {})(compute, **options)


def hard_sigmoid(x: Any) -> Any:
    return tf.clip_by_value(0.2 * x + 0.5, 0.0, 1.0)


def tanh_gelu(x: Any) -> Any:
    return keras.activations.gelu(x, approximate=True)


class UpSampling2D(keras.layers.UpSampling2D):
    """The bilinear one."""

    def call(self, inputs: Any) -> Any:
        is_last = self.data_format == "channels_last"
        images = inputs if is_last else tf.transpose(inputs, [0, 2, 3, 1])
        resized = tf.compat.v1.image.resize_bilinear(images, tf.shape(images)[1:3] * self.size)
        resized = resized if is_last else tf.transpose(resized, [0, 3, 1, 2])
        return tf.ensure_shape(resized, self.compute_output_shape(inputs.shape))


class _UnevenStrides(keras.layers.Layer):
    """TensorFlow's depthwise kernels have one stride for both axes. This takes every step, and keeps some."""

    def __init__(self, strides: list[int], padding: str = "valid", activation: Any = None, **options: Any) -> None:
        super().__init__(**options)
        self._steps, self._is_padded, self._after = strides, padding == "same", keras.activations.get(activation)

    def compute_output_shape(self, input_shape: Any) -> Any:
        sizes, first = list(super().compute_output_shape(input_shape)), 1 + (self.data_format == "channels_first")
        for axis, step in enumerate(self._steps, first):
            size = input_shape[axis] if self._is_padded else sizes[axis]
            sizes[axis] = size and -(-size // step)
        return tuple(sizes)

    def call(self, inputs: Any) -> Any:
        padding, kept = [[0, 0]] * 4, [slice(None)] * 4
        windows = zip(self.kernel_size, self._steps, strict=True)
        for axis, (window, step) in enumerate(windows, 1 + (self.data_format == "channels_first")):
            total = tf.maximum(window - 1 - (tf.shape(inputs)[axis] - 1) % step, 0) if self._is_padded else 0
            padding[axis], kept[axis] = [total // 2, total - total // 2], slice(None, None, step)
        channels = 1 if self.data_format == "channels_first" else 3
        sizes = [size if axis == channels else None for axis, size in enumerate(inputs.shape)]
        outputs = super().call(tf.ensure_shape(tf.pad(inputs, padding), sizes))[tuple(kept)]
        return tf.ensure_shape(self._after(outputs), self.compute_output_shape(inputs.shape))


def with_uneven_strides(kind: str) -> Any:
    return type(kind, (_UnevenStrides, getattr(keras.layers, kind)), {})


class _ChannelsFirst(keras.layers.Layer):
    """For a transposed convolution, which on a CPU takes only channels that come last."""

    def build(self, input_shape: Any) -> None:
        super().build((input_shape[0], *input_shape[2:], input_shape[1]))
        self.input_spec = None

    def compute_output_shape(self, input_shape: Any) -> Any:
        batch, *sizes, channels = super().compute_output_shape((input_shape[0], *input_shape[2:], input_shape[1]))
        return batch, channels, *sizes

    def call(self, inputs: Any) -> Any:
        return keras.ops.moveaxis(super().call(keras.ops.moveaxis(inputs, 1, -1)), -1, 1)


def with_channels_first(kind: str) -> Any:
    return type(kind, (_ChannelsFirst, getattr(keras.layers, kind)), {})


def center_crop(images: Any, size: tuple[int, int]) -> Any:
    """TensorFlow.js samples a box that is given in fractions of the image, which is not quite a slice."""
    old = images.shape[1:3]
    if None in old or 1 in size:
        raise ValueError("it needs images of a fixed size, and a crop of more than one row and column")
    starts = [(before - after) // 2 for before, after in zip(old, size, strict=True)]
    starts[1] += old[1] - size[1] == 1
    if min(starts) < 0:
        raise ValueError("its crop is larger than its images")
    for axis, start, before, after in zip((1, 2), starts, old, size, strict=True):
        low, high = (float(np.float32(edge / before)) for edge in (start, start + after))
        places = low * (before - 1) + np.arange(after) * ((high - low) * (before - 1) / (after - 1))
        # A place that rounding put past the edge gives zero.
        inside = (places <= before - 1).reshape([-1] + [1] * (3 - axis)).astype(np.float32)
        images = tf.gather(images, np.floor(places + 0.5).astype(np.int32), axis=axis) * inside
    return images


def encode_categories(ids: Any, count: int, mode: str) -> Any:
    ids = tf.cast(ids, tf.int32)
    if mode == "int":
        return ids
    ids = ids[..., None] if mode == "one_hot" and (ids.shape.rank == 1 or ids.shape[-1] != 1) else ids
    # Looking the ids up makes one that is out of range an error.
    counts = tf.reduce_sum(tf.one_hot(tf.gather(tf.range(count), ids), count), -2)
    return counts if mode == "count" else tf.minimum(counts, 1.0)


class Dot(keras.layers.Dot):
    """Scales to unit length, with another floor under the length than Keras has."""

    def call(self, inputs: Any) -> Any:
        axes = [self.axes] * 2 if isinstance(self.axes, int) else self.axes
        return super().call([tf.math.l2_normalize(x, axis, 1e-7) for x, axis in zip(inputs, axes, strict=True)])


class TimeDistributed(keras.layers.TimeDistributed):
    """Takes sequences of any length, which Keras's does not in every version."""

    def call(self, inputs: Any, training: Any = None, mask: Any = None) -> Any:
        shape = tf.shape(inputs)
        steps = tf.ensure_shape(tf.reshape(inputs, tf.concat([[-1], shape[2:]], 0)), [None, *inputs.shape[2:]])
        results = self.layer(steps, training=training)
        outputs = tf.reshape(results, tf.concat([shape[:2], tf.shape(results)[1:]], 0))
        return tf.ensure_shape(outputs, [*inputs.shape[:2], *results.shape[1:]])
