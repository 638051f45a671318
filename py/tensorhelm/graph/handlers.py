"""Handlers for protocol/graph.py."""

import contextlib
from collections.abc import Iterator
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError, StateError
from tensorhelm.base.protocol import graph as protocol
from tensorhelm.base.protocol.base import Handle, Spec
from tensorhelm.base.protocol.inspecting import ProbeSpecs
from tensorhelm.graph.core import runs
from tensorhelm.graph.core.builder import Builder
from tensorhelm.graph.core.host import Host, feedable_nodes
from tensorhelm.graph.core.program import Program
from tensorhelm.graph.mistakes.ranges import check_ranges
from tensorhelm.graph.mistakes.review import find_mistakes, refuse
from tensorhelm.process.values import from_tensorflow, spec_of, to_tensorflow
from tensorhelm.process.wire.client import Call


def _describe(host: Host) -> list[protocol.VariableInfo]:
    return [entry.describe() for entry in host.store.entries.values()]


def probe(request: protocol.ProbeGraph, call: Call) -> list[protocol.VariableInfo]:
    host = Host(request.inputs, seed=0)
    host.declare(Program(request.graph))
    return _describe(host)


def specs_of_nodes(builder: Builder) -> list[list[Spec]]:
    def specs(value: Any) -> Iterator[Spec]:
        for each in filter(tf.is_tensor, tf.nest.flatten(value)):
            # Node has no form for a ragged tensor, nor for some dtypes.
            with contextlib.suppress(ModelError):
                yield spec_of(each)

    return [list(specs(builder.values.get(index))) for index in range(len(builder.program.nodes))]


def probe_specs(request: ProbeSpecs, call: Call) -> list[list[Spec]]:
    return specs_of_nodes(Host(request.inputs, seed=0).declare(Program(request.graph)).builder)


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
