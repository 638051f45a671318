"""Private APIs that reading a built graph needs."""

from collections.abc import Callable
from typing import Any

from tensorflow.python.framework import random_seed
from tensorflow.python.framework.ops import get_gradient_function
from tensorflow.python.util._pywrap_util_port import IsMklEnabled

# The attribute "seed" of a random op whose "seed2" the user chose, where the graph has no seed.
OWN_SEED_MARK = random_seed.DEFAULT_GRAPH_SEED

gradient_function = get_gradient_function


def graph_named(graph: Any, name: str) -> Any:
    """The graph of one of the functions that `graph` uses, if it was traced or loaded in this process."""
    return getattr(graph._get_function(name), "graph", None)


def called_graph(op: Any) -> Any:
    """The graph of the function that `op` calls, or None if it is no call."""
    is_call = op.type in ("PartitionedCall", "StatefulPartitionedCall")
    return graph_named(op.graph, op.get_attr("f").name) if is_call else None


def has_onednn() -> bool:
    """Whether a graph's ops get oneDNN's kernels, which depends on TensorFlow's build, the CPU and the environment."""
    return bool(IsMklEnabled())


def mark_own_seeds(applies: Callable[[], bool]) -> None:
    """While `applies()`, an op's own seed is marked under a graph's seed too, or it would look automatic."""
    get_seed = random_seed.get_seed

    def get_marked_seed(op_seed: Any) -> Any:
        graph_seed, own_seed = get_seed(op_seed)
        return (OWN_SEED_MARK if op_seed is not None and applies() else graph_seed), own_seed

    random_seed.get_seed = get_marked_seed
