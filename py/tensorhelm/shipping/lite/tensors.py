"""What a TensorFlow Lite file says about a tensor: its dtype, its quantization and its constant value."""

from dataclasses import dataclass
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.private.lite_schema import TYPE_NAMES


@dataclass(frozen=True)
class Quantization:
    """A value is `scale` times its level, and the file stores the level plus `zero_point`."""

    scale: np.ndarray
    zero_point: np.ndarray
    least_level: np.ndarray
    greatest_level: np.ndarray


def dtype_of(tensor: Any) -> Any:
    name = TYPE_NAMES[tensor.type].lower()
    if name in ("resource", "variant", "string", "int4", "uint4", "int2"):
        raise ValueError(f"it has a tensor of the type {name}")
    return tf.as_dtype(name)


def shape_of(tensor: Any) -> list[int]:
    return [] if tensor.shape is None else list(tensor.shape)


def quantization_of(tensor: Any) -> Quantization | None:
    stored, dtype = tensor.quantization, dtype_of(tensor)
    if stored is None or stored.scale is None or not dtype.is_integer or not np.any(stored.scale):
        return None
    # Old files give a bias the axis of its kernel.
    later_axes = max(len(shape_of(tensor)) - 1 - stored.quantizedDimension, 0)
    scale, zero_point = (
        np.reshape(values, [-1] + [1] * later_axes if len(values) > 1 else []).astype(np.float32)
        for values in (stored.scale, stored.zeroPoint)
    )
    return Quantization(scale, zero_point, np.float32(dtype.min) - zero_point, np.float32(dtype.max) - zero_point)


def _densified(values: np.ndarray, sparsity: Any, shape: list[int]) -> np.ndarray:
    """Each axis is dense or compressed, and the axes within a block come after the tensor's own."""
    places = np.zeros((1, 0), np.int64)
    for axis in sparsity.dimMetadata:
        if axis.arrayIndices is None:
            counts, own = axis.denseSize, np.tile(np.arange(axis.denseSize), len(places))
        else:
            counts, own = np.diff(axis.arraySegments.values), axis.arrayIndices.values
        places = np.column_stack([np.repeat(places, counts, 0), own])
    coordinates = dict(zip(sparsity.traversalOrder, places.T, strict=True))
    for level, block in enumerate(sparsity.traversalOrder[len(shape) :], len(shape)):
        outer = sparsity.blockMap[block - len(shape)]
        coordinates[outer] = coordinates[outer] * sparsity.dimMetadata[level].denseSize + coordinates[block]
    dense = np.zeros(shape, values.dtype)
    dense[tuple(coordinates[axis] for axis in range(len(shape)))] = values
    return dense


def constant_of(tensor: Any, buffer: Any, content: bytes) -> np.ndarray:
    """A buffer's data may lie outside the structured part of the file's `content`. One with none is all zeros."""
    dtype, shape = dtype_of(tensor).as_numpy_dtype, shape_of(tensor)
    data = content[buffer.offset : buffer.offset + buffer.size] if buffer.data is None else bytes(buffer.data)
    if not data:
        return np.zeros(shape, dtype)
    values = np.frombuffer(data, dtype)
    return _densified(values, tensor.sparsity, shape) if tensor.sparsity else values.reshape(shape)
