"""TensorFlow's own functions: an op for each row of the table."""

import inspect
import operator
from typing import Any

import tensorflow as tf

from tensorhelm.graph.core.builder import NodeCall
from tensorhelm.graph.core.operands import VaryingSize, common_dtype, to_dtype, to_operand
from tensorhelm.graph.core.registry import op
from tensorhelm.graph.core.table import WINDOWS, Argument, load_table, read_arguments, row_of
from tensorhelm.graph.masks.functions import pass_mask_on
from tensorhelm.graph.ops.adapted import ADAPTED
from tensorhelm.graph.ops.random import STATELESS
from tensorhelm.graph.optimizing.class_weights import weighed_by_class

# The kinds of the operands that share one dtype.
_SHARED = ("T", "I", "S")


def _base(argument: Argument) -> str:
    return argument.alternatives[0].removesuffix("[]")


def _shared_dtype(arguments: list[Argument]) -> Any:
    shared = [argument for argument in arguments if _base(argument) in _SHARED]
    default = tf.int32 if any(_base(argument) == "I" for argument in shared) else tf.float32
    asked = (tf.as_dtype(argument.value) for argument in arguments if argument.kind == "dtype=T")
    return common_dtype([argument.value for argument in shared], next(asked, default))


def _convert(kind: str, value: Any, shared: Any) -> Any:
    if kind.endswith("[]") and isinstance(value, list):
        return [_convert(kind[:-2], item, shared) for item in value]
    if kind in _SHARED:
        return to_dtype(value, shared)
    if kind == "any*":
        return to_operand(value)
    if kind == "features":
        return [to_operand(item, tf.int64) for item in value]
    if kind == "dtype":
        return tf.as_dtype(value)
    if kind == "window" and value is not None:
        return getattr(tf.signal, WINDOWS[value])
    if kind in ("float", "float*"):
        return tf.nest.map_structure(_to_float, value)
    if kind.endswith("*") and kind not in ("int*", "bare*"):
        return to_dtype(value, tf.as_dtype(kind[:-1]))
    return tf.nest.map_structure(lambda item: item.tensor if isinstance(item, VaryingSize) else item, value)


def _to_float(value: Any) -> Any:
    if isinstance(value, VaryingSize):
        return tf.cast(value.tensor, tf.float32)
    return float(value) if type(value) is int else value


def _to_result(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_to_result(item) for item in value]
    if isinstance(value, tf.RaggedTensor):
        return value.to_tensor()
    if value is None or isinstance(value, tf.Operation | tf.SparseTensor):
        return value
    return tf.convert_to_tensor(value)


def _spread(function: Any, keywords: dict[str, Any]) -> list[Any]:
    """Takes out the arguments up to a `*rest` parameter, which can't be given by name."""
    parameters = list(inspect.signature(function).parameters.values())
    for count, parameter in enumerate(parameters):
        if parameter.kind == parameter.VAR_POSITIONAL and parameter.name in keywords:
            return [*(keywords.pop(before.name) for before in parameters[:count]), *keywords.pop(parameter.name)]
    return []


def call_function(call: NodeCall) -> Any:
    row = row_of("functions", call.node.op)
    given = {name: call.resolve_operand(encoded) for name, encoded in call.node.args.items()}
    arguments = read_arguments(call.node.op, row["parameters"], given)
    shared = _shared_dtype(arguments)
    keywords = {item.python_name: _convert(item.alternatives[0], item.value, shared) for item in arguments}
    path = row["path"]
    if path in STATELESS:
        keywords["seed"] = call.random_key(keywords.get("seed"))
    function = STATELESS.get(path) or ADAPTED.get(path) or operator.attrgetter(path)(tf)
    result = _to_result(function(*_spread(function, keywords), **keywords))
    pass_mask_on(path, keywords, result)
    return weighed_by_class(call, keywords.get("labels"), keywords.get("logits"), result)


for _name in load_table()["functions"]:
    op(_name)(call_function)
