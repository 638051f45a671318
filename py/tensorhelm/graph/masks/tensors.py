"""A mask is a bool tensor with the leading axes of the tensor that carries it, and is false at the padding."""

import functools
from typing import Any

import tensorflow as tf

from tensorhelm.private.masks import mask_of, set_mask


def masks_among(values: Any) -> list[Any]:
    return [mask for mask in map(mask_of, tf.nest.flatten(values)) if mask is not None]


def with_mask(value: Any, mask: Any) -> Any:
    """A copy with that mask or none, since others may use `value` with the one that it has."""
    copy = tf.identity(value)
    set_mask(copy, mask)
    return copy


def fits(mask: Any, value: Any) -> bool:
    rank = mask.shape.rank
    if not isinstance(value, tf.Tensor) or None in (rank, value.shape.rank):
        return False
    return bool(rank <= value.shape.rank and mask.shape.is_compatible_with(value.shape[:rank]))


def intersect(masks: list[Any]) -> Any:
    distinct = {id(mask): tf.cast(mask, tf.bool) for mask in masks}.values()
    return functools.reduce(tf.logical_and, distinct)


def spread(mask: Any, rank: int) -> Any:
    """The mask with axes of size 1 added, so that it broadcasts against a tensor of that rank."""
    mask = tf.cast(mask, tf.bool)
    return mask[(..., *[tf.newaxis] * (rank - mask.shape.rank))] if rank > mask.shape.rank else mask


def fill_padding(value: Any, mask: Any, filler: Any = 0) -> Any:
    return tf.where(spread(mask, value.shape.rank), value, tf.cast(filler, value.dtype))
