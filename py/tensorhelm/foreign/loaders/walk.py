"""Finds what a set of outputs depends on, inside functions too."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

_CHANGES_STATE = re.compile(
    r"Assign(Add|Sub)?(VariableOp)?|Resource(Scatter|StridedSliceAssign)\w*|Scatter(Nd)?(Update|Add|Sub|Mul|Div|Min|Max)"
    r"|StridedSliceAssign|(Resource)?(Sparse)?Apply[A-Z]\w+|(Resource)?CountUpTo|LookupTable(Insert|Remove)\w*"
    r"|Queue(En|De)queue\w*|Rng(Read)?(And)?Skip"
)
_LINGERS = re.compile(r"(Stateless)?While|For|(Ref)?NextIteration|\w*(Queue|Iterator|Dataset|File|Decode|Stage)\w*")


def node_name(tensor: str) -> str:
    return tensor.removeprefix("^").split(":")[0]


def tensor_name(name: str) -> str:
    return name if ":" in name or name.startswith("^") else f"{name}:0"


def _called_functions(node: Any) -> Iterator[str]:
    yield node.op
    for value in node.attr.values():
        kind = value.WhichOneof("value")
        if kind == "func":
            yield value.func.name
        elif kind == "list":
            yield from (function.name for function in value.list.func)


@dataclass(frozen=True)
class Reach:
    # The nodes of the graph itself.
    nodes: list[Any]
    # Those and the nodes of the functions that they call, each with the nodes of its own graph or function by name.
    everything: list[tuple[Any, Mapping[str, Any]]]
    ops: set[str]
    functions: list[Any]

    @property
    def changes_state(self) -> bool:
        return any(_CHANGES_STATE.fullmatch(op) for op in self.ops)

    @property
    def may_linger(self) -> bool:
        return any(_LINGERS.fullmatch(op) for op in self.ops)


class GraphIndex:
    def __init__(self, graph_def: Any) -> None:
        self.nodes: dict[str, Any] = {node.name: node for node in graph_def.node}
        self._functions = {function.signature.name: function for function in graph_def.library.function}

    def reach(self, fetches: Iterable[str], feeds: Iterable[str] = ()) -> Reach:
        fed = set(feeds)
        # A control dependency on a placeholder is met by feeding it.
        fed |= {
            f"^{name}" for name in map(node_name, fed) if name in self.nodes and self.nodes[name].op == "Placeholder"
        }
        found: dict[str, Any] = {}
        waiting = list(fetches)
        while waiting:
            tensor = waiting.pop()
            name = node_name(tensor)
            if name not in found and name in self.nodes and tensor_name(tensor) not in fed:
                found[name] = self.nodes[name]
                waiting.extend(found[name].input)
        everything: list[tuple[Any, Mapping[str, Any]]] = [(node, self.nodes) for node in found.values()]
        uncalled = dict(self._functions)
        # The list grows as functions turn up.
        for node, _ in everything if uncalled else ():
            for name in _called_functions(node):
                if function := uncalled.pop(name, None):
                    scope = {inner.name: inner for inner in function.node_def}
                    everything.extend((inner, scope) for inner in scope.values())
        called = [function for name, function in self._functions.items() if name not in uncalled]
        return Reach(list(found.values()), everything, {node.op for node, _ in everything}, called)
