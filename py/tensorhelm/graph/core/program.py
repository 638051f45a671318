"""A checked graph, with what has been learned about it, and the search for the nodes that a result needs."""

from collections.abc import Collection, Iterable, Iterator
from typing import Any

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol.graph import Graph, Node

MAX_NODES = 1_000_000
MAX_VALUE_DEPTH = 64
MAX_BLOCK_DEPTH = 32


def bad_graph(reason: str) -> ModelError:
    return ModelError("MALFORMED_GRAPH", f"The graph is malformed: {reason}.")


def references(value: Any, depth: int = 0) -> Iterator[int]:
    """The nodes that an encoded value mentions."""
    if depth > MAX_VALUE_DEPTH:
        raise ModelError("LIMIT_EXCEEDED", f"A value in the graph is nested more than {MAX_VALUE_DEPTH} levels deep.")
    if isinstance(value, dict):
        if value.get("$") == "node":
            if type(value.get("id")) is not int:
                raise bad_graph("a reference has no id")
            yield value["id"]
            return
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            if isinstance(item, list | dict):
                yield from references(item, depth + 1)


class Program:
    def __init__(self, graph: Graph) -> None:
        if len(graph.nodes) > MAX_NODES:
            raise ModelError("LIMIT_EXCEEDED", f"A graph can have at most {MAX_NODES:,} nodes.")
        self.graph = graph
        self.nodes = graph.nodes
        # Sizes that were static when the graph was declared. Using one needs no tensor.
        self.static_sizes: dict[int, int] = {}
        self.random_nodes: set[int] = set()
        # Objects that outlive one build of a node, such as a metric's state or a lookup table.
        self.kept: dict[int, Any] = {}
        self._dependencies = [self._check(index, node) for index, node in enumerate(graph.nodes)]

    def _check(self, index: int, node: Node) -> list[int]:
        dependencies = [*references(list(node.args.values())), *node.after]
        if any(not 0 <= other < index for other in dependencies):
            raise bad_graph(f"node {index} refers to a node that does not come before it")
        if node.site is not None and not 0 <= node.site < len(self.graph.sites):
            raise bad_graph(f"node {index} has a site that does not exist")
        return dependencies

    def site(self, index: int) -> str | None:
        site = self.nodes[index].site
        return None if site is None else self.graph.sites[site]

    def dependencies(self, index: int) -> list[int]:
        return self._dependencies[index]

    def with_op(self, op: str) -> list[int]:
        return [index for index, node in enumerate(self.nodes) if node.op == op]

    def earlier_calls(self, index: int) -> int:
        """How often the layer or embedded model that this node calls was called before it, in the same mode."""

        def callee(node: Node) -> list[Any]:
            training = node.args.get("options", {}).get("entries", {}).get("training")
            return [training, *map(node.args.get, ("layer", "model", "part"))]

        own = self.nodes[index]
        return sum(node.op == own.op and callee(node) == callee(own) for node in self.nodes[:index])

    def needed_by(self, value: Any, fed: Collection[int] = ()) -> set[int]:
        return self.closure(references(value), fed)

    def closure(self, roots: Iterable[int], fed: Collection[int] = ()) -> set[int]:
        """The nodes that must run. A variable exists already, so what made it is not among them."""
        found: set[int] = set()
        waiting = list(roots)
        while waiting:
            index = waiting.pop()
            if not 0 <= index < len(self.nodes):
                raise bad_graph("a result refers to a node that does not exist")
            if index not in found:
                found.add(index)
                if index not in fed and index not in self.static_sizes and self.nodes[index].op != "variable":
                    waiting += self._dependencies[index]
        return found

    def inputs_among(self, nodes: Iterable[int]) -> list[int]:
        return sorted({self.nodes[index].args["index"] for index in nodes if self.nodes[index].op == "input"})


def reference_to(index: int) -> dict[str, Any]:
    return {"$": "node", "id": index}
