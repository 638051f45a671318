"""Walks over the ops of a TensorFlow graph."""

from collections.abc import Callable, Iterable
from typing import Any


def reached(starts: Iterable[Any], neighbours: Callable[[Any], Iterable[Any]]) -> list[Any]:
    found = dict.fromkeys(starts)
    waiting = list(found)
    while waiting:
        new = dict.fromkeys(op for op in neighbours(waiting.pop()) if op not in found)
        found |= new
        waiting += new
    return list(found)


def ops_behind(tensors: Iterable[Any]) -> list[Any]:
    """Those whose results go into `tensors`."""
    return reached((tensor.op for tensor in tensors), lambda op: (tensor.op for tensor in op.inputs))
