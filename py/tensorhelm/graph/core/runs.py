"""Runs any part of a graph on request."""

from collections.abc import Collection, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError, StateError
from tensorhelm.graph.core.builder import as_tensor, at
from tensorhelm.graph.core.host import Host, changes_nothing
from tensorhelm.graph.core.program import Program, references
from tensorhelm.graph.core.store import Entry
from tensorhelm.process.values import from_tensorflow, to_tensorflow, to_type_spec
from tensorhelm.process.wire.codec import WireValue


def initialize(host: Host, entry: Entry) -> None:
    program = next(iter(host.programs.values()))
    for index in program.with_op("variable"):
        arguments = program.nodes[index].args
        if arguments["name"] == entry.name:
            check_initialized(host, program, arguments.get("initializer"))
    entry.reset()
    entry.initialized = True


def check_initialized(host: Host, program: Program, value: Any, fed: Collection[int] = ()) -> list[Entry]:
    """Refuses a read of a variable that has no value yet. Gives those that `value` assigns their first one."""
    waiting = {name: entry for name, entry in host.store.entries.items() if not entry.initialized}
    if not waiting:
        return []
    assigned: list[Entry] = []

    def entries_of(index: int) -> list[Entry]:
        node = program.nodes[index]
        name = node.args.get("name")
        matching = (e for e in waiting.values() if (e.name if node.op == "variable" else e.layer) == name)
        return [entry for entry in matching if not entry.initialized] if node.op in ("variable", "layer") else []

    def read(indexes: Sequence[int], site: str | None) -> None:
        for entry in (entry for index in indexes for entry in entries_of(index) if entry not in assigned):
            raise StateError(
                "UNINITIALIZED_VARIABLE",
                f'The variable "{entry.name}" is read before it is initialized. Call session.initialize() first, '
                f"or use its initializedValue().{at(site)}",
            )

    for index in sorted(program.needed_by(value, fed) - set(fed)):
        node = program.nodes[index]
        if node.op == "initializedValue":
            for entry in entries_of(node.args["variable"]["id"]):
                initialize(host, entry)
        elif node.op == "assign":
            read(list(references(node.args["value"])), program.site(index))
            assigned += entries_of(node.args["variable"]["id"])
        elif node.op != "variable" and index not in program.static_sizes:
            read(program.dependencies(index), program.site(index))
    read(list(references(value)), None)
    return assigned


class PreparedRun:
    def __init__(self, host: Host, trace: str, fetches: list[Any], fed: Sequence[int]) -> None:
        self._host = host
        self._program = program = host.programs[trace]
        self._fetches = fetches
        feedable = host.feedable[trace]
        if any(index not in feedable for index in fed):
            raise ModelError("UNSUPPORTED_VALUE", "Only inputs and named tensors can be fed.")
        needed = program.needed_by(fetches, set(fed))
        self._fed = [index for index in sorted(needed) if index in fed or program.nodes[index].op == "input"]
        self.feeds = [(index, feedable[index]) for index in self._fed]

        def build(*values: Any) -> list[Any]:
            changes = {"updates_statistics": trace == "train", "mode": "evaluate" if trace == "evaluate" else "predict"}
            results = host.evaluate(program, fetches, {}, dict(zip(self._fed, values, strict=True)), **changes)
            return [
                None if result is None or isinstance(result, tf.Operation) else as_tensor(result) for result in results
            ]

        self._function = host.trace(build, *(to_type_spec(spec) for _, spec in self.feeds))
        self.changes_state = not changes_nothing(self._function)

    def __call__(self, values: Sequence[WireValue]) -> list[WireValue | None]:
        with self._host.lock:
            assigned = check_initialized(self._host, self._program, self._fetches, self._fed)
            results = self._function(*map(to_tensorflow, values))
            for entry in assigned:
                entry.initialized = True
            return [None if result is None else from_tensorflow(result) for result in results]
