"""Keeps one function off TensorFlow's thread pools, whose sizes are fixed for the whole process."""

import contextlib
import ctypes
import functools
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import tensorflow as tf

_SET_LIMIT = "_ZN10tensorflow26SetPerThreadMaxParallelismEi"
_NO_LIMIT = 1_000_000


@functools.cache
def _limit_setter() -> Callable[[int], object]:
    """tf.data limits its ops with this function, which Python has no name for. Without it they still share the pool."""
    for library in Path(tf.sysconfig.get_lib()).glob("libtensorflow_framework.*"):
        with contextlib.suppress(OSError, AttributeError):
            setter: Callable[[int], object] = getattr(ctypes.CDLL(str(library)), _SET_LIMIT)
            return setter
    return lambda limit: None


@contextlib.contextmanager
def on_this_thread() -> Iterator[None]:
    """A function must be both traced and called inside."""
    _limit_setter()(1)
    try:
        with tf.experimental.function_executor_type("SINGLE_THREADED_EXECUTOR"):
            yield
    finally:
        _limit_setter()(_NO_LIMIT)


def makes_calls(function: Any) -> bool:
    """On one thread, a call of another function waits inside the shared pool, and two of them can wait for ever."""
    graph_def = function.graph.as_graph_def()
    lists = (graph_def.node, *(each.node_def for each in graph_def.library.function))
    return any("Call" in node.op for nodes in lists for node in nodes)
