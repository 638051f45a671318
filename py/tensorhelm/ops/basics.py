"""Inputs, names, groups and sizes."""

import operator
from typing import Any

import tensorflow as tf

from tensorhelm.errors import ModelError
from tensorhelm.graph.builder import Step, as_tensor, effects
from tensorhelm.graph.operands import operand_of
from tensorhelm.graph.program import bad_graph
from tensorhelm.graph.registry import op

_SIZE_ARITHMETIC = {"add": operator.add, "sub": operator.sub, "mul": operator.mul, "floorDiv": operator.floordiv}


@op("input")
def read_input(step: Step) -> Any:
    if step["index"] not in step.builder.inputs:
        raise ModelError(
            "BUILD_FAILED", "A variable's initial value can't depend on the features, only on their sizes."
        )
    return step.builder.inputs[step["index"]]


@op("identity")
def identity(step: Step) -> Any:
    return tf.identity(as_tensor(step["value"]))


@op("constant")
def constant(step: Step) -> Any:
    value, shape = step["value"], step.get("shape")
    if shape is None:
        return value
    return tf.fill(shape, value) if value.shape.rank == 0 else tf.reshape(value, shape)


@op("sparseTensor")
def sparse_tensor(step: Step) -> Any:
    def in_int64(value: Any) -> Any:
        if isinstance(value, list):
            return tf.convert_to_tensor([in_int64(item) for item in value], tf.int64)
        return tf.cast(value, tf.int64) if tf.is_tensor(value) and value.dtype.is_integer else value

    return tf.SparseTensor(in_int64(step["indices"]), operand_of(step, "values"), in_int64(step["denseShape"]))


@op("group")
def group(step: Step) -> Any:
    return tf.group(effects(step["members"]))


def _note_if_static(step: Step, size: Any) -> Any:
    # A traced function may be called with several shapes, so its sizes are worked out each time.
    if isinstance(size, int) and step.context.declaring and step.node.block == 0:
        step.builder.program.static_sizes[step.index] = size
    return size


@op("dim")
def dim(step: Step) -> Any:
    tensor, axis = step["tensor"], step["axis"]
    rank = tensor.shape.rank
    if rank is not None and not -rank <= axis < rank:
        raise ModelError("SHAPE_MISMATCH", f"dim({axis}) was asked of a tensor of shape {tensor.shape.as_list()}.")
    size = None if rank is None else tensor.shape[axis]
    return tf.shape(tensor)[axis] if size is None else _note_if_static(step, size)


@op("dimArithmetic")
def dim_arithmetic(step: Step) -> Any:
    sizes = step["left"], step["right"]
    if not all(isinstance(size, int | tf.Tensor) for size in sizes):
        raise bad_graph("a size is no number")
    return _note_if_static(step, _SIZE_ARITHMETIC[step["operation"]](*sizes))
