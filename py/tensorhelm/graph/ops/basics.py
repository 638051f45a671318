"""Inputs, names, groups and sizes."""

import operator
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import NodeCall, as_tensor, effects
from tensorhelm.graph.core.program import bad_graph
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.masks.tensors import with_mask
from tensorhelm.private.masks import mask_of

_SIZE_ARITHMETIC = {"add": operator.add, "sub": operator.sub, "mul": operator.mul, "floorDiv": operator.floordiv}


@op("input")
def read_input(call: NodeCall) -> Any:
    if call["index"] not in call.builder.inputs:
        raise ModelError(
            "BUILD_FAILED", "A variable's initial value can't depend on the features, only on their sizes."
        )
    return call.builder.inputs[call["index"]]


@op("identity")
def identity(call: NodeCall) -> Any:
    value = as_tensor(call["value"])
    return with_mask(value, mask_of(value))


@op("constant")
def constant(call: NodeCall) -> Any:
    value, shape = call["value"], call.get("shape")
    if shape is None:
        return value
    return tf.fill(shape, value) if value.shape.rank == 0 else tf.reshape(value, shape)


@op("sparseTensor")
def sparse_tensor(call: NodeCall) -> Any:
    def in_int64(value: Any) -> Any:
        if isinstance(value, list):
            return tf.convert_to_tensor([in_int64(item) for item in value], tf.int64)
        return tf.cast(value, tf.int64) if tf.is_tensor(value) and value.dtype.is_integer else value

    return tf.SparseTensor(in_int64(call["indices"]), call.operand("values"), in_int64(call["denseShape"]))


@op("group")
def group(call: NodeCall) -> Any:
    return tf.group(effects(call["members"]))


def _note_if_static(call: NodeCall, size: Any) -> Any:
    # A traced function may be called with several shapes, so its sizes are worked out each time.
    if isinstance(size, int) and call.context.declaring and call.node.block == 0:
        call.builder.program.static_sizes[call.index] = size
    return size


@op("dim")
def dim(call: NodeCall) -> Any:
    tensor, axis = call["tensor"], call["axis"]
    rank = tensor.shape.rank
    if rank is not None and not -rank <= axis < rank:
        raise ModelError("SHAPE_MISMATCH", f"dim({axis}) was asked of a tensor of shape {tensor.shape.as_list()}.")
    size = None if rank is None else tensor.shape[axis]
    return tf.shape(tensor)[axis] if size is None else _note_if_static(call, size)


@op("dimArithmetic")
def dim_arithmetic(call: NodeCall) -> Any:
    sizes = call["left"], call["right"]
    if not all(isinstance(size, int | tf.Tensor) for size in sizes):
        raise bad_graph("a size is no number")
    return _note_if_static(call, _SIZE_ARITHMETIC[call["operation"]](*sizes))
