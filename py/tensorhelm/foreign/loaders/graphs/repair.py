"""Edits that let an old graph, or one from another machine, be built here."""

import re
from typing import Any

from tensorhelm.foreign.loaders.graphs.protos import all_nodes
from tensorhelm.foreign.loaders.walk import node_name

# Freezing turned variables into constants, but left these ops, which need a variable, on batch normalization's.
_WITHOUT_REFERENCE = {"RefSwitch": "Switch", "RefEnter": "Enter", "AssignAdd": "Add", "AssignSub": "Sub"}


def prepare_graph(graph_def: Any) -> None:
    for node in all_nodes(graph_def):
        node.device = ""
    if not any(node.op in ("Variable", "VariableV2", "TemporaryVariable") for node in graph_def.node):
        for node in graph_def.node:
            if node.op in _WITHOUT_REFERENCE:
                node.op = _WITHOUT_REFERENCE[node.op]
                node.attr.pop("use_locking", None)
    # Tools that cut nodes out leave behind the wish to be placed beside them.
    names = {node.name for node in graph_def.node}
    for node in graph_def.node:
        places = node.attr["_class"].list.s if "_class" in node.attr else ()
        if any(node_name(place.decode().removeprefix("loc:@")) not in names for place in places):
            del node.attr["_class"]


def drop_refused_shapes(graph_def: Any, complaint: str) -> bool:
    """Drops the shapes noted on the kind of op that TensorFlow complains of, and tells whether there were any.

    They are only what the writer inferred, and inference has changed, as for the gradient of batch normalization. The
    notes on other ops stay, because they hold what a user set by hand.
    """
    named = re.search(r"Node '([^']+)' has .*_output_shapes", complaint)
    ops = {node.op for node in graph_def.node if named and node.name == named[1]}
    noted = [node for node in graph_def.node if node.op in ops and "_output_shapes" in node.attr]
    if not noted and "_output_shapes" in complaint:
        noted = [node for node in all_nodes(graph_def) if "_output_shapes" in node.attr]
    for node in noted:
        del node.attr["_output_shapes"]
    return bool(noted)


def drop_nodes(graph_def: Any, names: set[str]) -> None:
    for place in reversed(range(len(graph_def.node))):
        if graph_def.node[place].name in names:
            del graph_def.node[place]
