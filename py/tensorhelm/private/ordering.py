"""Lets the iterations of a loop overlap. TensorFlow makes all of one wait for the last if it uses any variable."""

import contextlib
from collections.abc import Callable, Iterable
from typing import Any

import tensorflow as tf
from tensorflow.python.framework import op_def_registry
from tensorflow.python.framework.auto_control_deps import AutomaticControlDependencies
from tensorflow.python.framework.auto_control_deps_utils import get_read_write_resource_inputs

from tensorhelm.private.patching import assigned

# These have state in TensorFlow's eyes, but leave nothing behind that a later op could see.
_READING = {
    *("ReadVariableOp", "ResourceGather", "ResourceGatherNd", "VariableShape", "LookupTableFindV2"),
    *("Assert", "CheckNumerics"),
}
_CALLING = {"StatefulPartitionedCall", "While", "If", "Case"}


def _only_reads(node: Any, graph: Any) -> bool:
    if node.op in _CALLING:
        names = (each.name for value in node.attr.values() for each in (value.func, *value.list.func) if each.name)
        functions = (graph._get_function(name) for name in names)
        return all(each and all(_only_reads(n, graph) for n in each.cached_definition.node_def) for each in functions)
    definition = op_def_registry.get(node.op)
    return node.op in _READING or (definition is not None and not definition.is_stateful)


def only_reads(op: Any) -> bool:
    """It looks into the functions that `op` calls."""
    return not op.op_def.is_stateful or _only_reads(op.node_def, op.graph)


def changed_handles(ops: Iterable[Any]) -> set[str]:
    """The names of the handles of the variables that `ops` may write to."""
    writing = (op for op in ops if not only_reads(op))
    return {handle.name for op in writing for handle in get_read_write_resource_inputs(op)[1]}


def run_after(first: Any, ops: Iterable[Any]) -> None:
    """Has those of `ops` that change something wait for `first`, which must not need them."""
    for op in ops:
        if not only_reads(op):
            op._add_control_input(first)


def overlapping() -> contextlib.AbstractContextManager[None]:
    """In the body of a loop that is made inside, ops wait for nothing but their inputs."""
    return assigned(tf.compat.v1.get_default_graph(), _add_control_dependencies=False)


def in_turn(turn: Any, build: Callable[[], Any]) -> tuple[Any, Any]:
    """Gives the next turn and what `build` gave. Its changes, and its reads of what it changes, wait for `turn`."""
    graph, start = tf.compat.v1.get_default_graph(), tf.identity(turn)
    first = len(graph.get_operations())
    with AutomaticControlDependencies() as program_order:
        result = build()
    stateful = [op for op in graph.get_operations()[first:] if op.op_def.is_stateful]
    handles = {op: {each.op for each in op.inputs if each.dtype == tf.resource} for op in stateful}
    changing = {op for op in stateful if not only_reads(op)}
    changed = {handle for op in changing for handle in handles[op]}
    # A handle that has passed through another op may be that of any variable.
    has_aliases = any(handle.type != "Placeholder" for op in stateful for handle in handles[op])
    for op in stateful:
        if op in changing or handles[op] & changed or (has_aliases and changed):
            op._add_control_input(start.op)
    with tf.control_dependencies([op for op in stateful if op in program_order.ops_which_must_run]):
        return start + 1, result
