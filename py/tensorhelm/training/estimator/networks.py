"""Finds weights that would be restored into other code than they were trained in, though their shapes fit.

A node's digest covers all that leads to it, so equal digests mean equal computations, whatever the lines and the order.
"""

import contextlib
import hashlib
import re
from collections import Counter
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

import msgspec
from tensorflow.core.framework.function_pb2 import FunctionDefLibrary

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.protocol import estimator as protocol
from tensorhelm.base.protocol.graph import Node
from tensorhelm.graph.bundles.bundle import Bundle
from tensorhelm.graph.bundles.library import nodes_of
from tensorhelm.graph.core import assets
from tensorhelm.graph.core.program import Program, references
from tensorhelm.process.wire.client import Call
from tensorhelm.training.estimator.directory import MODEL_FILE, read_text
from tensorhelm.training.model.model import Model, parse_model

_NO_ARITHMETIC = re.compile(r"label|block|weightsRefusal|distrusted")
# These change how weights are trained, and not what they compute. vocabularies.py compares the words.
_TRAINING_ONLY = re.compile(
    r"train(ing|able)|seed|(recurrentD|d)ropout|.*([iI]nitializer|[rR]egularizer|[cC]onstraint)|momentum|statistics"
    r"|vocabulary|idfWeights|maxTokens"
)
_IDLE_IN_INFERENCE = re.compile(r"layers\.(.*[dD]ropout.*|gaussianNoise|activityRegularization|random(?!Crop).*)")
_PASSING_OPS = ("identity", "tf.identity", "tf.stopGradient")


def _digest(value: Any) -> str:
    return hashlib.sha256(msgspec.msgpack.encode(value, order="sorted")).hexdigest()[:16]


def _is_idle(node: Node) -> bool:
    return node.op == "layer" and bool(_IDLE_IN_INFERENCE.fullmatch(node.args["kind"]))


def _input_paths(structure: Any, path: str = "") -> Iterator[tuple[int, str]]:
    if isinstance(structure, int):
        yield structure, path
        return
    for key, member in structure.items() if isinstance(structure, dict) else enumerate(structure):
        yield from _input_paths(member, f"{path}[{key!r}]")


class _Digested:
    """One trace. Without `in_training`, what makes no difference to a prediction is left out."""

    def __init__(
        self, stored: protocol.StoredModel, name: str, weights: Collection[str], folder: Path | None, in_training: bool
    ) -> None:
        self.trace = stored.traces[name]
        self.program = Program(stored.graphs[self.trace.graph])
        self.settings: list[dict[str, Any]] = []
        self.digests: list[str] = []
        self.users_of_weights: set[int] = set()
        self._inputs = dict(_input_paths(stored.input.structure))
        self._folder, self._in_training = folder, in_training
        self._owners = {name.rsplit("/", depth)[0] for name in weights for depth in range(name.count("/") + 1)}
        holders: set[int] = set()
        for index, node in enumerate(self.program.nodes):
            self.settings.append(self._settings_of(node))
            passed = None if in_training else self._passed_on(node)
            self.digests.append(_digest([node.op, self.settings[-1]]) if passed is None else self.digests[passed])
            if node.op == "embedded" or (node.op in ("layer", "variable") and "name" in self.settings[-1]):
                holders.add(index)
            elif holders.intersection(self.program.dependencies(index)):
                self.users_of_weights.add(index)

    def of(self, value: Any) -> Any:
        """The value with digests in place of nodes."""
        if isinstance(value, list):
            return [self.of(item) for item in value]
        if not isinstance(value, dict):
            return value
        if value.get("$") == "node":
            return {"node": self.digests[value["id"]], "path": value.get("path")}
        return {key: self.of(item) for key, item in value.items() if not self._is_left_out(key)}

    def _is_left_out(self, key: str) -> bool:
        return bool(_NO_ARITHMETIC.fullmatch(key) or (not self._in_training and _TRAINING_ONLY.fullmatch(key)))

    def _passed_on(self, node: Node) -> int | None:
        operands = list(references(node.args.get("inputs", list(node.args.values()))))
        is_idle = node.op == "call" and _is_idle(self._called(node, "layer"))
        return operands[0] if (is_idle or node.op in _PASSING_OPS) and len(operands) == 1 else None

    def _called(self, node: Node, key: str) -> Node:
        return self.program.nodes[int(node.args[key]["id"])]

    def _settings_of(self, node: Node) -> dict[str, Any]:
        if node.op == "input":
            return {"feature": self._inputs.get(node.args["index"])}
        if node.op == "table" and not self._in_training:
            return {}
        settings: dict[str, Any] = self.of(node.args)
        if isinstance(settings.get("options"), dict):
            settings |= settings.pop("options").get("entries", {})
        if node.op in ("layer", "variable") and settings.get("name") not in self._owners:
            # The generated name of a layer without weights changes with the layers before it.
            settings.pop("name", None)
        if node.op == "variable" and not self._in_training:
            return {key: settings[key] for key in settings.keys() & {"name"}}
        if node.op == "embedded":
            # The asset also holds the initial weights, and the other modes.
            return {key: settings[key] for key in settings.keys() & {"name"}}
        if node.op == "embeddedCall":
            del settings["part"]
            settings |= self._ops_of(self._called(node, "model").args["asset"], node.args["part"])
        return settings

    def _ops_of(self, asset: str, name: str) -> dict[str, Any]:
        """A TensorFlow graph goes by how many ops of each kind it has, and by their attributes."""
        bundle = msgspec.msgpack.decode(assets.find(asset, self._folder).data, type=Bundle)
        part = bundle.parts.get(name) if self._in_training else bundle.parts.get("inference", bundle.parts.get(name))
        if part is None:
            return {}
        nodes = [node for node in nodes_of(FunctionDefLibrary.FromString(part.library)) if node.op != "Identity"]
        attributes = [
            (node.op, key, value.SerializeToString(deterministic=True))
            for node in nodes
            for key, value in node.attr.items()
            if not key.startswith(("_", "seed"))
        ]
        counts = Counter(f"number of {node.op} ops" for node in nodes)
        return {**counts, "settings of its ops": _digest(sorted(attributes))}


class _Network:
    """The nodes of a prediction that use weights or that the loss was taken of. What follows those may change."""

    def __init__(self, stored: protocol.StoredModel, weights: Collection[str], folder: Path | None) -> None:
        traces = {name: _Digested(stored, name, weights, folder, False) for name in stored.traces}
        self.known = {digest for each in traces.values() for digest in each.digests}
        self.graph = graph = traces.get("predict") or traces["train"]
        judged = {each.digests[at] for each in traces.values() for at in each.program.needed_by(each.trace.loss)}
        predicting = graph.program.needed_by(graph.trace.outputs)
        ends = [at for at in predicting if at in graph.users_of_weights or graph.digests[at] in judged]
        self.nodes = sorted(at for at in graph.program.closure(ends) if not _is_idle(graph.program.nodes[at]))
        self.layers = {
            settings["name"]: index
            for index, settings in enumerate(graph.settings)
            if graph.program.nodes[index].op == "layer" and "name" in settings
        }

    def first_unknown_to(self, other: "_Network") -> int | None:
        return next((index for index in self.nodes if self.graph.digests[index] not in other.known), None)

    def label(self, index: int) -> str:
        node = self.graph.program.nodes[index]
        if node.op == "input":
            return f"the feature {self.graph.settings[index]['feature']}"
        return f'"{node.args.get("label") or node.args.get("name") or node.op}"'


def _show(value: Any) -> str:
    return "not set" if value is None else msgspec.json.encode(value).decode()[:60]


def _describe(new: _Network, here: int | None, old: _Network, there: int | None) -> str:
    if here is None or there is None:
        return f"it lacks {old.label(there or 0)}" if here is None else f"it has {new.label(here)}, which is new"
    site = new.graph.program.site(here)
    subject = new.label(here) + (f" (at {site})" if site else "")
    if new.label(here) != old.label(there):
        return f"it has {subject} in place of {old.label(there)}"
    ours, theirs = new.graph.settings[here], old.graph.settings[there]
    key = min((key for key in ours.keys() | theirs.keys() if ours.get(key) != theirs.get(key)), default=None)
    if key is None or '"node"' in _show(ours.get(key)):
        return f"{subject} has another input"
    return f"in {subject}, the {key} is {_show(ours.get(key))}, but was {_show(theirs.get(key))}"


def _difference(new: _Network, old: _Network, is_same_version: bool) -> str | None:
    for name, here in new.layers.items():
        if name in old.layers and new.graph.settings[here] != old.graph.settings[old.layers[name]]:
            return _describe(new, here, old, old.layers[name])
    # Another version traces ready-made and embedded models into other nodes.
    unknown = (new.first_unknown_to(old), old.first_unknown_to(new)) if is_same_version else (None, None)
    return None if unknown == (None, None) else _describe(new, unknown[0], old, unknown[1])


def changed_network(model: Model, checkpoint: Path) -> str | None:
    """Says how the model computes otherwise than the one that the checkpoint was saved by."""
    directory = checkpoint.parent.parent
    text = read_text(directory / MODEL_FILE)
    if text is None or text == model.text:
        return None
    weights = [entry.name for entry in model.store.saved()]
    new = _Network(model.stored, weights, None)
    # Weights can still be rescued from a directory whose model.json or assets are damaged.
    with contextlib.suppress(TensorhelmError, LookupError, TypeError, ValueError, AttributeError):
        saved = parse_model(text)
        if found := _difference(new, _Network(saved, weights, directory), saved.traced_by == model.stored.traced_by):
            return f'The model is not the one whose weights are in "{directory}": {found}.'
    return None


def digests(request: protocol.ReadDigests, call: Call) -> protocol.Digests:
    model = call.client.get(request.model, Model)
    weights = [entry.name for entry in model.store.saved()]
    judging = _Digested(
        model.stored, "evaluate" if "evaluate" in model.stored.traces else "train", weights, None, False
    )
    training = _Digested(model.stored, "train", weights, None, True)
    return protocol.Digests(_digest(judging.of(judging.trace.loss)), _digest(training.of(training.trace.train_op)))
