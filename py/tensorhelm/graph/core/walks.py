"""Walks over the ops of a TensorFlow graph."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any


def reached(starts: Iterable[Any], neighbours: Callable[[Any], Iterable[Any]]) -> list[Any]:
    found = dict.fromkeys(starts)
    waiting = list(found)
    while waiting:
        new = dict.fromkeys(op for op in neighbours(waiting.pop()) if op not in found)
        found |= new
        waiting += new
    return list(found)


def in_order(roots: Iterable[Any], needs: Callable[[Any], Iterable[Any]]) -> Iterator[Any]:
    """Each after all that it needs, but for what closes a loop. Of several roots or needs, the last is taken first."""
    entered = set()
    waiting = [(root, False) for root in roots]
    while waiting:
        item, is_ready = waiting.pop()
        if is_ready:
            yield item
        elif item not in entered:
            entered.add(item)
            waiting += [(item, True), *((needed, False) for needed in needs(item))]


def data_inputs(node: Any) -> list[str]:
    """Those of a NodeDef that are no control dependencies."""
    return [name for name in node.input if not name.startswith("^")]


def ops_behind(tensors: Iterable[Any]) -> list[Any]:
    """Those whose results go into `tensors`."""
    return reached((tensor.op for tensor in tensors), lambda op: (tensor.op for tensor in op.inputs))
