"""Private APIs that running a model on arrays needs."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import tensorflow as tf
from tensorflow.core.protobuf.config_pb2 import CallableOptions
from tensorflow.python.eager.context import ensure_initialized
from tensorflow.python.framework import op_def_registry
from tensorflow.python.framework.ops import EagerTensor

_CALLERS_THREAD = -1


def session_callable(
    session: Any, feeds: Sequence[str], fetches: Sequence[str], on_callers_thread: bool = False
) -> Callable[..., list[Any]]:
    """Does what `session.run` does for these tensors, without its work on every call. Takes one array for each feed.

    No tensor may be named twice. A small graph runs faster on the caller's thread than handed to the pool.
    """
    options = CallableOptions(feed=feeds, fetch=fetches)
    if on_callers_thread:
        options.run_options.inter_op_thread_pool = _CALLERS_THREAD
    made: Callable[..., list[Any]] = session._make_callable_from_options(options)
    return made


def is_registered_op(name: str) -> bool:
    return op_def_registry.get(name) is not None


def is_stateless_core_op(name: str) -> bool:
    definition = op_def_registry.get(name) if hasattr(tf.raw_ops, name) else None
    return definition is not None and not definition.is_stateful


def tflite_nodes(interpreter: Any) -> list[tuple[str, Sequence[int], Sequence[int]]]:
    """The kind, the operands and the results of each op in the main graph of a TensorFlow Lite model."""
    ops: list[Any] = interpreter._get_ops_details()
    return [(op["op_name"], op["inputs"], op["outputs"]) for op in ops if op["op_name"] != "DELEGATE"]


def adopt_array(array: np.ndarray) -> Any:
    """A tensor on the CPU that shares an aligned array, which `tf.constant` copies twice. The array must not change."""
    if not tf.executing_eagerly():
        return tf.constant(array)
    ensure_initialized()
    return EagerTensor(array, "", None)
