"""Gives dtypes to JavaScript's numbers, which have none."""

import contextlib
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError


class VaryingSize:
    """A size that only a run knows. Like a number, it takes the dtype of the other operand."""

    def __init__(self, tensor: Any) -> None:
        self.tensor = tensor


def common_dtype(values: Any, default: Any = tf.float32) -> Any:
    """The dtype of the tensors among `values`, or else the one that their bare values call for."""
    leaves = [leaf for leaf in tf.nest.flatten(values) if leaf is not None]
    dtypes = list(dict.fromkeys(leaf.dtype for leaf in leaves if tf.is_tensor(leaf)))
    if len(dtypes) > 1:
        names = " and ".join(dtype.name for dtype in dtypes)
        raise ModelError("DTYPE_MISMATCH", f"The operands must have one dtype, but they are {names}. Use tf.cast.")
    if dtypes:
        return dtypes[0]
    return {bool: tf.bool, str: tf.string}.get(type(leaves[0]), default) if leaves else default


def to_dtype(value: Any, dtype: Any) -> Any:
    """Converts bare values. A tensor or variable stays as it is."""
    if value is None or tf.is_tensor(value):
        return value
    if isinstance(value, VaryingSize):
        return tf.cast(value.tensor, dtype)
    if isinstance(value, list) and any(isinstance(leaf, VaryingSize) for leaf in tf.nest.flatten(value)):
        value = [to_dtype(item, dtype) for item in value]
    # TensorFlow would wrap an integer that is out of range around.
    integers = (leaf for leaf in tf.nest.flatten(value) if type(leaf) is int)
    if not dtype.is_integer or all(dtype.min <= integer <= dtype.max for integer in integers):
        with contextlib.suppress(TypeError):
            return tf.convert_to_tensor(value, dtype)
    raise ModelError("DTYPE_MISMATCH", f"{repr(value)[:80]} can't be {dtype.name}, which is needed here. Use tf.cast.")


def to_operand(value: Any, default: Any = tf.float32) -> Any:
    """One operand that has no other to follow."""
    return to_dtype(value, common_dtype(value, default))
