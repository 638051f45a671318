"""The shapes, activations and gradients of a model."""

import contextlib
import dataclasses
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import tensorflow as tf

from tensorhelm.base.protocol import inspecting as protocol
from tensorhelm.base.protocol.base import Spec
from tensorhelm.base.protocol.estimator import Feed
from tensorhelm.graph.bundles.seeding import SEED_DTYPE
from tensorhelm.graph.core.builder import Builder, as_tensor
from tensorhelm.graph.core.program import reference_to, references
from tensorhelm.graph.core.randomness import Keys
from tensorhelm.graph.finite.guard import name_inputs
from tensorhelm.graph.handlers import specs_of_nodes
from tensorhelm.process.values import from_tensorflow, to_tensorflow, to_type_spec
from tensorhelm.process.wire.client import Call
from tensorhelm.training.model.model import Model, require_trace


@contextlib.contextmanager
def unchanged(model: Model) -> Iterator[None]:
    """Undoes what runs inside. TensorFlow copies a variable only if it is assigned meanwhile."""
    with model.lock:
        before = [(entry.variable, entry.variable.value()) for entry in model.store.entries.values()]
        try:
            yield
        finally:
            for variable, value in before:
                variable.assign(value, read_value=False)


def _run(model: Model, key: Any, inputs: list[int], call: Call, build: Callable[[dict[int, Any]], list[Any]]) -> None:
    feeds = [Feed(index, leaf) for leaf, index in enumerate(inputs)]
    types = [to_type_spec(model.inputs[index]) for index in inputs]
    function = model.cached(
        (key, *inputs), lambda: model.trace(lambda *leaves: build(model.feed(feeds, leaves)), *types)
    )
    with unchanged(model):
        call.reply_tensors = [from_tensorflow(value) for value in function(*map(to_tensorflow, call.tensors))]


def specs(request: protocol.ReadSpecs, call: Call) -> list[list[Spec]]:
    return specs_of_nodes(call.client.get(request.model, Model).declarations["train"].builder)


def _layer_outputs(builder: Builder, nodes: Sequence[int]) -> dict[str, Any]:
    """A layer's later calls are `NAME#2` and so on, and the further results of a call `NAME:1`."""
    found: dict[str, Any] = {}
    calls: Counter[str] = Counter()
    for index in nodes:
        node, value = builder.program.nodes[index], builder.values[index]
        is_pretrained = node.op == "embeddedCall" and node.args["part"] == "inference"
        if node.op != "call" and not is_pretrained and "shown" not in node.args:
            continue
        label = node.args["label"]
        calls[label] += 1
        name = label if calls[label] == 1 else f"{label}#{calls[label]}"
        for place, output in enumerate(value[: node.args.get("shown")] if isinstance(value, list) else [value]):
            # A pretrained layer's penalties and masks follow its outputs.
            is_extra = is_pretrained and place and (output.shape.rank == 0 or output.dtype == tf.bool)
            if not is_extra and isinstance(output, tf.Tensor | tf.SparseTensor):
                member = {"path": [place]} if isinstance(value, list) else {}
                found[f"{name}:{place}" if place else name] = reference_to(index) | member
    return found


def _keras_activations(
    model: Model, builder: Builder, index: int, request: protocol.ReadActivations, call: Call
) -> list[str]:
    """A whole model from Keras is one node, and has a part of its own for this."""
    arguments = builder.program.nodes[index].args
    known: list[str] = builder.resolve(arguments["model"]).opened.bundle.activations

    def build(inputs: dict[int, Any]) -> list[Any]:
        embedded, given = model.evaluate(builder.program, [arguments["model"], arguments["inputs"]], inputs)
        outputs = embedded.call("activations", list(map(as_tensor, given)), tf.zeros([2], SEED_DTYPE))
        return [output for name, output in zip(known, outputs, strict=True) if name in (request.names or known)]

    _run(model, f"activations {request.names}", request.inputs, call, build)
    return known


def activations(request: protocol.ReadActivations, call: Call) -> list[str]:
    model = call.client.get(request.model, Model)
    trace = require_trace(model, "predict")
    builder, program = model.declarations["predict"].builder, model.programs["predict"]
    for index in program.with_op("embeddedCall"):
        if builder.resolve(program.nodes[index].args["model"]).opened.bundle.activations:
            return _keras_activations(model, builder, index, request, call)
    # Those that need a label or a train op are no part of a prediction.
    unusable: set[int] = set()
    for index, node in enumerate(program.nodes):
        is_unfed = node.op == "input" and node.args["index"] not in request.inputs
        is_computed = node.op != "variable" and index not in program.static_sizes
        if is_unfed or node.op == "minimize" or (is_computed and unusable.intersection(program.dependencies(index))):
            unusable.add(index)
    nodes = [index for index in sorted(builder.values.keys() - unusable) if not program.nodes[index].block]
    named = {program.nodes[index].name: index for index in nodes if index in model.feedable["predict"]}
    known = _layer_outputs(builder, nodes) | {name: reference_to(index) for name, index in named.items() if name}
    if not known:
        # A graph from Python has no layers, and shows only what it predicts.
        outputs = name_inputs(trace.structure or 0).items()
        known = {name.strip('"') if trace.structure else "output": trace.outputs[place] for place, name in outputs}
    wanted = [value for name, value in known.items() if name in (request.names or known)]

    def build(inputs: dict[int, Any]) -> list[Any]:
        return list(map(as_tensor, model.evaluate(program, wanted, inputs)))

    _run(model, f"activations {request.names}", request.inputs, call, build)
    return list(known)


def gradients(request: protocol.ReadGradients, call: Call) -> list[str]:
    """Each variable's is the one that its optimizer would get, or failing that the one of the spec's loss."""
    model = call.client.get(request.model, Model)
    trace, program = require_trace(model, request.trace), model.programs[request.trace]
    entries = [entry for entry in model.store.entries.values() if entry.trainable and entry.variable.dtype.is_floating]
    updates = [
        {key: program.nodes[index].args.get(key) for key in ("loss", "gradients", "variables")}
        for index in sorted(program.needed_by(trace.train_op))
        if program.nodes[index].op == "minimize"
    ]
    updates = [each for each in updates if not any(program.nodes[index].block for index in references(each))]
    wanted = [list(each.values()) for each in updates] or [[trace.loss, None, None]]

    def build(inputs: dict[int, Any]) -> list[Any]:
        keys = Keys(model.context.keys.seed, model.global_step.read_value())
        context = dataclasses.replace(model.context, keys=keys, updates_statistics=request.trace == "train")
        found: dict[int, Any] = {}
        for loss, given, chosen in Builder(program, context, inputs).evaluate(wanted):
            variables = chosen or [entry.variable for entry in entries]
            for variable, gradient in zip(variables, given or tf.gradients(loss, variables), strict=True):
                if gradient is not None:
                    found.setdefault(id(variable), gradient)
        return [tf.convert_to_tensor(found.get(id(each.variable), tf.zeros_like(each.variable))) for each in entries]

    _run(model, f"gradients {request.trace}", request.inputs, call, build)
    return [entry.name for entry in entries]
