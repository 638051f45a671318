"""Copies a function's ops into the current graph, where a gradient can be taken between any two of its results."""

import collections
from collections.abc import Sequence
from typing import Any

import tensorflow as tf
from tensorflow.python.framework.convert_to_constants import _run_inline_graph_optimization


def _tensor_name(name: str) -> str:
    return name if ":" in name else f"{name}:0"


def _computed_results(graph_def: Any, outputs: list[str]) -> list[str]:
    """A function returns a copy of each result, and the other results depend on the original."""
    nodes = {node.name: node for node in graph_def.node}
    uses = collections.Counter(_tensor_name(name) for node in graph_def.node for name in node.input)
    names = []
    for name in outputs:
        expected_uses = 0
        while uses[name] == expected_uses and (node := nodes[name.partition(":")[0]]).op == "Identity":
            name, expected_uses = _tensor_name(node.input[0]), 1
        names.append(name)
    return names


def call_inline(function: Any, arguments: Sequence[Any]) -> list[Any]:
    """`function` is a concrete one that captures nothing. The functions that it calls are inlined too."""
    graph_def = _run_inline_graph_optimization(function, lower_control_flow=False, aggressive_inlining=True)
    # The copies belong to the current graph, even where it is a branch and the arguments come from outside.
    inputs = {inner.name: tf.identity(outer) for inner, outer in zip(function.inputs, arguments, strict=True)}
    results = _computed_results(graph_def, [output.name for output in function.outputs])
    # The arguments take the placeholders' uses, but the nodes stay, and XLA refuses a graph that has one.
    for node in graph_def.node:
        if node.op == "Placeholder" and f"{node.name}:0" in inputs:
            node.op = "Identity"
            node.attr["T"].type = node.attr["dtype"].type
            for name in set(node.attr) - {"T"}:
                del node.attr[name]
            node.input.insert(0, node.name + "__argument")
            inputs[f"{node.input[0]}:0"] = inputs[f"{node.name}:0"]
    scope = tf.compat.v1.get_default_graph().unique_name("inlined", mark_as_used=False).rpartition("/")[2]
    return list(tf.graph_util.import_graph_def(graph_def, inputs, results, scope))
