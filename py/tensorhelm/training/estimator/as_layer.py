"""A model of our own as a pretrained layer."""

import dataclasses
from collections.abc import Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.errors import ModelError
from tensorhelm.base.protocol import embedded as protocol
from tensorhelm.foreign.embedded.pretrained import Pretrained, pack_layer
from tensorhelm.foreign.loaders.keras.cutting import unknown_output
from tensorhelm.graph.core.builder import Builder, as_tensor
from tensorhelm.graph.core.program import reference_to
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.process.values import to_type_spec
from tensorhelm.process.wire.client import Call
from tensorhelm.training.model.model import Model, require_trace


def _chosen(model: Model, trace: str, request: protocol.EmbedOwnModel) -> dict[str, Any]:
    """The encoded value of each output: a prediction, a named tensor, or what a layer gives at its first call."""
    predictions = dict(zip(request.output_keys, require_trace(model, trace).outputs, strict=True))
    known = dict(predictions)
    for index, node in enumerate(model.programs[trace].nodes):
        if not node.block and (name := node.args["label"] if node.op == "call" or "shown" in node.args else node.name):
            known.setdefault(name, reference_to(index) | ({"path": [0]} if node.args.get("shown") == 1 else {}))
    if missing := [name for name in request.outputs or () if name not in known]:
        raise unknown_output(missing[0], known, "output or layer")
    return {name: known[name] for name in request.outputs} if request.outputs else predictions


def embed(request: protocol.EmbedOwnModel, call: Call) -> protocol.EmbeddedLayer:
    model = call.client.get(request.model, Model)
    traces = {False: "predict", **({True: "predictTraining"} if request.trainable else {})}
    chosen = {trace: _chosen(model, trace, request) for trace in traces.values()}
    needed: set[int] = set()
    for trace, outputs in chosen.items():
        program = model.programs[trace]
        nodes = program.needed_by(list(outputs.values()))
        if any(program.nodes[index].op in ("hubTokens", "hubImages") for index in nodes):
            message = "A model that tokenizes texts or resizes images for a model of the hub can't be a layer."
            raise ModelError("UNSUPPORTED_MODEL", f"{message} Put its predictions into the data instead.")
        needed.update(program.inputs_among(nodes))
    if any(entry.state_of for entry in model.store.entries.values()):
        raise ModelError("UNSUPPORTED_MODEL", 'A stateful model can\'t be a layer. Take its weights with "warmStart".')
    specs = {request.input_names[index]: to_type_spec(model.inputs[index]) for index in sorted(needed)}

    def run(values: Sequence[Any], training: bool) -> tuple[dict[str, Any], list[Any]]:
        program, outputs = model.programs[traces[training]], chosen[traces[training]]
        # A bundle makes this op stateless, and so ties the model's draws to those of the model around it.
        keys = Keys(0, tf.random.uniform([], 0, 2**62, tf.int64) if program.random_nodes else 0)
        context = dataclasses.replace(model.context, keys=keys, updates_statistics=training)
        results = Builder(program, context, dict(zip(sorted(needed), values, strict=True))).evaluate(
            [*outputs.values()]
        )
        named: dict[str, Any] = {}
        for key, result in zip(outputs, results, strict=True):
            named |= (
                {f"{key}/{at}": each for at, each in enumerate(result)} if isinstance(result, list) else {key: result}
            )
        return {key: as_tensor(result) for key, result in named.items()}, []

    last = model.trace_portable(lambda *values: run(values, request.trainable)[0], *specs.values())
    used = {id(variable) for variable in last.variables}
    entries = [entry for entry in model.store.entries.values() if id(entry.variable) in used and entry.saved]
    weights = {entry.name: (entry.variable, entry.trainable) for entry in entries}
    packer, keys, _ = pack_layer(Pretrained(specs, run, weights), request.trainable, request.outputs)
    asset = packer.finish()
    return protocol.EmbeddedLayer(call.client.keep(asset), asset.name, list(specs), keys, False)
