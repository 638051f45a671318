"""Variables that the user makes, reads and assigns."""

import dataclasses
from collections.abc import Callable
from typing import Any

import keras
import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.graph.core.builder import Builder, NodeCall
from tensorhelm.graph.core.operands import to_dtype
from tensorhelm.graph.core.randomness import Keys, repeatable_construction
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.core.store import GLOBAL_STEP, check_same_shape


def _static_shape(call: NodeCall) -> list[int] | None:
    shape: list[int] | None = call.get("shape")
    if shape is not None and not all(isinstance(size, int) for size in shape):
        raise ModelError("SHAPE_MISMATCH", "A variable's shape can't use a size that varies, such as the batch's.")
    return shape


def _default_initializer(dtype: Any) -> Any:
    if dtype.is_floating:
        return keras.initializers.GlorotUniform()
    return lambda shape, dtype: tf.zeros(shape, dtype)


def _convert_initial_value(name: str, value: Any, dtype: str | None) -> Any:
    """tf.constant([1, 2]) is float32, so a tensor of another dtype will do where its values survive."""
    if dtype is None or not tf.is_tensor(value) or value.dtype == dtype:
        return tf.convert_to_tensor(value, dtype)
    if tf.string not in (value.dtype, tf.as_dtype(dtype)):
        converted = tf.cast(value, dtype)
        if tf.reduce_all(tf.cast(converted, value.dtype) == value):
            return converted
    message = f'"{name}" is {dtype}, which can\'t hold the values of its {value.dtype.name} initializer. Use tf.cast.'
    raise ModelError("DTYPE_MISMATCH", message)


def _initial_value(call: NodeCall, name: str) -> Callable[[], Any]:
    shape, dtype, encoded = _static_shape(call), call.get("dtype"), call.node.args.get("initializer")
    program, seed = call.builder.program, call.context.keys.seed
    context = dataclasses.replace(call.context, keys=Keys(seed), declaring=False, updates_statistics=False)

    def compute() -> Any:
        with tf.init_scope(), repeatable_construction(seed, name):
            initializer = Builder(program, context, {}).evaluate(encoded)
            if initializer is None:
                initializer = _default_initializer(tf.as_dtype(dtype or "float32"))
            if callable(initializer):
                return tf.convert_to_tensor(initializer(tuple(shape or ()), dtype=dtype or "float32"))
            value = _convert_initial_value(name, initializer, dtype)
            if shape is not None and value.shape.rank and value.shape != shape:
                found = value.shape.as_list()
                raise ModelError("SHAPE_MISMATCH", f'"{name}" has shape {shape}, but its initializer has {found}.')
            return value if shape is None else tf.broadcast_to(value, shape)

    return compute


@op("variable", floating=True)
def variable(call: NodeCall) -> Any:
    name, store = call["name"], call.context.store
    if name == GLOBAL_STEP:
        return store.global_step()
    if name not in store.entries and not call.get("existing"):
        entry = store.create(name, _initial_value(call, name), trainable=call["trainable"], saved=call["saved"])
        entry.constraint = call.get("constraint")
    elif call.context.declaring:
        entry = store[name]
        check_same_shape(entry, _static_shape(call))
        if call.get("dtype", entry.variable.dtype.name) != entry.variable.dtype.name:
            raise ModelError("DTYPE_MISMATCH", f'"{name}" is {entry.variable.dtype.name}, not {call["dtype"]}.')
    return store[name].variable


@op("initializedValue")
@op("readValue")
def read_value(call: NodeCall) -> Any:
    return call["variable"].read_value()


@op("assign")
@op("assignAdd")
@op("assignSub")
def assign(call: NodeCall) -> Any:
    target = call["variable"]
    value = tf.convert_to_tensor(to_dtype(call.resolve_operand(call.node.args["value"]), target.dtype), target.dtype)
    if not value.shape.is_compatible_with(target.shape):
        raise ModelError(
            "SHAPE_MISMATCH",
            f"{call.node.op} got a value of shape {value.shape} for a variable of shape {target.shape}.",
        )
    change = {"assign": target.assign, "assignAdd": target.assign_add, "assignSub": target.assign_sub}[call.node.op]
    return tf.convert_to_tensor(change(value))


@op("variablePenalty", floating=True)
def variable_penalty(call: NodeCall) -> Callable[[], Any]:
    """The penalty is computed where it is summed, by when a variable that a loop makes exists."""
    return lambda: call["regularizer"](call["variable"])
