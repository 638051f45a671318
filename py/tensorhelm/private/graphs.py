"""Private APIs that reading and mending a built graph need."""

from collections.abc import Callable, Sequence
from typing import Any

from tensorflow.python.framework import importer, random_seed
from tensorflow.python.framework.ops import Graph, get_gradient_function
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


def choose_inputs_with(choose: Callable[[str, Sequence[Any]], Sequence[Any]]) -> None:
    """From now on, `choose` gets the type and the inputs of each new op, and gives those that it is to have."""
    create = Graph._create_op_internal

    def create_op(graph: Any, op_type: str, inputs: Sequence[Any], *others: Any, **options: Any) -> Any:
        return create(graph, op_type, choose(op_type, inputs), *others, **options)

    Graph._create_op_internal = create_op


def before_each_import(change: Callable[[Any], None]) -> None:
    """From now on, `change` gets each GraphDef that is imported, and so each function that is loaded."""
    prepare = importer._ProcessGraphDefParam

    def prepare_and_change(graph_def: Any) -> Any:
        prepared = prepare(graph_def)
        change(prepared)
        return prepared

    importer._ProcessGraphDefParam = prepare_and_change
