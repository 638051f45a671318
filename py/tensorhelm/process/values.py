"""Conversions between the wire's values and TensorFlow's."""

from typing import Any, get_args

import numpy as np
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.base import DType, Spec
from tensorhelm.private.sessions import adopt_array
from tensorhelm.process.wire.codec import Sparse, WireValue

_VIEWABLE = frozenset([tf.float32, tf.float64, tf.int32, tf.int64, tf.uint8])


def to_tensorflow(value: WireValue) -> Any:
    """Nothing may change `value` afterwards."""
    if isinstance(value, Sparse):
        return tf.SparseTensor(value.indices, to_tensorflow(value.values), np.array(value.dense_shape, np.int64))
    return tf.constant(value, tf.string) if value.dtype == object else adopt_array(value)


def from_tensorflow(value: Any) -> WireValue:
    if isinstance(value, tf.SparseTensor):
        return Sparse(value.indices.numpy(), _to_array(value.values), value.dense_shape.numpy().tolist())
    return _to_array(tf.convert_to_tensor(value))


def _to_array(tensor: Any) -> np.ndarray:
    if tensor.dtype in _VIEWABLE and "CPU" in tensor.backing_device:
        # A read-only view and no copy. TensorFlow never changes a buffer that someone else still holds.
        return np.asarray(memoryview(tensor))
    # A scalar string comes as bytes, which NumPy would turn into a fixed-width type that drops trailing zeros.
    return np.asarray(tensor.numpy(), dtype=object if tensor.dtype == tf.string else None)


def to_type_spec(spec: Spec) -> Any:
    return (tf.SparseTensorSpec if spec.sparse else tf.TensorSpec)(spec.shape, spec.dtype)


def spec_of(value: Any) -> Spec:
    """Describes a tensor, a variable or a type spec."""
    if isinstance(value, tf.RaggedTensor | tf.RaggedTensorSpec):
        raise ModelError("UNSUPPORTED_VALUE", "A ragged tensor can't leave the graph. Make it dense or sparse first.")
    if value.dtype.name not in get_args(DType):
        raise ModelError("UNSUPPORTED_VALUE", f"A tensor of dtype {value.dtype.name} can't leave the graph.")
    shape = None if value.shape.rank is None else value.shape.as_list()
    return Spec(value.dtype.name, shape, isinstance(value, tf.SparseTensor | tf.SparseTensorSpec))


def read_array(variable: Any) -> Any:
    """In one op, where `numpy()` takes two."""
    return tf.raw_ops.ReadVariableOp(resource=variable.handle, dtype=variable.dtype).numpy()
