"""Finds weights that would be restored into a model whose ids mean other words than they did in training.

Lookups may have no names, or generated ones, so those of two models are matched by the weights that their ids reach.
"""

import base64
import contextlib
import dataclasses
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import msgspec

from tensorhelm.base.errors import TensorhelmError
from tensorhelm.base.protocol.estimator import StoredModel
from tensorhelm.base.protocol.graph import Node
from tensorhelm.graph.bundles.bundle import Bundle, deserialize
from tensorhelm.graph.core import assets
from tensorhelm.graph.core.program import Program, reference_to, references
from tensorhelm.graph.core.store import GLOBAL_STEP, OPTIMIZER_PREFIX
from tensorhelm.process.wire.codec import array_from_bytes
from tensorhelm.training.estimator.directory import MODEL_FILE, read_text
from tensorhelm.training.model.model import Model, parse_model

_LOOKUP_LAYERS = ("layers.stringLookup", "layers.integerLookup", "layers.textVectorization")
# These use a tensor's size or all the weights, and pass on no id.
_DEAD_ENDS = ("dim", "minimize", "regularization")
# An axis that a table's ids index may have rows for padding and for unknown words too.
_SPECIAL_IDS = 2

Shapes = Mapping[str, list[int]]


@dataclasses.dataclass(frozen=True)
class Lookup:
    label: str
    site: str | None
    ids: dict[Any, Any]

    def conflict(self, old: "Lookup") -> str | None:
        """Words that were only added at the end, or dropped from it, change the meaning of no id."""
        old_words = {id_: word for word, id_ in old.ids.items()}
        for word, id_ in self.ids.items():
            if word in old.ids and old.ids[word] != id_:
                return f"{_show(word)} gives {_show(id_)} here, but gave {_show(old.ids[word])} there"
            # An id may have several spellings.
            if word not in old.ids and id_ in old_words and self.ids.get(old_words[id_]) != id_:
                return f"{_show(id_)} stands for {_show(word)} here, but stood for {_show(old_words[id_])} there"
        return None


def _show(value: Any) -> str:
    text = value.decode(errors="replace") if isinstance(value, bytes) else value
    return f'"{text[:80]}"' if isinstance(text, str) else str(text)


def _decode(value: Any) -> Any:
    if isinstance(value, list):
        return [_decode(item) for item in value]
    if isinstance(value, dict) and value["$"] == "tensor":
        return array_from_bytes(value["dtype"], value["shape"], base64.b64decode(value["data"])).tolist()
    return int(value["text"]) if isinstance(value, dict) else value.encode() if isinstance(value, str) else value


def _table_ids(keys: list[Any], values: Iterable[Any]) -> dict[Any, Any]:
    """A table of floats holds amounts, such as weights of classes, which may change."""
    return {key: value for key, value in zip(keys, values, strict=True) if not isinstance(value, float)}


def _ids_of(node: Node) -> dict[Any, Any]:
    if node.op == "table":
        keys = _decode(node.args["keys"])
        return _table_ids(keys, _decode(node.args.get("values")) or range(len(keys)))
    options = node.args["options"]["entries"]
    is_text = node.args["kind"] == "layers.textVectorization"
    mask = b"" if is_text else _decode(options.get("maskToken"))
    unknown = _decode(options.get("oovToken", -1 if node.args["kind"] == "layers.integerLookup" else "[UNK]"))
    has_mask = mask is not None and options.get("outputMode", "int") == "int"
    unknown_ids = options.get("numOovIndices")
    first = has_mask + (unknown_ids if isinstance(unknown_ids, int) else 1)
    # Keras takes a vocabulary with or without its special tokens.
    words = [word for word in _decode(options.get("vocabulary", [])) if word not in (mask, unknown)]
    return {word: first + place for place, word in enumerate(words)}


def _feature_names(structure: Any, name: str = "") -> dict[int, str]:
    if isinstance(structure, int):
        return {structure: name}
    members = structure.items() if isinstance(structure, dict) else ((name, member) for member in structure)
    return {index: found for key, member in members for index, found in _feature_names(member, key).items()}


@dataclasses.dataclass
class _Flow:
    """What reaches a node. A lookup is known by the index of the node that calls it."""

    # The last weights on the way. In a node that holds no data, such as a variable or a layer, they are unused so far.
    weights: set[str] = dataclasses.field(default_factory=set)
    holds_data: bool = False
    lookups: list[int] = dataclasses.field(default_factory=list)
    # Those whose ids have met weights already.
    matched: set[int] = dataclasses.field(default_factory=set)

    @classmethod
    def merge(cls, flows: list["_Flow"]) -> "_Flow":
        matched = {lookup for flow in flows for lookup in flow.matched}
        lookups = dict.fromkeys(lookup for flow in flows for lookup in flow.lookups if lookup not in matched)
        weights = {name for flow in flows for name in flow.weights}
        return cls(weights, any(flow.holds_data for flow in flows), list(lookups), matched)


class _Ties:
    """For each trace and variable, the lookups whose ids the variable was trained on, in the order of their use."""

    def __init__(self, stored: StoredModel, shapes: Shapes, directory: Path | None) -> None:
        self.found: defaultdict[tuple[str, str], list[Lookup]] = defaultdict(list)
        self._shapes = {n: s for n, s in shapes.items() if n != GLOBAL_STEP and not n.startswith(OPTIMIZER_PREFIX)}
        self._features = _feature_names(stored.input.structure)
        self._directory = directory
        for name, trace in stored.traces.items():
            program = Program(stored.graphs[trace.graph])
            flows = self._follow(name, program)
            # The ids of labels and of predicted classes meet no weights. They belong to those that come last.
            for result in references([trace.loss, trace.outputs]):
                self._tie(name, flows[result].weights, [self._lookup(program, at) for at in flows[result].lookups])

    def _tie(self, trace: str, weights: Iterable[str], lookups: list[Lookup]) -> None:
        for name in weights if lookups else ():
            self.found[trace, name] += lookups

    def _follow(self, trace: str, program: Program) -> list[_Flow]:
        flows: list[_Flow] = []
        for index, node in enumerate(program.nodes):
            operands = [] if node.op in _DEAD_ENDS else [flows[at] for at in references(list(node.args.values()))]
            flow = _Flow.merge(operands)
            unused = {name for operand in operands if not operand.holds_data for name in operand.weights}
            flow.holds_data |= node.op in ("input", "call")
            if node.op == "variable":
                flow = _Flow({node.args["name"]} & self._shapes.keys())
            elif node.op in ("layer", "embedded") and node.args.get("kind") not in _LOOKUP_LAYERS:
                prefix = f"{node.args['name']}/" if node.args.get("name") else ""
                own = {name for name in self._shapes if name.startswith(prefix)}
                flow = _Flow(own | unused)
                if node.op == "embedded":
                    self._tie_embedded(trace, node, own)
            elif _source_of(program, node) is not None:
                flow.lookups = [*flow.lookups, index]
                flow.holds_data = True
            elif flow.holds_data and unused:
                self._tie(trace, unused, [self._lookup(program, at) for at in flow.lookups])
                flow = _Flow(unused, True, [], flow.matched | set(flow.lookups))
            flows.append(flow)
        return flows

    def _lookup(self, program: Program, call: int) -> Lookup:
        source = _source_of(program, program.nodes[call])
        assert source is not None
        inputs = program.inputs_among(program.needed_by(reference_to(call)))
        feature = f' of "{self._features[inputs[0]]}"' if len(inputs) == 1 and self._features[inputs[0]] else ""
        label = f"The lookup table{feature}" if source.op == "table" else f'The layer "{source.args["name"]}"'
        return Lookup(label, program.site(call), _ids_of(source))

    def _tie_embedded(self, trace: str, node: Node, weights: set[str]) -> None:
        """Its graph isn't followed: a table goes with the weights that have its size, or else with all."""
        bundle = msgspec.msgpack.decode(assets.find(node.args["asset"], self._directory).data, type=Bundle)
        for table in bundle.tables:
            ids = _table_ids(*(deserialize(column).numpy().tolist() for column in table))
            sized = [n for n in weights if any(0 <= size - len(ids) <= _SPECIAL_IDS for size in self._shapes[n])]
            self._tie(trace, sized or weights, [Lookup(f'A lookup in "{node.args["label"]}"', None, ids)])


def _source_of(program: Program, node: Node) -> Node | None:
    """The table or lookup layer that a node calls, if it calls one."""
    called = node.args.get({"lookup": "table", "call": "layer"}.get(node.op, ""))
    source = program.nodes[called["id"]] if called else None
    return source if source and (source.op == "table" or source.args.get("kind") in _LOOKUP_LAYERS) else None


def _without_equals(lookups: list[Lookup], others: list[Lookup]) -> list[Lookup]:
    return [lookup for lookup in lookups if all(lookup.conflict(other) for other in others)]


def _first_conflict(new: list[Lookup], old: list[Lookup]) -> tuple[Lookup, str] | None:
    if len(new) != len(old):
        # A lookup was added or removed, so only those that have no equal on the other side are compared.
        new, old = _without_equals(new, old), _without_equals(old, new)
    return next(((one, text) for one, other in zip(new, old, strict=False) if (text := one.conflict(other))), None)


def changed_vocabulary(
    model: Model, checkpoint: Path, values: Mapping[str, Any], pairs: Iterable[tuple[str, str]]
) -> str | None:
    """Says what is wrong with filling the model's variables from the checkpoint's. `pairs` has both names of each."""
    directory = checkpoint.parent.parent
    text = read_text(directory / MODEL_FILE)
    if text is None or text == model.text:
        return None
    new = _Ties(model.stored, {entry.name: entry.variable.shape.as_list() for entry in model.store.saved()}, None).found
    old: Mapping[tuple[str, str], list[Lookup]] = {}
    # Weights can still be rescued from a directory whose model.json or assets are damaged.
    with contextlib.suppress(TensorhelmError, LookupError, TypeError, ValueError, AttributeError):
        shapes = {name: value.shape.as_list() for name, value in values.items()}
        old = _Ties(parse_model(text), shapes, directory).found if new else {}
    their_name = dict(pairs)
    for (trace, name), lookups in sorted(new.items(), key=lambda item: item[0]):
        if conflict := _first_conflict(lookups, old.get((trace, their_name.get(name, "")), [])):
            lookup, difference = conflict
            place = f" (at {lookup.site})" if lookup.site else ""
            trained = f'"{name}" was trained with in "{directory}"'
            return f"{lookup.label}{place} has another vocabulary than {trained}: {difference}."
    return None
