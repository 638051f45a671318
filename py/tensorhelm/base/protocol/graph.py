"""Graphs as data, and the calls that run one without an estimator.

docs/reference/format.md describes the values in `args`.
"""

from typing import Any

import msgspec

from tensorhelm.base.protocol.base import Handle, Message, Spec, method


class Node(Message):
    op: str
    args: dict[str, Any]
    # The traced function that the node was made in. 0 is the graph itself.
    block: int = 0
    # An index into the graph's sites.
    site: int | None = None
    after: list[int] = msgspec.field(default_factory=list)
    device: str | None = None
    name: str | None = None


class Graph(Message):
    """A node's id is its index, and it refers only to earlier nodes."""

    nodes: list[Node]
    sites: list[str]


class StoredFunction(Message):
    """A graph from its `input` nodes to flat results."""

    graph: Graph
    results: list[Any]


class VariableInfo(Message):
    name: str
    spec: Spec
    trainable: bool
    saved: bool
    initialized: bool
    layer: str | None = None


@method("graph.probe", "graph.handlers:probe", list[VariableInfo])
class ProbeGraph(Message):
    """Builds a graph only to learn which weights its layers make."""

    graph: Graph
    inputs: list[Spec]


@method("session.open", "graph.handlers:open_session", Handle)
class OpenSession(Message):
    graph: Graph
    inputs: list[Spec]
    seed: int


@method("session.initialize", "graph.handlers:initialize")
class InitializeVariables(Message):
    handle: int
    names: list[str] | None = None


class RunPlan(Message):
    """A run's own handle, and the specs of what it must be fed, as pairs of a node and its spec."""

    handle: int
    feeds: list[tuple[int, Spec]]
    changes_state: bool


@method("run.prepare", "graph.handlers:prepare_run", RunPlan)
class PrepareRun(Message):
    """`handle` is a session or a model. `fed` are nodes whose values the caller can give."""

    handle: int
    trace: str
    fetches: list[Any]
    fed: list[int]


@method("run", "graph.handlers:run", list[bool])
class Run(Message):
    """The result says which fetches have a value. The others were operations."""

    handle: int


@method("variables.list", "graph.handlers:list_variables", list[VariableInfo])
class ListVariables(Message):
    handle: int


@method("variables.read", "graph.handlers:read_variable")
class ReadVariable(Message):
    handle: int
    name: str


@method("variables.write", "graph.handlers:write_variable")
class WriteVariable(Message):
    handle: int
    name: str
