"""Writes a split graph as the `program` of a manifest. docs/guides/shipping.md describes the format."""

import math
from typing import Any

import numpy as np
import tensorflow as tf

from tensorhelm.shipping.graph import forests
from tensorhelm.shipping.graph.freezing import Frozen
from tensorhelm.shipping.graph.splitting import Node, Split
from tensorhelm.shipping.refusals import unconvertible
from tensorhelm.shipping.steps import hub_steps
from tensorhelm.shipping.steps.patterns import case_rules, to_javascript

Json = dict[str, Any]

_LARGEST_SAFE_INTEGER = 2**53 - 1
# The operands that these ops take as tensors, and their static forms as attributes.
_PATTERN_OPERANDS = {"RegexReplace": ("pattern", "rewrite"), "RegexFullMatch": ("pattern",)}


def _number(value: Any) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        return "NaN" if math.isnan(value) else "Infinity" if value > 0 else "-Infinity"
    return str(value) if isinstance(value, int) and abs(value) > _LARGEST_SAFE_INTEGER else value


def to_json(array: np.ndarray) -> Json:
    values, shape = array.ravel().tolist(), list(array.shape)
    if array.dtype != object:
        return {"dtype": array.dtype.name, "shape": shape, "values": list(map(_number, values))}
    try:
        return {"dtype": "string", "shape": shape, "values": [value.decode() for value in values]}
    except UnicodeDecodeError:
        return {"dtype": "string", "shape": shape, "values": [v.decode("latin-1") for v in values], "isBytes": True}


def _attribute(value: Any) -> Any:
    if isinstance(value, list):
        return list(map(_attribute, value))
    if hasattr(value, "dim"):
        return [size.size for size in value.dim]
    if isinstance(value, bytes):
        return value.decode()
    return value.name if isinstance(value, tf.DType) else _number(value)


class _Writer:
    """Numbers the values: the inputs first, and then each constant and result as it is met."""

    def __init__(self, frozen: Frozen, split: Split) -> None:
        self._frozen = frozen
        self._known = split.constants
        self._slots = {tensor.name: slot for slot, tensor in enumerate(frozen.inputs)}
        self.constants: list[Json] = []
        # The name in the frozen graph of each step's op, for errors.
        self.names: list[str] = []

    def slot(self, tensor: Any) -> int:
        if tensor.name not in self._slots:
            self._slots[tensor.name] = len(self._slots)
            if tensor.name in self._known:
                self.constants.append({"slot": self._slots[tensor.name], **to_json(self._known[tensor.name])})
        return self._slots[tensor.name]

    def _attributes(self, node: Node) -> Json:
        if step := hub_steps.step_of(node.op, self._known):
            return hub_steps.step_attributes(*step)
        if node.kind == forests.FOREST:
            return forests.step_attributes(node.op, self._frozen)
        if node.table:
            return {"keys": to_json(node.table[0]), "values": to_json(node.table[1])}
        wanted = (each.name for each in node.op.op_def.attr if each.type != "shape")
        attributes = {name: _attribute(node.op.get_attr(name)) for name in wanted if name != "T"}
        for name, tensor in zip(_PATTERN_OPERANDS.get(node.kind, ()), node.inputs[1:], strict=False):
            if tensor.name not in self._known:
                raise ValueError(f"its {name} is not a constant")
            attributes[name] = self._known[tensor.name].item().decode()
        if "pattern" in attributes:
            attributes["pattern"] = to_javascript(attributes["pattern"])
        if node.kind in ("StringLower", "StringUpper") and attributes["encoding"]:
            attributes |= case_rules(node.kind)
        return attributes

    def step(self, node: Node) -> Json:
        try:
            attributes = self._attributes(node)
        except ValueError as error:
            raise unconvertible(node.kind, node.op.name, f"can't run in the runtime, as {error}") from error
        self.names.append(node.op.name)
        inputs, outputs = ([self.slot(tensor) for tensor in side] for side in (node.inputs, node.op.outputs))
        return {"op": node.kind, "inputs": inputs, "outputs": outputs, "attributes": attributes}


def write_program(frozen: Frozen, split: Split, feeds: list[str], fetches: list[str]) -> tuple[Json, list[str]]:
    """`feeds` and `fetches` are the ONNX model's names for those of `split`. Also gives the steps' op names."""
    writer = _Writer(frozen, split)
    program: Json = {
        "before": [writer.step(node) for node in split.before],
        "feeds": [{"name": name, "slot": writer.slot(t)} for name, t in zip(feeds, split.feeds, strict=True)],
        "fetches": [{"name": name, "slot": writer.slot(t)} for name, t in zip(fetches, split.fetches, strict=True)],
        "after": [writer.step(node) for node in split.after],
        "checks": [
            {"slot": writer.slot(check.condition), "message": check.message}
            | ({"finite": True} if check.is_of_finite else {})
            for check in frozen.checks
        ],
        "outputs": [writer.slot(tensor) for tensor in frozen.outputs],
    }
    if split.windows:
        program["windows"] = [
            {"tokens": list(map(writer.slot, w.tokens)), "encoded": writer.slot(w.encoded), "all": writer.slot(w.every)}
            for w in split.windows
        ]
    return {"constants": writer.constants, **program}, writer.names
