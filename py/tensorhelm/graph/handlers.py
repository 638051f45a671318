"""Handlers for protocol/graph.py."""

from tensorhelm.base.errors import StateError
from tensorhelm.base.protocol import graph as protocol
from tensorhelm.base.protocol.base import Handle
from tensorhelm.graph.core import runs
from tensorhelm.graph.core.host import Host, feedable_nodes
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.mistakes.ranges import check_ranges
from tensorhelm.graph.mistakes.review import find_mistakes, refuse
from tensorhelm.process.values import from_tensorflow, to_tensorflow
from tensorhelm.process.wire.client import Call


def _describe(host: Host) -> list[protocol.VariableInfo]:
    return [entry.describe() for entry in host.store.entries.values()]


def probe(request: protocol.ProbeGraph, call: Call) -> list[protocol.VariableInfo]:
    host = Host(request.inputs, seed=0)
    host.declare(Program(request.graph))
    return _describe(host)


def open_session(request: protocol.OpenSession, call: Call) -> Handle:
    host = Host(request.inputs, request.seed, check_values=check_ranges)
    # A session runs whatever it is asked to, updates of moving statistics included, as the train trace does.
    program = host.programs["train"] = Program(request.graph)
    declaration = host.declare(program)
    host.feedable["train"] = feedable_nodes(declaration)
    refuse(find_mistakes(declaration.builder))
    for entry in host.store.entries.values():
        entry.initialized = False
    return Handle(call.client.keep(host))


def initialize(request: protocol.InitializeVariables, call: Call) -> None:
    host = call.client.get(request.handle, Host)
    with host.lock:
        names = list(host.store.entries) if request.names is None else request.names
        for entry in [host.store[name] for name in names]:
            runs.initialize(host, entry)


def prepare_run(request: protocol.PrepareRun, call: Call) -> protocol.RunPlan:
    prepared = runs.PreparedRun(call.client.get(request.handle, Host), request.trace, request.fetches, request.fed)
    return protocol.RunPlan(call.client.keep(prepared), prepared.feeds, prepared.changes_state)


def run(request: protocol.Run, call: Call) -> list[bool]:
    results = call.client.get(request.handle, runs.PreparedRun)(call.tensors)
    call.reply_tensors = [result for result in results if result is not None]
    return [result is not None for result in results]


def list_variables(request: protocol.ListVariables, call: Call) -> list[protocol.VariableInfo]:
    return _describe(call.client.get(request.handle, Host))


def read_variable(request: protocol.ReadVariable, call: Call) -> None:
    host = call.client.get(request.handle, Host)
    with host.lock:
        entry = host.store[request.name]
        if not entry.initialized:
            raise StateError("UNINITIALIZED_VARIABLE", f'The variable "{entry.name}" is not initialized yet.')
        call.reply_tensors = [from_tensorflow(entry.variable)]


def write_variable(request: protocol.WriteVariable, call: Call) -> None:
    host = call.client.get(request.handle, Host)
    with host.lock:
        entry = host.store[request.name]
        entry.variable.assign(to_tensorflow(call.tensors[0]))
        entry.initialized = True
