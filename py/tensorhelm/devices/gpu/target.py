"""Tells a graph that will run on this process's GPU from one that may be stored, and so must run anywhere.

A graph is portable unless it is marked: it then has the very ops that it would have in a process with no GPU.
"""

import dataclasses
import weakref
from collections.abc import Callable
from typing import Any

import tensorflow as tf

from tensorhelm.devices.gpu.bounds import Bound


@dataclasses.dataclass(frozen=True)
class Target:
    allows_cudnn: bool = True
    # XLA drops assertions, so in a compiled graph a bound goes to this function instead.
    record: Callable[[Bound], None] | None = None
    # In such a graph, gives whether all bounds so far have held.
    has_passed: Callable[[], Any] | None = None


# Set once, when the devices are configured.
has_gpu = False
# By graph and not by thread, since a strategy builds each replica's ops on a thread of its own.
_targets: weakref.WeakKeyDictionary[Any, Target] = weakref.WeakKeyDictionary()


def for_gpu(function: Callable[..., Any], target: Target | None = None) -> Callable[..., Any]:
    """`function`, for tracing into a graph that only this process will run. Without a GPU, it is unchanged."""
    return with_target(function, target or Target()) if has_gpu else function


def with_target(function: Callable[..., Any], target: Target) -> Callable[..., Any]:
    def marked(*arguments: Any) -> Any:
        _targets[tf.compat.v1.get_default_graph()] = target
        return function(*arguments)

    return marked


def current_target() -> Target | None:
    """That of the graph that is being built, or of the one whose branch or loop it is."""
    graph = None if tf.executing_eagerly() or not _targets else tf.compat.v1.get_default_graph()
    while graph is not None and graph not in _targets:
        graph = getattr(graph, "outer_graph", None)
    return None if graph is None else _targets[graph]
