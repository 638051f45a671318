"""The fixed table of what a node may do. A graph can only name its entries."""

import functools
import importlib
import pkgutil
from collections.abc import Callable
from typing import Any

# An op takes the `NodeCall` of builder.py, which imports this module.
Op = Callable[[Any], Any]

OPS: dict[str, Op] = {}
# Ops whose value is an object and no tensor. They are built when first used, in whichever block that is.
FLOATING: set[str] = set()


def op(name: str, *, floating: bool = False) -> Callable[[Op], Op]:
    def register(function: Op) -> Op:
        OPS[name] = function
        if floating:
            FLOATING.add(name)
        return function

    return register


@functools.cache
def load_ops() -> None:
    """Imports this package's own ops/ folder."""
    for module in pkgutil.iter_modules(importlib.import_module("tensorhelm.graph.ops").__path__):
        importlib.import_module(f"tensorhelm.graph.ops.{module.name}")
